// Working copies of public repositories, made from the clones in the folder
// that REPOSITORIES names. None of their code is run, and the clones stay as
// they are.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { cli } from './example-change.mjs';

const clones =
  process.env.REPOSITORIES &&
  resolve(process.env.INIT_CWD ?? '.', process.env.REPOSITORIES);

export const NO_CLONES = clones
  ? undefined
  : 'Set REPOSITORIES to a folder of clones. docs/conformance.md lists them.';

const scratch = mkdtempSync(join(tmpdir(), 'semverist-clones-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const IDENTITY = [
  '-c',
  'user.name=semverist',
  '-c',
  'user.email=semverist@example.com',
];

export function git(cwd, ...args) {
  return execFileSync('git', [...IDENTITY, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  }).trim();
}

/**
 * Git hashes a file again while it is as new as the index. Nobody's own work
 * tree is that new.
 */
export function settle(root) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
  git(root, 'status', '--short');
}

/**
 * A fresh work tree of `owner/name` at a commit. It is removed when the process
 * ends.
 */
export function checkOut(repository, commit) {
  const clone = join(clones, repository.split('/')[1]);
  if (!existsSync(clone)) {
    throw new Error(`${clone} is missing. Clone ${repository} there.`);
  }
  const root = mkdtempSync(join(scratch, 'clone-'));
  git(root, 'clone', '--quiet', '--shared', '--no-checkout', clone, '.');
  // A clone may lack its largest blobs. The checkout then complains, and has
  // all the other files.
  spawnSync('git', ['checkout', '--quiet', '--detach', commit], { cwd: root });
  settle(root);
  return root;
}

/** Runs `init` with nobody to ask, and commits what it wrote. */
export function adopt(root) {
  execFileSync(process.execPath, [cli, 'init'], { cwd: root, stdio: 'pipe' });
  git(
    root,
    'add',
    '--force',
    'semverist.yml',
    '.github/workflows/semverist.yml',
  );
  const tree = git(root, 'write-tree', '--missing-ok');
  git(
    root,
    'update-ref',
    'HEAD',
    git(root, 'commit-tree', '-p', 'HEAD', '-m', 'Watch the versions', tree),
  );
  return root;
}

/** A file of `owner/name`, given as `commit:path`. */
export function fileOf(repository, revision) {
  return `${git(join(clones, repository.split('/')[1]), 'show', revision)}\n`;
}
