import {
  entriesOf,
  isObject,
  keysOf,
  type Path,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';

/**
 * What an object of a JSON Schema or OpenAPI document is. Only there does
 * `$ref` make a reference.
 */
export type Part = keyof typeof GRAMMAR;

/**
 * A part, a list of parts (`[]`), a map of them (`{}`), or such a map whose
 * `x-` keys are extensions (`{x}`).
 */
type Slot = `${string}${'' | '[]' | '{}' | '{x}'}`;

const each = (keys: string, slot: Slot): Record<string, Slot> =>
  Object.fromEntries(keys.split(' ').map((key) => [key, slot]));

export const METHODS = 'get put post delete options head patch trace query';

const GRAMMAR = {
  schema: {
    ...each(
      'not if then else contains propertyNames contentSchema additionalProperties additionalItems',
      'schema',
    ),
    ...each('unevaluatedProperties unevaluatedItems', 'schema'),
    ...each('allOf anyOf oneOf prefixItems items', 'schema[]'),
    ...each(
      'properties patternProperties definitions $defs dependentSchemas dependencies',
      'schema{}',
    ),
  },
  openapi: {
    ...{
      paths: 'pathItem{x}',
      webhooks: 'pathItem{}',
      components: 'components',
    },
    ...{
      definitions: 'schema{}',
      parameters: 'parameter{}',
      responses: 'response{}',
    },
  },
  components: {
    ...{
      schemas: 'schema{}',
      responses: 'response{}',
      requestBodies: 'parameter{}',
    },
    ...{ callbacks: 'callback{}', pathItems: 'pathItem{}' },
    ...each('parameters headers', 'parameter{}'),
    ...each('examples links securitySchemes', 'leaf{}'),
  },
  pathItem: { ...each(METHODS, 'operation'), parameters: 'parameter[]' },
  operation: {
    parameters: 'parameter[]',
    requestBody: 'parameter',
    responses: 'response{x}',
    callbacks: 'callback{}',
  },
  callback: {},
  // Also a header, a request body, a media type and an encoding: their keys do
  // not clash.
  parameter: {
    ...each('schema items', 'schema'),
    ...each('content encoding headers', 'parameter{}'),
    examples: 'leaf{}',
  },
  response: {
    schema: 'schema',
    ...each('headers content', 'parameter{}'),
    links: 'leaf{}',
  },
  leaf: {},
} satisfies Record<string, Record<string, Slot>>;

function slotOf(part: Part, key: string): Slot | undefined {
  if (part === 'callback' && !key.startsWith('x-')) return 'pathItem';
  const slots: Record<string, Slot> = GRAMMAR[part];
  return Object.hasOwn(slots, key) ? slots[key] : undefined;
}

/**
 * The objects directly in a part that are parts too. Examples, defaults and
 * extensions are not.
 */
export function partsIn(object: ValueObject, part: Part): [Path, Part][] {
  const parts: [Path, Part][] = [];
  for (const key of keysOf(object)) {
    const value = object[key];
    const slot = typeof value === 'object' ? slotOf(part, key) : undefined;
    if (slot === undefined) continue;
    const formStart = slot.search(/[[{]|$/);
    const inner = slot.slice(0, formStart) as Part;
    const form = slot.slice(formStart);
    let items: [string | number, Value][] = [];
    if (Array.isArray(value) && form === '[]') {
      items = [...value.entries()];
    } else if (!isObject(value)) {
      continue;
    } else if (!form.startsWith('{')) {
      parts.push([[key], inner]);
    } else {
      items = entriesOf(value).filter(
        ([name]) => form === '{}' || !name.startsWith('x-'),
      );
    }
    for (const [step, item] of items) {
      if (isObject(item)) parts.push([[key, step], inner]);
    }
  }
  return parts;
}

/**
 * Whether a keyword of a schema holds a map of schemas, or one or a list of
 * them.
 */
export function holdsSchemas(keyword: string): 'map' | 'some' | undefined {
  const slots: Record<string, Slot> = GRAMMAR.schema;
  if (!Object.hasOwn(slots, keyword)) return undefined;
  return slots[keyword]?.endsWith('{}') ? 'map' : 'some';
}
