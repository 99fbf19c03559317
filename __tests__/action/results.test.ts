import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { folder, readAll, repository, under } from '../support/files.js';
import { eventOf, host, pullRequest, tipOf } from '../support/github/events.js';
import { action, checkout, runAction } from '../support/runner.js';
import { BROKEN, EDIT, TREE } from './trees.js';

/** A run with no base. */
async function scheduled(files: object) {
  const hosted = await host(files);
  const event = eventOf('schedule', tipOf(hosted, 'main'), 'refs/heads/main');
  const workspace = checkout(hosted, event);
  return {
    workspace,
    run: (inputs = {}) => runAction(hosted, event, { workspace, with: inputs }),
  };
}

describe('outputs', () => {
  test('are all set, with versions in version order', async () => {
    const hosted = await host({
      ...TREE,
      'versions/1/10/0/late.json': { a: 1 },
    });
    const files = {
      'versions/1/10/0/late.json': { a: 2 },
      'versions/1/2/0/new.json': { b: 1 },
    };
    const { outputs, report } = await runAction(
      hosted,
      pullRequest(hosted, files),
    );
    expect(Object.keys(outputs).sort()).toEqual(
      Object.keys(action.outputs)
        .filter(
          (name) => !/^(previous-version|version|commit-sha|tag)$/.test(name),
        )
        .sort(),
    );
    expect(outputs).toMatchObject({
      changed: 'true',
      versions: '["1.0.0","1.1.0","1.2.0","1.10.0"]',
      'changed-versions': '["1.2.0","1.10.0"]',
      impact: 'minor',
      errors: '0',
      warnings: '0',
    });
    expect(report.schemaVersion).toBe(1);
  });

  test('count a removed version as a change', async () => {
    const hosted = await host(TREE);
    const { outputs } = await runAction(
      hosted,
      pullRequest(hosted, { 'versions/1/1': null }),
    );
    expect(outputs).toMatchObject({
      changed: 'true',
      'changed-versions': '[]',
      impact: 'major',
    });
  });
});

describe('the verdict', () => {
  test('an error fails the step, after annotations, summary, outputs and comment', async () => {
    const hosted = await host(TREE);
    const run = await runAction(hosted, pullRequest(hosted, BROKEN));
    expect(run).toMatchObject({ status: 1, outputs: { errors: '1' } });
    expect(run.errors[0]).toContain('file=versions/1/1/0/user.json,line=2::');
    expect(run.summary).toContain('1 error');
    expect(hosted.github.comments[0].body).toContain('1 error');
  });

  test('a broken base does not block the pull request that mends it', async () => {
    const hosted = await host({ ...TREE, ...BROKEN });
    const run = await runAction(
      hosted,
      pullRequest(hosted, { 'versions/1/1/0/user.json': { rate: 30 } }),
    );
    expect(run).toMatchObject({ status: 0, errors: [] });
  });

  test('a warning fails the step only under `fail-on: warning`', async () => {
    const warned = await scheduled({
      ...TREE,
      'versions/1/1/0/user.json': { rate: 10 },
    });
    expect(await warned.run()).toMatchObject({
      status: 0,
      outputs: { warnings: '1' },
    });
    expect((await warned.run({ 'fail-on': 'warning' })).status).toBe(1);
  });

  test('an error does not fail the step under `fail-on: never`', async () => {
    const broken = await scheduled({ ...TREE, ...BROKEN });
    expect((await broken.run({ 'fail-on': 'never' })).status).toBe(0);
  });

  test('is among the ten errors that a step can show', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 12 }, (_, n) => [`versions/1/bad-${n}.json`, '{']),
    );
    const { errors } = await (await scheduled({ ...TREE, ...files })).run();
    expect(errors).toHaveLength(10);
    expect(errors[9]).toContain('12 errors');
  });
});

