// How a JSON Schema is told from plain data.

import { isObject, type Value } from '../../../model/value/value.js';
import { dialectOf } from '../dialect.js';

const TYPES = [
  'null',
  'boolean',
  'integer',
  'number',
  'string',
  'array',
  'object',
];
const TELLING = [
  'required',
  'additionalProperties',
  'items',
  'prefixItems',
  'enum',
  'const',
  'pattern',
  'format',
];
const BOUND = /^(?:min|max)(?:imum|Length|Items|Properties)$/;

const isSchemaMap = (value?: Value): boolean =>
  isObject(value) &&
  Object.values(value).every(
    (each) => isObject(each) || typeof each === 'boolean',
  );

/**
 * A `$schema` that is no draft's most often says that this is data of that
 * schema. But vendors such as Snowplow extend a draft under an address of their
 * own, and then the keywords at the top show it.
 */
export function isVendorSchema(value: Value | undefined): boolean {
  if (
    !isObject(value) ||
    typeof value.$schema !== 'string' ||
    dialectOf(value)
  ) {
    return false;
  }
  const { type, properties, items } = value;
  const isTyped =
    type !== undefined &&
    [type].flat().every((each) => TYPES.includes(each as string));
  if (isTyped && (isSchemaMap(properties) || isObject(items))) return true;
  const namesMetaSchema = /json-?schema\/|meta-?schema|draft-?\d/i.test(
    value.$schema.replace(/^\w+:\/\/[^/]*/, ''),
  );
  return namesMetaSchema && isJsonSchema({ ...value, $schema: null });
}

/**
 * By `$schema`, or else by keywords that plain data is unlikely to have
 * together.
 */
export function isJsonSchema(value: Value | undefined): boolean {
  if (!isObject(value)) return false;
  if (typeof value.$schema === 'string') {
    return dialectOf(value) !== undefined || isVendorSchema(value);
  }
  const typed =
    value.type !== undefined &&
    [value.type].flat().every((type) => TYPES.includes(type as string));
  const marked = typed || typeof value.$id === 'string';
  if (isSchemaMap(value.properties)) {
    return (
      marked || Array.isArray(value.required) || 'additionalProperties' in value
    );
  }
  if (isSchemaMap(value.$defs) || (marked && isSchemaMap(value.definitions))) {
    return true;
  }
  if (
    [value.allOf, value.anyOf, value.oneOf].some(
      (list) => Array.isArray(list) && list.every(isObject),
    )
  ) {
    return true;
  }
  return (
    marked &&
    Object.keys(value).some(
      (key) => TELLING.includes(key) || BOUND.test(key) || key === '$ref',
    )
  );
}

const KEYWORD =
  /^(?:\$\w+|id|type|title|description|default|examples|enum|const|format|pattern|required|not|if|then|else|(?:all|any|one)Of|contains|definitions|depend\w+|propertyNames|multipleOf|content[A-Z]\w+|(?:min|max|exclusive)\w+|\w*(?:[Pp]roperties|[Ii]tems)|deprecated|nullable|(?:read|write)Only|x-.*)$/;

/**
 * Any object is a schema, but one of another language would allow everything,
 * so that no change to it could break.
 */
export function isForeign(value: Value): boolean {
  if (!isObject(value)) return false;
  const { type } = value;
  if (typeof type === 'string' && type !== 'any' && !TYPES.includes(type)) {
    return true;
  }
  return (
    Object.keys(value).length > 0 &&
    !Object.keys(value).some((key) => KEYWORD.test(key))
  );
}
