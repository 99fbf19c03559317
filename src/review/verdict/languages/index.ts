// The schema languages. Each one recognises its documents and compares two of
// them; language.ts has that interface, and json-schema.ts is a short example.
// A new language is a file in this folder, and a line in the list below.

import { endingOf } from '../../../model/value/parse.js';
import type { Value } from '../../../model/value/value.js';
import { avro } from './avro.js';
import { kubernetesCrd } from './crd.js';
import { jsonSchema } from './json-schema.js';
import type { Language } from './language.js';
import { openApi } from './openapi.js';
import { UNJUDGED } from './unjudged.js';

// The first language that recognises a document counts. JSON Schema is the
// easiest to mistake, so it comes last.
export const LANGUAGES: readonly Language[] = [
  openApi,
  kubernetesCrd,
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
  return languageOfValue(value)?.topPart !== undefined;
}
