// A shape is a set of values of one kind, described by the schemas that those
// values pass and fail. narrow.ts splits a schema into shapes.

import { typeOf, type Value } from '../../../model/value/value.js';
import { field, type Node } from '../node.js';
import {
  isBareReference,
  listedValuesOf,
  numberOf,
  typesOf,
} from '../read-keywords.js';

/** JSON's types, with `number` split in two so that no kinds overlap. */
const KINDS = [
  'null',
  'boolean',
  'integer',
  'fraction',
  'string',
  'array',
  'object',
] as const;

export type Kind = (typeof KINDS)[number];

/** The alternative of an `anyOf` or `oneOf` that a shape stands for. */
export interface Choice {
  alternatives: readonly Node[];
  chosen: Node;
}

/**
 * A shape may hold more values than its schema allows, but never fewer. So what
 * is proved for all the shapes of a schema holds for the schema too.
 */
export interface Shape {
  kind: Kind;
  /** Set when the shape is this single value. */
  value?: Value;
  /**
   * The schemas that its values pass. What they apply through references,
   * `allOf` and the chosen alternatives is in this list too, so a check has to
   * read only the keywords that each schema has itself.
   */
  schemas: readonly Node[];
  /** The schemas that its values fail. */
  excluded: readonly Node[];
  choices: readonly Choice[];
  /**
   * For `null`: a schema that it passes only because of `nullable`. That schema
   * is not in `schemas`, since its other keywords do not apply.
   */
  nullableBy?: Node;
  /** Set when a list of alternatives was too long, and was ignored. */
  isApproximate?: boolean;
  /** Keeps a check that is made while refining from refining once more. */
  isBeingRefined?: boolean;
}

/** All values of a kind, or else a single value. */
export function newShape(kind: Kind, value?: Value): Shape {
  return {
    kind,
    value,
    schemas: [],
    excluded: [],
    choices: [],
    nullableBy: undefined,
    isApproximate: false,
    isBeingRefined: false,
  };
}

/** For gaps that are about whole schemas, where the kind does not matter. */
export function placeholderShape(schemas: readonly Node[]): Shape {
  return { ...newShape('object'), schemas };
}

/** Shapes that together hold every JSON value. */
export function everyShape(): Shape[] {
  return KINDS.flatMap((kind) => {
    if (kind === 'null') return newShape(kind, null);
    if (kind === 'boolean') {
      return [newShape(kind, true), newShape(kind, false)];
    }
    return newShape(kind);
  });
}

export function kindOf(value: Value): Kind {
  const type = typeOf(value);
  switch (type) {
    case 'number':
      return Number.isInteger(numberOf(value)) ? 'integer' : 'fraction';
    case 'list':
      return 'array';
    case 'bytes':
    case 'tag':
      return 'string';
    default:
      return type;
  }
}

/**
 * In OpenAPI, a schema with `properties` or `items` is taken to refuse `null`
 * even when it leaves out its `type`.
 */
function impliesType(schema: Node): boolean {
  if (!schema.dialect.hasNullable) return false;
  return (field(schema, 'properties') ?? field(schema, 'items')) !== undefined;
}

export function allowsKind(schema: Node, kind: Kind): boolean {
  const types = typesOf(schema);
  if (!types) return kind !== 'null' || !impliesType(schema);

  switch (kind) {
    case 'integer':
      return types.includes('number') || types.includes('integer');
    case 'fraction':
      return types.includes('number');
    case 'string':
      // OpenAPI 2.0 has the type `file`.
      return types.includes('string') || types.includes('file');
    default:
      return types.includes(kind);
  }
}

/** The schemas of a shape, less those whose keywords the dialect ignores. */
export function effectiveSchemas({ schemas }: Shape): Node[] {
  return schemas.filter((schema) => !isBareReference(schema));
}

/** Every schema that a shape was made from. */
export function originsOf({ schemas, nullableBy }: Shape): readonly Node[] {
  return nullableBy ? [...schemas, nullableBy] : schemas;
}

/** The values that a keyword has in the schemas of a shape. */
export function fieldsOf(shape: Shape, keyword: string): Value[] {
  return effectiveSchemas(shape)
    .map((schema) => field(schema, keyword))
    .filter((value) => value !== undefined);
}

export function numbersOf(shape: Shape, keyword: string): number[] {
  return fieldsOf(shape, keyword).flatMap((value) => numberOf(value) ?? []);
}

/** Whether a shape comes from an `enum` or a `const`. */
export function isListed(shape: Shape): boolean {
  return shape.schemas.some(listedValuesOf);
}
