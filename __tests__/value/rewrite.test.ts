import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { rewrite } from '../../src/model/text/rewrite.js';
import { readDataText } from '../../src/model/text/data-text.js';
import { SEED } from '../support/arbitraries.js';

/**
 * Edits a text until it says what another says, with that other as the source
 * of what is new.
 */
function edited(text, wantedText, format = 'yaml') {
  const wanted = readDataText(wantedText, format);
  return rewrite(readDataText(text, format), wanted.value, [wanted])?.text;
}

test.each([
  [
    'a value',
    '# top\na: "1"  # one\nb: 2 # two\n',
    'a: "1"\nb: 0x10\n',
    '# top\na: "1"  # one\nb: 0x10 # two\n',
  ],
  [
    'a new key with its comment',
    'a:\n    b: 1\n',
    'a:\n  b: 1\n  # why\n  c: [x,  y]\n',
    'a:\n    b: 1\n    # why\n    c: [x,  y]\n',
  ],
  [
    'a removed key',
    'a: 1\n# of b\nb: 2\nc: 3\n',
    'a: 1\nc: 3\n',
    'a: 1\nc: 3\n',
  ],
  ['a list in brackets', "l: ['a', b]\n", 'l: [a, b, c]\n', "l: ['a', b, c]\n"],
  [
    'a block of text',
    'a:\n    t: old\n',
    'a:\n  t: |\n    one\n      two\n',
    'a:\n    t: |\n      one\n        two\n',
  ],
  [
    'one document of several',
    'a: 1\n--- # second\nb: 2\n',
    'a: 1\n---\nb: 3\n',
    'a: 1\n--- # second\nb: 3\n',
  ],
])('YAML keeps its bytes around %s', (_, text, wanted, result) => {
  expect(edited(text, wanted)).toBe(result);
});

test('JSON keeps its comments and its indentation', () => {
  expect(
    edited(
      '{\n\t// one\n\t"a": 1.0 // end\n}\n',
      '{\n  "a": 1,\n  "b": {\n    "c": 2.50\n  }\n}',
      'json',
    ),
  ).toBe('{\n\t// one\n\t"a": 1.0, // end\n\t"b": {\n\t\t"c": 2.50\n\t}\n}\n');
});

const key = fc.constantFrom('a', 'b', 'c', 'name', 'two words');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'small', maxDepth: 3 },
    fc.constantFrom(0, 1, true, null, '', 'x', 'a: b', '# no', 'one\ntwo\n'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const document = fc.dictionary(key, value, {
  minKeys: 1,
  noNullPrototype: true,
});
const PRINTERS = {
  yaml: [
    (each) => stringify(each),
    (each) => stringify(each, { indent: 4, indentSeq: false }),
    (each) => stringify(each, { collectionStyle: 'flow' }),
  ],
  json: [
    (each) => JSON.stringify(each),
    (each) => JSON.stringify(each, null, 2),
    (each) => JSON.stringify(each, null, '\t'),
  ],
};

test.each(['yaml', 'json'])(
  'any %s text can be made to say any other',
  (format) => {
    const text = fc
      .tuple(document, fc.constantFrom(...PRINTERS[format]))
      .map(([each, print]) => print(each));
    fc.assert(
      fc.property(text, text, (before, after) => {
        expect(
          readDataText(edited(before, after, format), format).value,
        ).toEqual(readDataText(after, format).value);
        expect(edited(before, before, format)).toBe(before);
      }),
      SEED,
    );
  },
);
