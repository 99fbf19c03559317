import { describe, expect, test } from '@jest/globals';
import { reviewAll } from '../../src/review/review-all.js';
import { folderStore } from '../../src/store/folder-store.js';
import { folder, write } from '../support/files.js';

const TREE = {
  'versions/1/a.json': { n: 1 },
  'versions/1.0/.gitkeep': '',
  'versions/1.1/b.json': { n: 1 },
};
const config = (settings) => ({ 'semverist.json': settings });

/** What the report says that some edits take from the checks. */
async function loosened(files, edits) {
  const base = folderStore(folder(files));
  const head = folderStore(write(folder(files), edits));
  const { report } = await reviewAll({ directory: '' }, { head, base });
  return report.loosened;
}

const between = (earlier, later, files = {}) =>
  loosened({ ...TREE, ...files, ...config(earlier) }, config(later));

describe('rules', () => {
  test('a lower severity is named', async () => {
    expect(await between({}, { rules: { 'dangling-ref': 'off' } })).toEqual([
      '`dangling-ref` goes from error to off',
    ]);
  });

  test('a higher severity is not', async () => {
    expect(await between({}, { rules: { redundant: 'error' } })).toEqual([]);
  });
});

describe('frozen', () => {
  test('a narrower range names both ranges and the versions', async () => {
    expect(await between({ frozen: '<=1.1.0' }, { frozen: '1.0.0' })).toEqual([
      '`frozen` was `<=1.1.0` and becomes `1.0.0`, which unfreezes `1.1.0` once this is merged',
    ]);
  });

  test('its removal is named', async () => {
    expect(await between({ frozen: '1.0.0' }, {})).toEqual([
      '`frozen` was `1.0.0` and is removed, which counts once this is merged',
    ]);
  });

  test('another spelling of the same versions is not', async () => {
    expect(await between({ frozen: '<1.1.0' }, { frozen: '1.0.0' })).toEqual(
      [],
    );
  });
});

describe('verdicts', () => {
  const BREAK = 'schema-property-required';
  const HARMLESS = 'response-object-opened';

  test.each([
    [{ [BREAK]: 'major' }, { [BREAK]: 'patch' }, BREAK],
    [{}, { 'schema-property-optional': 'minor' }, 'schema-property-optional'],
    [{ [HARMLESS]: 'major' }, {}, HARMLESS],
  ])('from %j to %j is a loss', async (earlier, later, id) => {
    expect(await between({ verdicts: earlier }, { verdicts: later })).toEqual([
      `\`${id}\` no longer counts as a break`,
    ]);
  });

  test.each([
    [{ [BREAK]: 'major' }, {}],
    [{ [BREAK]: 'minor' }, { [BREAK]: 'patch' }],
    [{ [BREAK]: 'minor' }, {}],
    [{}, { [HARMLESS]: 'patch' }],
  ])('from %j to %j is none', async (earlier, later) => {
    expect(await between({ verdicts: earlier }, { verdicts: later })).toEqual(
      [],
    );
  });

  test('a narrower direction names the attributes that it concerns', async () => {
    expect(await between({ direction: { a: 'full' } }, {})).toEqual([
      '`direction` changes for `a`',
    ]);
  });
});

describe('schemas', () => {
  const SCHEMAS = {
    's/a.json': {
      properties: { n: { type: 'integer' }, m: { type: 'string' } },
    },
    's/any.json': {},
  };
  const VALIDATED = {
    ...TREE,
    ...SCHEMAS,
    ...config({ schemas: { a: 's/a.json' } }),
  };

  test('a property that is no longer described accepts more', async () => {
    const edits = { 's/a.json': { properties: { n: { type: 'integer' } } } };
    expect(await loosened(VALIDATED, edits)).toEqual([
      'the schema `s/a.json` now accepts what it refused',
    ]);
  });

  test('a schema that is deleted fails the run', async () => {
    await expect(loosened(VALIDATED, { 's/a.json': null })).rejects.toThrow(
      /does not exist/,
    );
  });

  test('a schema that was missing guarded nothing', async () => {
    const files = { ...TREE, ...config({ schemas: { a: 's/a.json' } }) };
    expect(await loosened(files, SCHEMAS)).toEqual([]);
  });

  test('a schema that could not be read guarded nothing', async () => {
    expect(await loosened({ ...VALIDATED, 's/a.json': '{' }, SCHEMAS)).toEqual(
      [],
    );
  });

  test('a weaker schema for a glob is named once, by the glob', async () => {
    const [earlier, later] = ['s/a.json', 's/any.json'].map((path) => ({
      schemas: { '*': path },
    }));
    expect(await between(earlier, later, SCHEMAS)).toEqual([
      '`schemas` no longer has the same schema for `*`',
    ]);
  });

  test('a text beside the data that it is named after escapes nothing', async () => {
    expect(await loosened(VALIDATED, { 'versions/1/a.txt': 'x' })).toEqual([]);
  });
});

describe('files that are no longer watched', () => {
  const COPIES = { 'd/1.0/a.json': {}, 'd/1.1/a.json': {}, 'd/1.1/a.md': 'x' };
  const copies = 'd/{version}/';
  const under = (later) =>
    loosened(
      { ...COPIES, ...config({ copies }) },
      config({ copies, ...later }),
    );

  test('copies that are ignored', async () => {
    expect(await under({ ignore: ['**/a.json'] })).toEqual([
      '`d/1.1/a.json` and `d/1.0/a.json` are no longer read',
    ]);
  });

  test('copies that become text, but not those that were text', async () => {
    expect(await under({ text: ['**/a.*'] })).toEqual([
      '`d/1.1/a.json` and `d/1.0/a.json` are now read as text, and no longer as data',
    ]);
  });
});
