import { entryOf, groupBy } from '../model/maps.js';
import { equal } from '../model/value/equal.js';
import { printJson } from '../model/value/print.js';
import { isBytes, isObject, type Value } from '../model/value/value.js';
import { plural, printable, shorten } from '../model/words.js';
import type { Change } from '../review/diff/change.js';
import type { Report } from '../review/report.js';

/** Changes as a reader sees them: one edit that does the same to several attributes is one row. */
export interface Row {
  attributes: string[];
  change: Change;
}

export interface Section {
  /** Whether these are new versions, which are compared with the version before them. */
  isNew: boolean;
  /** The rows of each attribute, or of each set of attributes that share theirs. */
  groups: Row[][];
}

function rowsOf(changes: Change[]): Row[] {
  const alike = new Map<string, Row[]>();
  const rows: Row[] = [];
  for (const change of changes) {
    const { path, file, line, versions, before, after, impact } = change;
    const key = JSON.stringify([path, file, line, impact, change.verdict, versions[0], versions.length]);
    const candidates = entryOf(alike, key, () => []);
    const same = ({ change: other }: Row): boolean =>
      equal(before, other.before) && equal(after, other.after) && equal(versions, other.versions);
    const row = candidates.slice(-8).find(same);
    if (row) row.attributes.push(change.attribute);
    else candidates.push((rows[rows.length] = { attributes: [change.attribute], change }));
  }
  return rows;
}

export function sectionsOf({ versions, changes }: Report): Section[] {
  const added = new Set(versions.added);
  const parts = groupBy(changes, (change) => change.versions.every((version) => added.has(version)));
  return [false, true]
    .filter((isNew) => parts.has(isNew))
    .map((isNew) => {
      const groups = groupBy(rowsOf(parts.get(isNew) ?? []), (row) => row.attributes.join('\0'));
      return { isNew, groups: [...groups.values()] };
    });
}

const BRIEF = 40;

export function brief(value: Value): string {
  if (isBytes(value)) return plural(value.length, 'byte');
  const text = printJson(value, '');
  if (text.length <= BRIEF) return text;
  return Array.isArray(value) ? '[…]' : isObject(value) ? '{…}' : shorten(text, BRIEF);
}

/** Whether `summary` cannot show all of the change. */
export function needsDetail({ diff, before, after }: Change): boolean {
  const isCut = (value?: Value): boolean =>
    value !== undefined && !isBytes(value) && printJson(value, '').length > BRIEF;
  return diff !== undefined || isCut(before) || isCut(after);
}

/** A change in a few words. `mark` wraps what comes from a file. */
export function summary(change: Change, mark: (text: string) => string): string {
  const { path, kind, before, after, diff, executable, renamedFrom } = change;
  if (executable !== undefined) return executable ? 'now executable' : 'no longer executable';
  if (renamedFrom !== undefined) return `renamed from ${mark(renamedFrom)}`;
  if (kind !== 'changed') {
    if (path === '') return `${kind === 'added' ? 'new' : 'removed'} attribute`;
    return kind === 'added' ? `added ${mark(path)}: ${mark(brief(after ?? null))}` : `removed ${mark(path)}`;
  }
  if (diff !== undefined) {
    const count = (sign: string): number => diff.split('\n').filter((line) => line.startsWith(sign)).length;
    return `${plural(count('+'), 'line')} added, ${count('-')} removed`;
  }
  const [earlier, later] = [brief(before ?? null), brief(after ?? null)];
  const values = earlier === later ? 'changed' : `${mark(earlier)} → ${mark(later)}`;
  return path === '' ? values : `${mark(path)}${earlier === later ? '' : ':'} ${values}`;
}

/** A change as the lines of a diff, safe to print. */
export function diffLinesOf({ before, after, diff }: Change): string[] {
  const side = (sign: string, value?: Value): string[] =>
    value === undefined
      ? []
      : (isBytes(value) ? brief(value) : printJson(value)).split('\n').map((line) => sign + line);
  const lines = diff?.split('\n') ?? [...side('- ', before), ...side('+ ', after)];
  return lines.map((line) => printable(line.replaceAll('\t', '    ')));
}
