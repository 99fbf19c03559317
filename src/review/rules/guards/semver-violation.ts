// A release must not break the release before it, unless its number says so, as
// a new major does. Only the breaks that the change brings are reported.

import { getOrCreate, groupBy } from '../../../model/maps.js';
import { fingerprint } from '../../../model/value/equal.js';
import { bordersOf } from '../../../model/version/spans.js';
import { listOf, quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Blamer } from '../../diff/cause.js';
import { type Change, type Difference, isBreaking } from '../../diff/change.js';
import { versionComparer } from '../../diff/diff.js';
import {
  breakInWords,
  causeOf,
  contentOf,
  type Guard,
  type GuardContext,
} from './guard.js';

const MOST_NAMED_BREAKS = 2;

/**
 * The releases that promise not to break the release before them. The map leads
 * from the position of each to the position of that earlier release.
 */
function predecessorsIn({
  versions,
  scheme,
}: Composition): Map<number, number> {
  const predecessors = new Map<number, number>();
  let lastRelease = -1;
  for (const [position, version] of versions.entries()) {
    if (!scheme.isRelease(version)) continue;
    const previous = versions[lastRelease];
    if (previous && scheme.promises(previous, version)) {
      predecessors.set(position, lastRelease);
    }
    lastRelease = position;
  }
  return predecessors;
}

/**
 * For the position of each release, the attributes to compare: those that the
 * change touches there, and whose layers differ from the release before.
 */
function suspectsByRelease(
  { composition, difference }: GuardContext,
  predecessors: Map<number, number>,
): Map<number, Set<string>> {
  const added = new Set(difference.versions.added);
  const changed = groupBy(difference.changes, ({ attribute }) => attribute);

  // A cell may start or end at a prerelease. That counts for the next release.
  const releaseFor = new Array<number | undefined>(composition.names.length);
  for (const [release, previous] of predecessors) {
    releaseFor.fill(release, previous + 1, release + 1);
  }

  const suspects = new Map<number, Set<string>>();
  for (const [attribute, cells] of composition.attributes) {
    if (added.size === 0 && !changed.has(attribute)) continue;
    const touched = new Set(
      changed.get(attribute)?.flatMap(({ versions }) => versions),
    );
    for (const border of bordersOf(cells)) {
      const release = releaseFor[border];
      if (release === undefined) continue;
      const version = composition.names[release] as string;
      if (added.has(version) || touched.has(version)) {
        getOrCreate(suspects, release, () => new Set<string>()).add(attribute);
      }
    }
  }
  return suspects;
}

/** Whether the prover gave up on a change, and so could only warn of it. */
function isUndecided({ rule }: Change): boolean {
  return /-maybe-(?:narrowed|widened)$/.test(rule ?? '');
}

/**
 * Judging two large copies takes long, so this keeps only the suspects that can
 * hold a new break. That needs an edit which breaks its own version, or an edit
 * of the previous release which this version does not get too.
 */
function likelyAmongCopies(
  difference: Difference,
  suspects: Set<string>,
  version: string,
  previous: string,
): string[] {
  const { added } = difference.versions;
  if (added.includes(version) || added.includes(previous)) return [...suspects];

  const judged = difference.changes.filter(
    ({ verdict }) => verdict !== undefined,
  );
  const inVersion = judged.filter(({ versions }) => versions.includes(version));
  const inPrevious = judged.filter(({ versions }) =>
    versions.includes(previous),
  );
  const verdictsInVersion = new Set(inVersion.map(({ verdict }) => verdict));
  const verdictsInPrevious = new Set(inPrevious.map(({ verdict }) => verdict));

  // An undecided edit of both versions would make their old differences
  // undecided too, and so look new. `breaking-change` reports that edit.
  const isUndecidedInBoth = (change: Change): boolean =>
    isUndecided(change) && verdictsInPrevious.has(change.verdict);
  const breaking = inVersion.filter(
    (change) => change.impact === 'major' && !isUndecidedInBoth(change),
  );
  const onlyInPrevious = inPrevious.filter(
    ({ verdict }) => !verdictsInVersion.has(verdict),
  );

  const risky = new Set(
    [...breaking, ...onlyInPrevious].map(({ attribute }) => attribute),
  );
  return [...suspects].filter((attribute) => risky.has(attribute));
}

/** What a break has in common with the same break in the base. */
function signatureOf({ attribute, path, kind, verdict }: Change): string {
  return fingerprint([attribute, verdict ?? [path, kind]]);
}

/** Finds how some attributes of a version break its predecessor in the base. */
function baseBreakFinder(
  base: Composition,
): (version: string, attributes: Iterable<string>) => Change[] {
  const predecessors = predecessorsIn(base);
  // No place in the base is shown, and finding a line takes parsing its file.
  const noBlame: Blamer = () => ({ file: '', line: 1 });
  const compare = versionComparer(base, 'major', noBlame);
  return (version, attributes) => {
    const position = base.names.indexOf(version);
    const previous = predecessors.get(position);
    if (previous === undefined) return [];
    return compare(previous, position, attributes);
  };
}

/**
 * Finds the edit of the same value in a version, which is the best place to
 * show a break. A break that has no such edit is shown at its own place.
 */
function editFinder({
  changes,
}: Difference): (change: Change, version: string) => Change {
  const keyOf = ({ attribute, path }: Change): string =>
    `${attribute}\0${path}`;
  const edits = groupBy(changes, keyOf);
  return (change, version) => {
    const candidates = edits.get(keyOf(change)) ?? [];
    return candidates.find((edit) => edit.versions.includes(version)) ?? change;
  };
}

function messageFor(
  version: string,
  previous: string,
  breaks: readonly Change[],
): string {
  return (
    `${quote(version)} breaks ${quote(previous)} without a new major: ` +
    `${listOf(breaks.map(breakInWords), MOST_NAMED_BREAKS)}. ` +
    'Keep it compatible, or move the change to a new major.'
  );
}

export const semverViolation: Guard = {
  id: 'semver-violation',
  *find(context) {
    const { composition, base, difference } = context;
    if (!base) return;
    const areCopies = composition.copies !== undefined;
    const predecessors = predecessorsIn(composition);
    const compare = versionComparer(composition, 'major');
    const breaksInBase = baseBreakFinder(base);
    const editBehind = editFinder(difference);

    const allSuspects = suspectsByRelease(context, predecessors);
    for (const [position, suspects] of allSuspects) {
      const previousPosition = predecessors.get(position) as number;
      const version = composition.names[position] as string;
      const previous = composition.names[previousPosition] as string;
      const attributes = areCopies
        ? likelyAmongCopies(difference, suspects, version, previous)
        : suspects;
      const breaks = compare(previousPosition, position, attributes).filter(
        (change) => isBreaking(change, areCopies),
      );
      if (breaks.length === 0) continue;

      // A break that the base has too is not this change's.
      const known = new Set(breaksInBase(version, attributes).map(signatureOf));
      const newBreaks = breaks.filter((one) => !known.has(signatureOf(one)));

      const byLine = groupBy(newBreaks, (change) => {
        const { file, line } = editBehind(change, version);
        return `${file}:${line}`;
      });
      for (const changes of byLine.values()) {
        yield {
          message: messageFor(version, previous, changes),
          ...causeOf(editBehind(changes[0] as Change, version)),
          versions: [version],
          content: [version, ...changes.map(contentOf)],
        };
      }
    }
  },
};
