import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { ContentError, messageOf } from '../../model/errors.js';
import { json } from '../../edit/bump/editors/data.js';
import { firstOf, type Spot } from '../../edit/bump/editors/editor.js';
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

export interface Versiony {
  /**
   * With a number, sets that part. Without one, adds one to that part alone.
   */
  major(value?: number): Versiony;
  minor(value?: number): Versiony;
  patch(value?: number): Versiony;
  newMajor(): Versiony;
  newMinor(): Versiony;
  maxMinor(most: number): Versiony;
  maxPatch(most: number): Versiony;
  from(file?: string): Versiony;
  version(version: string | readonly (number | string)[]): Versiony;
  to(file?: string): Versiony;
  with(file?: string): Versiony;
  indent(indent: string | number): Versiony;
  eofNewline(wanted: boolean): Versiony;
  get(): string;
  getVersion(): number[];
  end(): { version: string; files: string[] };
}

/** Each list is by part: major, minor, patch. */
interface Chain {
  start: number[];
  changes: (number | 'add' | undefined)[];
  maximums: (number | undefined)[];
  files: Set<string>;
  source?: string;
  /**
   * Set when `from` found no version, so that nothing is overwritten with one
   * counted from 0.0.0.
   */
  lost?: boolean;
  indent?: string;
  eofNewline?: boolean;
}

const blank = (): Chain => ({
  start: [0, 0, 0],
  changes: [],
  maximums: [],
  files: new Set(),
});
let chain = blank();

function numbersOf(version: string): number[] {
  const parts = version.replace(/^v/, '').split('.');
  return [0, 1, 2].map((part) => Number.parseInt(parts[part] ?? '', 10) || 0);
}

function current(): number[] {
  let carry = 0;
  const lowestFirst = [2, 1, 0].map((part) => {
    const [change, size] = [
      chain.changes[part],
      (chain.maximums[part] ?? Infinity) + 1,
    ];
    const sum = (chain.start[part] ?? 0) + carry + (change === 'add' ? 1 : 0);
    carry = Math.floor(sum / size);
    return typeof change === 'number' ? change : sum % size;
  });
  return lowestFirst.reverse();
}

/** As in the original, a file that cannot be used is named and skipped. */
function open(file: string): (TextFile & { spots: Spot[] }) | undefined {
  try {
    if (!existsSync(file)) throw new ContentError('There is no such file.');
    const opened = openText(readFileSync(file));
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
  return (
    body +
    (eofNewline === undefined
      ? text.slice(text.trimEnd().length)
      : eofNewline
        ? lineEnd
        : '')
  );
}

function write(file: string): void {
  const version = current().join('.');
  const opened = chain.lost ? undefined : open(file);
  if (!opened) return;
  const text = formatted(withVersion(opened.text, opened.spots, () => version));
  if (file === chain.source && text === opened.text) return;
  const real = realpathSync(file);
  writeFiles(dirname(real), [
    { file: basename(real), bytes: opened.encode(text) },
  ]);
  chain.files.add(file);
}

function update(fields: Partial<Chain>): Versiony {
  Object.assign(chain, fields);
  return versiony;
}

function change(part: number, value?: number): Versiony {
  chain.changes[part] =
    value === undefined || value === null ? 'add' : Number(value);
  return versiony;
}

function limit(part: number, most: number): Versiony {
  chain.maximums[part] = most;
  return versiony;
}

/** In place of the `auto-versiony` package. */
export const versiony: Versiony = {
  major: (value) => change(0, value),
  minor: (value) => change(1, value),
  patch: (value) => change(2, value),
  newMajor: () => versiony.major().minor(0).patch(0),
  newMinor: () => versiony.minor().patch(0),
  maxMinor: (most) => limit(1, most),
  maxPatch: (most) => limit(2, most),
  from(file) {
    const source = file || 'package.json';
    const opened = open(source);
    if (!opened) return update({ source, lost: true });
    const start = numbersOf(versionsIn(opened.text, opened.spots)[0] ?? '');
    return update({
      source,
      start,
      lost: false,
      changes: chain.changes.map((each) => (each === 'add' ? each : undefined)),
    });
  },
  version: (version) =>
    update({
      start: numbersOf([version].flat().join('.')),
      changes: [],
      lost: false,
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
  get: () => current().join('.'),
  getVersion: current,
  end() {
    const result = { version: versiony.get(), files: [...chain.files] };
    console.log(
      result.files.length > 0
        ? `Wrote version ${result.version} to:\n${result.files.join('\n')}`
        : 'No file was written.',
    );
    chain = blank();
    return result;
  },
};
