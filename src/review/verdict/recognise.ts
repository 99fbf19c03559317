import { isObject, type Value } from '../../model/value/value.js';

/** How the keywords of a document are read. */
export interface Dialect {
  name: 'draft-4' | 'draft-7' | 'modern' | 'openapi-3.0' | 'openapi-3.1';
  /** Whether the keys beside a `$ref` are ignored. */
  bareRefs: boolean;
  /** Whether null needs `nullable`. */
  nullable: boolean;
}

const dialect = (name: Dialect['name'], bareRefs: boolean, nullable = false): Dialect => ({
  name,
  bareRefs,
  nullable,
});

export const MODERN = dialect('modern', false);
const DRAFT_4 = dialect('draft-4', true);
const DRAFT_7 = dialect('draft-7', true);
const OPENAPI_30 = dialect('openapi-3.0', true, true);
const OPENAPI_31 = dialect('openapi-3.1', false);

export function isOpenApi(value: Value | undefined): boolean {
  if (!isObject(value)) return false;
  const version = value.openapi ?? value.swagger;
  return (
    (typeof version === 'string' || typeof version === 'number') && /^[23](?:\.|$)/.test(String(version))
  );
}

/** The dialect that a document names, if it names one. */
export function dialectOf(value: Value | undefined): Dialect | undefined {
  if (!isObject(value)) return undefined;
  if (isOpenApi(value))
    return /^"?3\.[1-9]/.test(JSON.stringify(value.openapi ?? '')) ? OPENAPI_31 : OPENAPI_30;
  const named = typeof value.$schema === 'string' ? value.$schema : '';
  if (!/^https?:\/\/json-schema\.org\//.test(named)) return undefined;
  return /draft-0[0-4]/.test(named) ? DRAFT_4 : /draft-0[5-7]/.test(named) ? DRAFT_7 : MODERN;
}

const TYPES = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];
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
  isObject(value) && Object.values(value).every((each) => isObject(each) || typeof each === 'boolean');

/**
 * A `$schema` that is no draft's most often says that this is data of that schema. But vendors such as Snowplow extend
 * a draft under an address of their own, and then the keywords at the top show it.
 */
export function isVendorSchema(value: Value | undefined): boolean {
  if (!isObject(value) || typeof value.$schema !== 'string' || dialectOf(value)) return false;
  const { type, properties, items } = value;
  const isTyped = type !== undefined && [type].flat().every((each) => TYPES.includes(each as string));
  if (isTyped && (isSchemaMap(properties) || isObject(items))) return true;
  const namesMetaSchema = /json-?schema\/|meta-?schema|draft-?\d/i.test(
    value.$schema.replace(/^\w+:\/\/[^/]*/, ''),
  );
  return namesMetaSchema && isJsonSchema({ ...value, $schema: null });
}

/** By `$schema`, or else by keywords that plain data is unlikely to have together. */
export function isJsonSchema(value: Value | undefined): boolean {
  if (!isObject(value) || isOpenApi(value)) return false;
  if (typeof value.$schema === 'string') return dialectOf(value) !== undefined || isVendorSchema(value);
  const typed =
    value.type !== undefined && [value.type].flat().every((type) => TYPES.includes(type as string));
  const marked = typed || typeof value.$id === 'string';
  if (isSchemaMap(value.properties))
    return marked || Array.isArray(value.required) || 'additionalProperties' in value;
  if (isSchemaMap(value.$defs) || (marked && isSchemaMap(value.definitions))) return true;
  if ([value.allOf, value.anyOf, value.oneOf].some((list) => Array.isArray(list) && list.every(isObject)))
    return true;
  return (
    marked && Object.keys(value).some((key) => TELLING.includes(key) || BOUND.test(key) || key === '$ref')
  );
}

const KEYWORD =
  /^(?:\$\w+|id|type|title|description|default|examples|enum|const|format|pattern|required|not|if|then|else|(?:all|any|one)Of|contains|definitions|depend\w+|propertyNames|multipleOf|content[A-Z]\w+|(?:min|max|exclusive)\w+|\w*(?:[Pp]roperties|[Ii]tems)|deprecated|nullable|(?:read|write)Only|x-.*)$/;

/** Any object is a schema, but one of another language would allow everything, so that no change to it could break. */
export function isForeign(value: Value): boolean {
  if (!isObject(value) || isOpenApi(value)) return false;
  const { asyncapi, type } = value;
  if (asyncapi !== undefined || (typeof type === 'string' && type !== 'any' && !TYPES.includes(type)))
    return true;
  return Object.keys(value).length > 0 && !Object.keys(value).some((key) => KEYWORD.test(key));
}
