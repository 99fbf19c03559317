// Keywords such as `$ref`, `allOf` and `anyOf` apply further schemas to the
// same value, which JSON Schema calls applying them "in place". A property may
// be declared in any of those schemas.

import { getOrCreate } from '../../model/maps.js';
import { child, listIn, mapIn, type Node } from './node.js';
import { resolve } from './references.js';

const alwaysAppliedCache = new WeakMap<Node, Node[]>();
const possiblyAppliedCache = new WeakMap<Node, Node[] | undefined>();

function unconditionalParts(schema: Node): readonly Node[] {
  const target = resolve(schema);
  const parts = listIn(schema, 'allOf');
  return target?.kind === 'found' ? [target.node, ...parts] : parts;
}

function conditionalParts(schema: Node): Node[] {
  return [
    ...listIn(schema, 'anyOf'),
    ...listIn(schema, 'oneOf'),
    ...['if', 'then', 'else'].flatMap((key) => child(schema, key) ?? []),
    ...mapIn(schema, 'dependentSchemas').values(),
  ];
}

/** A schema, and all that it applies through references and `allOf`. */
export function alwaysApplied(start: Node): Node[] {
  return getOrCreate(alwaysAppliedCache, start, () => {
    const found = new Set([start]);
    // The loop also visits what it adds.
    for (const schema of found) {
      for (const part of unconditionalParts(schema)) found.add(part);
    }
    return [...found];
  });
}

/**
 * Like `alwaysApplied`, but also through alternatives and conditionals. Returns
 * nothing when a reference cannot be followed, since it could lead to anything.
 */
export function possiblyApplied(start: Node): Node[] | undefined {
  return getOrCreate(possiblyAppliedCache, start, () => {
    const found = new Set([start]);
    // The loop also visits what it adds.
    for (const schema of found) {
      const target = resolve(schema);
      if (target && target.kind !== 'found') return undefined;
      for (const part of unconditionalParts(schema)) found.add(part);
      for (const part of conditionalParts(schema)) found.add(part);
    }
    return [...found];
  });
}
