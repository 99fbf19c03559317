import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { ContentError, messageOf } from '../../model/errors.js';
import { json } from '../../edit/bump/editors/data.js';
import { firstOf, type Occurrence } from '../../edit/bump/editors/editor.js';
import {
  openText,
  type TextFile,
  versionsIn,
  withVersion,
} from '../../edit/bump/version-text.js';
import { writeFiles } from '../../edit/write-files.js';
import { lineEndOf } from '../../model/value/lines.js';
import { parseJson } from '../../model/value/parse-json.js';
import { printJson } from '../../model/value/print.js';

/**
 * A chain of calls that reads a version, changes it and writes it to JSON
 * files. A file that is missing or has no version is skipped with a warning.
 */
export interface Versiony {
  /**
   * Sets the major number, or without a value adds 1 to it. The other numbers
   * stay, so 4.5.6 becomes 5.5.6.
   */
  major(value?: number): Versiony;
  /** Sets the minor number, or adds 1 to it. The patch number stays. */
  minor(value?: number): Versiony;
  /** Sets the patch number, or adds 1 to it. */
  patch(value?: number): Versiony;
  /** Takes semver's major step: 4.5.6 becomes 5.0.0. */
  newMajor(): Versiony;
  /** Takes semver's minor step: 4.5.6 becomes 4.6.0. */
  newMinor(): Versiony;
  /** Makes a minor number above `most` carry into the major number. */
  maxMinor(most: number): Versiony;
  /** Makes a patch number above `most` carry into the minor number. */
  maxPatch(most: number): Versiony;
  /**
   * Starts from the version in a JSON file, by default package.json. Numbers
   * that were set before are forgotten, but a step of adding 1 still holds.
   */
  from(file?: string): Versiony;
  /** Starts from `'1.2.3'` or `[1, 2, 3]`, and forgets all earlier steps. */
  version(version: string | readonly (number | string)[]): Versiony;
  /** Writes the version to a JSON file now, by default the file of `from`. */
  to(file?: string): Versiony;
  /** The same as `from(file).to()`. */
  with(file?: string): Versiony;
  /**
   * Reformats the files that are written with this indentation, or this many
   * spaces. Without it, their formatting stays.
   */
  indent(indent: string | number): Versiony;
  /** Whether the files that are written end with a line end. */
  eofNewline(wanted: boolean): Versiony;
  /** The version so far, such as `'1.2.3'`. */
  get(): string;
  /** The version so far, such as `[1, 2, 3]`. */
  getVersion(): number[];
  /**
   * Prints and returns the version and the files that were written. The next
   * call starts a new chain.
   */
  end(): { version: string; files: string[] };
}

// The positions of a version's numbers in the lists of a chain.
const MAJOR = 0;
const MINOR = 1;
const PATCH = 2;

/** What the calls since the last `end` have asked for. */
interface Chain {
  start: number[];
  /** For each number: its new value, or 'add' to add 1. */
  changes: (number | 'add' | undefined)[];
  maximums: (number | undefined)[];
  writtenFiles: Set<string>;
  /** The file of `from`. */
  source?: string;
  /**
   * Set when `from` found no version. Nothing is written then, because the
   * version would be counted from 0.0.0.
   */
  sourceFailed?: boolean;
  indent?: string;
  eofNewline?: boolean;
}

function newChain(): Chain {
  return {
    start: [0, 0, 0],
    changes: [],
    maximums: [],
    writtenFiles: new Set(),
  };
}

// As in the older package, the whole process shares one chain.
let chain = newChain();

/** A part that is missing or is not a number counts as 0. */
function numbersOf(version: string): number[] {
  const parts = version.replace(/^v/, '').split('.');
  return [MAJOR, MINOR, PATCH].map(
    (part) => Number.parseInt(parts[part] ?? '', 10) || 0,
  );
}

function currentNumbers(): number[] {
  const numbers: number[] = [];
  let carry = 0;
  for (const part of [PATCH, MINOR, MAJOR]) {
    const change = chain.changes[part];
    const added = change === 'add' ? 1 : 0;
    const sum = (chain.start[part] ?? 0) + carry + added;
    const carriesAt = (chain.maximums[part] ?? Infinity) + 1;
    numbers.unshift(typeof change === 'number' ? change : sum % carriesAt);
    carry = Math.floor(sum / carriesAt);
  }
  return numbers;
}

