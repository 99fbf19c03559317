import { chmodSync, existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { loadAll } from 'js-yaml';
import { importCopies } from '../../src/edit/index.js';
import { loadTree } from '../../src/index.js';
import { SEED } from '../support/arbitraries.js';
import {
  commit,
  folder,
  git,
  readAll,
  repository,
  semverist,
  under,
  write,
} from '../support/files.js';

/**
 * Imports copies named for their versions, and writes the versions out again.
 */
function roundTrip(files, wholeFiles = false) {
  const [copies, cwd] = [folder(files), join(folder(), 'tree')];
  importCopies({ copies, out: cwd, wholeFiles });
  loadTree({ cwd }).write(join(cwd, 'back'));
  const back = readAll(join(cwd, 'back'), 'latin1');
  delete back['.semverist-output'];
  return {
    original: readAll(copies, 'latin1'),
    back,
    tree: readAll(join(cwd, 'versions')),
    cwd,
  };
}

function meaning([path, text]) {
  try {
    return [
      path,
      /\.(json|ya?ml)$/.test(path) && text !== '' ? loadAll(text) : text,
    ];
  } catch {
    return [path, text];
  }
}
const meanings = (files) =>
  Object.fromEntries(Object.entries(files).map(meaning));

test('the first version is whole, and later ones say what differs', () => {
  const user = {
    name: 'x',
    fax: 1,
    address: { city: 'a', zip: 'b' },
    note: 'long enough to be worth inheriting',
  };
  const { tree, cwd } = roundTrip({
    '1.0.0/user.json': user,
    '1.0.0/old.md': 'x',
    '1.1.0/user.json': { ...user, fax: undefined, address: 'one line' },
    '2.0.0/user.json': { ...user, fax: undefined, address: 'one line' },
  });
  expect(tree).toEqual({
    '1.0.0/user.json': `${JSON.stringify(user, null, 2)}\n`,
    '1.0.0/old.md': 'x',
    '1.1.0/user.json':
      '{\n  "address": { "$replace": "one line" },\n  "fax": "$delete"\n}\n',
    '1.1.0/old.md': '$delete\n',
    '2.0.0/.gitkeep': '',
  });
  expect(loadTree({ cwd }).check()).toEqual([]);
});

test('random copies come back', () => {
  const key = fc.constantFrom(
    'a',
    'b',
    '404',
    '$replace',
    '$delete',
    '$local',
    '$members',
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, true, 'x', '$delete', [], ['$delete']),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('value')),
    ),
  }));
  const raw = fc.constantFrom(
    '',
    '$delete\n',
    'text\r\n',
    'a: {{ x }}\n',
    '# only this\n',
    'a: 1\n---\nb: $delete\n',
    Buffer.from([0, 255, 1]),
  );
  const name = fc.constantFrom(
    ...[
      'a.json',
      'a.yaml',
      'b.json',
      'c.yml',
      'a',
      'a.md',
      'a.md.json',
      'default.json',
      'default.md',
      '.rc',
      'README.md',
    ],
    ...['404/a.json', '1.0/[a].yaml', 'x', 'x/y.json', 'x/.z/é (1).txt'],
  );
  const copy = fc
    .dictionary(
      name,
      fc.oneof(
        { arbitrary: value.map((each) => JSON.stringify(each)), weight: 4 },
        raw,
      ),
      {
        minKeys: 1,
        maxKeys: 6,
      },
    )
    .filter(
      (files) =>
        !(
          'x' in files &&
          Object.keys(files).some((path) => path.startsWith('x/'))
        ),
    );
  const copies = fc.dictionary(
    fc.constantFrom(
      '1.0.0',
      '1.1.0',
      '2.0.0-rc',
      '2.0.0-rc.1',
      '2.0.0',
      '10.0.0',
    ),
    copy,
    { minKeys: 2 },
  );
  fc.assert(
    fc.property(copies, fc.boolean(), (all, wholeFiles) => {
      const { original, back } = roundTrip(
        Object.assign(
          {},
          ...Object.entries(all).map(([version, files]) =>
            under(version, files),
          ),
        ),
        wholeFiles,
      );
      expect(wholeFiles ? back : meanings(back)).toEqual(
        wholeFiles ? original : meanings(original),
      );
    }),
    SEED,
  );
});

test('folders as projects name them; the rest is named as skipped', () => {
  const root = folder(
    under('docs', {
      'v1/a.md': '1',
      'version-2.7/a.md': '2',
      '3/1/4/a.md': '3',
      'v4.0-beta/a.md': '4',
      'v1/.gitkeep': '',
      'latest/a.md': '4',
      'index.md': '',
    }),
  );
  const before = readAll(join(root, 'docs'));
  const result = semverist(root, 'import', 'docs', '--out', '.');
  expect(result).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /Before: 4 files, 4 bytes\nAfter: +4 files, 4 bytes \(100%\), not counting semverist.yml/,
    ),
  });
  expect(result.stderr.match(/`.*`/g)).toEqual([
    '`index.md`',
    '`latest`',
    '`v1/.gitkeep`',
  ]);
  expect(loadTree({ cwd: root }).versions).toEqual([
    '1.0.0',
    '2.7.0',
    '3.1.4',
    '4.0.0-beta',
  ]);
  expect(readAll(join(root, 'docs'))).toEqual(before);
});

