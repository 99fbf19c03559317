import type { Store } from './store.js';

/** A store without files, such as the base of a first commit. */
export function emptyStore(): Store {
  return {
    kind: (path) => (path === '' ? 'folder' : undefined),
    list: () => [],
    linkTarget: () => '',
    read: (paths) => paths.map(() => new Error('The file does not exist.')),
  };
}
