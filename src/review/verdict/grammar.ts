// Which keys of a JSON Schema or an OpenAPI description hold further parts of
// it. A `$ref` is a reference only in such a part, and not in an example, a
// default or an extension.

import {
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

/** A part that lies directly in another. */
export interface InnerPart {
  value: ValueObject;
  part: Part;
  key: string;
  /** Its position or its name, when the key holds a list or a map. */
  entry?: string | number;
}

export function partsIn(object: ValueObject, outerPart: Part): InnerPart[] {
  const parts: InnerPart[] = [];
  for (const key of keysOf(object)) {
    const held = object[key];
    const slot = typeof held === 'object' ? slotOf(outerPart, key) : undefined;
    if (!slot) continue;
    const { part, form } = slot;

    if (Array.isArray(held) && form === 'list') {
      for (const [entry, value] of held.entries()) {
        if (isObject(value)) parts.push({ value, part, key, entry });
      }
    }
    if (!isObject(held)) continue;

    if (form === 'single' || form === 'list') {
      parts.push({ value: held, part, key, entry: undefined });
      continue;
    }
    for (const entry of keysOf(held)) {
      if (form === 'extensibleMap' && entry.startsWith('x-')) continue;
      const value = held[entry];
      if (isObject(value)) parts.push({ value, part, key, entry });
    }
  }
  return parts;
}

/** The path of an inner part, given the path of the part that it lies in. */
export function pathTo({ key, entry }: InnerPart, outerPath: Path): Path {
  return entry === undefined ? [...outerPath, key] : [...outerPath, key, entry];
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
