// What the name of a folder says about the versions that lie in it.

/** Tests, vendored code, release notes and the like. */
const INCIDENTAL_FOLDER =
  /^(?:\..+|_*tests?_*|.*[-_]tests?|test[-_]?(?:data|files|cases|resources)|_*(?:fixtures?|snapshots?|mocks?)_*|e2e|conformance|goldens?|benchmarks?|vendor(?:ed)?|third[-_]?party|3rdparty|external|deps|node_modules|bower_components|site-packages|venv|blog|_?posts|news|change(?:s|logs?)|release[-_]?notes|migrations?|patches|licen[sc]es|icons?|fonts?|res|rfcs?|proposals|adrs?|issues|exercises|chapters?|lessons?)$/i;

/** Archived, generated or supporting files. */
export const SECONDARY_FOLDER =
  /^(?:_?archived?s?|old|legacy|deprecated|attic|examples?|samples?|demos?|generated|gen|dist|build|target|out|postman|static|assets|img|images|i18n|translations|locales?|clients?|sdks?|pkg|internal|tools|scripts|hack|releases?)$/i;

export const SCHEMA_FOLDER = /^(?:(?:json[-_]?)?schemas?|openapi|specs?)$/i;

/** Other folders that usually hold a repository's main subject. */
export const CENTRAL_FOLDER =
  /^(?:apis?|definitions|descriptions|docs|documentation|specifications?|versioned_docs|versions)$/i;

/** Whether a path or a pattern lies among files that are not the subject. */
export function isIncidental(steps: readonly string[]): boolean {
  return steps.some((step) => {
    const name = step.replace(/[-_.]?v?\{version\}/, '');
    return INCIDENTAL_FOLDER.test(name);
  });
}
