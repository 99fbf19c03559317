// A host is a matter of deployment, but the path before an operation's own is a part of the interface.

import { quote } from '../../../model/words.js';
import { child, field, listIn, type Node, textField } from '../node.js';
import { type Observation, observed, type Use } from '../verdict.js';

const HOST_OR_LAST_SLASH = /^[^/]*\/\/[^/]*|\/$/g;

function urlOf(server: Node): string {
  const url = textField(server, 'url') ?? '';
  return url.replace(
    /\{([^}]*)\}/g,
    (slot, name: string) =>
      textField(child(server, 'variables', name), 'default') ?? slot,
  );
}

/** None for a description without `servers`, which says nothing of where it is served. */
function basePathsOf(holder: Node): string[] {
  const isSwagger = field(holder, 'swagger') !== undefined;
  const urls = isSwagger
    ? [textField(holder, 'basePath') ?? '/']
    : listIn(holder, 'servers').map(urlOf);
  return urls.map((url) => url.replace(HOST_OR_LAST_SLASH, ''));
}

/** Compares two descriptions, or with `use` two operations that have servers of their own. */
export function compareBasePaths(
  before: Node,
  after: Node,
  use?: Use,
): Observation[] {
  const earlier = basePathsOf(before);
  const later = basePathsOf(after);
  if (
    earlier.length === 0 ||
    later.length === 0 ||
    earlier.some((path) => later.includes(path))
  ) {
    return [];
  }
  const nodes = [after, before].flatMap((holder) => [
    child(holder, 'servers'),
    child(holder, 'basePath'),
  ]);
  const words = `moves from under ${quote(earlier[0] || '/')} to ${quote(later[0] || '/')}`;
  return [
    observed(
      'base-path-changed',
      nodes,
      words,
      use ? { use } : { subject: 'every operation' },
    ),
  ];
}
