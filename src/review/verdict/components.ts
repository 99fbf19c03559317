// A component is a schema that others refer to. A change to it is told once,
// under its name.

import { entryOf } from '../../model/maps.js';
import { toPointer } from '../../model/value/pointer.js';
import type { Node } from './node.js';

const identities = new WeakMap<Node, string>();

function stemOf({ document }: Node): string {
  return document.name.replace(/.*[/\\]/, '').replace(/\.\w+$/, '');
}

/**
 * What a component is known by in both versions. A file's name may have the
 * version in it, so that counts only for a whole file.
 */
export function identityOf(component: Node): string {
  return entryOf(
    identities,
    component,
    () => toPointer(component.path) || stemOf(component),
  );
}

/** `Job` for `#/components/schemas/Job`, and `job` for all of `job.yaml`. */
export function componentName(component: Node): string {
  const steps = toPointer(component.path).replace(
    /^\/(?:components\/\w+|definitions|\$defs)(?=\/)/,
    '',
  );
  const name = steps
    .replace(/\/(?:properties|definitions|\$defs)(?=\/)/g, '')
    .slice(1)
    .replaceAll('/', '.');
  return name.replaceAll('~1', '/') || stemOf(component);
}
