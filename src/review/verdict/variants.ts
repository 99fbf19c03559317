import { entryOf } from '../../model/maps.js';
import { child, field, listIn, madeUp, mapIn, type Node, rootOf, textField } from './node.js';
import { follow } from './references.js';

const known = new WeakMap<Node, ReadonlyMap<string, Node>>();

export function discriminatorOf(node: Node): string | undefined {
  return textField(node, 'discriminator') ?? textField(child(node, 'discriminator'), 'propertyName');
}

function gather(node: Node): Map<string, Node> {
  const root = rootOf(node.library, node.document, node.dialect);
  const named = new Map([...mapIn(root, 'definitions'), ...mapIn(child(root, 'components'), 'schemas')]);
  const listed = [...listIn(node, 'oneOf'), ...listIn(node, 'anyOf')].map(follow);
  // Without a list, the variants are the schemas that build on this one.
  const isVariant = (schema: Node): boolean =>
    listed.length > 0
      ? listed.includes(schema)
      : listIn(schema, 'allOf').some((part) => follow(part) === node);
  const mapped = [...mapIn(child(node, 'discriminator'), 'mapping')].map(
    ([name, target]) =>
      [name, named.get(target.value as string) ?? follow(madeUp({ $ref: target.value }, node))] as const,
  );
  const unmapped = [...named].filter(
    ([, schema]) => isVariant(schema) && !mapped.some(([, target]) => target === schema),
  );
  return new Map([...unmapped, ...mapped]);
}

/** For a schema with an OpenAPI `discriminator`: the schema that each of its values selects. */
export function variantsOf(node: Node): ReadonlyMap<string, Node> | undefined {
  return field(node, 'discriminator') === undefined ? undefined : entryOf(known, node, () => gather(node));
}
