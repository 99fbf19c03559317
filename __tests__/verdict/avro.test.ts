import { expect, test } from '@jest/globals';
import avsc from 'avsc';
import fc from 'fast-check';
import { SEED } from '../support/arbitraries.js';
import { verdictsOn } from '../support/judging.js';
import { reportOn } from '../support/trees.js';

const record = (fields, more = {}) => ({
  type: 'record',
  name: 'Job',
  namespace: 'a',
  fields,
  ...more,
});
const having = (type, more = {}) => record([{ name: 'x', type, ...more }]);
const state = (symbols, more = {}) =>
  having({ type: 'enum', name: 'State', symbols, ...more });
const decimal = (scale) =>
  having({ type: 'bytes', logicalType: 'decimal', precision: 9, scale });
const chain = (type) =>
  record([
    { name: 'next', type: ['null', 'Job'] },
    { name: 'x', type },
  ]);

test.each([
  [
    'a new field whose default cannot fill it',
    record([]),
    having('int', { default: null }),
    'avro-required-field-added',
    'major',
    'minor',
  ],
  [
    'names that are aliases of each other',
    having('int', { aliases: ['y'] }),
    having('int', { name: 'y', aliases: ['x'] }),
    'avro-renamed-safely',
    'minor',
    'minor',
  ],
  [
    'a field without a default that is gone',
    having('int'),
    record([]),
    'avro-required-field-removed',
    'minor',
    'major',
  ],
  [
    'a new field with a default',
    record([]),
    having(['int', 'null'], { default: null }),
    'avro-field-added',
    'minor',
    'minor',
  ],
  [
    'a promotion',
    having('int'),
    having('long'),
    'avro-type-widened',
    'minor',
    'major',
  ],
  [
    'a union that loses a branch',
    having(['null', 'int']),
    having('int'),
    'avro-type-narrowed',
    'major',
    'minor',
  ],
  [
    "another type of a list's items",
    having({ type: 'array', items: 'int' }),
    having({ type: 'array', items: 'string' }),
    'avro-type-changed',
    'major',
    'major',
  ],
  [
    'a symbol that is gone',
    state(['A', 'B']),
    state(['A']),
    'avro-symbol-removed',
    'major',
    'minor',
  ],
  [
    'a new symbol beside a default',
    state(['A'], { default: 'A' }),
    state(['A', 'B'], { default: 'A' }),
    'avro-symbol-defaulted',
    'minor',
    'minor',
  ],
  [
    'a field that is renamed with an alias',
    having('int'),
    having('int', { name: 'y', aliases: ['x'] }),
    'avro-renamed',
    'minor',
    'major',
  ],
  [
    'a record that is renamed without one',
    record([]),
    record([], { name: 'Task' }),
    'avro-type-changed',
    'major',
    'major',
  ],
  [
    'another scale',
    decimal(2),
    decimal(3),
    'avro-logical-type-changed',
    'major',
    'major',
  ],
  [
    'a recursive record',
    chain('long'),
    chain('int'),
    'avro-type-narrowed',
    'major',
    'minor',
  ],
  [
    'a type that another file defines',
    having('b.Money'),
    having(['null', 'b.Money']),
    'avro-type-widened',
    'minor',
    'major',
  ],
  [
    'a schema that is not valid',
    having('int'),
    having('int', { name: 'a b' }),
    'avro-invalid',
    'major',
    'major',
  ],
])('%s', (_, before, after, rule, backward, forward) => {
  expect(verdictsOn(before, after)).toMatchObject([{ rule, impact: backward }]);
  expect(verdictsOn(before, after, { direction: 'forward' })).toMatchObject([
    { rule, impact: forward },
  ]);
});

test('an `.avsc` file in a tree stays text, and is judged all the same', () => {
  const { changes } = reportOn(
    { '1/job.avsc': record([]) },
    { '1/job.avsc': having('int') },
  );
  expect(changes).toMatchObject([
    {
      diff: expect.any(String),
      impact: 'major',
      rule: 'avro-required-field-added',
    },
  ]);
});

test('a change is a break exactly when avsc cannot read the one schema with the other', () => {
  const types = [
    'int',
    'long',
    'string',
    'boolean',
    ['null', 'int'],
    ['null', 'long'],
    { type: 'map', values: 'int' },
    { type: 'map', values: 'long' },
  ];
  const fieldOf = (name) =>
    fc.option(
      fc.oneof(
        fc.constantFrom(...types).map((type) => ({ name, type })),
        fc.constant({ name, type: ['null', 'int'], default: null }),
      ),
    );
  const schema = fc
    .tuple(fieldOf('x'), fieldOf('y'))
    .map((fields) => record(fields.filter(Boolean)));
  const reads = (reader, writer) => {
    try {
      return Boolean(
        avsc.Type.forSchema(reader).createResolver(avsc.Type.forSchema(writer)),
      );
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(schema, schema, (before, after) => {
      const isSafe = (direction) =>
        verdictsOn(before, after, { direction }).every(
          ({ impact }) => impact !== 'major',
        );
      expect([isSafe('backward'), isSafe('forward')]).toEqual([
        reads(after, before),
        reads(before, after),
      ]);
    }),
    SEED,
  );
});

test('two records of a union may have the same short name', () => {
  const union = (more) =>
    having([
      record([{ name: 'v', type: 'int' }], { namespace: 'b' }),
      record([{ name: 'v', type: 'string' }], { namespace: 'c', ...more }),
    ]);
  expect(verdictsOn(union({}), union({ doc: 'More' }))).toEqual([]);
});
