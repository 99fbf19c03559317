// The one list of schema languages. A new language is a file beside this one
// and a line here.

import { endingOf } from '../../../model/value/parse.js';
import type { Value } from '../../../model/value/value.js';
import { avro } from './avro.js';
import { crd } from './crd.js';
import { jsonSchema } from './json-schema.js';
import type { Language } from './language.js';
import { openApi } from './openapi.js';
import { UNJUDGED } from './unjudged.js';

// The first that fits counts. JSON Schema has the weakest marks, so it comes
// last.
export const LANGUAGES: readonly Language[] = [
  openApi,
  crd,
  avro,
  ...UNJUDGED,
  jsonSchema,
];

export function languageOfValue(
  value: Value | undefined,
): Language | undefined {
  return LANGUAGES.find((language) => language.recognises?.(value));
}

export function languageOfEnding(path: string): Language | undefined {
  const ending = endingOf(path);
  return LANGUAGES.find(({ endings }) => endings?.includes(ending));
}

/** Whether a value is a document whose `$ref`s are references. */
export function hasReferences(value: Value | undefined): boolean {
  return languageOfValue(value)?.top !== undefined;
}
