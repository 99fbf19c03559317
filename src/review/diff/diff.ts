import type { Level } from '../../model/version/level.js';
import { type Span, within } from '../../model/version/spans.js';
import { narrowed } from '../../source/compose/compose.js';
import { cellAt, type Composition, isBroken } from '../../source/compose/composition.js';
import { editBlamer, versionBlamer } from './cause.js';
import { type Change, type Difference, highest, type Impact } from './change.js';
import { editedVersions } from './edited.js';
import { changesOf, type Entries, record, type Recorder } from './entries.js';
import { judgeOf } from './meaning.js';
import { changedPairs, steppedPairs } from './pairs.js';

/** The impact that a version's number announces. The first version of all is an addition. */
function stepImpact({ versions, scheme }: Composition, position: number): Impact {
  const previous = versions[position - 1];
  return previous ? scheme.stepOf(previous, versions[position] as Level) : 'minor';
}

export function noDifference({ names }: Composition): Difference {
  return { versions: { all: names, added: [], removed: [], changed: [] }, impact: 'none', changes: [] };
}

/** What differs between two compositions of a tree. A new version is compared with the one before it. */
export function diffCompositions(wholeBase: Composition, head: Composition): Difference {
  const edited = editedVersions(wholeBase, head);
  const base = narrowed(wholeBase, edited);
  const [inBase, inHead] = [new Set(base.names), new Set(head.names)];
  const added = new Set(head.names.flatMap((name, at) => (inBase.has(name) ? [] : [at])));
  const removed = base.names.filter((name) => !inHead.has(name));
  const impacts = new Set<Impact>(removed.length > 0 ? ['major'] : []);
  const entries: Entries = new Map();
  const changed: Span[] = [];
  const [edits, steps] = [base, head].map((earlier) => ({ entries, meaning: judgeOf(earlier, head) })) as [
    Recorder,
    Recorder,
  ];

  const blamer = editBlamer(base, head);
  for (const pair of changedPairs(base, head, edited)) {
    const found = record(edits, pair, blamer);
    if (found.length > 0) changed.push({ from: pair.from, to: pair.to });
    impacts.add(highest(found));
  }
  for (const pair of steppedPairs(head, added)) {
    record(steps, pair, versionBlamer(head, head.versions[pair.from] as Level));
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

/** Compares versions of one composition, by their positions. Given `names`, only those attributes. */
export function versionComparer(
  composition: Composition,
  only?: Impact,
): (from: number, to: number, names?: Iterable<string>) => Change[] {
  const meaning = judgeOf(composition, composition);
  return (from, to, names = composition.attributes.keys()) => {
    const entries: Entries = new Map();
    const blamer = versionBlamer(composition, composition.versions[to] as Level);
    for (const name of names) {
      const [before, after] = [cellAt(composition, name, from), cellAt(composition, name, to)];
      if (before === after || isBroken(before) || isBroken(after)) continue;
      record({ entries, meaning, only }, { from: to, to: to + 1, before, after, shift: from - to }, blamer);
    }
    return changesOf(entries, composition);
  };
}

export function diffVersions(composition: Composition, from: number, to: number): Difference {
  const changes = versionComparer(composition)(from, to);
  const changed = changes.length > 0 ? composition.names.slice(to, to + 1) : [];
  return {
    versions: { all: composition.names, added: [], removed: [], changed },
    impact: highest(changes.map(({ impact }) => impact)),
    changes,
  };
}
