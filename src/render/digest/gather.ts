// Rows that would read alike are gathered into one, so that a table says each
// thing once.

import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { fingerprint } from '../../model/value/equal.js';
import { fromPointer } from '../../model/value/pointer.js';
import { ownName } from '../../model/version/own-name.js';
import type { Change } from '../../review/diff/change.js';
import { describeRow } from './describe.js';
import {
  type Likeness,
  RANKS,
  reachOf,
  type Row,
  rowsOf,
  type SeriesChange,
} from './rows.js';

// More edits of descriptions and examples than this are counted, not shown one
// by one.
const MOST_PROSE_ROWS = 6;

const isProse = ({ rank }: Row): boolean => rank === RANKS.note;

/** The rows that a row stands for. */
export function rowsWithin(row: Row): Row[] {
  return row.gathered ? row.gathered.rows.flatMap(rowsWithin) : [row];
}

/** A row without a key stays by itself. */
function gather(
  rows: readonly Row[],
  by: Likeness,
  keyOf: (row: Row) => string | undefined,
): Row[] {
  return [...groupBy(rows, (row) => keyOf(row) ?? row).values()].map(
    (group) => {
      const [first] = group as [Row];
      if (group.length === 1) return first;
      return {
        ...(by === 'words' ? (group.at(-1) as Row) : first),
        changes: group.flatMap(({ changes }) => changes),
        attributes: [
          ...new Set(group.flatMap(({ attributes }) => attributes)),
        ].sort(compareText),
        gathered: { by, rows: group },
      };
    },
  );
}

/**
 * Each copy may need its own variant of an edit, which a row has no room to
 * tell apart.
 */
function wordsKey(row: Row): string {
  const { text, isWhole } = describeRow(row, String, true);
  const { replace } = ownName(row.parts[0]?.versions[0] ?? '', '{version}');
  const isOfText = row.parts[0]?.diff !== undefined;
  const isOfFile = row.parts[0]?.path === '' && !isOfText;
  // A count of lines says too little to join the edits of different files.
  const files = isOfText && !isWhole ? row.attributes : [];
  return JSON.stringify([
    row.rank,
    replace(`${row.verdict} ${text}`),
    files,
    isOfFile ? reachOf(row.changes) : '',
  ]);
}

/** Two breaks are one only when they are of a property with the same name. */
function editKey(row: Row): string | undefined {
  const [{ path, diff }] = row.parts as [Change];
  if (row.gathered?.by === 'verdict' || path === '' || diff !== undefined) {
    return undefined;
  }
  const steps = fromPointer(path).slice(
    0,
    row.form === 'items' ? -1 : undefined,
  );
  const named = steps.filter((step) => !/^\d+$/.test(step));
  const keys = named.slice(row.rank === RANKS.breaks ? -2 : -1);
  const values = row.parts.map(({ kind, before, after }) => [
    kind,
    fingerprint(before),
    fingerprint(after),
  ]);
  return JSON.stringify([
    row.rank,
    row.form,
    keys,
    values,
    row.attributes,
    reachOf(row.changes),
  ]);
}

export function gatheredRows(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): Row[] {
  const rows = rowsOf(changes, areCopies);
  if (!areCopies) {
    return gather(
      rows,
      'verdict',
      (row) =>
        row.verdict &&
        JSON.stringify([row.verdict, row.attributes, reachOf(row.changes)]),
    );
  }
  const byVerdict = gather(
    gather(rows, 'words', wordsKey),
    'verdict',
    ({ verdict }) => verdict,
  );
  const byEdit = gather(byVerdict, 'edit', editKey);
  if (byEdit.filter(isProse).length <= MOST_PROSE_ROWS) return byEdit;
  return gather(byEdit, 'prose', (row) =>
    isProse(row) ? reachOf(row.changes) : undefined,
  );
}
