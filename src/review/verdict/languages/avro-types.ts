// Reads an Avro schema with avsc, which knows the rules for names, aliases and
// promotions.

import avsc from 'avsc/etc/browser/avsc-types.js';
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

/** The keys under which a type holds other types. */
const NESTING_KEYS = ['type', 'items', 'values'];

/**
 * Leaves out the defaults of fields. avsc refuses some that other libraries
 * take, and only their presence matters here.
 */
function withoutDefaults(value: Value): Value {
  if (Array.isArray(value)) return value.map(withoutDefaults);
  if (!isObject(value)) return value;

  const entries: [string, Value][] = [];
  for (const [key, part] of entriesOf(value)) {
    if (key === 'default' && value.type !== 'enum') continue;
    const holdsTypes = key === 'fields' || NESTING_KEYS.includes(key);
    entries.push([key, holdsTypes ? withoutDefaults(part) : part]);
  }
  return objectOf(entries);
}

/**
 * A type that another file defines is known only by its name. An empty `fixed`
 * of that name stands in for it.
 */
function resolveTypeName(
  schema: unknown,
  options: avsc.ForSchemaOptions,
): AvroType | undefined {
  if (typeof schema !== 'string' || PRIMITIVES.includes(schema)) {
    return undefined;
  }
  const isFullName = schema.includes('.') || !options.namespace;
  const name = isFullName ? schema : `${options.namespace}.${schema}`;
  return (
    options.registry[name] ??
    avsc.Type.forSchema({ type: 'fixed', name, size: 0 }, options)
  );
}

/** Whether a type stands in for one that another file defines. */
export function isExternal(type: AvroType): boolean {
  return type instanceof avsc.types.FixedType && type.size === 0;
}

/** The branches of a union, or else the types that a type holds. */
function typesIn(node: Node): Node[] {
  if (Array.isArray(node.value)) {
    return node.value.flatMap((_, index) => child(node, index) ?? []);
  }
  return [
    ...NESTING_KEYS.flatMap((key) => child(node, key) ?? []),
    ...listIn(node, 'fields').flatMap((entry) => child(entry, 'type') ?? []),
  ];
}

function collectDefinitions(
  node: Node,
  outerNamespace: string,
  definitions: Map<string, Node>,
): void {
  let namespace = outerNamespace;
  const name = textField(node, 'name');
  if (name !== undefined) {
    const ownNamespace = textField(node, 'namespace') ?? outerNamespace;
    const fullName = name.includes('.')
      ? name
      : `${ownNamespace}.${name}`.replace(/^\./, '');
    definitions.set(fullName, node);
    namespace = fullName.replace(/\.?[^.]*$/, '');
  }
  for (const type of typesIn(node)) {
    collectDefinitions(type, namespace, definitions);
  }
}

/** Throws avsc's error for a schema that is not valid. */
export function readAvro(root: Node): AvroSchema {
  // avsc takes only plain JSON, and a value may hold such things as exact
  // numbers.
  const json = JSON.stringify(withoutDefaults(root.value));
  const type = avsc.Type.forSchema(JSON.parse(json) as avsc.Schema, {
    typeHook: resolveTypeName,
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

/** Any type counts as a union, of one branch if need be. */
export function branchesOf(type: AvroType): AvroType[] {
  return type instanceof avsc.types.WrappedUnionType ? [...type.types] : [type];
}

/** The logical types within a type, such as `date` or `decimal(9,2)`. */
export function logicalTypesIn(value: Value | undefined): string[] {
  if (Array.isArray(value)) return value.flatMap(logicalTypesIn);
  if (!isObject(value)) return [];

  const { logicalType, precision, scale = 0 } = value;
  if (typeof logicalType !== 'string') {
    return NESTING_KEYS.flatMap((key) => logicalTypesIn(childOf(value, key)));
  }
  if (precision === undefined) return [logicalType];
  const digits = [precision, scale].map((number) => JSON.stringify(number));
  return [`${logicalType}(${digits.join()})`];
}
