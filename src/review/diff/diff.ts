import { groupBy } from '../../model/maps.js';
import type { Level } from '../../model/version/level.js';
import { ownName } from '../../model/version/own-name.js';
import { type Span, within } from '../../model/version/spans.js';
import { narrowed } from '../../source/compose/compose.js';
import {
  cellAt,
  type Composition,
  isBroken,
  loadedCellsAt,
} from '../../source/compose/composition.js';
import { type Blamer, editBlamer, versionBlamer } from './cause.js';
import {
  type Change,
  type Difference,
  highest,
  type Impact,
} from './change.js';
import { editedVersions } from './edited.js';
import {
  type CellPair,
  changesOf,
  type Entries,
  record,
  type Recorder,
} from './entries.js';
import { judgeOf, versionJudgeOf } from './judge.js';
import { joinRenamed } from './own-version.js';
import { changedPairs, steppedPairs } from './pairs.js';

/**
 * The impact that a version's number announces. The first version of all is an
 * addition.
 */
function stepImpact(
  { versions, scheme }: Composition,
  position: number,
): Impact {
  const previous = versions[position - 1];
  return previous
    ? scheme.stepOf(previous, versions[position] as Level)
    : 'minor';
}

export function noDifference({ names }: Composition): Difference {
  return {
    versions: { all: names, added: [], removed: [], changed: [] },
    impact: 'none',
    changes: [],
  };
}

/** Records how the version at `to` differs from the one at `from`. */
function recordStep(
  recorder: Recorder,
  composition: Composition,
  { from, to }: Span,
  pairs: CellPair[],
  blamer = versionBlamer(composition, composition.versions[to] as Level),
): void {
  const own = ownName(
    composition.names[from] ?? '',
    composition.names[to] ?? '',
  );
  for (const pair of joinRenamed(pairs, own)) {
    record(recorder, { ...pair, own }, blamer);
  }
}

/**
 * What differs between two compositions of a tree. A new version is compared
 * with the one before it.
 */
export function diffCompositions(
  wholeBase: Composition,
  head: Composition,
): Difference {
  const edited = editedVersions(wholeBase, head);
  const base = narrowed(wholeBase, edited);
  const [inBase, inHead] = [new Set(base.names), new Set(head.names)];
  const added = new Set(
    head.names.flatMap((name, at) => (inBase.has(name) ? [] : [at])),
  );
  const removed = base.names.filter((name) => !inHead.has(name));
  const impacts = new Set<Impact>(removed.length > 0 ? ['major'] : []);
  const entries: Entries = new Map();
  const changed: Span[] = [];
  const edits: Recorder = { entries, judge: judgeOf(base, head) };
  const steps: Recorder = { entries, judge: versionJudgeOf(head) };

  const blamer = editBlamer(base, head);
  for (const pair of changedPairs(base, head, edited)) {
    const found = record(edits, pair, blamer);
    if (found.length > 0) changed.push({ from: pair.from, to: pair.to });
    impacts.add(highest(found));
  }
  for (const [at, pairs] of groupBy(
    steppedPairs(head, added),
    ({ from }) => from,
  )) {
    recordStep(steps, head, { from: at - 1, to: at }, pairs);
  }
  for (const at of added) impacts.add(stepImpact(head, at));

  return {
    versions: {
      all: head.names,
      added: head.names.filter((_, at) => added.has(at)),
      removed,
      changed: within(head.names, changed),
    },
    impact: highest(impacts),
    changes: changesOf(entries, head),
  };
}

/**
 * Compares versions of one composition, by their positions. Given `names`, only
 * those attributes.
 */
export function versionComparer(
  composition: Composition,
  only?: Impact,
  blamer?: Blamer,
): (from: number, to: number, names?: Iterable<string>) => Change[] {
  const judge = versionJudgeOf(composition);
  return (from, to, names = composition.attributes.keys()) => {
    const entries: Entries = new Map();
    const pairs = Array.from(names, (name): CellPair => {
      const [before, after] = [
        cellAt(composition, name, from),
        cellAt(composition, name, to),
      ];
      return { from: to, to: to + 1, before, after, shift: from - to };
    }).filter(
      ({ before, after }) =>
        before !== after && !isBroken(before) && !isBroken(after),
    );
    recordStep(
      { entries, judge, only },
      composition,
      { from, to },
      pairs,
      blamer,
    );
    return changesOf(entries, composition);
  };
}

export function diffVersions(
  composition: Composition,
  from: number,
  to: number,
): Difference {
  for (const position of [from, to]) loadedCellsAt(composition, position);
  const changes = versionComparer(composition)(from, to);
  const changed = changes.length > 0 ? composition.names.slice(to, to + 1) : [];
  return {
    versions: { all: composition.names, added: [], removed: [], changed },
    impact: highest(changes.map(({ impact }) => impact)),
    changes,
  };
}
