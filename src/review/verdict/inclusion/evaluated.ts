import { entryOf } from '../../../model/maps.js';
import { child, listIn, mapIn, type Node } from '../node.js';
import { resolve } from '../references.js';

const certainly = new WeakMap<Node, Node[] | undefined>();
const possibly = new WeakMap<Node, Node[] | undefined>();

/**
 * The schemas that apply to the same value as a node, and so decide what
 * `unevaluated…` is left with: those that `always` do, or all that may. Nothing
 * when one of them is not known.
 */
export function inPlace(start: Node, always: boolean): Node[] | undefined {
  return entryOf(always ? certainly : possibly, start, () =>
    gather(start, always),
  );
}

function gather(start: Node, always: boolean): Node[] | undefined {
  const found = new Set([start]);
  for (const node of found) {
    const target = resolve(node);
    if (target && target.kind !== 'found' && !always) return undefined;
    const certain = [
      ...(target?.kind === 'found' ? [target.node] : []),
      ...listIn(node, 'allOf'),
    ];
    const possible = [
      ...['anyOf', 'oneOf'].flatMap((key) => listIn(node, key)),
      ...['if', 'then', 'else'].flatMap((key) => child(node, key) ?? []),
      ...mapIn(node, 'dependentSchemas').values(),
    ];
    for (const inner of always ? certain : [...certain, ...possible]) {
      found.add(inner);
    }
  }
  return [...found];
}
