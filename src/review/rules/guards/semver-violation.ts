import { entryOf, groupBy } from '../../../model/maps.js';
import { fingerprint } from '../../../model/value/equal.js';
import { listOf, quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Change } from '../../diff/change.js';
import { versionComparer } from '../../diff/diff.js';
import {
  breakInWords,
  causeOf,
  contentOf,
  type Guard,
  type Guarded,
} from './guard.js';

/**
 * Each release that promises not to break the release before it, with the
 * position of that one.
 */
function predecessors({ versions, scheme }: Composition): Map<number, number> {
  const found = new Map<number, number>();
  let before = -1;
  versions.forEach((version, at) => {
    if (!scheme.isRelease(version)) return;
    const previous = versions[before];
    if (previous && scheme.promises(previous, version)) found.set(at, before);
    before = at;
  });
  return found;
}

/**
 * The attributes to compare in each version: those that the change touches,
 * where their layers differ from the release before.
 */
function suspects(
  { composition, difference }: Guarded,
  before: Map<number, number>,
): Map<number, Set<string>> {
  const added = new Set(difference.versions.added);
  const changed = groupBy(difference.changes, ({ attribute }) => attribute);
  // For each position, the release whose step from the one before passes it.
  const crossing = composition.names.map(() => -1);
  for (const [at, previous] of before) crossing.fill(at, previous + 1, at + 1);
  const found = new Map<number, Set<string>>();
  for (const [name, cells] of composition.attributes) {
    if (added.size === 0 && !changed.has(name)) continue;
    const touched = new Set(
      changed.get(name)?.flatMap(({ versions }) => versions),
    );
    const look = (border: number): void => {
      const at = crossing[border] ?? -1;
      const version = composition.names[at] ?? '';
      if (added.has(version) || touched.has(version)) {
        entryOf(found, at, () => new Set<string>()).add(name);
      }
    };
    for (const { from, to } of cells) {
      look(from);
      look(to);
    }
  }
  return found;
}

/**
 * Of the suspects among copies, those that can hold a new break. Judging two
 * large documents takes long, and an edit that breaks nothing in its own
 * version, and that the release before did not outdo, cannot bring one.
 */
function likelyAmongCopies(
  { difference }: Guarded,
  names: Set<string>,
  version: string,
  previous: string,
): string[] {
  const isNew = (name: string): boolean =>
    difference.versions.added.includes(name);
  const judged = difference.changes.filter(
    ({ verdict }) => verdict !== undefined,
  );
  if (isNew(version) || isNew(previous)) return [...names];
  const own = judged.filter(({ versions }) => versions.includes(version));
  const ownVerdicts = new Set(own.map(({ verdict }) => verdict));
  const outdoing = judged.filter(
    ({ versions, verdict }) =>
      versions.includes(previous) && !ownVerdicts.has(verdict),
  );
  const risky = [
    ...own.filter(({ impact }) => impact === 'major'),
    ...outdoing,
  ];
  return [...names].filter((name) =>
    risky.some(({ attribute }) => attribute === name),
  );
}

export const semverViolation: Guard = {
  id: 'semver-violation',
  *find(guarded) {
    const { composition, base, difference } = guarded;
    if (!base) return;
    const [before, beforeInBase] = [
      predecessors(composition),
      predecessors(base),
    ];
    const compare = versionComparer(composition, 'major');
    // Finding a line takes parsing its file again, and no place in the base is
    // shown.
    const compareInBase = versionComparer(base, 'major', () => ({
      file: '',
      line: 1,
    }));
    const edits = groupBy(
      difference.changes,
      ({ attribute, path }) => `${attribute}\0${path}`,
    );
    const signature = ({ attribute, path, kind, verdict }: Change): string =>
      fingerprint([attribute, verdict ?? [path, kind]]);
    for (const [at, suspected] of suspects(guarded, before)) {
      const [version = '', previous = ''] = [
        composition.names[at],
        composition.names[before.get(at) ?? -1],
      ];
      const names = composition.copies
        ? likelyAmongCopies(guarded, suspected, version, previous)
        : suspected;
      // Nothing says what a copy's plain data or text promises.
      const breaks = compare(before.get(at) as number, at, names).filter(
        ({ verdict }) => !composition.copies || verdict !== undefined,
      );
      if (breaks.length === 0) continue;
      // A break that the base has too is not this change's.
      const old = base.names.indexOf(version);
      const known = new Set(
        beforeInBase.has(old)
          ? compareInBase(beforeInBase.get(old) as number, old, names).map(
              signature,
            )
          : [],
      );
      const fresh = breaks
        .filter((change) => !known.has(signature(change)))
        .map((change) => ({
          change,
          cause: causeOf(
            edits
              .get(`${change.attribute}\0${change.path}`)
              ?.find((edit) => edit.versions.includes(version)) ?? change,
          ),
        }));
      for (const group of groupBy(
        fresh,
        ({ cause }) => `${cause.file}:${cause.line}`,
      ).values()) {
        const changes = group.map(({ change }) => change);
        const message = `${quote(version)} breaks ${quote(previous)} without a new major: ${listOf(changes.map(breakInWords), 2)}. Keep it compatible, or move the change to a new major.`;
        yield {
          message,
          ...causeOf(group[0]?.cause as Change),
          versions: [version],
          content: [version, ...changes.map(contentOf)],
        };
      }
    }
  },
};
