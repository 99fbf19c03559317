// A copy of the example in a scratch repository, with the kind of edit that a
// pull request makes.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const EDITS = [
  ['versions/1/default.yaml', 'timeoutSeconds: 30', 'timeoutSeconds: 15'],
  ['versions/1/labels.yaml', 'fax: phone', 'faxNumber: phone'],
];

export const cli = fileURLToPath(
  new URL('../dist/cli/index.js', import.meta.url),
);

export function withChangedExample(work) {
  const root = mkdtempSync(join(tmpdir(), 'semverist-demo-'));
  const settings = [
    'user.name=demo',
    'user.email=demo@example.com',
    'commit.gpgsign=false',
    'core.autocrlf=false',
  ];
  const git = (...args) =>
    execFileSync(
      'git',
      [...settings.flatMap((each) => ['-c', each]), ...args],
      {
        cwd: root,
        encoding: 'utf8',
      },
    );
  try {
    cpSync(new URL('../examples/shipping-api', import.meta.url), root, {
      recursive: true,
    });
    git('init', '--quiet');
    git('add', '.');
    git('commit', '--quiet', '--no-verify', '--message', 'The example');
    for (const [file, from, to] of EDITS) {
      writeFileSync(
        join(root, file),
        readFileSync(join(root, file), 'utf8').replace(from, to),
      );
    }
    return work(root, git);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
