// This folder finds what differs between two compositions, or between two
// versions of one composition. Start at `diffCompositions`.
//
// pairs.ts finds the cells that may differ, and differences.ts compares their
// values. For each difference, record.ts asks judge.ts what it means and
// cause.ts which edit made it. entries.ts then turns the records into changes.

import { groupBy } from '../../model/maps.js';
import type { Level } from '../../model/version/level.js';
import { type Span, itemsInSpans } from '../../model/version/spans.js';
import { narrowed } from '../../source/compose/compose.js';
import {
  cellAt,
  type Composition,
  isBroken,
  loadedCellsAt,
} from '../../source/compose/composition.js';
import { type Blamer, versionBlamer } from './cause.js';
import {
  type Change,
  type Difference,
  highestImpact,
  type Impact,
} from './change.js';
import { editBlamer } from './edit-cause.js';
import { editedVersions } from './edited.js';
import { changesOf, type Entries } from './entries.js';
import { judgeOf, versionJudgeOf } from './judge.js';
import { joinRenamed, ownNameBetween } from './own-version.js';
import { type CellPair, changedPairs, steppedPairs } from './pairs.js';
import { record, type Recorder } from './record.js';

/**
 * The impact that a version's number announces. The first version of all is an
 * addition.
 */
function stepImpact(
  { versions, scheme }: Composition,
  position: number,
): Impact {
  const previous = versions[position - 1];
  if (!previous) return 'minor';
  return scheme.stepOf(previous, versions[position] as Level);
}

export function noDifference({ names }: Composition): Difference {
  return {
    versions: { all: names, added: [], removed: [], changed: [] },
    impact: 'none',
    changes: [],
  };
}

/** Records how the version at `to` differs from the version at `from`. */
function recordStep(
  recorder: Recorder,
  composition: Composition,
  { from, to }: Span,
  pairs: CellPair[],
): void {
  const name = ownNameBetween(composition, from, to);
  for (const pair of joinRenamed(pairs, name)) {
    record(recorder, { ...pair, own: name });
  }
}

/** Records how each added version differs from the version before it. */
function recordAddedVersions(
  entries: Entries,
  head: Composition,
  added: ReadonlySet<number>,
): void {
  const judge = versionJudgeOf(head);
  const byVersion = groupBy(steppedPairs(head, added), ({ from }) => from);
  for (const [position, pairs] of byVersion) {
    const blamer = versionBlamer(head, head.versions[position] as Level);
    const step = { from: position - 1, to: position };
    recordStep({ entries, judge, blamer }, head, step, pairs);
  }
}

/**
 * What differs between two compositions of a tree. A new version is compared
 * with the version before it.
 */
export function diffCompositions(
  wholeBase: Composition,
  head: Composition,
): Difference {
  const edited = editedVersions(wholeBase, head);
  const base = narrowed(wholeBase, edited);
  const entries: Entries = new Map();
  const impacts = new Set<Impact>();

  const recorder: Recorder = {
    entries,
    judge: judgeOf(base, head),
    blamer: editBlamer(base, head),
  };
  const changed: Span[] = [];
  for (const pair of changedPairs(base, head)) {
    const pairImpacts = record(recorder, pair);
    if (pairImpacts.length > 0) changed.push({ from: pair.from, to: pair.to });
    impacts.add(highestImpact(pairImpacts));
  }

  const baseNames = new Set(base.names);
  const added = new Set<number>();
  for (const [position, name] of head.names.entries()) {
    if (!baseNames.has(name)) added.add(position);
  }
  recordAddedVersions(entries, head, added);
  for (const position of added) impacts.add(stepImpact(head, position));

  const headNames = new Set(head.names);
  const removed = base.names.filter((name) => !headNames.has(name));
  if (removed.length > 0) impacts.add('major');

  return {
    versions: {
      all: head.names,
      added: head.names.filter((name) => !baseNames.has(name)),
      removed,
      changed: itemsInSpans(head.names, changed),
    },
    impact: highestImpact(impacts),
    changes: changesOf(entries, head),
  };
}

/**
 * Compares two versions, which are given by their positions. With `attributes`,
 * it compares only those.
 */
type VersionComparer = (
  from: number,
  to: number,
  attributes?: Iterable<string>,
) => Change[];

/** With `only`, the comparer gives only the changes of that impact. */
export function versionComparer(
  composition: Composition,
  only?: Impact,
  chosenBlamer?: Blamer,
): VersionComparer {
  const judge = versionJudgeOf(composition);
  return (from, to, attributes = composition.attributes.keys()) => {
    const pairs: CellPair[] = [];
    for (const attribute of attributes) {
      const before = cellAt(composition, attribute, from);
      const after = cellAt(composition, attribute, to);
      if (before === after || isBroken(before) || isBroken(after)) continue;
      pairs.push({ from: to, to: to + 1, before, after, shift: from - to });
    }

    const entries: Entries = new Map();
    const version = composition.versions[to] as Level;
    const blamer = chosenBlamer ?? versionBlamer(composition, version);
    const recorder = { entries, judge, blamer, only };
    recordStep(recorder, composition, { from, to }, pairs);
    return changesOf(entries, composition);
  };
}

/** What differs between two versions, which are given by their positions. */
export function diffVersions(
  composition: Composition,
  from: number,
  to: number,
): Difference {
  // This reads each version's copies in one batch, rather than one by one.
  loadedCellsAt(composition, from);
  loadedCellsAt(composition, to);
  const changes = versionComparer(composition)(from, to);
  const changed = changes.length > 0 ? composition.names.slice(to, to + 1) : [];
  return {
    versions: { all: composition.names, added: [], removed: [], changed },
    impact: highestImpact(changes.map(({ impact }) => impact)),
    changes,
  };
}
