import { resolveConfig } from '../model/config/resolve.js';
import type { Settings } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { compareText } from '../model/order.js';
import { adopt } from '../model/value/adopt.js';
import { surroundings } from '../review/guarding.js';
import { loadConfig, loadProject, patternsIn } from '../review/project.js';
import { headStore, openWorkspace, optionsAt } from '../review/workspace.js';
import { compose } from '../source/compose/compose.js';
import { allSeries } from '../source/copies/all-series.js';
import { readProgramObject } from '../source/tree/read-object.js';
import { emptyStore } from '../store/empty-store.js';
import { treeOf } from './tree.js';
import type { LoadOptions, VersionTree } from './types.js';

/**
 * Reads a tree, or one series of copies, from a folder, a file or a commit, as
 * the command line does.
 */
export function loadTree(options: LoadOptions = {}): VersionTree {
  const workspace = openWorkspace(options);
  const store = headStore(workspace, options.commit);
  const { composition, config } = loadProject(store, {
    ...optionsAt(workspace, store),
    settings: adopt(options.settings ?? {}),
  });
  return treeOf(
    composition,
    (base) =>
      surroundings(
        store,
        workspace.options,
        config,
        base?.config,
        options.series,
      ),
    workspace.root,
  );
}

/**
 * The names of the series of some copies, each of which `loadTree` takes as its
 * `series`. None for a tree.
 */
export function listSeries(options: LoadOptions = {}): string[] {
  const workspace = openWorkspace(options);
  const store = headStore(workspace, options.commit);
  const project = {
    ...optionsAt(workspace, store),
    settings: adopt(options.settings ?? {}),
  };
  const config = loadConfig(store, project);
  return [...allSeries(store, patternsIn(config, project), config).keys()].sort(
    compareText,
  );
}

/**
 * A tree from one object, whose keys are levels and attributes. The object is
 * copied.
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
  return treeOf(compose(readProgramObject(object), config), () =>
    surroundings(emptyStore(), { directory: '' }, config),
  );
}
