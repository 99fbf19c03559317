// A component is a schema that others refer to. A change to a component is
// reported once, under the component's name.

import { getOrCreate } from '../../model/maps.js';
import { toPointer } from '../../model/value/pointer.js';
import type { Node } from './node.js';

// The steps of a pointer that a component's name leaves out.
const LEADING_SECTION = /^\/(?:components\/\w+|definitions|\$defs)(?=\/)/;
const NESTING_KEYWORDS = /\/(?:properties|definitions|\$defs)(?=\/)/g;

const identities = new WeakMap<Node, string>();

/** `job` for `schemas/job.yaml`. */
function fileStemOf({ document }: Node): string {
  return document.name.replace(/.*[/\\]/, '').replace(/\.\w+$/, '');
}

/**
 * What a component is known by in both versions, which is its pointer. The name
 * of a file may have the version in it, so the name counts only for a component
 * that is a whole file.
 */
export function identityOf(component: Node): string {
  return getOrCreate(
    identities,
    component,
    () => toPointer(component.path) || fileStemOf(component),
  );
}

/** `Job` for `#/components/schemas/Job`, and `job` for all of `job.yaml`. */
export function componentName(component: Node): string {
  const pointer = toPointer(component.path)
    .replace(LEADING_SECTION, '')
    .replace(NESTING_KEYWORDS, '');
  const name = pointer.slice(1).replaceAll('/', '.').replaceAll('~1', '/');
  return name || fileStemOf(component);
}
