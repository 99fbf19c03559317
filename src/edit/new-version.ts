// Plans `semverist new` for a tree.

import { UsageError } from '../model/errors.js';
import type { Level } from '../model/version/level.js';
import { readVersion } from '../model/version/spelling.js';
import { quote } from '../model/words.js';
import { requireOneTree } from '../review/monorepo.js';
import {
  loadProject,
  type ProjectOptions,
  sourceOf,
} from '../review/project.js';
import type { Composition } from '../source/compose/composition.js';
import { folderFor } from '../source/tree/folder-for.js';
import { overlay, cachingStore } from '../store/memory-store.js';
import type { Store } from '../store/store.js';
import { type Draft, type Operation, withOperations } from './draft.js';
import { sameValues } from './same-versions.js';

export interface NewVersion {
  draft: Draft;
  /** The tree with the version in it. */
  composition: Composition;
  position: number;
}

/**
 * The operation that adds an empty level. For a tree in one file, `treeKeys`
 * lead to the tree in that file.
 */
function addLevel(
  { tree, scheme }: Composition,
  version: Level,
  treeKeys: readonly (string | number)[],
): Operation {
  if (tree.form !== 'object') {
    const folder = folderFor(tree, version, scheme.compare);
    return {
      file: `${folder}/.gitkeep`,
      kind: 'write',
      bytes: Buffer.alloc(0),
    };
  }

  // A level's keys are spelled as its folders would be, so `folderFor` is shown
  // the keys as if they were folders.
  const levels = tree.levels.map(({ level, at = [] }) => ({
    level,
    file: at.slice(treeKeys.length).join('/'),
    line: 1,
  }));
  const asFolders = { ...tree, source: '', levels };
  const keys = folderFor(asFolders, version, scheme.compare).split('/');
  return {
    file: tree.source,
    kind: 'insert',
    path: [...treeKeys.map(String), ...keys],
    value: {},
  };
}

/** The versions that a tree had before an edit and has no longer. */
function lostVersions(before: Composition, after: Composition): Level[] {
  return before.versions.filter(
    (_, position) => !after.names.includes(before.names[position] ?? ''),
  );
}

/**
 * Plans the level of a new version, and makes sure that no other version
 * changes or disappears.
 */
export function planNewVersion(
  disk: Store,
  options: ProjectOptions,
  name: string,
): NewVersion {
  const version = readVersion(name);
  if (!version) {
    throw new UsageError(
      `${quote(name)} is not a version. Write all three numbers, as in \`1.5.0\`.`,
    );
  }

  const store = cachingStore(disk);
  const project = loadProject(store, options);
  requireOneTree(project);
  const { composition: before, config } = project;
  if (before.versions.some(({ key }) => key === version.key)) {
    throw new UsageError(
      `${quote(version.key)} already exists. Name another version.`,
    );
  }

  const treeKeys = sourceOf(config, options).at ?? [];
  function withLevels(levels: Level[]): Omit<NewVersion, 'position'> {
    const operations = levels.map((level) => addLevel(before, level, treeKeys));
    const draft = withOperations(store, new Map(), operations);
    if (!draft) {
      throw new UsageError(
        `${quote(before.tree.source)} cannot be edited safely. ` +
          'Add the level by hand.',
      );
    }
    const { composition } = loadProject(overlay(store, draft), options);
    return { draft, composition };
  }

  // A version that is only implied, as 1.0.0 is by a folder `1`, can disappear
  // when a level is added within it. It then gets a level of its own.
  const lost = lostVersions(before, withLevels([version]).composition);
  const { draft, composition } = withLevels([version, ...lost]);

  const position = composition.versions.findIndex(
    ({ key }) => key === version.key,
  );
  const keepsOthers =
    lostVersions(before, composition).length === 0 &&
    sameValues(before, composition);
  if (position < 0 || !keepsOthers) {
    throw new UsageError(
      `Under this configuration, ${version.key} cannot be added ` +
        'without changing the other versions. Name another version.',
    );
  }
  return { draft, composition, position };
}
