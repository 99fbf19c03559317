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
  type Guarded,
  type GuardProblem,
} from './guard.js';

/** The versions of a composition that a setting freezes. */
export function frozenBy(
  { frozen }: Config,
  scheme: Scheme,
  composition: Composition,
  tagged: Guarded['tagged'],
): string[] {
  const { versions, names } = composition;
  if (frozen === undefined) return [];
  if (frozen !== 'tags') {
    return scheme.select(versions, frozen).map((at) => names[at] as string);
  }
  return names.filter((_, at) =>
    composition.scheme.isTagged(versions[at] as Level, tagged()),
  );
}

/**
 * The settings of the base and of its branch count too, so that a change can
 * neither unfreeze itself nor be too old for a freeze.
 */
export function frozenVersions(
  { composition, tagged, laterConfig }: Guarded,
  base: Composition,
): Set<string> {
  return new Set([
    ...[base, composition].flatMap(({ config, scheme }) =>
      frozenBy(config, scheme, base, tagged),
    ),
    ...(laterConfig
      ? frozenBy(laterConfig, schemeOf(laterConfig), base, tagged)
      : []),
  ]);
}

function placeFor({ layout }: Composition, version: Level): string {
  return quote(layout.placeOf(version));
}

function remedyForCopies({ names }: Composition, frozen: Set<string>): string {
  const open = names.findLast((name) => !frozen.has(name));
  return `Undo it here, and make it in ${open === undefined ? 'a new version' : `a version that is not frozen, such as ${quote(open)}`}.`;
}

/** Where the edit would reach only the versions that may change. */
function remedy(
  composition: Composition,
  changes: Change[],
  frozen: Set<string>,
): string {
  if (composition.copies) return remedyForCopies(composition, frozen);
  const { names, versions, layers, config } = composition;
  const reached = new Set(changes.flatMap((change) => change.versions));
  const last = names.findLastIndex(
    (name) => reached.has(name) && frozen.has(name),
  );
  const later = names.findIndex((name, at) => at > last && reached.has(name));
  const earlier = names.findIndex(
    (name, at) =>
      reached.has(name) &&
      !frozen.has(name) &&
      versions[at]?.prerelease.length === 0,
  );
  const [major = 0, minor = 0] =
    versions.findLast(
      ({ numbers }) => numbers[0] === versions[last]?.numbers[0],
    )?.numbers ?? [];
  const target =
    later < 0
      ? `a new version such as ${placeFor(composition, makeLevel([major, minor + 1, 0]))}`
      : placeFor(composition, versions[later] as Level);
  const isShared = layers.some(
    ({ file, role }) => file === changes[0]?.file && role !== 'attribute',
  );
  const carries =
    config.inheritance === 'continuous' ||
    (config.inheritance === 'lazy' && !isShared);
  const backport =
    earlier >= 0 && earlier < last
      ? placeFor(composition, versions[earlier] as Level)
      : 'a new patch version';
  return `Undo it here, and declare it in ${target}${carries ? '' : ' and in each later level that should have it'}. For a backport, declare it in ${backport}${changes[0]?.diff === undefined ? ' with `"$local": true`' : ', and the old text again in the version after that'}.`;
}

function* goneVersions(
  { difference }: Guarded,
  base: Composition,
  frozen: Set<string>,
): Generator<GuardProblem> {
  for (const version of difference.versions.removed.filter((name) =>
    frozen.has(name),
  )) {
    const { key } = base.versions[base.names.indexOf(version)] as Level;
    const holds = ({ level }: WrittenLevel): boolean =>
      base.copies ? level.key === key : `${key}.`.startsWith(`${level.key}.`);
    const written = base.tree.levels.findLast(holds);
    const remedy = base.copies
      ? 'Bring its files back.'
      : 'Bring its level back; an empty folder needs a `.gitkeep`.';
    const message = `The frozen version ${quote(version)} is gone. ${remedy}`;
    yield {
      message,
      file: written?.file ?? base.tree.source,
      line: written?.line ?? 1,
      inBase: true,
      versions: [version],
      content: [version],
    };
  }
}

export const frozenChanged: Guard = {
  id: 'frozen-changed',
  *find(guarded) {
    const { composition, base, difference } = guarded;
    if (
      !base ||
      difference.versions.changed.length +
        difference.versions.removed.length ===
        0
    ) {
      return;
    }
    const frozen = frozenVersions(guarded, base);
    yield* goneVersions(guarded, base, frozen);
    const touching =
      frozen.size > 0
        ? difference.changes.filter(({ versions }) =>
            versions.some((version) => frozen.has(version)),
          )
        : [];
    // In a tree each line has a reach of its own. All the lines of a copy have
    // the same.
    const editOf = ({ file, line, inBase }: Change): string =>
      composition.copies ? file : `${file}:${line}:${inBase}`;
    for (const changes of groupBy(touching, editOf).values()) {
      const reached = new Set(changes.flatMap(({ versions }) => versions));
      const versions = composition.names.filter(
        (name) => reached.has(name) && frozen.has(name),
      );
      const attributes = listOf(
        [...new Set(changes.map(({ attribute }) => quote(attribute)))],
        3,
      );
      const path =
        changes[0]?.path && (!composition.copies || changes.length === 1)
          ? `${quote(changes[0].path)} of `
          : '';
      const message = `This changes ${path}${attributes} in ${versions.length > 1 ? 'frozen versions' : 'a frozen version'}. ${remedy(composition, changes, frozen)}`;
      yield {
        message,
        ...causeOf(changes[0] as Change),
        versions,
        content: [versions, ...changes.map(contentOf)],
      };
    }
  },
};
