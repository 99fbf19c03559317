// An edit to a parent makes the same change in many versions. An entry collects
// those versions, and then becomes one change of the report.

import { getOrCreate } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { equal } from '../../model/value/equal.js';
import { type Span, itemsInSpans } from '../../model/version/spans.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Blame } from './cause.js';
import type { Cause, Change, ChangeKind } from './change.js';
import type { CellDifference } from './differences.js';
import { diffLines, firstDifferentLine } from './lines.js';
import type { Meaning } from './meaning.js';
import type { Delta } from './values.js';

interface Entry extends CellDifference, Meaning {
  attribute: string;
  path: string;
  blame: Blame;
  spans: Span[];
}

/**
 * Entries by their attribute, path, cause, impact and marks. The entries under
 * one key differ in their values.
 */
export type Entries = Map<string, Entry[]>;

/** Adds an entry, or only its spans when the same change is known already. */
export function addEntry(entries: Entries, entry: Entry): void {
  const { attribute, path, blame, impact, marks, delta } = entry;
  const key = JSON.stringify([
    attribute,
    path,
    blame.file,
    blame.line,
    blame.inBase,
    impact,
    marks,
  ]);

  const alike = getOrCreate(entries, key, () => []);
  const same = alike.findLast(
    (other) =>
      equal(other.delta.before, delta.before) &&
      equal(other.delta.after, delta.after),
  );
  if (same) same.spans.push(...entry.spans);
  else alike.push(entry);
}

function kindOf({ before, after }: Delta): ChangeKind {
  if (before === undefined && after !== undefined) return 'added';
  if (before !== undefined && after === undefined) return 'removed';
  return 'changed';
}

type Values = Pick<Change, 'before' | 'after' | 'diff'>;

function valuesOf({ delta, lines }: Entry): Values {
  const values: Values = {};
  if (delta.before !== undefined) values.before = delta.before;
  if (delta.after !== undefined) values.after = delta.after;
  if (lines) values.diff = diffLines(...lines);
  return values;
}

type Description = Meaning & CellDifference['marks'] & { reordered?: true };

function descriptionOf(entry: Entry): Description {
  const description: Description = { impact: entry.impact };
  if (entry.verdict !== undefined) {
    description.verdict = entry.verdict;
    description.rule = entry.rule;
  }
  if (entry.unjudged !== undefined) description.unjudged = entry.unjudged;
  Object.assign(description, entry.marks);
  if (entry.delta.isReordered) description.reordered = true;
  return description;
}

function causeOf({ blame, delta, lines }: Entry): Cause {
  const { level, ...cause } = blame;
  // A text is blamed as a whole, but its first edited line is more helpful.
  const isEditedText = lines && delta.before && delta.after;
  if (isEditedText && level && !cause.inBase) {
    cause.line = firstDifferentLine(...lines);
  }
  return cause;
}

/** The versions other than the first version of the level that was edited. */
function heirsAmong(
  versions: readonly string[],
  { level }: Blame,
  head: Composition,
): string[] {
  if (head.copies) return [];
  const first = level && head.scheme.firstVersion(level)?.key;
  // A version's name may end in a build, as `1.0.0+5` does.
  return versions.filter(
    (version) => version !== first && !version.startsWith(`${first}+`),
  );
}

function changeOf(entry: Entry, head: Composition): Change {
  const versions = itemsInSpans(head.names, entry.spans);
  return {
    attribute: entry.attribute,
    path: entry.path,
    kind: kindOf(entry.delta),
    ...valuesOf(entry),
    ...descriptionOf(entry),
    versions,
    ...causeOf(entry),
    inheritedBy: heirsAmong(versions, entry.blame, head),
  };
}

function firstPositionOf({ spans }: Entry): number {
  let first = Infinity;
  for (const { from } of spans) first = Math.min(first, from);
  return first;
}

/** The changes, ordered by attribute and then by their first version. */
export function changesOf(entries: Entries, head: Composition): Change[] {
  const positioned = [...entries.values()]
    .flat()
    .map((entry) => ({ entry, position: firstPositionOf(entry) }));
  positioned.sort(
    (one, other) =>
      compareText(one.entry.attribute, other.entry.attribute) ||
      one.position - other.position,
  );
  return positioned.map(({ entry }) => changeOf(entry, head));
}