describe('inputs', () => {
  test('win over the configuration file', async () => {
    const { run } = await scheduled({
      ...under('api', { ...TREE, 'next/2/0/0/user.json': { rate: 1 } }),
      'api/settings.yml': 'source: next\n',
    });
    const inputs = {
      'working-directory': 'api',
      'config-file': 'settings.yml',
    };
    expect((await run(inputs)).outputs.versions).toBe('["2.0.0"]');
    expect(
      (await run({ ...inputs, source: 'versions' })).outputs.versions,
    ).toBe('["1.0.0","1.1.0"]');
  });

  test.each([
    [{ comment: 'yes' }, '`changes`, `always` or `never`'],
    [{ 'fail-on': 'errors' }, '`error`, `warning` or `never`'],
    [{ inheritance: 'eager' }, 'lazy'],
    [{ 'config-file': 'nowhere.yml' }, 'nowhere.yml'],
    [{ layout: 'flat' }, '`output-dir`'],
    [{ token: 'two\nlines' }, '`token`'],
    [{ 'working-directory': '..' }, 'leaves the workspace'],
    [{ 'output-dir': '../out' }, 'inside the repository'],
    [{ 'output-dir': '.git/out' }, 'inside the repository'],
  ])('%j fails with a remedy', async (inputs, remedy) => {
    const { run } = await scheduled(TREE);
    const result = await run({ 'fail-on': 'never', ...inputs });
    expect(result).toMatchObject({
      status: 1,
      errors: [expect.stringContaining(remedy)],
    });
  });

  test('a bad configuration is annotated on its line', async () => {
    const { run } = await scheduled({
      ...TREE,
      'semverist.yml': 'merge: deep\ninheritence: lazy\n',
    });
    expect(await run()).toMatchObject({
      status: 1,
      errors: [expect.stringContaining('file=semverist.yml,line=2')],
    });
  });

  test('`working-directory` does not follow a link to another repository', async () => {
    const { run, workspace } = await scheduled(TREE);
    symlinkSync(repository(TREE), join(workspace, 'api'), 'junction');
    const result = await run({ 'working-directory': 'api' });
    expect(result).toMatchObject({
      status: 1,
      errors: [expect.stringContaining('leaves the workspace')],
    });
  });
});

describe('output-dir', () => {
  test('gets the composition, from the working directory', async () => {
    const hosted = await host(under('api', TREE));
    const run = await runAction(
      hosted,
      pullRequest(hosted, under('api', EDIT)),
      {
        with: {
          'working-directory': 'api',
          'output-dir': 'build/out',
          layout: 'v{version}',
        },
      },
    );
    expect(
      JSON.parse(readAll(run.workspace)['api/build/out/v1.1.0/user.json']),
    ).toEqual({ rate: 20 });
  });

  test('is not written while inheritance is broken', async () => {
    const { run, workspace } = await scheduled({ ...TREE, ...BROKEN });
    const { warnings } = await run({ 'output-dir': 'out', 'fail-on': 'never' });
    expect(warnings).toEqual([expect.stringContaining('not written')]);
    expect(existsSync(join(workspace, 'out'))).toBe(false);
  });

  test('does not follow a link out of the repository', async () => {
    const { run, workspace } = await scheduled(TREE);
    const outside = folder();
    symlinkSync(outside, join(workspace, 'build'), 'junction');
    expect((await run({ 'output-dir': 'build/out' })).status).toBe(1);
    expect(readdirSync(outside)).toEqual([]);
  });
});

describe('html-report', () => {
  async function runWith(path: string) {
    const hosted = await host(TREE);
    return runAction(hosted, pullRequest(hosted, EDIT), {
      with: { 'html-report': path, comment: 'never' },
    });
  }

  test('writes a page inside the repository', async () => {
    const { workspace } = await runWith('out/versions.html');
    expect(readAll(workspace)['out/versions.html']).toContain(
      '2 versions changed',
    );
  });

  test('does not write outside the repository', async () => {
    expect(await runWith('../versions.html')).toMatchObject({
      status: 1,
      errors: [expect.stringContaining('leads out')],
    });
  });
});
