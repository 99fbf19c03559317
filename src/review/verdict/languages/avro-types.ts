// Reads an Avro schema with avsc, which knows the rules for names, aliases and
// promotions.

import avsc from 'avsc';
import {
  childOf,
  entriesOf,
  isObject,
  objectOf,
  type Value,
} from '../../../model/value/value.js';
import { child, listIn, type Node, textField } from '../node.js';

export type AvroType = avsc.Type;

export interface AvroSchema {
  type: AvroType;
  /** Where each named type is defined, by its full name. */
  definitions: Map<string, Node>;
}

const PRIMITIVES = [
  'null',
  'boolean',
  'int',
  'long',
  'float',
  'double',
  'bytes',
  'string',
];
const NESTING = ['type', 'items', 'values'];

/**
 * Fields' defaults are left out: avsc refuses some that other libraries take,
 * and only their presence matters.
 */
function withoutDefaults(value: Value): Value {
  if (Array.isArray(value)) return value.map(withoutDefaults);
  if (!isObject(value)) return value;
  const isEnum = value.type === 'enum';
  const entries = entriesOf(value).filter(
    ([key]) => isEnum || key !== 'default',
  );
  return objectOf(
    entries.map(([key, part]) => [
      key,
      [...NESTING, 'fields'].includes(key) ? withoutDefaults(part) : part,
    ]),
  );
}

/**
 * A type that another file defines is known only by its name, so it stands as
 * an opaque type of that name.
 */
function foreignType(
  schema: unknown,
  options: avsc.ForSchemaOptions,
): AvroType | undefined {
  if (typeof schema !== 'string' || PRIMITIVES.includes(schema)) {
    return undefined;
  }
  const name =
    schema.includes('.') || !options.namespace
      ? schema
      : `${options.namespace}.${schema}`;
  return (
    options.registry[name] ??
    avsc.Type.forSchema({ type: 'fixed', name, size: 0 }, options)
  );
}

function collectDefinitions(
  node: Node | undefined,
  outer: string,
  definitions: Map<string, Node>,
): void {
  if (!node) return;
  if (Array.isArray(node.value)) {
    for (const at of node.value.keys()) {
      collectDefinitions(child(node, at), outer, definitions);
    }
    return;
  }
  let namespace = outer;
  const name = textField(node, 'name');
  if (name !== undefined) {
    const fullName = name.includes('.')
      ? name
      : `${textField(node, 'namespace') ?? outer}.${name}`.replace(/^\./, '');
    definitions.set(fullName, node);
    namespace = fullName.replace(/\.?[^.]*$/, '');
  }
  const inner = [
    ...NESTING.map((key) => child(node, key)),
    ...listIn(node, 'fields').map((each) => child(each, 'type')),
  ];
  for (const each of inner) collectDefinitions(each, namespace, definitions);
}

/** Throws avsc's error for a schema that is not valid. */
export function readAvro(root: Node): AvroSchema {
  const plain = JSON.parse(
    JSON.stringify(withoutDefaults(root.value)),
  ) as avsc.Schema;
  const type = avsc.Type.forSchema(plain, {
    typeHook: foreignType,
    wrapUnions: true,
    omitRecordMethods: true,
  });
  const definitions = new Map<string, Node>();
  collectDefinitions(root, '', definitions);
  return { type, definitions };
}

export function canRead(reader: AvroType, writer: AvroType): boolean {
  try {
    // The specification matches names without their namespaces.
    reader.createResolver(writer, { ignoreNamespaces: true });
    return true;
  } catch {
    return false;
  }
}

export function branchesOf(type: AvroType): AvroType[] {
  return type instanceof avsc.types.WrappedUnionType ? [...type.types] : [type];
}

/**
 * The logical types that a field's own type has, with their precision and
 * scale.
 */
export function logicalTypesIn(value: Value | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(logicalTypesIn);
  if (!isObject(value)) return [];
  const { logicalType, precision, scale = 0 } = value;
  if (typeof logicalType !== 'string') {
    return NESTING.flatMap((key) => logicalTypesIn(childOf(value, key)));
  }
  return [
    precision === undefined
      ? logicalType
      : `${logicalType}(${JSON.stringify([precision, scale]).slice(1, -1)})`,
  ];
}

/** Whether a type is one that another file defines. */
export function isForeign(type: AvroType): boolean {
  return type instanceof avsc.types.FixedType && type.size === 0;
}
