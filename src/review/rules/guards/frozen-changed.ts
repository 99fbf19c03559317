import { schemeOf } from '../../../model/config/scheme.js';
import type { Config } from '../../../model/config/settings.js';
import { groupBy } from '../../../model/maps.js';
import { type Level, makeLevel } from '../../../model/version/level.js';
import type { Scheme } from '../../../model/version/scheme.js';
import { listOf, quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { WrittenLevel } from '../../../source/declaration.js';
import type { Change } from '../../diff/change.js';
import {
  causeOf,
  contentOf,
  type Guard,
  type GuardContext,
  type GuardProblem,
  type Surroundings,
} from './guard.js';

const MOST_NAMED_ATTRIBUTES = 3;

/** The versions of a composition that a configuration freezes. */
export function frozenBy(
  { frozen }: Config,
  scheme: Scheme,
  composition: Composition,
  tagged: Surroundings['tagged'],
): string[] {
  const { versions, names } = composition;
  if (frozen === undefined) return [];
  if (frozen === 'tags') {
    return names.filter((_, position) =>
      composition.scheme.isTagged(versions[position] as Level, tagged()),
    );
  }
  const positions = scheme.select(versions, frozen);
  return positions.map((position) => names[position] as string);
}

/**
 * The base's versions that are frozen. The settings of the base and of its
 * branch count too, so that a change can neither unfreeze a version nor escape
 * a freeze that is newer than the change.
 */
export function frozenVersions(
  { composition, tagged, laterConfig }: GuardContext,
  base: Composition,
): Set<string> {
  const lists = [
    frozenBy(base.config, base.scheme, base, tagged),
    frozenBy(composition.config, composition.scheme, base, tagged),
  ];
  if (laterConfig) {
    lists.push(frozenBy(laterConfig, schemeOf(laterConfig), base, tagged));
  }
  return new Set(lists.flat());
}

function placeFor({ layout }: Composition, version: Level): string {
  return quote(layout.placeOf(version));
}

function remedyForCopies({ names }: Composition, frozen: Set<string>): string {
  const open = names.findLast((name) => !frozen.has(name));
  const target =
    open === undefined
      ? 'a new version'
      : `a version that is not frozen, such as ${quote(open)}`;
  return `Undo it here, and make it in ${target}.`;
}

/** The versions that an edit of a tree reaches. */
interface EditReach {
  reached: Set<string>;
  frozen: Set<string>;
  /** The position of the last frozen version that the edit reaches. */
  lastFrozen: number;
}

/** Where to declare an edit, so that it starts after the frozen versions. */
function forwardTarget(
  composition: Composition,
  { reached, lastFrozen }: EditReach,
): string {
  const { names, versions } = composition;
  const next = names.findIndex(
    (name, position) => position > lastFrozen && reached.has(name),
  );
  if (next >= 0) return placeFor(composition, versions[next] as Level);

  const frozenMajor = versions[lastFrozen]?.numbers[0];
  const newest = versions.findLast(({ numbers }) => numbers[0] === frozenMajor);
  const [major = 0, minor = 0] = newest?.numbers ?? [];
  const nextMinor = makeLevel([major, minor + 1, 0]);
  return `a new version such as ${placeFor(composition, nextMinor)}`;
}

/** Where to declare an edit that is meant for an older release. */
function backportTarget(
  composition: Composition,
  { reached, frozen, lastFrozen }: EditReach,
): string {
  const { names, versions } = composition;
  const firstOpen = names.findIndex(
    (name, position) =>
      reached.has(name) &&
      !frozen.has(name) &&
      versions[position]?.prerelease.length === 0,
  );
  if (firstOpen < 0 || firstOpen >= lastFrozen) return 'a new patch version';
  return placeFor(composition, versions[firstOpen] as Level);
}

/** Whether what a file declares is inherited by the later levels too. */
function reachesLaterLevels(
  { config, layers }: Composition,
  file: string,
): boolean {
  if (config.inheritance === 'continuous') return true;
  const isDefaultOrGroup = layers.some(
    (layer) => layer.file === file && layer.role !== 'attribute',
  );
  return config.inheritance === 'lazy' && !isDefaultOrGroup;
}

/** Says where the edit would reach only the versions that may change. */
function remedyForTree(
  composition: Composition,
  changes: Change[],
  frozen: Set<string>,
): string {
  const first = changes[0] as Change;
  const reached = new Set(changes.flatMap(({ versions }) => versions));
  const lastFrozen = composition.names.findLastIndex(
    (name) => reached.has(name) && frozen.has(name),
  );
  const reach = { reached, frozen, lastFrozen };

  let forward = forwardTarget(composition, reach);
  if (!reachesLaterLevels(composition, first.file)) {
    forward += ' and in each later level that should have it';
  }

  const isText = first.diff !== undefined;
  const backport = backportTarget(composition, reach);
  const limit = isText
    ? ', and the old text again in the version after that'
    : ' with `"$local": true`';
  return (
    `Undo it here, and declare it in ${forward}. ` +
    `For a backport, declare it in ${backport}${limit}.`
  );
}

function removedVersion(base: Composition, version: string): GuardProblem {
  const { key } = base.versions[base.names.indexOf(version)] as Level;
  // In a tree, the version 1.2.0 may be written as the level `1.2` or `1`.
  const holdsVersion = ({ level }: WrittenLevel): boolean =>
    base.copies ? level.key === key : `${key}.`.startsWith(`${level.key}.`);
  const written = base.tree.levels.findLast(holdsVersion);

  const remedy = base.copies
    ? 'Bring its files back.'
    : 'Bring its level back; an empty folder needs a `.gitkeep`.';
  return {
    message: `The frozen version ${quote(version)} is gone. ${remedy}`,
    file: written?.file ?? base.tree.source,
    line: written?.line ?? 1,
    inBase: true,
    versions: [version],
    content: [version],
  };
}

/** What one edit changes, such as "`/limit` of `rates` and `quotas`". */
function subjectOf({ copies }: Composition, changes: Change[]): string {
  const names = new Set(changes.map(({ attribute }) => quote(attribute)));
  const attributes = listOf([...names], MOST_NAMED_ATTRIBUTES);
  const { path } = changes[0] as Change;
  const namesPath = path !== '' && (!copies || changes.length === 1);
  return namesPath ? `${quote(path)} of ${attributes}` : attributes;
}

/** `changes` are all that one edit causes. */
function forbiddenEdit(
  composition: Composition,
  changes: Change[],
  frozen: Set<string>,
): GuardProblem {
  const reached = new Set(changes.flatMap(({ versions }) => versions));
  const versions = composition.names.filter(
    (name) => reached.has(name) && frozen.has(name),
  );

  const subject = subjectOf(composition, changes);
  const where = versions.length > 1 ? 'frozen versions' : 'a frozen version';
  const remedy = composition.copies
    ? remedyForCopies(composition, frozen)
    : remedyForTree(composition, changes, frozen);
  return {
    message: `This changes ${subject} in ${where}. ${remedy}`,
    ...causeOf(changes[0] as Change),
    versions,
    content: [versions, ...changes.map(contentOf)],
  };
}

export const frozenChanged: Guard = {
  id: 'frozen-changed',
  *find(context) {
    const { composition, base, difference } = context;
    const { changed, removed } = difference.versions;
    if (!base || (changed.length === 0 && removed.length === 0)) return;
    const frozen = frozenVersions(context, base);
    if (frozen.size === 0) return;

    for (const version of removed) {
      if (frozen.has(version)) yield removedVersion(base, version);
    }

    const forbidden = difference.changes.filter(({ versions }) =>
      versions.some((version) => frozen.has(version)),
    );
    // In a tree, each line can reach other versions, so each is an edit of its
    // own. All the lines of a copy reach the same version.
    const editOf = ({ file, line, inBase }: Change): string =>
      composition.copies ? file : `${file}:${line}:${inBase}`;
    for (const changes of groupBy(forbidden, editOf).values()) {
      yield forbiddenEdit(composition, changes, frozen);
    }
  },
};
