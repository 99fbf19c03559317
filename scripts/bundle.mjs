// Builds dist/. With --check, builds beside it and fails when the two differ.
import { execFile } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { promisify } from 'node:util';
import { packageFiles } from './package-files.mjs';
import { HASH_FILE, sourcesHash } from './sources-hash.mjs';

const compiled = resolve('build/src');
const staged = resolve('build/dist');
const bundles = [
  { entry: 'action/main.js', folder: '.', flags: [] },
  { entry: 'package.cjs', folder: 'core', flags: ['--minify'] },
];

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

const node = (...args) => promisify(execFile)(process.execPath, args);

function compile(project, folder, ...flags) {
  return node(
    'node_modules/typescript/bin/tsc',
    '--project',
    project,
    '--noCheck',
    '--outDir',
    folder,
    ...flags,
  );
}

function bundle({ entry, folder, flags }) {
  return node(
    'scripts/bundle-one.mjs',
    join(compiled, entry),
    join(staged, folder),
    ...flags,
  );
}

/**
 * The page's script becomes a string in a module, which the other bundles then
 * take in.
 */
async function bundlePage() {
  await compile('src/render/page', 'build/page-source');
  await node(
    'scripts/bundle-one.mjs',
    resolve('build/page-source/render/page/main.js'),
    'build/page',
    '--minify',
  );
  const code = readFileSync('build/page/index.js', 'utf8');
  if (/<\/script|<!--|\brequire[(,]/i.test(code)) {
    throw new Error('The script of the page cannot stand in a page.');
  }
  const notice = readFileSync('build/page/licenses.txt', 'utf8').replaceAll(
    '*/',
    '* /',
  );
  const script = `/*\n${notice}*/\n((module, __dirname) => {${code}})({}, '');`;
  const style = readFileSync('src/render/page/style.css', 'utf8');
  write(
    join(compiled, 'render/page-script.js'),
    `export const SCRIPT = ${JSON.stringify(script)};\nexport const STYLE = ${JSON.stringify(style)};\n`,
  );
}

function filesOf(folder) {
  if (!existsSync(folder)) return new Map();
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]),
  );
}

rmSync('build', { recursive: true, force: true });
await Promise.all([compile('.', compiled, '--declaration'), bundlePage()]);
await Promise.all(bundles.map(bundle));
for (const [name, text] of await packageFiles(compiled, staged)) {
  write(join(staged, name), text);
}
chmodSync(join(staged, 'cli/index.js'), 0o755);
write(join(staged, HASH_FILE), sourcesHash('.'));

if (process.argv.includes('--check')) {
  const [fresh, kept] = [filesOf(staged), filesOf('dist')];
  const stale = [...new Set([...fresh.keys(), ...kept.keys()])].filter(
    (at) => fresh.get(at) !== kept.get(at),
  );
  if (stale.length > 0) {
    console.error(
      `dist/ is stale (${stale.join(', ')}). Run "npm run bundle" and commit the result.`,
    );
    process.exitCode = 1;
  }
} else {
  rmSync('dist', { recursive: true, force: true });
  renameSync(staged, 'dist');
}
