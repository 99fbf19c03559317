import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { equal } from '../../src/model/value/equal.js';
import { lineIn } from '../../src/model/value/outline.js';
import { outlineOf, parseData } from '../../src/model/value/parse.js';
import { printJson, printYaml } from '../../src/model/value/print.js';
import { SEED } from '../support/arbitraries.js';

test.each([
  ['json', '{"a": {"b": 1,\n"\\u0062": 2}}', 2, /`b` is repeated/],
  ['json', String.raw`{"a": "\": \\", "b\\": 1, "b\\": 2}`, 1, /is repeated/],
  ['json', '{\n"a": 1\n"b": 2}', 3, /comma is missing/],
  ['json', '['.repeat(100_000) + ']'.repeat(100_000), 1, /nested more than/],
  ['json', '{\n<<<<<<< HEAD\n=======\n>>>>>>> main\n}', 2, /conflict markers/],
  ['yaml', 'a: 1\nb: 2\na: 3\n', 3, /`a` is repeated/],
  ['yaml', 'a:\n\tb: 1\n', 2, /tab/],
  ['yaml', 'a: {{ b }}\n', 1, /under `text`/],
  ['yaml', 'a: &a\n  b: *a\n', 2, /its own anchor/],
  ['yaml', '['.repeat(100_000), 1, /nested more than/],
] as const)('%s that is wrong in way %#', (format, text, line, message) => {
  expect(() => parseData(text, format)).toThrow(
    expect.objectContaining({ line, message: expect.stringMatching(message) }),
  );
});

test('JSON may have comments and trailing commas, and be nothing else', () => {
  expect(parseData('// x\n{"a": [1,], /* y */}', 'json')).toEqual({
    value: { a: [1] },
  });
  expect(parseData(' // x\n', 'json').value).toBeUndefined();
  expect(parseData('# x\n---\n', 'yaml').value).toBeUndefined();
});

test('lines are found through lists, aliases and merge keys', () => {
  const yaml = outlineOf(
    'base: &b\n  p: 1\nlist:\n  - x\n  - k: 1\n    l: 2\nuse:\n  <<: *b\n  q:\n',
    'yaml',
  );
  const paths = [
    ['list', 1, 'l'],
    ['use', 'p'],
    ['use', 'q'],
    ['use', 'none'],
  ];
  expect(paths.map((path) => lineIn(yaml, path))).toEqual([6, 2, 9, 7]);
  expect(
    lineIn(outlineOf('{"a":\n[1,\n{\n"b": 1}]}', 'json'), ['a', 1, 'b']),
  ).toBe(4);
});

test('what is printed reads back the same', () => {
  const tricky = fc.constantFrom(
    'no',
    '2024-01-31',
    '1e400',
    '0o7',
    '<<',
    '1.10',
    '',
    '~',
    '1_000',
    '9223372036854775807',
  );
  const values = fc.oneof(fc.jsonValue(), fc.dictionary(tricky, tricky));
  fc.assert(
    fc.property(values, (given) => {
      const { value } = parseData(
        `[${JSON.stringify(given)}, 9223372036854775807, -1.00000000000000000001e-400]`,
        'json',
      );
      expect(equal(parseData(printJson(value), 'json').value, value)).toBe(
        true,
      );
      expect(printJson(parseData(printYaml([value]), 'yaml').value)).toBe(
        printJson(value),
      );
    }),
    { ...SEED, numRuns: 500 },
  );
});

test('written YAML means the same to a YAML 1.1 reader', () => {
  expect(printYaml([{ a: 'no', b: '2024-01-31', c: '1_000' }])).toBe(
    "a: 'no'\nb: '2024-01-31'\nc: '1_000'\n",
  );
});

test("a closing bracket may stand at its key's indentation, and one in a text stays text", () => {
  const text =
    'a:\n  list: [\n    1, # one\n  ]\n  text: |\n    {\n    }\n  map: {\n    k: v\n  }\n  last: 1\n';
  expect(parseData(text, 'yaml').value).toEqual({
    a: { list: [1], text: '{\n}\n', map: { k: 'v' }, last: 1 },
  });
  expect(() => parseData(`${text}  last: 2\n`, 'yaml')).toThrow(
    expect.objectContaining({ line: 12 }),
  );
});

test.each([
  '9007199254740993',
  '90071992.54740993',
  '9.007199254740993',
  '1e400',
  '1.5E-400',
])('the JSON number %s loses nothing', (number) => {
  expect(String(parseData(`{"a": [${number}]}`, 'json').value['a'][0])).toBe(
    number,
  );
});

test.each([
  ['a nested list', 'a: [[{b: 3.10}]]', '{"a":[[{"b":3.1}]]}'],
  ['a tagged list', 'a: !T [3.10]', '{"a":{"!T":[3.1]}}'],
  ['a tagged mapping', 'a: !T {b: [3.10]}', '{"a":{"!T":{"b":[3.1]}}}'],
  ['an alias', 'a: &x [3.10]\nb: [*x]', '{"a":[3.1],"b":[[3.1]]}'],
  [
    'a merge key',
    'a: &x {c: 3.10}\nb: {<<: *x}',
    '{"a":{"c":3.1},"b":{"c":3.1}}',
  ],
  ['a later document', 'a: 1\n---\nb: 3.10', '[{"a":1},{"b":3.1}]'],
])('a spelling in %s is kept beside the plain value', (_, text, plain) => {
  const { value, spelled } = parseData(text, 'yaml');
  expect(JSON.stringify(value)).toBe(plain);
  expect(JSON.stringify(spelled)).toBe(plain.replaceAll('3.1', '"3.10"'));
});