test.each([
  [{ 'c/1/a': '', 'out/mine': '' }, 'out', /already exists/],
  [{ 'c/1/a': '', 'versions/1/a': '' }, '.', /already exists/],
  [{ 'c/1/a': '' }, 'c/out', /among the copies/],
  [{ 'c/1/a': '', 'c/v1.0/a': '' }, 'out', /are both 1.0.0/],
  [{ 'c/1/a': '', 'package.json': '{"semverist": {}}' }, '.', /would hide it/],
  [{ 'c/22.04/a': '' }, 'out', /starts with 0/],
  [{ 'c/latest/a': '' }, 'out', /no copy to import/],
])('refusal %#', (files, out, message) => {
  const root = folder(files);
  expect(semverist(root, 'import', 'c', '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readAll(root)).toEqual(files);
});

test('copies are taken from tags', () => {
  const root = repository({ 'README.md': '' });
  git(root, 'tag', 'v0.1.0');
  for (const minor of [0, 1]) {
    commit(root, { 'api/a.json': { same: true, minor } });
    git(root, 'tag', '--annotate', '--message=x', `v1.${minor}.0`);
  }
  expect(
    semverist(
      root,
      'import',
      '--tags',
      'v*',
      '--path',
      'api',
      '--out',
      'history',
    ).stderr,
  ).toContain('`v0.1.0` has no folder `api`');
  expect(readAll(join(root, 'history/versions'))['1.1.0/a.json']).toBe(
    '{\n  "minor": 1\n}\n',
  );
  expect(existsSync(join(root, 'history/semverist.yml'))).toBe(true);
});

test('each copy gets its own spellings and comments back', () => {
  const files = {
    '1.0.0/a.yaml': 'x: 1\nok: yes\npy: 3.1\nmode: 0644\n',
    '1.1.0/a.yaml': "x: 1\nok: 'yes'\npy: 3.10\nmode: 0600\n",
  };
  expect(roundTrip(files).back).toEqual(files);
  const commented = {
    ...files,
    '1.2.0/a.yaml': `# why\n${files['1.0.0/a.yaml']}`,
  };
  expect(roundTrip(commented).back).toEqual(commented);
});

test('comments that are lost are named', () => {
  const copies = folder({ '1.0.0/a.json': '// why\n{}' });
  expect(importCopies({ copies, out: folder() }).warnings).toEqual([
    expect.stringContaining('`a.json` lose their comments'),
  ]);
});

test('copies come back byte for byte and executable, into their old folder under their old names', () => {
  const copies = {
    'v1.0/a.yaml': '# top\nb: 1\nc: "x"\n',
    'v1.1/a.yaml': '# top\na: 0\nb: 2 # more\nc: "x"\n',
    'beta-2/notes.txt': 'not a version',
    'v1.0/run.sh': 'one\n',
    'v1.1/run.sh': 'one\n',
    'v1.1/api.yaml': 'text: |\n  Your status: {{status}}\n',
  };
  const root = folder();
  write(join(root, 'old'), copies);
  chmodSync(join(root, 'old/v1.1/run.sh'), 0o755);
  expect(semverist(root, 'import', 'old', '--out', '.').stdout).toContain(
    'Byte for byte: 5 of 5 files',
  );
  expect(readAll(root)['semverist.yml']).not.toMatch(/^text:/m);
  write(root, { 'old/v1.0': null, 'old/v1.1': null });
  expect(semverist(root, 'compose', '--out', 'old').status).toBe(0);
  expect(readAll(join(root, 'old'))).toEqual({
    ...copies,
    '.semverist-output': expect.any(String),
  });
  expect(
    ['v1.0', 'v1.1'].map(
      (name) => statSync(join(root, 'old', name, 'run.sh')).mode & 0o100,
    ),
  ).toEqual([0, 0o100]);
});

test.each([
  [
    'a replaced part keeps its brackets',
    'yaml',
    'paths:\n  /v1/a:\n    get: {summary: pest}\nrest: 1\n',
    'paths:\n  /v2/a:\n    get: {summary: pest}\nrest: 1\n',
    'paths:\n  $replace:\n    /v2/a:\n      get: {summary: pest}\n',
  ],
  [
    'a replaced part keeps its comments and line ends',
    'yaml',
    'a:\r\n  x: 1\r\n  y: 2\r\nrest: 1\r\n',
    'a:\r\n  y: [2] # why\r\n  x: 1\r\nrest: 1\r\n',
    'a:\r\n  $replace:\r\n    y: [2] # why\r\n    x: 1\r\n',
  ],
  [
    'a changed object holds a value that is only spelled anew',
    'yaml',
    'top:\n  a:\n    x: 1\n    y: b\n  same: 1\nrest: 1\n',
    'top:\n  a:\n    x: 2\n    y: "b"\n  same: 1\nrest: 1\n',
    'top:\n  a:\n    $replace:\n      x: 2\n      y: "b"\n',
  ],
  [
    'JSON keeps its layout',
    'json',
    '{\n  "a": {\n    "x": 1,\n    "y": [1]\n  },\n  "rest": 1\n}\n',
    '{\n  "a": {\n    "x": 2,\n    "y": [\n      1\n    ]\n  },\n  "rest": 1\n}\n',
    '{\n  "a": {"$replace": {\n    "x": 2,\n    "y": [\n      1\n    ]\n  }}\n}\n',
  ],
])('only the smallest part is held whole: %s', (_, ending, one, two, held) => {
  const files = { [`1.0.0/a.${ending}`]: one, [`2.0.0/a.${ending}`]: two };
  const { tree, back, cwd } = roundTrip(files);
  expect(tree[`2.0.0/a.${ending}`]).toBe(held);
  expect(back).toEqual(files);
  expect(loadTree({ cwd }).check()).toEqual([]);
});
