// Finds and parses the configuration file. model/config/ checks what it says.

import type { Config } from '../model/config/settings.js';
import { ContentError, UsageError } from '../model/errors.js';
import { decode } from '../model/value/decode.js';
import { lineIn, type Outline, partAt } from '../model/value/outline.js';
import {
  type Format,
  formatOf,
  outlineOf,
  parseData,
} from '../model/value/parse.js';
import {
  mapScalars,
  objectOf,
  type Path,
  typeOf,
  type Value,
  valueAt,
} from '../model/value/value.js';
import { quote } from '../model/words.js';
import { baseName, joinPath } from '../store/paths.js';
import { blamingFile, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';

/** Unlike package.json, a file with one of these names is always ours. */
export const OWN_CONFIG_NAMES = [
  'semverist.yml',
  'semverist.yaml',
  'semverist.json',
];

export const CONFIG_NAMES = [...OWN_CONFIG_NAMES, 'package.json'];

// A placeholder such as `{version}` with no quote before it.
const UNQUOTED_PLACEHOLDER = /(?:^|[\s[])[^'"\s]*\{\w+\}/;

export interface ConfigFile {
  file: string;
  /**
   * What the file says. Of a package.json, only the key `semverist` is kept.
   */
  written: Value;
  placeOf: Config['placeOf'];
}

function parseConfig(text: string, format: Format): Value {
  try {
    return parseData(text, format).value ?? {};
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    const line = text.split('\n')[error.line - 1] ?? '';
    if (!UNQUOTED_PLACEHOLDER.test(line)) throw error;
    throw new ContentError(
      'YAML reads these braces as its own. Put the pattern between quotes.',
      error.line,
    );
  }
}

/** Whether the setting at a path has a version as its value. */
function holdsVersion(path: Path): boolean {
  return (
    path.at(-1) === 'frozen' ||
    path.at(-2) === 'order' ||
    (path.at(-3) === 'copies' && path.at(-1) === 'version')
  );
}

/**
 * A parser reads the version `2.20` as the number 2.2. This puts the text back
 * wherever a version is expected.
 */
function withVersionsAsWritten(
  whole: Value,
  text: string,
  format: Format,
): Value {
  let outline: Outline | undefined;
  return mapScalars(whole, (scalar, path) => {
    if (typeOf(scalar) !== 'number' || !holdsVersion(path)) return scalar;
    outline ??= outlineOf(text, format);
    const span = partAt(outline, path)?.span;
    return span ? text.slice(...span) : scalar;
  });
}

function mentionsSemverist(bytes: Buffer): boolean {
  // Dropping the zero bytes makes the search work in UTF-16 too.
  return bytes.toString('latin1').replaceAll('\0', '').includes('"semverist"');
}

function readConfig(store: Store, file: string): ConfigFile | undefined {
  const bytes = readFile(store, file);
  if (!bytes) return undefined;
  // A package.json that is not meant for us is not parsed, so that we never
  // report a fault in it.
  const isPackageJson = baseName(file) === 'package.json';
  if (isPackageJson && !mentionsSemverist(bytes)) return undefined;

  const { text } = decode(bytes);
  const format = formatOf(file) ?? 'yaml';
  let written = withVersionsAsWritten(parseConfig(text, format), text, format);
  if (isPackageJson) {
    const settings = valueAt(written, ['semverist']);
    if (settings === undefined) return undefined;
    written = objectOf([['semverist', settings]]);
  }

  let outline: Outline | undefined;
  return {
    file,
    written,
    placeOf(path) {
      outline ??= outlineOf(text, format);
      return { file, line: lineIn(outline, path) };
    },
  };
}

/**
 * Reads the configuration file that the user named, which must exist. Without a
 * name, it reads the first of `CONFIG_NAMES` that the directory has.
 */
export function findConfig(
  store: Store,
  directory: string,
  named?: string,
): ConfigFile | undefined {
  if (named !== undefined) {
    const found = blamingFile(named, () => readConfig(store, named));
    if (found) return found;
    throw new UsageError(
      `There is no configuration in ${quote(named)}. Check the path, or leave it out.`,
    );
  }

  for (const name of CONFIG_NAMES) {
    const file = joinPath(directory, name);
    const found = blamingFile(file, () => readConfig(store, file));
    if (found) return found;
  }
  return undefined;
}
