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
import { joinPath } from '../store/paths.js';
import { blaming, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';

export const CONFIG_NAMES = [
  'semverist.yml',
  'semverist.yaml',
  'semverist.json',
  'package.json',
];

export interface ConfigFile {
  file: string;
  written: Value;
  placeOf: Config['placeOf'];
}

function parseConfig(text: string, format: Format): Value {
  try {
    return parseData(text, format).value ?? {};
  } catch (error) {
    const line =
      error instanceof ContentError
        ? text.split('\n')[error.line - 1]
        : undefined;
    if (
      !(error instanceof ContentError) ||
      !/(?:^|[\s[])[^'"\s]*\{\w+\}/.test(line ?? '')
    ) {
      throw error;
    }
    throw new ContentError(
      'YAML reads these braces as its own. Put the pattern between quotes.',
      error.line,
    );
  }
}

function namesVersion(path: Path): boolean {
  return (
    path.at(-1) === 'frozen' ||
    path.at(-2) === 'order' ||
    (path.at(-3) === 'copies' && path.at(-1) === 'version')
  );
}

/** A parser reads the version `2.20` as the number 2.2. */
function withVersionsAsWritten(
  whole: Value,
  text: string,
  format: Format,
): Value {
  let outline: Outline | undefined;
  return mapScalars(whole, (scalar, path) => {
    if (typeOf(scalar) !== 'number' || !namesVersion(path)) return scalar;
    outline ??= outlineOf(text, format);
    const span = partAt(outline, path)?.span;
    return span ? text.slice(...span) : scalar;
  });
}

function readConfig(store: Store, file: string): ConfigFile | undefined {
  const bytes = readFile(store, file);
  if (!bytes) return undefined;
  const at = /(?:^|\/)package\.json$/.test(file) ? ['semverist'] : [];
  // A package.json that does not name us is not ours to find fault with.
  if (
    at.length > 0 &&
    !bytes.toString('latin1').replaceAll('\0', '').includes('"semverist"')
  ) {
    return undefined;
  }
  const { text } = decode(bytes);
  const format = formatOf(file) ?? 'yaml';
  const whole = withVersionsAsWritten(parseConfig(text, format), text, format);
  const written =
    at.length > 0
      ? objectOf([['semverist', valueAt(whole, at) ?? null]])
      : whole;
  if (valueAt(whole, at) === undefined) return undefined;
  let outline: Outline | undefined;
  return {
    file,
    written,
    placeOf: (path) => ({
      file,
      line: lineIn((outline ??= outlineOf(text, format)), path),
    }),
  };
}

/** The named configuration file, or the first that a folder has. */
export function findConfig(
  store: Store,
  directory: string,
  named?: string,
): ConfigFile | undefined {
  for (const file of named === undefined
    ? CONFIG_NAMES.map((name) => joinPath(directory, name))
    : [named]) {
    const found = blaming(file, () => readConfig(store, file));
    if (found) return found;
  }
  if (named === undefined) return undefined;
  throw new UsageError(
    `There is no configuration in ${quote(named)}. Check the path, or leave it out.`,
  );
}
