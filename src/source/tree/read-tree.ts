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
import { emptyTree, type Tree } from '../declaration.js';

/**
 * Reads a source, whichever form it has. What is wrong with it is in the tree's
 * faults.
 */
export function readTree(
  store: Store,
  source: string,
  config: Config,
  at: Path = [],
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
    return readObject(source, parseFile(bytes, format), at.map(String));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    const tree = emptyTree(source, 'object');
    tree.faults.push({
      rule: 'unreadable',
      message: error.message,
      file: source,
      line: error.line,
    });
    return tree;
  }
}
