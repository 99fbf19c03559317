// Changes as a reader sees them: one row for each edit, however many versions
// repeat or inherit that edit.

import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { fingerprint } from '../../model/value/equal.js';
import { isObject, keysOf, type Value } from '../../model/value/value.js';
import type { Change, ChangeKind } from '../../review/diff/change.js';
import {
  affectedValue,
  isListItem,
  isWholeAttribute,
  parentPointer,
} from './change-shape.js';
import { editKey, filesKey, versionsKey } from './keys.js';
import { rankOf } from './ranks.js';

/** A change, with the name of its series where there are several series. */
export type SeriesChange = Change & { project?: string };

export interface Row {
  /**
   * - `single`: one change.
   * - `items`: changes of several items of one list.
   * - `renamed`: a removal and an addition of the same value.
   */
  form: 'single' | 'items' | 'renamed';
  /**
   * The changes of the edit in one of the places where it is made. The row's
   * text describes these.
   */
  samples: SeriesChange[];
  /** The changes of the edit in all places. */
  changes: SeriesChange[];
  attributes: string[];
  /** One of `RANKS`. */
  rank: number;
  verdict?: string;
  /** Set when this row stands for several rows that are alike. */
  gathered?: { by: GatheredBy; rows: Row[] };
}

/**
 * What gathered rows have in common:
 * - `words`: they would read the same.
 * - `verdict`: they have the same verdict.
 * - `edit`: they make the same edit at several paths.
 * - `prose`: they only edit descriptions or examples.
 */
export type GatheredBy = 'words' | 'verdict' | 'edit' | 'prose';

/** The changes that one edit makes in all its places. It is never empty. */
type Edit = SeriesChange[];

type Rename = [removal: Edit, addition: Edit];

const firstChange = (edit: Edit): SeriesChange => edit[0] as SeriesChange;

function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  return [...groupBy(items, keyOf).values()];
}

/**
 * Pairs a removal with an addition when they are the only two with their key.
 * An edit without a key is never part of a rename.
 */
function findRenames(
  edits: readonly Edit[],
  keyOf: (edit: Edit) => string | undefined,
): { renames: Rename[]; others: Edit[] } {
  const ofKind = (kind: ChangeKind): Edit[] =>
    edits.filter((edit) => firstChange(edit).kind === kind);
  const additionsByKey = groupBy(ofKind('added'), keyOf);

  const renames: Rename[] = [];
  for (const [key, removals] of groupBy(ofKind('removed'), keyOf)) {
    if (key === undefined) continue;
    const additions = additionsByKey.get(key) ?? [];
    if (removals.length === 1 && additions.length === 1) {
      renames.push([removals[0] as Edit, additions[0] as Edit]);
    }
  }

  const renamed = new Set(renames.flat());
  return { renames, others: edits.filter((edit) => !renamed.has(edit)) };
}

function isEmptyValue(value: Value | undefined): boolean {
  if (isObject(value)) return keysOf(value).length === 0;
  return value === '' || value === null;
}

/** Two empty files are equal by chance, so they are not taken for a rename. */
function renamedFileKey(edit: Edit): string | undefined {
  const value = affectedValue(firstChange(edit));
  if (isEmptyValue(value)) return undefined;
  return `${versionsKey(edit)} ${fingerprint(value)}`;
}

/** Equal for the edits of one object or one list. */
function parentKey(edit: Edit): string {
  return `${filesKey(edit)} ${parentPointer(firstChange(edit).path)}`;
}

function renamedPropertyKey(edit: Edit): string | undefined {
  const change = firstChange(edit);
  if (isListItem(change)) return undefined;
  return `${parentKey(edit)} ${fingerprint(affectedValue(change))}`;
}

/** Joins the files that are added, or removed, in the same versions. */
function joinFiles(changes: readonly SeriesChange[]): Edit[] {
  const files = groupsOf(
    changes,
    ({ kind, project, attribute }) => `${kind} ${project} ${attribute}`,
  );
  const alikeFiles = groupsOf(files, (edit) => {
    const { kind, verdict } = firstChange(edit);
    return `${kind} ${verdict} ${versionsKey(edit)}`;
  });
  return alikeFiles.map((edits) => edits.flat());
}

/** Groups the edits of the items of one list. Any other edit stays alone. */
function groupByList(edits: readonly Edit[]): Edit[][] {
  return groupsOf(edits, (edit) =>
    isListItem(firstChange(edit))
      ? `${parentKey(edit)} ${versionsKey(edit)}`
      : edit,
  );
}

function rowOf(form: Row['form'], edits: Edit[], areCopies: boolean): Row {
  const changes = edits.flat();
  const ranks = changes.map((change) => rankOf(change, areCopies));
  const rank = ranks.reduce((lowest, next) => Math.min(lowest, next));
  const { verdict } = changes[ranks.indexOf(rank)] as SeriesChange;

  // Of copies, a reviewer knows the newest version best.
  const samples = edits.map((edit) =>
    areCopies ? (edit.at(-1) as SeriesChange) : firstChange(edit),
  );
  // A rename is listed under the new name, which is that of the addition.
  const named = form === 'renamed' ? (edits[1] as Edit) : changes;
  const names = new Set(named.map(({ attribute }) => attribute));
  const attributes = [...names].sort(compareText);
  return { form, samples, changes, attributes, rank, verdict };
}

export function rowsOf(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): Row[] {
  const fileEdits = changes.filter(isWholeAttribute).map((change) => [change]);
  const files = findRenames(fileEdits, renamedFileKey);

  const contentEdits = groupsOf(
    changes.filter((change) => !isWholeAttribute(change)),
    (change) => editKey(change, areCopies),
  );
  const contents = findRenames(contentEdits, renamedPropertyKey);

  const rows: Row[] = [];
  for (const rename of [...files.renames, ...contents.renames]) {
    rows.push(rowOf('renamed', rename, areCopies));
  }
  for (const edit of joinFiles(files.others.flat())) {
    rows.push(rowOf('single', [edit], areCopies));
  }
  for (const edits of groupByList(contents.others)) {
    rows.push(rowOf(edits.length > 1 ? 'items' : 'single', edits, areCopies));
  }
  return rows.sort((one, other) => one.rank - other.rank);
}
