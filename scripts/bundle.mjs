// Builds dist/. With --check, builds beside it and fails when the two differ.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { promisify } from 'node:util';
import { libraryFiles } from './library-files.mjs';

const compiled = resolve('build/src');
const staged = resolve('build/dist');
const bundles = [
  { entry: 'action/main.js', folder: '.' },
  { entry: 'cli/main.js', folder: 'cli' },
  { entry: 'index.js', folder: 'lib' },
];

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function bundle({ entry, folder }) {
  return promisify(execFile)(process.execPath, [
    'scripts/bundle-one.mjs',
    join(compiled, entry),
    join(staged, folder),
  ]);
}

function filesOf(folder) {
  if (!existsSync(folder)) return new Map();
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

rmSync('build', { recursive: true, force: true });
execFileSync(
  process.execPath,
  ['node_modules/typescript/bin/tsc', '--noCheck', '--declaration', '--outDir', compiled],
  {
    stdio: 'inherit',
  },
);
await Promise.all(bundles.map(bundle));
for (const [name, text] of await libraryFiles(compiled, staged)) write(join(staged, name), text);

if (process.argv.includes('--check')) {
  const [fresh, kept] = [filesOf(staged), filesOf('dist')];
  const stale = [...new Set([...fresh.keys(), ...kept.keys()])].filter(
    (at) => fresh.get(at) !== kept.get(at),
  );
  if (stale.length > 0) {
    console.error(`dist/ is stale (${stale.join(', ')}). Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  rmSync('dist', { recursive: true, force: true });
  renameSync(staged, 'dist');
}
