// Builds dist/. With --check, builds beside it and fails when the two differ.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { licencesOf } from './licences.mjs';

const compiled = resolve('build/src');
const staged = resolve('build/dist');
const bundles = [
  { entry: 'action/main.js', folder: '.' },
  { entry: 'cli/main.js', folder: 'cli' },
];

function write(path, content, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

async function bundle({ entry, folder }) {
  const { code, assets, stats } = await ncc(join(compiled, entry), { cache: false, quiet: true });
  write(join(staged, folder, 'licenses.txt'), licencesOf(stats.compilation));
  write(join(staged, folder, 'index.js'), code, code.startsWith('#!') ? 0o755 : 0o644);
  for (const [name, { source }] of Object.entries(assets)) write(join(staged, folder, name), source);
}

function filesOf(folder) {
  if (!existsSync(folder)) return new Map();
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

rmSync('build', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '--outDir', compiled], {
  stdio: 'inherit',
});
for (const each of bundles) await bundle(each);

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
