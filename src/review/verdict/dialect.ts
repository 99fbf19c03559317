// The drafts of JSON Schema and the versions of OpenAPI, as far as they read
// the same keywords differently.

import { isObject, type Value } from '../../model/value/value.js';

export interface Dialect {
  name: 'draft-4' | 'draft-7' | 'modern' | 'openapi-3.0' | 'openapi-3.1';
  ignoresKeysBesideRef: boolean;
  hasNullable: boolean;
}

const DRAFT_4: Dialect = {
  name: 'draft-4',
  ignoresKeysBesideRef: true,
  hasNullable: false,
};

const DRAFT_7: Dialect = {
  name: 'draft-7',
  ignoresKeysBesideRef: true,
  hasNullable: false,
};

/** JSON Schema 2019-09 and later. */
export const MODERN: Dialect = {
  name: 'modern',
  ignoresKeysBesideRef: false,
  hasNullable: false,
};

/** OpenAPI 2.0 is read in this dialect too. */
export const OPENAPI_30: Dialect = {
  name: 'openapi-3.0',
  ignoresKeysBesideRef: true,
  hasNullable: true,
};

const OPENAPI_31: Dialect = {
  name: 'openapi-3.1',
  ignoresKeysBesideRef: false,
  // OpenAPI 3.1 has dropped `nullable`, but the descriptions that moved to 3.1
  // still mean it.
  hasNullable: true,
};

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
    // YAML reads `openapi: 3.1` as a number, and `3.1.0` as a string.
    const version = JSON.stringify(value.openapi ?? '');
    return /^"?3\.[1-9]/.test(version) ? OPENAPI_31 : OPENAPI_30;
  }

  const uri = typeof value.$schema === 'string' ? value.$schema : '';
  if (!/^https?:\/\/json-schema\.org\//.test(uri)) return undefined;
  if (/draft-0[0-4]/.test(uri)) return DRAFT_4;
  return /draft-0[5-7]/.test(uri) ? DRAFT_7 : MODERN;
}
