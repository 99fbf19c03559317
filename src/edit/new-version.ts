import { UsageError } from '../model/errors.js';
import type { Level } from '../model/version/level.js';
import { readVersion } from '../model/version/spelling.js';
import { quote } from '../model/words.js';
import { requireOneTree } from '../review/parts.js';
import {
  loadProject,
  type ProjectOptions,
  sourceOf,
} from '../review/project.js';
import type { Composition } from '../source/compose/composition.js';
import { folderFor } from '../source/tree/spell.js';
import { overlay, remembering } from '../store/memory-store.js';
import type { Store } from '../store/store.js';
import { type Draft, drafted, type Operation } from './draft.js';
import { sameValues } from './same-versions.js';

export interface NewVersion {
  draft: Draft;
  /** The tree with the version in it. */
  composition: Composition;
  position: number;
}

function levelFor(
  { tree, scheme }: Composition,
  version: Level,
  top: readonly (string | number)[],
): Operation {
  if (tree.form !== 'object') {
    return {
      file: `${folderFor(tree, version, scheme.compare)}/.gitkeep`,
      kind: 'write',
      bytes: Buffer.alloc(0),
    };
  }
  // Keys are spelled as folders are.
  const levels = tree.levels.map(({ level, at = [] }) => ({
    level,
    file: at.slice(top.length).join('/'),
    line: 1,
  }));
  const steps = folderFor(
    { ...tree, source: '', levels },
    version,
    scheme.compare,
  ).split('/');
  return {
    file: tree.source,
    kind: 'insert',
    path: [...top.map(String), ...steps],
    value: {},
  };
}

/**
 * Plans the level of a new version, and makes sure that no other version
 * changes or goes.
 */
export function planNewVersion(
  disk: Store,
  options: ProjectOptions,
  name: string,
): NewVersion {
  const version = readVersion(name);
  if (!version) {
    throw new UsageError(
      `${quote(name)} is no version. Write all three numbers, as in \`1.5.0\`.`,
    );
  }
  const store = remembering(disk);
  const project = loadProject(store, options);
  requireOneTree(project);
  const { composition: before, config } = project;
  if (before.versions.some(({ key }) => key === version.key)) {
    throw new UsageError(
      `The tree has ${version.key} already. Name another version.`,
    );
  }

  const tryLevels = (versions: Level[]): Omit<NewVersion, 'position'> => {
    const draft = drafted(
      store,
      new Map(),
      versions.map((each) =>
        levelFor(before, each, sourceOf(config, options).at ?? []),
      ),
    );
    if (!draft) {
      throw new UsageError(
        `${quote(before.tree.source)} cannot be edited safely. Add the level by hand.`,
      );
    }
    return {
      draft,
      composition: loadProject(overlay(store, draft), options).composition,
    };
  };
  // A version that is only implied can go when a level is added within it, so
  // it then gets a level of its own.
  const { names } = tryLevels([version]).composition;
  const { draft, composition } = tryLevels([
    version,
    ...before.versions.filter(
      (_, at) => !names.includes(before.names[at] ?? ''),
    ),
  ]);
  const position = composition.versions.findIndex(
    ({ key }) => key === version.key,
  );
  if (
    position < 0 ||
    before.names.some((each) => !composition.names.includes(each)) ||
    !sameValues(before, composition)
  ) {
    throw new UsageError(
      `Under this configuration, ${version.key} cannot be added without changing the other versions. Name another version.`,
    );
  }
  return { draft, composition, position };
}
