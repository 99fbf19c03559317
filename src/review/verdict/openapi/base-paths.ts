// The host of an API is a matter of deployment. But its base path, such as the
// `/v1` of `https://example.com/v1`, is a part of its interface.

import { quote } from '../../../model/words.js';
import { child, listIn, type Node, textField } from '../node.js';
import { type Observation, observed, type Use } from '../verdict.js';
import { isSwagger } from './payloads.js';

const HOST_OR_LAST_SLASH = /^[^/]*\/\/[^/]*|\/$/g;

/** A server's URL, with the default of each variable filled in. */
function urlOf(server: Node): string {
  const url = textField(server, 'url') ?? '';
  return url.replace(
    /\{([^}]*)\}/g,
    (placeholder, name: string) =>
      textField(child(server, 'variables', name), 'default') ?? placeholder,
  );
}

/** The list is empty without `servers`, since nothing is known then. */
function basePathsOf(node: Node): string[] {
  const urls = isSwagger(node)
    ? [textField(node, 'basePath') ?? '/']
    : listIn(node, 'servers').map(urlOf);
  return urls.map((url) => url.replace(HOST_OR_LAST_SLASH, ''));
}

/**
 * Compares two descriptions. With `use`, compares two operations, which may
 * have servers of their own.
 */
export function compareBasePaths(
  before: Node,
  after: Node,
  use?: Use,
): Observation[] {
  const earlier = basePathsOf(before);
  const later = basePathsOf(after);
  if (earlier.length === 0 || later.length === 0) return [];
  if (earlier.some((path) => later.includes(path))) return [];

  const nodes = [after, before].flatMap((node) => [
    child(node, 'servers'),
    child(node, 'basePath'),
  ]);
  const oldPath = quote(earlier[0] || '/');
  const newPath = quote(later[0] || '/');
  const words = `moves from under ${oldPath} to ${newPath}`;
  const details = use ? { use } : { subject: 'every operation' };
  return [observed('base-path-changed', nodes, words, details)];
}
