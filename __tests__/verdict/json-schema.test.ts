import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { SEED } from '../support/arbitraries.js';
import { impactOf, verdictsOn } from '../support/judging.js';

const [string, integer, number] = ['string', 'integer', 'number'].map(
  (type) => ({ type }),
);
const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  ...more,
});
const closed = (properties) =>
  object(properties, { additionalProperties: false });
const list = (next) => ({
  $ref: '#/$defs/node',
  $defs: { node: object({ value: next, next: { $ref: '#/$defs/node' } }) },
});
const tagged = (tag, more = {}) =>
  object({ kind: { const: tag }, ...more }, { required: ['kind'] });
const rule = (then, condition = {}) => ({
  if: { required: ['a'], ...condition },
  then,
});

test.each([
  [string, { ...string, description: 'x', examples: ['a'] }, 'patch'],
  [object({ a: string }), object({ a: string, b: string }), 'minor'],
  [object({ a: string }), object({ a: string, b: {} }), 'minor'],
  [closed({ a: string }), closed({ a: string, b: string }), 'minor'],
  [closed({ a: string, b: string }), closed({ a: string }), 'major'],
  [
    object({}, { additionalProperties: integer }),
    object({ b: string }, { additionalProperties: integer }),
    'major',
  ],
  [{ ...integer, exclusiveMinimum: 0 }, { ...integer, minimum: 1 }, 'patch'],
  [
    { ...number, minimum: 0 },
    { ...number, minimum: 0, exclusiveMinimum: true },
    'major',
  ],
  [{ ...number, multipleOf: 0.3 }, { ...number, multipleOf: 0.1 }, 'minor'],
  [{ ...integer, minimum: 1, maximum: 3 }, { enum: [1, 2, 3] }, 'patch'],
  [
    { enum: ['ab', 'cd'] },
    { ...string, pattern: '^[a-z]+$', maxLength: 2 },
    'minor',
  ],
  [{ ...string, pattern: '^a' }, { ...string, pattern: '^[ab]' }, 'major?'],
  [
    { ...string, format: 'uri' },
    { ...string, format: 'uri-reference' },
    'minor',
  ],
  [{ items: [string, integer] }, { prefixItems: [string, number] }, 'minor'],
  [{ prefixItems: [string] }, { prefixItems: [string], items: false }, 'major'],
  [{ type: 'array' }, { type: 'array', uniqueItems: true }, 'major'],
  [{ contains: integer }, { contains: number }, 'minor'],
  [
    object({ a: string, b: string }),
    { allOf: [object({ a: string }), object({ b: string })] },
    'patch',
  ],
  [{ oneOf: [tagged('a')] }, { oneOf: [tagged('a'), tagged('b')] }, 'minor'],
  [
    { oneOf: [tagged('a'), tagged('b')] },
    { oneOf: [tagged('a', { x: string }), tagged('b')] },
    'minor',
  ],
  [{ anyOf: [integer, number] }, { oneOf: [integer, number] }, 'major'],
  [
    { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    { oneOf: [{ required: ['a'], title: 'x' }, { required: ['b'] }] },
    'patch',
  ],
  [{ not: number }, { not: integer }, 'minor'],
  [{ not: integer }, { not: number }, 'major'],
  [rule({ required: ['b', 'c'] }), rule({ required: ['b'] }), 'minor'],
  [
    rule({ required: ['b'] }),
    rule({ required: ['b'] }, { description: 'x' }),
    'patch',
  ],
  [{}, rule(object({ b: string })), 'major'],
  [
    { dependencies: { a: ['b'] } },
    { dependentRequired: { a: ['b'] } },
    'patch',
  ],
  [
    { allOf: [object({ a: string })], unevaluatedProperties: false },
    { allOf: [object({ a: string, b: string })], unevaluatedProperties: false },
    'minor',
  ],
  [list(integer), list(number), 'minor'],
  [list(number), list(integer), 'major'],
  [
    { $ref: 'https://a.example/1' },
    { $ref: 'https://a.example/1', title: 'x' },
    'patch',
  ],
  [{ $ref: 'https://a.example/1' }, { $ref: 'https://a.example/2' }, 'major?'],
  [{ $ref: '#', title: 'a' }, { $ref: '#', ...string }, 'major?'],
  [{ $defs: { a: string } }, { $defs: { a: integer } }, 'major'],
])('%j to %j is %s', (before, after, impact) => {
  expect(impactOf(before, after)).toBe(impact);
});

test('a verdict is a sentence with its place', () => {
  const order = (amount) => object({ lines: { items: object({ amount }) } });
  expect(
    verdictsOn(order(number), order({ ...number, minimum: 1 }))[0].message,
  ).toBe('`/lines/*/amount` must now be at least 1');
});

const name = fc.constantFrom('a', 'b', 'xa');
const small = fc.nat(3);
const scalar = fc.constantFrom(
  null,
  true,
  0,
  1,
  2,
  3,
  -1,
  0.5,
  2.5,
  '',
  'a',
  'ab',
  'xab',
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(name, tie('json'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const TAGGED = [{ const: 'a' }, { const: 1 }, { enum: ['a', 1, 2] }].map((a) =>
  object({ a }, { required: ['a'] }),
);
const { keyword, schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const child = fc.oneof(
    { arbitrary: inner, weight: 5 },
    { arbitrary: fc.constant({ $ref: '#' }), weight: 1 },
  );
  const some = fc.array(inner, { minLength: 1, maxLength: 2 });
  const entry = (keys, value) =>
    fc.tuple(
      fc.constantFrom(...keys.split(' ')),
      value as fc.Arbitrary<unknown>,
    );
  const map = (keys, value) =>
    fc.dictionary(keys, value, { maxKeys: 2, noNullPrototype: true });
  return {
    keyword: fc.oneof(
      entry(
        'type',
        fc.subarray(
          ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'],
          {
            minLength: 1,
            maxLength: 2,
          },
        ),
      ),
      entry(
        'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minProperties maxProperties',
        small,
      ),
      entry('multipleOf', fc.constantFrom(0.5, 1, 2, 3, 6)),
      entry('pattern', fc.constantFrom('^a', 'b$')),
      entry('const', json),
      entry('enum', fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 })),
      entry('required', fc.uniqueArray(name, { maxLength: 2 })),
      entry('uniqueItems', fc.boolean()),
      entry('properties', map(name, child)),
      entry(
        'patternProperties',
        map(fc.constantFrom('^x', '^xa', 'a$'), child),
      ),
      entry('dependentSchemas', map(name, inner)),
      entry(
        'dependentRequired',
        map(name, fc.uniqueArray(name, { maxLength: 2 })),
      ),
      entry('default', scalar),
      entry('items additionalProperties', child),
      entry('propertyNames not if then else', inner),
      entry('allOf anyOf oneOf prefixItems', some),
    ),
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.constantFrom(true, false, {}, integer, string, ...TAGGED),
      fc.array(tie('keyword'), { maxLength: 3 }).map(Object.fromEntries),
    ),
  };
});

