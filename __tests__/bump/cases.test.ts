// Small projects, each with the commands that a user runs and the files that
// must then have changed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, gitEnv, projectRoot, readAll } from '../support/files.js';

const cases = JSON.parse(
  readFileSync(join(projectRoot, '__tests__/bump/cases.json'), 'utf8'),
);
const CASES_DATE = '2026-12-20';

test.each(cases)('$name: $right', ({ files, run, after }) => {
  const root = folder(files);
  const env = {
    ...process.env,
    ...gitEnv,
    NODE: process.execPath,
    CLI: join(projectRoot, 'dist/cli/index.js'),
  };
  const { status, stderr } = spawnSync(
    'sh',
    ['-ec', `semverist() { "$NODE" "$CLI" "$@"; }\n${run}`],
    {
      cwd: root,
      env,
      encoding: 'utf8',
    },
  );
  expect([status, stderr]).toEqual(
    Object.keys(after).length > 0
      ? [0, '']
      : [2, expect.stringMatching(/^semverist: \S+:\d+: /)],
  );
  const today = new Date().toISOString().slice(0, 10);
  const found = Object.entries<string>(readAll(root)).filter(
    ([path]) => !path.startsWith('.git/'),
  );
  expect(
    Object.fromEntries(
      found.map(([path, text]) => [path, text.replaceAll(today, CASES_DATE)]),
    ),
  ).toEqual({ ...files, ...after });
});
