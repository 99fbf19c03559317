import { refuseConflict, refuseLfsPointer } from './damage.js';
import { lineIn, type Outline } from './outline.js';
import { outlineJson, parseJson } from './parse-json.js';
import { parseYaml } from './parse-yaml.js';
import { noteSpellings, unspelledAsRead } from './spelling.js';
import type { Path, Value } from './value.js';
import { yamlLineFinder } from './yaml-lines.js';
import { outlineYaml } from './yaml-outline.js';
import { splitText } from './yaml-sections.js';

export type Format = 'json' | 'yaml';

export interface Parsed {
  /** Absent when the file has only blanks or comments. */
  value?: Value;
  /** The value with its `Spelled` scalars, when it has any. */
  spelled?: Value;
  /** Whether the value is the list of a YAML file's several documents. */
  documents?: boolean;
}

/**
 * The value with the spellings that readers of YAML tell apart, such as `3.10`
 * from `3.1`.
 */
export function spelledIn({ spelled, value }: Parsed): Value | undefined {
  return spelled ?? value;
}

/**
 * The ending of a file's name, with its dot, in lower case. A leading dot
 * starts no ending.
 */
export function endingOf(path: string): string {
  const dot = path.lastIndexOf('.');
  const nameStart = path.lastIndexOf('/') + 1;
  return dot > nameStart ? path.slice(dot).toLowerCase() : '';
}

export function formatOf(path: string): Format | undefined {
  const ending = endingOf(path);
  if (ending === '.json' || ending === '.jsonc') return 'json';
  return ending === '.yaml' || ending === '.yml' ? 'yaml' : undefined;
}

export function parseData(text: string, format: Format): Parsed {
  refuseLfsPointer(text);
  refuseConflict(text);
  if (format === 'json') return { value: parseJson(text) };

  const documents = parseYaml(text);
  for (const document of documents) noteSpellings(documents, document);
  const written = documents.length > 1 ? documents : documents[0];
  const value = written === undefined ? undefined : unspelledAsRead(written);

  const parsed: Parsed = { value };
  if (value !== written) parsed.spelled = written;
  if (documents.length > 1) parsed.documents = true;
  return parsed;
}

/**
 * The positions in a text that `parseData` accepted. Slower than parsing, so
 * only for what is reported.
 */
export function outlineOf(text: string, format: Format): Outline {
  return format === 'json' ? outlineJson(text) : outlineYaml(text);
}

/**
 * Finds the line of a path, or of as much of it as is written, in a text that
 * `parseData` accepted.
 */
export function pathLineFinder(
  text: string,
  format: Format,
): (path: Path) => number {
  if (format === 'yaml') return yamlLineFinder(splitText(text));
  const outline = outlineJson(text);
  return (path) => lineIn(outline, path);
}
