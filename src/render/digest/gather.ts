// Rows that would read alike are gathered into one row, so that a table says
// each thing once.

import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { fingerprint } from '../../model/value/equal.js';
import { fromPointer } from '../../model/value/pointer.js';
import type { Change } from '../../review/diff/change.js';
import { unmarked } from '../markup.js';
import { describeRow } from './describe.js';
import { versionsKey, withoutVersionName } from './keys.js';
import { RANKS } from './ranks.js';
import {
  type GatheredBy,
  type Row,
  rowsOf,
  type SeriesChange,
} from './rows.js';

// With more edits of descriptions and examples than this, those edits are
// counted instead of shown one by one.
const MOST_PROSE_ROWS = 6;

const isProse = ({ rank }: Row): boolean => rank === RANKS.prose;

/** The original rows that a row stands for. */
export function rowsWithin(row: Row): Row[] {
  return row.gathered ? row.gathered.rows.flatMap(rowsWithin) : [row];
}

function joinRows(rows: Row[], by: GatheredBy): Row {
  if (rows.length === 1) return rows[0] as Row;
  // Rows with the same words come from several copies, and a reviewer knows the
  // newest copy best.
  const shown = (by === 'words' ? rows.at(-1) : rows[0]) as Row;
  const attributes = new Set(rows.flatMap((row) => row.attributes));
  return {
    ...shown,
    changes: rows.flatMap((row) => row.changes),
    attributes: [...attributes].sort(compareText),
    gathered: { by, rows },
  };
}

/** Joins the rows that have equal keys. A row without a key stays by itself. */
function gather(
  rows: readonly Row[],
  by: GatheredBy,
  keyOf: (row: Row) => string | undefined,
): Row[] {
  const groups = groupBy(rows, (row) => keyOf(row) ?? row);
  return [...groups.values()].map((group) => joinRows(group, by));
}

/**
 * Each copy may need its own variant of an edit. When a row has no room to show
 * the difference, the variants read the same and have the same key.
 */
function sameWordsKey(row: Row): string {
  const { path, diff, versions } = row.samples[0] as Change;
  const { text, isComplete } = describeRow(row, unmarked, true);
  const words = withoutVersionName(`${row.verdict} ${text}`, versions);

  // "3 lines added" says too little to join the edits of different files.
  const isText = diff !== undefined;
  const files = isText && !isComplete ? row.attributes : [];
  // "new file" must not join files that are new in different versions.
  const isWholeFile = path === '' && !isText;
  const reached = isWholeFile ? versionsKey(row.changes) : '';
  return JSON.stringify([row.rank, words, files, reached]);
}

/** Equal for rows that give the same key the same value at different paths. */
function sameEditKey(row: Row): string | undefined {
  const { path, diff } = row.samples[0] as Change;
  if (row.gathered?.by === 'verdict') return undefined;
  if (path === '' || diff !== undefined) return undefined;

  const steps = fromPointer(path);
  const ownSteps = row.form === 'items' ? steps.slice(0, -1) : steps;
  const keys = ownSteps.filter((step) => !/^\d+$/.test(step));
  // Two breaks are the same only in properties of the same name, so a break is
  // known by `name/type` where another edit is known by `type`.
  const keyCount = row.rank === RANKS.breaks ? 2 : 1;
  const values = row.samples.map(({ kind, before, after }) => [
    kind,
    fingerprint(before),
    fingerprint(after),
  ]);
  return JSON.stringify([
    row.rank,
    row.form,
    keys.slice(-keyCount),
    values,
    row.attributes,
    versionsKey(row.changes),
  ]);
}

function gatherInTree(rows: readonly Row[]): Row[] {
  return gather(rows, 'verdict', ({ verdict, attributes, changes }) => {
    if (verdict === undefined) return undefined;
    return JSON.stringify([verdict, attributes, versionsKey(changes)]);
  });
}

function gatherInCopies(rows: readonly Row[]): Row[] {
  const byWords = gather(rows, 'words', sameWordsKey);
  const byVerdict = gather(byWords, 'verdict', ({ verdict }) => verdict);
  const byEdit = gather(byVerdict, 'edit', sameEditKey);
  if (byEdit.filter(isProse).length <= MOST_PROSE_ROWS) return byEdit;
  return gather(byEdit, 'prose', (row) =>
    isProse(row) ? versionsKey(row.changes) : undefined,
  );
}

export function gatheredRows(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): Row[] {
  const rows = rowsOf(changes, areCopies);
  return areCopies ? gatherInCopies(rows) : gatherInTree(rows);
}
