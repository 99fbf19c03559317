import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, git, semverist } from '../../__tests__/support/files.js';
import {
  host,
  pullRequest,
  push,
} from '../../__tests__/support/github/events.js';
import { runAction } from '../../__tests__/support/runner.js';

const clones = resolve(
  process.env.INIT_CWD ?? '.',
  process.env.REPOSITORIES ?? '',
);

function checkedOut(name, commit) {
  const root = folder();
  git(
    root,
    'clone',
    '--quiet',
    '--shared',
    '--no-checkout',
    join(clones, name),
    '.',
  );
  git(root, 'checkout', '--quiet', '-B', 'main', commit);
  return root;
}

function filesOf(root, paths) {
  return Object.fromEntries(
    paths.map((path) => [path, readFileSync(join(root, path))]),
  );
}

test.each([
  ['keda-docs', 'df2024f0', '22 versions changed'],
  ['spec-json-schemas', 'e27a97f', '1 version added'],
])(
  'the action on %s: adopting it is quiet, and %s gets "%s"',
  async (name, commit, verdict) => {
    const after = checkedOut(name, commit);
    const change = filesOf(
      after,
      git(after, 'diff', '--name-only', 'HEAD^', 'HEAD').split('\n'),
    );
    const newcomer = checkedOut(name, `${commit}^`);
    semverist(newcomer, 'init');
    const setUp = filesOf(newcomer, [
      'semverist.yml',
      '.github/workflows/semverist.yml',
    ]);
    const hosted = await host({}, checkedOut(name, `${commit}^`));

    const adoption = await runAction(hosted, pullRequest(hosted, setUp));
    expect(adoption).toMatchObject({
      status: 0,
      outputs: { changed: 'false', errors: '0', warnings: '0' },
    });
    expect(adoption.summary).toContain('is now watched');
    expect(hosted.github.comments).toEqual([]);

    push(hosted, 'main', setUp);
    const run = await runAction(hosted, pullRequest(hosted, change));
    expect(run).toMatchObject({
      status: 0,
      outputs: { errors: '0', warnings: '0' },
    });
    expect(
      hosted.github.comments.map(({ body }) => body.split('\n')[0]),
    ).toEqual([`### ${verdict}`]);
  },
  600_000,
);
