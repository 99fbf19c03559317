import { isObject, type Value } from '../../model/value/value.js';

/** How the keywords of a document are read. */
export interface Dialect {
  name: 'draft-4' | 'draft-7' | 'modern' | 'openapi-3.0' | 'openapi-3.1';
  /** Whether the keys beside a `$ref` are ignored. */
  bareRefs: boolean;
  /**
   * Whether `nullable` counts. OpenAPI 3.1 has dropped it, but descriptions
   * that moved there go on meaning it.
   */
  nullable: boolean;
}

const dialect = (
  name: Dialect['name'],
  bareRefs: boolean,
  nullable = false,
): Dialect => ({
  name,
  bareRefs,
  nullable,
});

export const MODERN = dialect('modern', false);
const DRAFT_4 = dialect('draft-4', true);
const DRAFT_7 = dialect('draft-7', true);
export const OPENAPI_30 = dialect('openapi-3.0', true, true);
const OPENAPI_31 = dialect('openapi-3.1', false, true);

export function isOpenApi(value: Value | undefined): boolean {
  if (!isObject(value)) return false;
  const version = value.openapi ?? value.swagger;
  return (
    (typeof version === 'string' || typeof version === 'number') &&
    /^[23](?:\.|$)/.test(String(version))
  );
}

/** The dialect that a document names, if it names one. */
export function dialectOf(value: Value | undefined): Dialect | undefined {
  if (!isObject(value)) return undefined;
  if (isOpenApi(value)) {
    return /^"?3\.[1-9]/.test(JSON.stringify(value.openapi ?? ''))
      ? OPENAPI_31
      : OPENAPI_30;
  }
  const named = typeof value.$schema === 'string' ? value.$schema : '';
  if (!/^https?:\/\/json-schema\.org\//.test(named)) return undefined;
  if (/draft-0[0-4]/.test(named)) return DRAFT_4;
  return /draft-0[5-7]/.test(named) ? DRAFT_7 : MODERN;
}
