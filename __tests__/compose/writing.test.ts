import { expect, test } from '@jest/globals';
import { fileBytes } from '../../src/edit/compose/file-bytes.js';
import { cellAt } from '../../src/source/compose/composition.js';
import { load, project } from '../support/trees.js';

const written = (files, settings = {}) =>
  fileBytes(cellAt(load(project(files, settings)), 'a', 1)).toString();

test.each([
  [
    'comments, keys and quotes',
    '#cloud-config\nports:\n    80: web # main\n    true: "2024-1-2"\nn: 1.500000000000000000000\n',
    'ports:\n  # for TLS\n  443: "${TENANT}"\n',
    '#cloud-config\nports:\n    80: web # main\n    true: "2024-1-2"\n    # for TLS\n    443: "${TENANT}"\nn: 1.500000000000000000000\n',
  ],
  [
    'the reason for a new value',
    'a: 1\n# how many\nn: 1 # few\n',
    '# raised for the launch\nn: 3\n',
    'a: 1\n# how many\n# raised for the launch\nn: 3 # few\n',
  ],
  [
    'a header that only the later layer has',
    'a: 1\n',
    '#cloud-config\nb: 2\n',
    '#cloud-config\na: 1\nb: 2\n',
  ],
  [
    'brackets',
    'o: { a: 1, b: 2 }\n',
    "o:\n  b: $delete\n  80: 'x'\n",
    "o: { a: 1, 80: 'x' }\n",
  ],
  [
    "a replacing list's own text",
    'l: [a, b]\nz: 0\n',
    'l:\n  - "a" # kept\n  - c\n',
    'l:\n  - "a" # kept\n  - c\nz: 0\n',
  ],
  [
    'what a `$replace` holds',
    'o:\n  a: 1\nz: 0\n',
    'o:\n  $replace:\n    # only this\n    b: "2"\n',
    'o:\n  # only this\n  b: "2"\nz: 0\n',
  ],
  [
    'the end of a block scalar that comes last',
    'a: 1',
    'key: |\n  x\n',
    'a: 1\nkey: |\n  x\n',
  ],
  [
    'the end of a block scalar that becomes last',
    'a: |\n  x\nb: 1',
    'b: $delete\n',
    'a: |\n  x\n',
  ],
  [
    'the spellings behind an edited alias',
    'd: &d\n  80: "2024-1-2"\nv: *d # note\n',
    'v:\n  q: 1\n',
    'd: &d\n  80: "2024-1-2"\nv: # note\n  80: "2024-1-2"\n  q: 1\n',
  ],
  [
    "the spellings behind a later layer's alias",
    'a: 1\n',
    'd: &d\n  80: web # c\n  t: "${T}"\nv: *d\n',
    'a: 1\nd:\n  80: web # c\n  t: "${T}"\nv:\n  80: web # c\n  t: "${T}"\n',
  ],
  [
    'an address readable in brackets',
    'a: {x: 1}\n',
    'a:\n  u: http://h/?q\n',
    'a: {x: 1, u: "http://h/?q"}\n',
  ],
  [
    'the remark on a key that is filled',
    'a: {} # none yet\nz: 0\n',
    'a:\n  b: 1\n',
    'a: # none yet\n  b: 1\nz: 0\n',
  ],
  [
    "a later layer's last comment",
    'b: 1\n',
    'b: 2\nd: 1\n# c: 3\n',
    'b: 2\nd: 1\n# c: 3\n',
  ],
  ['line ends', 'a: 1\r\nb: 2\r\n', 'c: 3\n', 'a: 1\r\nb: 2\r\nc: 3\r\n'],
  [
    'an alias of what is not edited',
    'a: &x [1]\nb: *x\n',
    'c: 3\n',
    'a: &x [1]\nb: *x\nc: 3\n',
  ],
  [
    'the value of an alias whose anchor is edited',
    '# top\nbase: &b {cpu: 1}\nweb:\n  <<: *b\n',
    'base: {cpu: 2}\n',
    '# top\nbase: &b {cpu: 2}\nweb:\n  <<: {cpu: 1}\n',
  ],
  [
    'tags',
    'a: !Ref One\nb: !Join\n  - ""\n  - [x, !Ref Y]\nc: {d: 1}\n',
    'a: !GetAtt Two.Arn\nc: !reset {}\n',
    'a: !GetAtt Two.Arn\nb: !Join\n  - ""\n  - [x, !Ref Y]\nc: !reset {}\n',
  ],
])('merged YAML keeps %s', (_, earlier, later, result) => {
  expect(written({ '1/a.yaml': earlier, '1.1/a.yaml': later })).toBe(result);
});

test("a default's keys come first, under the attribute's header", () => {
  const files = {
    '1/default.yaml': "rate: '10' # usual\n",
    '1/a.yaml': '#cloud-config\nb: 1\n',
    '1.1/.gitkeep': '',
  };
  expect(written(files)).toBe("#cloud-config\nrate: '10' # usual\nb: 1\n");
});

test.each([
  ['jsonc', '{\n\t// why\n\t"a": [1,2],\n\t"b": 1.50,\n}\n'],
  ['json', '{\n\t"a": [1,2],\n\t"b": 1.50\n}\n'],
])(
  'a merged .%s file keeps its layout, and its comments if it may have any',
  (ending, result) => {
    expect(
      written({
        '1/a.jsonc': '{\n\t// why\n\t"a": [1,2],\n}\n',
        [`1.1/a.${ending}`]: '{"b": 1.50}',
      }),
    ).toBe(result);
  },
);

test('a tag is not written as JSON', () => {
  expect(() =>
    written({ '1/a.yaml': 'a: !Ref B', '1.1/a.json': '{"b": 1}' }),
  ).toThrow(/needs YAML/);
});

test('`union` keeps both of two spellings, and `keyed` takes a compound key', () => {
  expect(
    written(
      { '1/a.yaml': 'l: [3.1]\n', '1.1/a.yaml': 'l: [3.10, 3.1]\n' },
      { arrays: 'union' },
    ),
  ).toBe('l: [3.1, 3.10]\n');
  const files = {
    '1/a.yaml': '- {name: id, in: path}\n- {name: id, in: query}\n',
    '1.1/a.yaml': '- {name: id, in: query, old: true}\n',
  };
  expect(written(files, { arrays: 'keyed', arrayKeys: [['name', 'in']] })).toBe(
    '- {name: id, in: path}\n- {name: id, in: query, old: true}\n',
  );
});
