// This folder is the API for programs, which ../index.ts exports. Start with
// `loadTree` below. types.ts documents what it returns, and tree.ts implements
// that. legacy/ has the APIs of three older packages.

import { resolveConfig } from '../model/config/resolve.js';
import type { Settings } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { compareText } from '../model/order.js';
import { adopt } from '../model/value/adopt.js';
import { surroundingsOf } from '../review/surroundings.js';
import {
  loadConfig,
  loadProject,
  patternsIn,
  type ProjectOptions,
} from '../review/project.js';
import type { Surroundings } from '../review/rules/guards/guard.js';
import {
  headStore,
  openWorkspace,
  optionsAt,
  type Workspace,
} from '../review/workspace.js';
import { compose } from '../source/compose/compose.js';
import type { Composition } from '../source/compose/composition.js';
import { allSeries } from '../source/copies/all-series.js';
import { readProgramObject } from '../source/tree/read-object.js';
import { emptyStore } from '../store/empty-store.js';
import type { Store } from '../store/store.js';
import { versionTreeOf } from './tree.js';
import type { LoadOptions, VersionTree } from './types.js';

function openProject(options: LoadOptions): {
  workspace: Workspace;
  store: Store;
  project: ProjectOptions;
} {
  const workspace = openWorkspace(options);
  const store = headStore(workspace, options.commit);
  const project = {
    ...optionsAt(workspace, store),
    settings: adopt(options.settings ?? {}),
  };
  return { workspace, store, project };
}

/**
 * Reads a tree, or one series of copies, from a folder, a file or a commit.
 * Without options, it finds the configuration and the tree as the command line
 * does.
 *
 * @example
 * const tree = loadTree();
 * tree.lookup('1.7.3').version; // → '1.2.1'
 *
 * @example
 * // What the working tree changes since the last commit.
 * const { impact, changes } = loadTree().diff(loadTree({ commit: 'HEAD' }));
 */
export function loadTree(options: LoadOptions = {}): VersionTree {
  const { workspace, store, project } = openProject(options);
  const { composition, config } = loadProject(store, project);
  const surroundingsFor = (base?: Composition): Surroundings =>
    surroundingsOf(
      store,
      workspace.options,
      config,
      base?.config,
      options.series,
    );
  return versionTreeOf(composition, surroundingsFor, workspace.root);
}

/**
 * The names of the series that a pattern of copies finds, in order. `loadTree`
 * takes each of them as its `series`. A tree has no series.
 *
 * @example
 * const copies = 'schemas/{name}/{version}.json';
 * const names = listSeries({ copies });
 * names; // → ['order-placed', 'order-shipped']
 * const trees = names.map((series) => loadTree({ copies, series }));
 */
export function listSeries(options: LoadOptions = {}): string[] {
  const { store, project } = openProject(options);
  const config = loadConfig(store, project);
  const series = allSeries(store, patternsIn(config, project), config);
  return [...series.keys()].sort(compareText);
}

/**
 * Makes a tree from one object, whose keys are levels and attributes. The
 * object is copied, and no file is read, not even a configuration.
 *
 * @example
 * const tree = treeFromObject(
 *   {
 *     '1.0.0': { formats: ['pdf'] },
 *     '1.1.0': { formats: ['zpl'] },
 *   },
 *   { arrays: 'append' },
 * );
 * tree.lookup('1.1.0', 'formats').value; // → ['pdf', 'zpl']
 */
export function treeFromObject(
  object: object,
  settings: Partial<Settings> = {},
): VersionTree {
  const config = resolveConfig(adopt(settings));
  if (config.copies !== undefined) {
    throw new UsageError(
      'An object is a tree, so it takes no `copies`. Use `loadTree`.',
    );
  }
  const composition = compose(readProgramObject(object), config);
  return versionTreeOf(composition, () =>
    surroundingsOf(emptyStore(), { directory: '' }, config),
  );
}