/**
 * The schema with one keyword set or removed, at a place that the steps choose.
 */
function edit(value, [step, ...steps], [key, replacement]) {
  const inner = Object.keys(value).filter(
    (each) =>
      /^(items|additionalProperties|not|if|then|else)$/.test(each) &&
      typeof value[each] === 'object',
  );
  const lists = Object.keys(value).filter((each) =>
    /Of$|^(properties|prefixItems|patternProperties|dependentSchemas)$/.test(
      each,
    ),
  );
  const paths = [
    ...inner.map((each) => [each]),
    ...lists.flatMap((each) =>
      Object.keys(value[each]).map((at) => [each, at]),
    ),
  ];
  const [first, second] = paths[step % (paths.length + 1)] ?? [];
  const target = second === undefined ? value[first] : value[first][second];
  if (typeof target !== 'object') {
    return step % 3 === 0
      ? Object.fromEntries(Object.entries(value).slice(1))
      : { ...value, [key]: replacement };
  }
  const edited = edit(target, steps, [key, replacement]);
  return {
    ...value,
    [first]:
      second === undefined
        ? edited
        : Object.assign(structuredClone(value[first]), { [second]: edited }),
  };
}

/**
 * Nothing where Ajv's own code throws, as it does for some `patternProperties`
 * beside alternatives.
 */
function passes(validate, document) {
  try {
    return validate(document);
  } catch {
    return undefined;
  }
}

test('when a change is called safe under `strict`, Ajv finds no document that it makes invalid', () => {
  const documents = fc.sample(json, { seed: SEED.seed, numRuns: 1500 });
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    code: { optimize: false },
  });
  const start = fc
    .array(keyword, { minLength: 1, maxLength: 4 })
    .map(Object.fromEntries);
  let safe = 0;
  fc.assert(
    fc.property(
      start,
      fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
      keyword,
      schema,
      (one, steps, change, unrelated) => {
        const other = edit(one, steps, change);
        for (const [before, after] of [
          [one, other],
          [other, one],
          [one, unrelated],
        ]) {
          // With `strict`, a new optional property is no exception.
          if (
            verdictsOn(before, after, { strict: true }).some(
              ({ impact }) => impact === 'major',
            )
          ) {
            continue;
          }
          safe++;
          const [was, is] = [before, after].map((each) =>
            ajv.compile(JSON.parse(JSON.stringify(each))),
          );
          expect([
            before,
            after,
            documents.find(
              (document) =>
                passes(was, document) && passes(is, document) === false,
            ),
          ]).toEqual([before, after, undefined]);
        }
      },
    ),
    { ...SEED, numRuns: SEED.numRuns * 3 },
  );
  expect(safe).toBeGreaterThan(SEED.numRuns);
});

test('a reference that is spelled anew, and leads to the same, changes nothing', () => {
  const copy = (id, more = {}) => ({
    $id: id,
    oneOf: [{ $ref: `${id}#/$defs/a` }, { required: ['b'], ...more }],
    $defs: { a: { required: ['a'] } },
  });
  expect(
    impactOf(copy('https://a.example/1'), copy('https://a.example/2')),
  ).toBe('patch');
  expect(
    verdictsOn(
      copy('https://a.example/1'),
      copy('https://a.example/2', { required: ['b', 'c'] }),
    )[0].message,
  ).toContain('now requires `c`');
});

test.each([
  ['zero', [0, 0]],
  [
    'a product past the largest number',
    Array.from({ length: 40 }, (_, step) => 2 ** 52 + 2 * step + 1),
  ],
])('a common multiple of %s does not hang the proof', (_, divisors) => {
  const allOf = divisors.map((multipleOf) => ({ multipleOf }));
  expect(
    impactOf({ type: 'integer', allOf }, { type: 'integer', multipleOf: 1 }),
  ).not.toBe('major');
});
