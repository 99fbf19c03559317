import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import {
  commit,
  git,
  readAll,
  repository,
  semverist,
  under,
  write,
} from '../support/files.js';
import { host, pullRequest, push } from '../support/github/events.js';
import { runAction } from '../support/runner.js';

const service = (name, version, config = '') =>
  under(`services/${name}`, {
    'semverist.yml': config,
    VERSION: version,
    'versions/1/user.json': { name },
    'versions/1/1/.gitkeep': '',
  });
const files = {
  'semverist.yml': 'projects: [services/*]',
  'services/no-tree/README.md': '',
  ...service('a', '1.0.0', 'frozen: 1.1.0'),
  ...service('b', '2.0.0', 'bump: {tagPrefix: b-}'),
  ...service('c', '3.0.0'),
};
const edit = (name, fields) => ({
  [`services/${name}/versions/1/user.json`]: { name, ...fields },
});
const check = (root) =>
  JSON.parse(
    semverist(root, 'check', '--base', 'HEAD', '--format', 'json').stdout,
  );

/** The run of a pull request that changes `a` and `b`, but not `c`. */
async function runOnTwoProjects() {
  const hosted = await host(files);
  const run = await runAction(
    hosted,
    pullRequest(hosted, {
      ...edit('a', { x: 1 }),
      'services/b/versions/2/user.json': {},
    }),
  );
  return { hosted, run };
}

test('an unchanged project is not read', async () => {
  const { run } = await runOnTwoProjects();
  expect(run.report.projects).toMatchObject([
    { project: 'services/a', findings: [{ rule: 'frozen-changed' }] },
    { impact: 'major' },
    { skipped: true },
  ]);
});

test('the outputs have the versions of all projects', async () => {
  const { run } = await runOnTwoProjects();
  expect(run).toMatchObject({
    status: 1,
    outputs: { 'changed-versions': '["1.0.0","1.1.0","2.0.0"]' },
  });
  expect(JSON.parse(run.outputs['changed-project-versions'])).toContainEqual({
    project: 'services/b',
    version: '2.0.0',
  });
});

test('the projects share one comment', async () => {
  const { hosted } = await runOnTwoProjects();
  const [{ body }, ...others] = hosted.github.comments;
  expect([others, body.match(/^#+ .*/gm)]).toEqual([
    [],
    [
      '### 2 versions changed, 1 of them by inheritance; 1 added; 1 error',
      expect.stringContaining('#### `services/a`: 2 versions'),
      '#### `services/b`: 1 version added',
    ],
  ]);
});

test('they share one commit, and each has its version and tag', async () => {
  const hosted = await host(files);
  const { github } = hosted;
  github.permissions.contents = 'write';
  const inputs = {
    with: { bump: 'patch', commit: 'true', tag: 'true', release: 'true' },
  };
  const event = push(hosted, 'main', {
    ...edit('b', { x: 1 }),
    'services/c/code.js': '',
  });
  const run = await runAction(hosted, event, inputs);
  expect(
    JSON.parse(run.outputs.projects).map(({ version, tag }) => [version, tag]),
  ).toEqual([
    ['1.0.0', undefined],
    ['2.0.1', 'b-2.0.1'],
    ['3.0.1', 'services/c/v3.0.1'],
  ]);
  await runAction(hosted, event, inputs);
  expect(git(github.bare, 'log', '--format=%s', `${event.sha}..main`)).toBe(
    'chore(release): b-2.0.1, services/c/v3.0.1',
  );
  expect(github.releases).toHaveLength(2);
});

test('the CLI checks all projects', () => {
  const root = write(repository(files), edit('c', { x: 1 }));
  expect(check(root).projects.map(({ skipped }) => skipped)).toEqual([
    true,
    true,
    undefined,
  ]);
  expect(semverist(root, 'check').stdout).toContain('6 versions checked');
});

test('the CLI bumps the projects that changed', () => {
  const root = write(repository(files), edit('c', { x: 1 }));
  expect(semverist(root, 'bump', 'auto').stdout).toContain(
    'services/c: 3.0.0 → 3.1.0',
  );
  expect(readAll(root)).toMatchObject({
    'services/a/VERSION': '1.0.0',
    'services/c/VERSION': '3.1.0',
  });
});

test("the CLI composes only in a project's folder", () => {
  const root = repository(files);
  expect(semverist(root, 'compose')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("project's folder"),
  });
  expect(semverist(join(root, 'services/a'), 'compose').status).toBe(0);
});

test('a change at the far end of a link is seen', () => {
  const root = repository({ ...files, 'common.json': { x: 1 } });
  symlinkSync(
    '../../../../common.json',
    join(root, 'services/b/versions/1/common.json'),
  );
  commit(root);
  write(root, {
    'common.json': { x: 2 },
  });
  expect(check(root).changes).toMatchObject([
    { project: 'services/b', attribute: 'common' },
  ]);
});

test('leaving the list unfreezes nothing', () => {
  const root = write(repository(files), {
    'semverist.yml': 'projects: [services/b]',
    'services/a': null,
  });
  const { findings, loosened } = check(root);
  expect(findings).toMatchObject([
    { project: 'services/a', rule: 'frozen-changed' },
  ]);
  expect(loosened).toContain('`services/c` is no longer among `projects`');
});

test('a project is checked when it joins the list', () => {
  const root = repository({
    ...files,
    'semverist.yml': 'projects: [services/a]',
    'services/b/versions/1/x.json': '{',
  });
  write(root, { 'semverist.yml': 'projects: [services/*]' });
  expect(check(root).findings).toMatchObject([
    { project: 'services/b', rule: 'unreadable' },
  ]);
});

test("`frozen: tags` knows a project's tags in its own folder too", () => {
  const root = repository({
    ...files,
    'services/c/semverist.yml': 'frozen: tags',
  });
  git(root, 'tag', 'services/c/v1.0.0');
  write(root, edit('c', { x: 1 }));
  expect(check(join(root, 'services/c')).findings).toMatchObject([
    { rule: 'frozen-changed', versions: ['1.0.0'] },
  ]);
});

test('the release pull request drops a project whose change was taken back', async () => {
  const hosted = await host(files);
  const { github } = hosted;
  github.permissions.contents = 'write';
  const inputs = { with: { bump: 'auto', commit: 'pull-request' } };
  await runAction(
    hosted,
    push(hosted, 'main', { ...edit('b', { x: 1 }), ...edit('c', { x: 1 }) }),
    inputs,
  );
  const run = await runAction(
    hosted,
    push(hosted, 'main', edit('b', {})),
    inputs,
  );
  expect([run.warnings, github.pulls]).toMatchObject([
    [],
    [{ title: 'chore(release): services/c/v3.1.0' }],
  ]);
});
