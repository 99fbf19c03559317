import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { lineIn } from '../../src/model/value/outline.js';
import {
  outlineOf,
  type Parsed,
  parseData,
  pathLineFinder,
} from '../../src/model/value/parse.js';
import { readEditedYaml } from '../../src/model/value/yaml-edited.js';
import { splitText } from '../../src/model/value/yaml-sections.js';
import { SEED } from '../support/arbitraries.js';

const entry = (at) =>
  `  "/p${at}":\n    # a remark\n    text: |\n      b: only text\n    list:\n    - a: ${at}\n`;
const large = (more = '') =>
  `---\nfirst: &one {x: 1}\npaths:\n${Array.from({ length: 600 }, (_, at) => entry(at)).join('')}${more}last: 1\n`;
const readEdited = (text, earlierText, earlier) =>
  readEditedYaml(splitText(text), splitText(earlierText), earlier);
const valueOf = (text) => parseData(text, 'yaml').value;

test.each([
  ['as it is', large()],
  ['with CRLF', large().replaceAll('\n', '\r\n')],
  ['with an alias', large('  other: *one\n')],
  ['with a merge key', large('  <<: *one\n')],
])(
  'in a large text %s, the lines are those of its whole outline',
  (_, text) => {
    const paths = [
      [],
      ['last'],
      ['none'],
      ['paths', 'none'],
      ['paths', 'x'],
      ['paths', 'other', 'x'],
      ['paths', '/p7', 'list', 0, 'a'],
      ['paths', '/p599', 'text', 'b'],
    ];
    const outline = outlineOf(text, 'yaml');
    expect(paths.map(pathLineFinder(text, 'yaml'))).toEqual(
      paths.map((path) => lineIn(outline, path)),
    );
  },
);

test('an edited text is read as it would be whole, and shares what is unchanged', () => {
  const earlier = { text: large(), value: valueOf(large()) };
  const text = large('  1.10: new\n')
    .replace('- a: 7\n', '- a: seven\n')
    .replace(entry(9), '');
  const { value } = readEdited(text, earlier.text, earlier);
  expect(value).toEqual(valueOf(text));
  expect(value['paths']['/p1']).toBe(earlier.value['paths']['/p1']);
});

test.each([
  [
    'an alias whose anchor has changed',
    large('  other: *one\n').replace('{x: 1}', '{x: 2}'),
  ],
  ['a repeated key', large(entry(1))],
  ['a line that does not parse', large(' odd: [\n')],
  ['a second document', `${large()}---\na: 1\n`],
])('a text with %s is left to a whole reading', (_, text) => {
  const earlier = large('  other: *one\n');
  expect(readEdited(text, earlier, parseData(earlier, 'yaml'))).toBeUndefined();
});

test('after any edits, a text that is read in sections is read as it would be whole', () => {
  const LINES = [
    ...['new: 3.10', 'mode: 0644', 'on: yes', '200: ok', '"/p0": again'],
    ...['open: "a', 'shut: b"', 'flow: {', '}', 'list:', '- item', 'kept: |+'],
    ...[
      'own: &one 2',
      'alias: *one',
      '<<: *one',
      '? key',
      '!Ref a',
      '# remark',
    ],
    ...['', '\ttab: 1', 'word', '---', '...', '=======', '<<<<<<< ours'],
  ];
  // Most edits fall near the first keys, so that they meet each other.
  const insertion = fc.record({
    line: fc.constantFrom(...LINES),
    depth: fc.constantFrom(0, 1, 2, 4, 6),
    position: fc.oneof(fc.nat(10), fc.constant(-2)),
  });
  const edits = fc.array(insertion, { maxLength: 2 });
  const edited = (text, insertions) => {
    const lines = text.split('\n');
    for (const { line, depth, position } of insertions) {
      lines.splice(position, 0, ' '.repeat(depth) + line);
    }
    return lines.join('\n');
  };
  const wholeOrNothing = (text) => {
    try {
      return parseData(text, 'yaml');
    } catch {
      return undefined;
    }
  };

  const printed = ({ value, spelled = value }: Parsed) =>
    JSON.stringify([value, spelled]);

  let readInSections = 0;
  const agrees = fc.property(edits, edits, edits, (common, before, after) => {
    const earlierText = edited(edited(large(), common), before);
    const earlier = wholeOrNothing(earlierText);
    if (!earlier) return;
    const text = edited(edited(large(), common), after);
    const parsed = readEdited(text, earlierText, earlier);
    if (!parsed) return;
    readInSections++;
    expect(printed(parsed)).toBe(printed(parseData(text, 'yaml')));
  });
  fc.assert(agrees, SEED);
  expect(readInSections).toBeGreaterThan(0);
});
