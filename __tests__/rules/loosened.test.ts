import { describe, expect, test } from '@jest/globals';
import { afterEdits, reportOf, rulesOf } from '../support/copies.js';
import { commit, folder, git, repository, under } from '../support/files.js';
import { asTarget, host, pullRequest, push } from '../support/github/events.js';
import { runAction } from '../support/runner.js';

const TREE = {
  'versions/1/a.json': { n: 1 },
  'versions/1.0/.gitkeep': '',
  'versions/1.1/b.json': { n: 1 },
};
const COPIES = { 'd/1.0/a.json': { n: 1 }, 'd/1.1/a.json': { n: 1 } };
const SCHEMA = {
  's/a.json': { properties: { n: { $ref: 'n.json' } }, required: ['n'] },
  's/n.json': { type: 'integer' },
};
const config = (settings) => ({ 'semverist.json': settings });
const VALIDATED = {
  ...TREE,
  ...SCHEMA,
  ...config({ schemas: { a: 's/a.json' } }),
};

test.each([
  [
    'a narrower range',
    { ...TREE, ...config({ frozen: '<=1.1.0' }) },
    config({ frozen: '<1.1.0' }),
    'unfreezes `1.1.0`',
  ],
  [
    'another tag prefix',
    { ...TREE, ...config({ frozen: 'tags' }) },
    config({ frozen: 'tags', bump: { tagPrefix: 'x' } }),
    'unfreezes `1.0.0`',
  ],
  [
    'another source',
    TREE,
    {
      ...under('clean', TREE),
      ...config({ source: 'clean/versions' }),
      'versions/1/a.json': { n: 2 },
    },
    '`versions/1/a.json`',
  ],
  [
    'an ignored new file',
    TREE,
    { 'versions/1/bad.json': '{', ...config({ ignore: ['**/bad.json'] }) },
    '`versions/1/bad.json` is no longer read',
  ],
  [
    'data that becomes text',
    TREE,
    { 'versions/1/bad.json': '{', ...config({ text: ['**/bad.json'] }) },
    'is now read as text',
  ],
  [
    'an emptied schema',
    VALIDATED,
    { 's/a.json': '' },
    '`s/a.json` now accepts',
  ],
  [
    'a wider schema behind a reference',
    VALIDATED,
    { 's/n.json': { type: 'number' } },
    '`s/a.json` now accepts',
  ],
  [
    'another draft',
    VALIDATED,
    {
      's/a.json': {
        ...SCHEMA['s/a.json'],
        $schema: 'http://json-schema.org/draft-06/schema#',
      },
    },
    '`s/a.json` now accepts',
  ],
  [
    'data that is replaced by a text',
    VALIDATED,
    { 'versions/1/a.json': null, 'versions/1/a.txt': '{' },
    'the same schema for `a`',
  ],
  [
    'a schema that projects share',
    {
      ...under('p', {
        ...VALIDATED,
        's/n.json': { $ref: '../../shared/n.json' },
      }),
      'shared/n.json': { type: 'integer' },
      ...config({ projects: ['p'] }),
    },
    { 'shared/n.json': {} },
    'now accepts',
  ],
  [
    'a narrower glob',
    VALIDATED,
    config({ schemas: { b: 's/a.json' } }),
    'the same schema for `a`',
  ],
  [
    'another pattern',
    { ...COPIES, ...config({ copies: 'd/{version}/' }) },
    { ...under('clean', COPIES), ...config({ copies: 'clean/d/{version}/' }) },
    'no longer among `copies`',
  ],
  [
    'an ignored new copy',
    { ...COPIES, ...config({ copies: 'd/{version}/' }) },
    {
      'd/1.1/bad.json': '{',
      ...config({ copies: 'd/{version}/', ignore: ['**/bad.json'] }),
    },
    '`d/1.1/bad.json` is no longer read',
  ],
  [
    'another tag prefix for copies',
    { ...COPIES, ...config({ copies: 'd/{version}/', frozen: 'tags' }) },
    config({
      copies: 'd/{version}/',
      frozen: 'tags',
      bump: { tagPrefix: 'x' },
    }),
    'unfreezes `1.0`',
  ],
])('%s is named as a loosened check', (_, files, edits, words) => {
  const root = repository(files);
  git(root, 'tag', 'v1.0.0');
  expect(afterEdits(root, edits).loosened.join('\n')).toContain(words);
});

test.each([
  [
    'a wider range',
    { ...TREE, ...config({ frozen: '<1.1.0' }) },
    config({ frozen: '<=1.1.0' }),
  ],
  [
    'a moved tree',
    TREE,
    {
      versions: null,
      ...under('api', TREE),
      ...config({ source: 'api/versions' }),
    },
  ],
  [
    'a stricter schema',
    VALIDATED,
    { 's/n.json': { type: 'integer', minimum: 0 } },
  ],
  [
    'a renamed schema',
    VALIDATED,
    {
      's/a.json': null,
      's/b.json': SCHEMA['s/a.json'],
      ...config({ schemas: { '*': 's/b.json' } }),
    },
  ],
])('%s loosens nothing', (_, files, edits) => {
  expect(afterEdits(repository(files), edits).loosened).toEqual([]);
});

test('a frozen tree cannot be left behind by adding `projects`', () => {
  const root = repository({ ...TREE, ...config({ frozen: '1.0.0' }) });
  const report = afterEdits(root, {
    versions: null,
    ...under('api', TREE),
    ...config({ projects: ['api'] }),
  });
  expect([report.status, rulesOf(report)]).toEqual([1, ['frozen-changed']]);
});

describe('a branch that is older than the freeze', () => {
  const EDIT = { 'versions/1/a.json': { n: 2 } };

  test('fails on `pull_request_target`', async () => {
    const hosted = await host(TREE);
    const event = pullRequest(hosted, EDIT);
    push(hosted, 'main', config({ frozen: '1.0.0' }));
    const run = await runAction(hosted, asTarget(hosted, event), {
      workspace: folder(),
    });
    expect([run.status, rulesOf(run.report)]).toEqual([1, ['frozen-changed']]);
  });

  test('fails when it adds to a frozen copy that it does not have', () => {
    const root = repository({
      ...COPIES,
      ...config({ copies: 'd/{version}/' }),
    });
    commit(root, {
      'd/1.2/a.json': { n: 1 },
      ...config({ copies: 'd/{version}/', frozen: '1.2' }),
    });
    git(root, 'checkout', '--quiet', '-b', 'topic', 'HEAD^');
    commit(root, { 'd/1.2/b.json': {} });
    expect(rulesOf(reportOf(root, 'check', '--base', 'main'))).toEqual([
      'frozen-changed',
    ]);
  });

  test('fails when it reaches a frozen version that it does not have', () => {
    const root = repository(TREE);
    commit(root, { 'versions/1.2/c.json': {}, ...config({ frozen: '1.2.0' }) });
    git(root, 'checkout', '--quiet', '-b', 'topic', 'HEAD^');
    commit(root, EDIT);
    expect(reportOf(root, 'check', '--base', 'main').findings).toMatchObject([
      {
        rule: 'frozen-changed',
        file: 'versions/1/a.json',
        versions: ['1.2.0'],
      },
    ]);
  });
});
