import { compose } from '../source/compose/compose.js';
import { resolveConfig } from '../model/config/resolve.js';
import type { Settings } from '../model/config/settings.js';
import { surroundings } from '../review/guarding.js';
import { loadProject } from '../review/project.js';
import { headStore, openWorkspace } from '../review/workspace.js';
import { emptyStore } from '../store/empty-store.js';
import { readProgramObject } from '../source/tree/read-object.js';
import { adopt } from '../model/value/adopt.js';
import { treeOf } from './tree.js';
import type { LoadOptions, VersionTree } from './types.js';

/** Reads a tree from a folder, a file or a commit, as the command line does. */
export function loadTree(options: LoadOptions = {}): VersionTree {
  const workspace = openWorkspace(options);
  const store = headStore(workspace, options.commit);
  const { composition, config } = loadProject(store, {
    ...workspace.options,
    settings: adopt(options.settings ?? {}),
  });
  return treeOf(
    composition,
    (base) => surroundings(store, workspace.options, config, base?.config),
    workspace.root,
  );
}

/** A tree from one object, whose keys are levels and attributes. The object is copied. */
export function treeFromObject(object: object, settings: Partial<Settings> = {}): VersionTree {
  const config = resolveConfig(adopt(settings));
  return treeOf(compose(readProgramObject(object), config), () =>
    surroundings(emptyStore(), { directory: '' }, config),
  );
}
