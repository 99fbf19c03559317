import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

const scratch = fs.realpathSync.native(
  fs.mkdtempSync(join(tmpdir(), 'semverist-')),
);
afterAll(() =>
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }),
);

/**
 * Writes files. A string or Buffer is written as it is, null removes, and
 * anything else becomes JSON.
 */
export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    if (content === null) {
      fs.rmSync(path, { recursive: true });
      continue;
    }
    fs.mkdirSync(dirname(path), { recursive: true });
    const raw = typeof content === 'string' || ArrayBuffer.isView(content);
    fs.writeFileSync(
      path,
      raw ? (content as string) : `${JSON.stringify(content, null, 2)}\n`,
    );
  }
  return root;
}

export function folder(files = {}) {
  return write(fs.mkdtempSync(join(scratch, 'case-')), files);
}

export function under(prefix, files) {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      `${prefix}/${name}`,
      content,
    ]),
  );
}

export function readAll(root, encoding: BufferEncoding = 'utf8') {
  const paths = fs
    .readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [
      relative(root, path).replaceAll(sep, '/'),
      fs.readFileSync(path, encoding),
    ]),
  );
}

/** Keeps the machine's own git settings out of the tests. */
export const gitEnv = {
  // Some builds of Git for Windows refuse the null device here.
  GIT_CONFIG_GLOBAL: join(folder({ gitconfig: '' }), 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export function git(root, ...args) {
  const env = { ...process.env, ...gitEnv };
  return execFileSync('git', args, {
    cwd: root,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

export function commit(root, files = {}, message = 'change') {
  write(root, files);
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--allow-empty', '--message', message);
  return git(root, 'rev-parse', 'HEAD');
}

export function repository(files = {}) {
  const root = folder();
  git(root, 'init', '--quiet', '--initial-branch=main');
  commit(root, files, 'start');
  return root;
}

/** Runs the bundled CLI. */
export function semverist(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(projectRoot, 'dist/cli/index.js'), ...args],
    {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, ...gitEnv },
      maxBuffer: Infinity,
    },
  );
  return { status, stdout, stderr };
}
