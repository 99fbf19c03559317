import { cellAt, type Composition, isBroken } from '../compose/composition.js';
import type { Level } from '../version/level.js';
import { type Span, within } from '../version/spans.js';
import { editBlamer, versionBlamer } from './cause.js';
import { type Difference, highest, type Impact } from './change.js';
import { changesOf, type Entries, record } from './entries.js';
import { changedPairs, steppedPairs } from './pairs.js';

/** The impact that a version's number announces. The first version of all is an addition. */
export function stepImpact(previous: Level | undefined, version: Level): Impact {
  if (!previous) return 'minor';
  if (previous.numbers[0] !== version.numbers[0]) return 'major';
  return previous.numbers[1] === version.numbers[1] ? 'patch' : 'minor';
}

export function noDifference({ names }: Composition): Difference {
  return { versions: { all: names, added: [], removed: [], changed: [] }, impact: 'none', changes: [] };
}

/** What differs between two compositions of a tree. A new version is compared with the one before it. */
export function diffCompositions(base: Composition, head: Composition): Difference {
  const [inBase, inHead] = [new Set(base.names), new Set(head.names)];
  const added = new Set(head.names.flatMap((name, at) => (inBase.has(name) ? [] : [at])));
  const removed = base.names.filter((name) => !inHead.has(name));
  const impacts = new Set<Impact>(removed.length > 0 ? ['major'] : []);
  const entries: Entries = new Map();
  const changed: Span[] = [];

  const blamer = editBlamer(base, head);
  for (const pair of changedPairs(base, head)) {
    const found = record(entries, pair, blamer);
    if (found.length > 0) changed.push({ from: pair.from, to: pair.to });
    impacts.add(highest(found));
  }
  for (const pair of steppedPairs(head, added)) {
    record(entries, pair, versionBlamer(head, head.versions[pair.from] as Level));
  }
  for (const at of added) impacts.add(stepImpact(head.versions[at - 1], head.versions[at] as Level));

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

/** What differs between two versions of one composition, by their positions. */
export function diffVersions(composition: Composition, from: number, to: number): Difference {
  const entries: Entries = new Map();
  const blamer = versionBlamer(composition, composition.versions[to] as Level);
  for (const name of composition.attributes.keys()) {
    const [before, after] = [cellAt(composition, name, from), cellAt(composition, name, to)];
    if (!isBroken(before) && !isBroken(after))
      record(entries, { from: to, to: to + 1, before, after }, blamer);
  }
  const changes = changesOf(entries, composition);
  const changed = changes.length > 0 ? composition.names.slice(to, to + 1) : [];
  return {
    versions: { all: composition.names, added: [], removed: [], changed },
    impact: highest(changes.map(({ impact }) => impact)),
    changes,
  };
}
