// Which keys of a JSON Schema or an OpenAPI description hold further parts of
// it. A `$ref` is a reference only in such a part, and not in an example, a
// default or an extension.

import {
  entriesOf,
  isObject,
  keysOf,
  type Path,
  type ValueObject,
} from '../../model/value/value.js';

/** What an object in a document is. */
export type Part =
  | 'schema'
  | 'openapi'
  | 'components'
  | 'pathItem'
  | 'operation'
  | 'callback'
  | 'parameter'
  | 'response'
  | 'leaf';

/**
 * What a key holds. A `list` may also be a single part, as `items` can be. In
 * an `extensibleMap`, the keys that start with `x-` are not parts.
 */
interface Slot {
  part: Part;
  form: 'single' | 'list' | 'map' | 'extensibleMap';
}

export const METHODS = [
  'get',
  'put',
  'post',
  'delete',
  'options',
  'head',
  'patch',
  'trace',
  'query',
];

const single = (part: Part): Slot => ({ part, form: 'single' });
const list = (part: Part): Slot => ({ part, form: 'list' });
const map = (part: Part): Slot => ({ part, form: 'map' });
const extensibleMap = (part: Part): Slot => ({ part, form: 'extensibleMap' });

const GRAMMAR: Record<Part, Record<string, Slot>> = {
  schema: {
    not: single('schema'),
    if: single('schema'),
    then: single('schema'),
    else: single('schema'),
    contains: single('schema'),
    propertyNames: single('schema'),
    contentSchema: single('schema'),
    additionalProperties: single('schema'),
    additionalItems: single('schema'),
    unevaluatedProperties: single('schema'),
    unevaluatedItems: single('schema'),
    allOf: list('schema'),
    anyOf: list('schema'),
    oneOf: list('schema'),
    prefixItems: list('schema'),
    items: list('schema'),
    properties: map('schema'),
    patternProperties: map('schema'),
    definitions: map('schema'),
    $defs: map('schema'),
    dependentSchemas: map('schema'),
    dependencies: map('schema'),
  },
  openapi: {
    paths: extensibleMap('pathItem'),
    webhooks: map('pathItem'),
    components: single('components'),
    // OpenAPI 2.0 has its components at the top.
    definitions: map('schema'),
    parameters: map('parameter'),
    responses: map('response'),
  },
  components: {
    schemas: map('schema'),
    responses: map('response'),
    requestBodies: map('parameter'),
    callbacks: map('callback'),
    pathItems: map('pathItem'),
    parameters: map('parameter'),
    headers: map('parameter'),
    examples: map('leaf'),
    links: map('leaf'),
    securitySchemes: map('leaf'),
  },
  pathItem: {
    ...Object.fromEntries(METHODS.map((key) => [key, single('operation')])),
    parameters: list('parameter'),
  },
  operation: {
    parameters: list('parameter'),
    requestBody: single('parameter'),
    responses: extensibleMap('response'),
    callbacks: map('callback'),
  },
  // A callback's keys are not fixed, so `slotOf` deals with them.
  callback: {},
  // This also serves for a header, a request body, a media type and an
  // encoding, since their keys do not clash.
  parameter: {
    schema: single('schema'),
    items: single('schema'),
    content: map('parameter'),
    encoding: map('parameter'),
    headers: map('parameter'),
    examples: map('leaf'),
  },
  response: {
    schema: single('schema'),
    headers: map('parameter'),
    content: map('parameter'),
    links: map('leaf'),
  },
  // A leaf may be a reference, but holds no further parts.
  leaf: {},
};

function slotOf(part: Part, key: string): Slot | undefined {
  if (part === 'callback' && !key.startsWith('x-')) return single('pathItem');
  const slots = GRAMMAR[part];
  return Object.hasOwn(slots, key) ? slots[key] : undefined;
}

/** The parts that lie directly in a part, each with the path to it. */
export function partsIn(object: ValueObject, part: Part): [Path, Part][] {
  const parts: [Path, Part][] = [];
  for (const key of keysOf(object)) {
    const value = object[key];
    const slot = typeof value === 'object' ? slotOf(part, key) : undefined;
    if (!slot) continue;

    if (Array.isArray(value) && slot.form === 'list') {
      for (const [index, item] of value.entries()) {
        if (isObject(item)) parts.push([[key, index], slot.part]);
      }
    }
    if (!isObject(value)) continue;

    if (slot.form === 'single' || slot.form === 'list') {
      parts.push([[key], slot.part]);
      continue;
    }
    for (const [name, entry] of entriesOf(value)) {
      if (slot.form === 'extensibleMap' && name.startsWith('x-')) continue;
      if (isObject(entry)) parts.push([[key, name], slot.part]);
    }
  }
  return parts;
}

/**
 * What a keyword of a schema holds: a `map` of schemas, `some` schemas (one, or
 * a list), or no schema at all.
 */
export function formOfSubschemas(keyword: string): 'map' | 'some' | undefined {
  const slot = slotOf('schema', keyword);
  if (!slot) return undefined;
  return slot.form === 'map' ? 'map' : 'some';
}
