// A new user's first day in public repositories that keep full copies: `init`,
// the pull request that adopts us, and some of the repository's own commits.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { adopt, checkOut, git, NO_CLONES } from '../clones.mjs';
import { semverist } from './run.mjs';

// `commits` has the rules that rightly speak of each commit. The versions that
// it should name are taken from git.
export const REPOSITORIES = [
  {
    name: 'kedacore/keda-docs',
    at: 'a55c5d345e',
    pattern: 'content/docs/{version}/',
    commits: { '6169c942': [], df2024f0: [], cd786769: ['missed-version'] },
  },
  {
    name: 'jestjs/jest',
    at: '52db46e504',
    pattern: 'website/versioned_docs/version-{version}/',
    next: 'docs/',
    commits: { '60f6375b5': ['missed-version'] },
  },
  {
    name: 'asyncapi/spec-json-schemas',
    at: '7dd3990d9f',
    pattern: 'definitions/{version}/',
    commits: { e27a97f: [], '7e09fc1': ['breaking-change'] },
  },
  {
    name: 'intercom/Intercom-OpenAPI',
    at: '8889625a7b',
    pattern: 'descriptions/{version}/',
    commits: { f26d0cc: ['semver-violation'], '99aa66b27': ['missed-version'] },
  },
  {
    name: 'docker-library/postgres',
    at: '6edb0a8c4d',
    pattern: '{version}/',
    commits: { '9451a9a586': [], c257dcc6cf: [] },
  },
  {
    name: 'kedacore/keda-olm-operator',
    at: '0629e7a4f2',
    pattern: 'keda/{version}/',
    commits: { '648a606': ['semver-violation'], '85882b3': [], b821d94: [] },
  },
  {
    name: 'bazelbuild/bazel-central-registry',
    at: '51181a817c',
    pattern: 'modules/{name}/{version}/',
    onlyComments: ['modules/download_utils/1.0.0-beta.2/presubmit.yml'],
    commits: { '51181a817': [], '7e54dcd7c': [] },
  },
  {
    name: 'eiffel-community/eiffel',
    at: 'c177dfa504',
    pattern: 'schemas/{name}/{version}.json',
    commits: { d09c69f: [], c177dfa: ['semver-violation'] },
  },
  {
    name: 'CycloneDX/specification',
    at: 'e02a34ae42',
    pattern: 'schema/bom-{version}.*',
    commits: { b29bae660: [] },
  },
  {
    name: 'SchemaStore/schemastore',
    at: '3b6446ad8a',
    pattern: 'src/schemas/json/{name}-{version}.json',
    commits: { '91718bc41': [] },
  },
  {
    name: 'Adyen/adyen-openapi',
    at: 'aa014f0cbd',
    pattern: 'yaml/{name}-v{version}.yaml',
    commits: { aa014f0cb: [] },
  },
  {
    name: 'modelcontextprotocol/modelcontextprotocol',
    at: 'b0f60ba540',
    pattern: 'schema/{version}/',
    commits: { '09761642': [], '9d700ed6': [] },
  },
  {
    name: 'kubernetes-sigs/gateway-api',
    at: '4564255ac2',
    pattern: 'apis/{version}/',
    commits: { b401cd4f7: [] },
  },
  {
    name: 'PrismarineJS/minecraft-data',
    at: 'eea5ff34cf',
    pattern: 'data/pc/{version}/',
    commits: { '0d307cc86': [] },
  },
];

/**
 * The versions whose files a commit touches, as `series version`. It shares no
 * code with the product.
 */
function touchedByGit(root, { pattern, next, onlyComments = [] }, commit) {
  const source = pattern
    .replaceAll('.', '\\.')
    .replace('*', '.*')
    .replace('{name}', '(?<name>[^/]+?)')
    .replace('{version}', '(?<version>v?\\d[^/]*?(?!\\.?\\d)|draft|latest)');
  const shape = new RegExp(`^${source}${pattern.endsWith('/') ? '' : '$'}`);
  const touched = new Set();
  for (const path of git(
    root,
    'diff',
    '--name-only',
    '--no-renames',
    `${commit}^`,
    commit,
  ).split('\n')) {
    const { name = '.', version } = shape.exec(path)?.groups ?? {};
    if (version && !onlyComments.includes(path)) {
      touched.add(`${name} ${version}`);
    }
    if (next && path.startsWith(next)) touched.add('. next');
  }
  return [...touched].sort();
}

function touchedIn(report) {
  const series = report.projects ?? [{ project: '.', ...report }];
  const named = series.flatMap(
    ({ project, versions: { added, changed, removed } }) =>
      [...added, ...changed, ...removed].map(
        (version) => `${project} ${version}`,
      ),
  );
  return named.sort();
}

export function check(root, ...flags) {
  return JSON.parse(
    semverist(root, 'check', '--format', 'json', ...flags).stdout,
  );
}

function replay(root, repository, commit, expectedRules) {
  const report = check(root, '--base', `${commit}^`, '--head', commit);
  const fresh = report.findings.filter(({ standing }) => !standing);
  const rules = [...new Set(fresh.map(({ rule }) => rule))];
  const named = touchedIn(report);
  const { added } = report.versions;
  const versions =
    named.length > 3 || report.projects
      ? `${named.length} version${named.length === 1 ? '' : 's'}`
      : named.map((each) => each.slice(2)).join(', ');
  return {
    ok:
      named.join() === touchedByGit(root, repository, commit).join() &&
      rules.join() === expectedRules.join(),
    text: `${commit} names ${versions}${added.length > 0 ? ', with new ones' : ''}${rules.length > 0 ? ` (${fresh.length} ${rules.join(', ')})` : ''}`,
  };
}

export function* repositories() {
  if (NO_CLONES) {
    return console.error(`Public repositories are left out. ${NO_CLONES}`);
  }
  for (const repository of REPOSITORIES) {
    const root = adopt(checkOut(repository.name, repository.at));
    const [pattern] = [
      parse(readFileSync(join(root, 'semverist.yml'), 'utf8')).copies,
    ].flat();
    const adoption = check(root, '--base', 'HEAD^', '--head', 'HEAD');
    const isQuiet = touchedIn(adoption).length + adoption.findings.length === 0;
    const replays = Object.entries(repository.commits).map(([commit, rules]) =>
      replay(root, repository, commit, rules),
    );
    yield {
      ok:
        pattern === repository.pattern &&
        isQuiet &&
        replays.every(({ ok }) => ok),
      text: `${repository.name} | ${pattern} | adoption is ${isQuiet ? 'quiet' : 'loud'} | ${replays.map(({ ok, text }) => (ok ? text : `WRONG: ${text}`)).join('; ')}`,
    };
  }
}
