import type { Level } from '../../model/version/level.js';
import type { Scheme } from '../../model/version/scheme.js';
import { joinPath } from '../../store/paths.js';
import type { Tree } from '../declaration.js';
import type { Layout } from '../layout.js';
import { folderFor } from './folder-for.js';

export function treeLayout(tree: Tree, scheme: Scheme): Layout {
  const isFolder = tree.form === 'folder';
  const folderOf = (version: Level): string =>
    folderFor(tree, version, scheme.compare);
  return {
    locate(path) {
      const found = tree.declarations.find(({ file }) => file === path);
      return found && { version: found.level.key, attribute: found.name };
    },
    placeOf: (version) => (isFolder ? `${folderOf(version)}/` : version.key),
    pathOf: (version, { output }) =>
      isFolder ? joinPath(folderOf(version), output) : tree.source,
  };
}
