import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dump } from 'js-yaml';

const scratch = mkdtempSync(join(tmpdir(), 'semverist-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const folder = () => mkdtempSync(join(scratch, 'tree-'));

export function write(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

const declare = (root, path, value) =>
  write(root, path, `${JSON.stringify(value, null, 2)}\n`);
const fields = (label) =>
  Object.fromEntries(
    Array.from({ length: 28 }, (_, at) => [
      `field${at}`,
      {
        limit: at,
        help: `What ${label}/${at} holds, and how a client fills it in.`,
      },
    ]),
  );

export function git(cwd, ...args) {
  const settings = [
    'user.name=bench',
    'user.email=bench@example.com',
    'commit.gpgsign=false',
    'gc.auto=0',
  ];
  return execFileSync(
    'git',
    [...settings.flatMap((each) => ['-c', each]), ...args],
    {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    },
  ).trim();
}

/**
 * 4 majors are the usual tree, and 40 the large one. It is committed and
 * packed, as after a clone.
 */
export function generated(majors) {
  const root = folder();
  execFileSync(process.execPath, [
    fileURLToPath(new URL('make-tree.mjs', import.meta.url)),
    root,
    String(majors),
  ]);
  git(root, 'init', '--quiet', '--initial-branch=main');
  git(root, 'add', '.');
  git(root, 'commit', '--quiet', '--message=The tree');
  git(root, 'repack', '-adq');
  declare(root, 'versions/1/default.json', {
    limits: { rate: 200, burst: 10 },
    major: 1,
  });
  return root;
}

export function asYaml(source) {
  const root = folder();
  for (const file of readdirSync(join(source, 'versions'), {
    recursive: true,
  }).filter((name) => name.endsWith('.json'))) {
    write(
      root,
      join('versions', file.replace(/json$/, 'yaml')),
      dump(JSON.parse(readFileSync(join(source, 'versions', file), 'utf8'))),
    );
  }
  return root;
}

/** One major with 50 versions and so many attributes, each overridden once. */
export function wide(attributes) {
  const root = folder();
  for (let at = 0; at < attributes; at++) {
    declare(root, `versions/1/resource${at}.json`, { fields: fields(at) });
    declare(root, `versions/1/${at % 50}/resource${at}.json`, {
      fields: { field0: { limit: -1 } },
    });
  }
  return root;
}

/** One attribute to which every version adds a key. */
export function chain(length) {
  const root = folder();
  for (let at = 0; at < length; at++) {
    declare(root, `versions/1.${at}.0/user.json`, {
      latest: at,
      [`key${at}`]: true,
    });
  }
  return root;
}

/**
 * 10 MB of full copies, in which a fifth of the files change with each version.
 */
export function copies() {
  const root = folder();
  for (let version = 0; version < 35; version++) {
    for (let at = 0; at < 100; at++) {
      declare(root, `1.${version}.0/resource${at}.json`, {
        revision: Math.floor((version + at) / 5),
        fields: fields(at),
      });
    }
  }
  return root;
}
