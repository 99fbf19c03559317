// This folder reads an inheriting tree into a list of levels and declarations.
// A tree is either a folder (read-folder.ts) or a single object
// (read-object.ts). Nothing is merged here: that is the job of ../compose/.
// Start with `readTree` below.

import { ContentError } from '../../model/errors.js';
import type { Config } from '../../model/config/settings.js';
import { formatOf } from '../../model/value/parse.js';
import type { Path } from '../../model/value/value.js';
import { parseFile } from '../content.js';
import { resolveInside } from '../../store/links.js';
import { readFile } from '../../store/read-file.js';
import { readFolder } from './read-folder.js';
import { readObject } from './read-object.js';
import type { Store } from '../../store/store.js';
import { emptyTree, type Tree, unreadable } from '../declaration.js';

/**
 * Reads a source, whichever form it has. Whatever cannot be read is listed in
 * the tree's faults. `keys` lead to the tree when it is only a part of a file.
 */
export function readTree(
  store: Store,
  source: string,
  config: Config,
  keys: Path = [],
): Tree {
  try {
    const real = resolveInside(store, source);
    if (real === '' || store.kind(real) === 'folder') {
      return readFolder(store, source, real, config);
    }

    const bytes = readFile(store, real);
    if (!bytes) return emptyTree(source, 'missing');
    const format = formatOf(source);
    if (!format) {
      throw new ContentError(
        'A source must be a folder, or a `.json` or `.yaml` file. Set `source` to one.',
      );
    }
    return readObject(source, parseFile(bytes, format), keys.map(String));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    const tree = emptyTree(source, 'object');
    tree.faults.push(unreadable(source, error));
    return tree;
  }
}