/** As in the older package, a file that cannot be used is named and skipped. */
function open(file: string): (TextFile & { spots: Occurrence[] }) | undefined {
  try {
    if (!existsSync(file)) throw new ContentError('There is no such file.');
    const opened = openText(readFileSync(file));
    // The version is the file's whole value, or else its `version`.
    const spots = firstOf(
      [[], ['version']],
      (path) => json.at?.({ path: file, text: opened.text }, path) ?? [],
    );
    if (spots.length === 0) throw new ContentError('It holds no version.');
    return { ...opened, spots };
  } catch (error) {
    console.warn(`Skipped ${file}: ${messageOf(error)}`);
    return undefined;
  }
}

function formatted(text: string): string {
  const { indent, eofNewline } = chain;
  const lineEnd = lineEndOf(text);
  const body =
    indent === undefined
      ? text.trimEnd()
      : printJson(parseJson(text), indent).replaceAll('\n', lineEnd);

  if (eofNewline === undefined) return body + text.slice(text.trimEnd().length);
  return eofNewline ? body + lineEnd : body;
}

function write(file: string): void {
  const version = currentNumbers().join('.');
  const opened = chain.sourceFailed ? undefined : open(file);
  if (!opened) return;
  const text = formatted(withVersion(opened.text, opened.spots, () => version));
  if (file === chain.source && text === opened.text) return;

  const realPath = realpathSync(file);
  writeFiles(dirname(realPath), [
    { file: basename(realPath), bytes: opened.encode(text) },
  ]);
  chain.writtenFiles.add(file);
}

function update(fields: Partial<Chain>): Versiony {
  Object.assign(chain, fields);
  return versiony;
}

function changePart(part: number, value?: number): Versiony {
  chain.changes[part] =
    value === undefined || value === null ? 'add' : Number(value);
  return versiony;
}

function limitPart(part: number, most: number): Versiony {
  chain.maximums[part] = most;
  return versiony;
}

/**
 * Stands in for the `auto-versiony` package. There is one chain for the whole
 * process, so finish each use with `end`.
 *
 * @example
 * // Raises the patch number in package.json.
 * versiony.patch().with('package.json').end();
 *
 * @example
 * versiony.version('4.0.99').maxPatch(99).patch().end().version; // → '4.1.0'
 */
export const versiony: Versiony = {
  major: (value) => changePart(MAJOR, value),
  minor: (value) => changePart(MINOR, value),
  patch: (value) => changePart(PATCH, value),
  newMajor: () => versiony.major().minor(0).patch(0),
  newMinor: () => versiony.minor().patch(0),
  maxMinor: (most) => limitPart(MINOR, most),
  maxPatch: (most) => limitPart(PATCH, most),
  from(file) {
    const source = file || 'package.json';
    const opened = open(source);
    if (!opened) return update({ source, sourceFailed: true });

    const [version = ''] = versionsIn(opened.text, opened.spots);
    const start = numbersOf(version);
    const changes = chain.changes.map((change) =>
      change === 'add' ? change : undefined,
    );
    return update({ source, start, changes, sourceFailed: false });
  },
  version: (version) =>
    update({
      start: numbersOf([version].flat().join('.')),
      changes: [],
      sourceFailed: false,
    }),
  to(file) {
    const target = file || chain.source;
    if (target !== undefined) write(target);
    return versiony;
  },
  with: (file) => versiony.from(file).to(),
  indent: (indent) =>
    update({
      indent: typeof indent === 'number' ? ' '.repeat(indent) : indent,
    }),
  eofNewline: (eofNewline) => update({ eofNewline }),
  get: () => currentNumbers().join('.'),
  getVersion: currentNumbers,
  end() {
    const result = { version: versiony.get(), files: [...chain.writtenFiles] };
    console.log(
      result.files.length > 0
        ? `Wrote version ${result.version} to:\n${result.files.join('\n')}`
        : 'No file was written.',
    );
    chain = newChain();
    return result;
  },
};
