// Reads the keywords of a schema that have several spellings, or whose meaning
// depends on the dialect.

import { getOrCreate } from '../../model/maps.js';
import { fingerprint } from '../../model/value/equal.js';
import { ExactNumber, type Value } from '../../model/value/value.js';
import { child, field, type Node, stringsIn } from './node.js';

export function numberOf(value: Value | undefined): number | undefined {
  if (value instanceof ExactNumber) return Number(value.text);
  return typeof value === 'number' ? value : undefined;
}

export function isNullable(schema: Node): boolean {
  return (
    schema.dialect.hasNullable &&
    (field(schema, 'nullable') === true || field(schema, 'x-nullable') === true)
  );
}

/** Whether a schema has a `$ref`, and its dialect ignores all else in it. */
export function isBareReference(schema: Node): boolean {
  return (
    schema.dialect.ignoresKeysBesideRef &&
    typeof field(schema, '$ref') === 'string'
  );
}

/** Returns nothing when the schema names no type. */
export function typesOf(schema: Node): string[] | undefined {
  if (field(schema, 'x-kubernetes-int-or-string') === true) {
    return ['integer', 'string'];
  }
  const type = field(schema, 'type');
  if (type === undefined) return undefined;
  return typeof type === 'string' ? [type] : stringsIn(type);
}

/**
 * The values of an enum that an extension of OpenAPI declares open, so that a
 * client must expect other values too.
 */
export function openEnumOf(schema: Node): Value[] | undefined {
  if (!schema.dialect.name.startsWith('openapi')) return undefined;
  const extensible = field(schema, 'x-extensible-enum');
  const values = field(schema, 'enum');
  if (!Array.isArray(values)) {
    return Array.isArray(extensible) ? extensible : undefined;
  }
  const isOpen =
    extensible === true ||
    field(child(schema, 'x-ms-enum'), 'modelAsString') === true ||
    field(schema, 'x-speakeasy-unknown-values') === 'allow';
  return isOpen ? values : undefined;
}

type ValuesByFingerprint = Map<string, Value>;

const listedValuesCache = new WeakMap<Node, ValuesByFingerprint | undefined>();

function closedEnumOf(schema: Node): ValuesByFingerprint | undefined {
  const values = field(schema, 'enum');
  if (!Array.isArray(values) || openEnumOf(schema)) return undefined;
  return new Map(values.map((value) => [fingerprint(value), value]));
}

/**
 * The only values that `enum` and `const` allow. Returns nothing when the
 * schema has no such limit.
 */
export function listedValuesOf(schema: Node): ValuesByFingerprint | undefined {
  return getOrCreate(listedValuesCache, schema, () => {
    const values = closedEnumOf(schema);
    const constant = field(schema, 'const');
    if (constant === undefined) return values;

    const key = fingerprint(constant);
    const contradictsEnum = values !== undefined && !values.has(key);
    return new Map(contradictsEnum ? [] : [[key, constant]]);
  });
}
