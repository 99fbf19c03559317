// How a JSON Schema is told from plain data.

import {
  isObject,
  type Value,
  type ValueObject,
} from '../../../model/value/value.js';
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

/** Beside a `type` or an `$id`, any of these shows a schema. */
const CONSTRAINTS = [
  '$ref',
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

/** Together, these match every keyword that a schema is likely to have. */
const KEYWORDS = [
  /^(?:\$\w+|id|definitions|x-.*)$/,
  /^(?:title|description|default|examples|deprecated|(?:read|write)Only)$/,
  /^(?:type|nullable|enum|const|format|pattern|multipleOf|content[A-Z]\w+)$/,
  /^(?:not|if|then|else|(?:all|any|one)Of)$/,
  /^(?:required|depend\w+|propertyNames|contains)$/,
  /^(?:(?:min|max|exclusive)\w+|\w*(?:[Pp]roperties|[Ii]tems))$/,
];

function hasSchemaType({ type }: ValueObject): boolean {
  if (type === undefined) return false;
  const names = Array.isArray(type) ? type : [type];
  return names.every(
    (name) => typeof name === 'string' && TYPES.includes(name),
  );
}

function isSchemaMap(value: Value | undefined): boolean {
  if (!isObject(value)) return false;
  return Object.values(value).every(
    (entry) => isObject(entry) || typeof entry === 'boolean',
  );
}

function isSchemaList(value: Value | undefined): boolean {
  return Array.isArray(value) && value.every(isObject);
}

/** Whether an object has keywords that plain data seldom has together. */
function looksLikeSchema(value: ValueObject): boolean {
  const hasTypeOrId = hasSchemaType(value) || typeof value.$id === 'string';
  if (isSchemaMap(value.properties)) {
    return (
      hasTypeOrId ||
      Array.isArray(value.required) ||
      'additionalProperties' in value
    );
  }
  if (isSchemaMap(value.$defs)) return true;
  if ([value.allOf, value.anyOf, value.oneOf].some(isSchemaList)) return true;

  if (!hasTypeOrId) return false;
  if (isSchemaMap(value.definitions)) return true;
  return Object.keys(value).some(
    (key) => CONSTRAINTS.includes(key) || BOUND.test(key),
  );
}

/**
 * A `$schema` that names no draft usually says that the document is data of
 * that schema. But vendors such as Snowplow extend a draft under an address of
 * their own, and then the keywords at the top show that it is a schema.
 */
export function isVendorSchema(value: Value | undefined): boolean {
  if (!isObject(value) || typeof value.$schema !== 'string') return false;
  if (dialectOf(value)) return false;

  const hasSubschemas = isSchemaMap(value.properties) || isObject(value.items);
  if (hasSchemaType(value) && hasSubschemas) return true;

  const uriPath = value.$schema.replace(/^\w+:\/\/[^/]*/, '');
  const namesMetaSchema = /json-?schema\/|meta-?schema|draft-?\d/i.test(
    uriPath,
  );
  return namesMetaSchema && looksLikeSchema(value);
}

export function isJsonSchema(value: Value | undefined): boolean {
  if (!isObject(value)) return false;
  if (typeof value.$schema !== 'string') return looksLikeSchema(value);
  return dialectOf(value) !== undefined || isVendorSchema(value);
}

function isKeyword(key: string): boolean {
  return KEYWORDS.some((keywords) => keywords.test(key));
}

/**
 * Whether a document is plainly in some other language. Read as a JSON Schema
 * it would allow everything, so that no change to it could ever break.
 */
export function isOtherLanguage(value: Value): boolean {
  if (!isObject(value)) return false;
  const { type } = value;
  if (typeof type === 'string' && type !== 'any' && !TYPES.includes(type)) {
    return true;
  }
  const keys = Object.keys(value);
  return keys.length > 0 && !keys.some(isKeyword);
}
