import { chmodSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { loadTree } from '../../src/library/load.js';
import { reportOf, schema, watched } from '../support/copies.js';
import {
  commit,
  folder,
  readAll,
  repository,
  semverist,
  write,
} from '../support/files.js';
import { host, pullRequest } from '../support/github/events.js';
import { runAction } from '../support/runner.js';

const FILES = {
  'api/v2.9/a.json': { x: 1 },
  'api/v2.20/a.json': { x: 1 },
  'api/v2.21/a.json': { x: 2 },
};
const PATTERN = 'api/v{version}/';
const SERIES = { 's/order/1.0.json': { a: 1 }, 's/user/1.0.json': { b: 1 } };

test('`lookup` prints versions as they are spelled', () => {
  const root = watched(PATTERN, FILES);
  expect(reportOf(root, 'lookup', '2.20.7', 'a.json')).toMatchObject({
    version: '2.20',
    value: { x: 1 },
  });
});

test('`inspect` prints versions as they are spelled', () => {
  const root = watched(PATTERN, FILES);
  expect(reportOf(root, 'inspect')).toMatchObject({
    range: '2.9 - 2.21',
    grid: [{ name: 'a', marks: ['new', 'same', 'changed'] }],
  });
});

test('`diff` prints versions as they are spelled', () => {
  const root = watched(PATTERN, FILES);
  expect(
    reportOf(root, 'diff', '--from', '2.9', '--to', '2.21').changes,
  ).toMatchObject([{ path: '/x', versions: ['2.21'] }]);
});

test('`--copies` needs no configuration, and starts at the working directory', () => {
  const root = repository(FILES);
  expect(
    reportOf(join(root, 'api'), 'check', '--copies', 'v{version}/').versions
      .all,
  ).toEqual(['2.9', '2.20', '2.21']);
});

test('a command that takes one series names them, and `--series` picks one', () => {
  const root = watched('s/{name}/{version}.json', SERIES);
  expect(semverist(root, 'lookup', '1.0').stderr).toContain(
    '2 series: `order` and `user`. Choose one with `--series`',
  );
  expect(
    reportOf(root, 'lookup', '1.0', '--series', 'user').attributes,
  ).toEqual({ user: { b: 1 } });
  expect(reportOf(root, 'inspect').series.map(({ name }) => name)).toEqual([
    'order',
    'user',
  ]);
});

test('`report` writes a page for each series, and a list of them', () => {
  const root = watched('s/{name}/{version}.json', SERIES);
  const out = folder();
  semverist(root, 'report', '--out', join(out, 'all.html'));
  expect(Object.keys(readAll(out)).sort()).toEqual([
    'all-series/1-order.html',
    'all-series/2-user.html',
    'all.html',
  ]);
});

test('`bump auto` counts the changes of every series', () => {
  const root = watched('s/{name}/{version}.json', {
    ...SERIES,
    'package.json': { version: '1.0.0' },
  });
  write(root, { 's/user/1.0.json': { b: 1, c: 2 } });
  expect(reportOf(root, 'bump', 'auto', '--base', 'HEAD').version).toBe(
    '1.1.0',
  );
});

describe('new', () => {
  test('copies the nearest version, and puts in the new name where the old one follows its version', () => {
    const root = watched(PATTERN, {
      'api/v2.20/deploy-2.20.md': 'Get 2.20.0.\nNeeds 2.21 of another tool.\n',
      'api/v2.21/deploy-2.21.md':
        'Get 2.21.0.\nNeeds 2.21 of another tool.\nAdded in 2.21: this.\nSee /v2.21/.\n',
      'api/v2.21/run.sh': 'true\n',
      'api/next/run.sh': 'false\n',
    });
    chmodSync(join(root, 'api/v2.21/run.sh'), 0o755);
    expect(semverist(root, 'new', '2.22').stdout).toContain(
      'api/v2.22/deploy-2.22.md:3',
    );
    expect(readAll(join(root, 'api/v2.22'))).toEqual({
      'deploy-2.22.md':
        'Get 2.22.0.\nNeeds 2.21 of another tool.\nAdded in 2.21: this.\nSee /v2.22/.\n',
      'run.sh': 'true\n',
    });
    expect(statSync(join(root, 'api/v2.22/run.sh')).mode & 0o100).toBe(0o100);
  });

  test("leaves other things' versions, references that would lead nowhere, and links as they are", () => {
    const foreign =
      '<?xml version="1.0"?>\nminimum: 1.0\nHTTP/1.0\nlodash@1.0.3\n$ref: ../../addr/1.0.json\n';
    const root = watched('s/{version}/', {
      's/1.0/a.txt': `${foreign}version: 1.0\n`,
    });
    symlinkSync('a.txt', join(root, 's/1.0/b.txt'));
    semverist(root, 'new', '1.1');
    expect(readAll(join(root, 's/1.1'))).toEqual({
      'a.txt': `${foreign}version: 1.1\n`,
    });
    expect(readlinkSync(join(root, 's/1.1/b.txt'))).toBe('a.txt');
  });

  test('`--from` cuts a release from the working copy', () => {
    const root = watched(
      ['old/v{version}/', { path: 'docs/', version: 'next' }],
      {
        'old/v1.0/a.md': 'old',
        'docs/a.md': 'the next step',
      },
    );
    semverist(root, 'new', '2.0', '--from', 'next');
    expect(readAll(join(root, 'old/v2.0'))).toEqual({
      'a.md': 'the next step',
    });
  });

  test('makes a file where versions are files, and refuses one that exists in any spelling', () => {
    const root = watched('s/{name}/{version}.json', {
      's/order/1.0.json': { $id: 'order/1.0' },
    });
    semverist(root, 'new', '1.1');
    expect(JSON.parse(readAll(root)['s/order/1.1.json'])).toEqual({
      $id: 'order/1.1',
    });
    expect(semverist(root, 'new', '1.1.0').stderr).toContain(
      '`1.1` already exists',
    );
  });
});

test('`import` takes the copies of the pattern, and names those that are not semver', () => {
  const root = watched('api/order-v{version}.json', {
    'api/order-v1.0.json': { x: 1 },
    'api/order-v1.1.json': { x: 2 },
    'api/order-next.json': {},
  });
  expect(reportOf(root, 'import', '--out', 'tree').skipped).toEqual([
    expect.stringContaining('`next`'),
  ]);
  expect(JSON.parse(semverist(join(root, 'tree'), 'compose').stdout)).toEqual({
    '1.0.0': { order: { x: 1 } },
    '1.1.0': { order: { x: 2 } },
  });
});

test('the library compares two states of copies', () => {
  const dangling = schema({ a: { $ref: '#/gone' } });
  const cwd = repository({ 'api/v1.0/a-1.0.json': dangling });
  commit(cwd, { 'api/v1.1/a-1.1.json': { title: 'A', ...dangling } });
  const [base, head] = ['HEAD^', 'HEAD'].map((at) =>
    loadTree({ cwd, copies: PATTERN, commit: at }),
  );
  expect(head.diff(base).versions).toMatchObject({
    added: ['1.1'],
    changed: [],
  });
  expect(head.check(base)).toMatchObject([
    { rule: 'dangling-ref', standing: true },
  ]);
});

describe('the action', () => {
  test('takes `copies` as an input, one a line', async () => {
    const hosted = await host({ ...FILES, 'draft/a.json': { x: 2 } });
    const event = pullRequest(hosted, { 'draft/a.json': { x: 3 } });
    const run = await runAction(hosted, event, {
      with: { copies: `${PATTERN}\n{ path: draft/, version: next }\n` },
    });
    expect(run.outputs).toMatchObject({
      versions: '["2.9","2.20","2.21","next"]',
      'changed-versions': '["next"]',
    });
    expect(hosted.github.comments[0].body).toContain('1 version changed');
  });

  test('with no configuration names the pattern that it would use', async () => {
    const hosted = await host(FILES);
    const run = await runAction(
      hosted,
      pullRequest(hosted, { 'README.md': 'x' }),
    );
    expect(run.status).toBe(1);
    expect(run.errors[0]).toContain('`api/{version}/`');
  });
});
