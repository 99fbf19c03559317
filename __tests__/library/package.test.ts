import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import {
  commit,
  folder,
  projectRoot,
  repository,
  write,
} from '../support/files.js';

const shell = (cwd, command) =>
  execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
const node = (cwd, ...args) =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim();

function install(spec) {
  const root = folder({ 'package.json': { name: 'user', version: '1.0.0' } });
  shell(root, `npm install --prefer-offline --no-audit --no-fund "${spec}"`);
  cpSync(join(projectRoot, 'examples/shipping-api'), root, { recursive: true });
  return root;
}

function packed() {
  const target = folder();
  return join(
    target,
    shell(projectRoot, `npm pack --silent --pack-destination "${target}"`),
  );
}

function gitUrl() {
  const root = repository();
  for (const name of ['package.json', 'package-lock.json', 'dist']) {
    cpSync(join(projectRoot, name), join(root, name), { recursive: true });
  }
  commit(root);
  return `git+${pathToFileURL(root).href}`;
}

test.each([
  ['npm pack', packed],
  ['a git URL', gitUrl],
])('installed from %s, the CLI and the library work', (_, spec) => {
  const root = install(spec());
  expect(shell(root, 'npx --no semverist lookup 1.7.3')).toBe('1.2.1');
  write(root, {
    'both.mjs': `import { loadTree, planBump, versiony } from 'semverist-action';
      import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('semverist-action');
      console.log(loadTree().versions.length, required.versiony === versiony, (await planBump({ kind: 'minor' })).version);`,
  });
  expect(node(root, 'both.mjs')).toBe('6 true 1.1.0');
  write(root, { 'object.json': { type: 'object' } });
  appendFileSync(
    join(root, 'semverist.yml'),
    'schemas: {labels: object.json}\n',
  );
  expect(shell(root, 'npx --no semverist check')).toContain('no findings');
});

test('the types need no other package', () => {
  const root = install(packed());
  const typed = `import { type Finding, loadTree } from 'semverist-action';
    export const findings: Finding[] = loadTree().check();
    // @ts-expect-error a version is a string
    loadTree().lookup(1);`;
  write(root, {
    'a.mts': typed,
    'b.cts': typed,
    'tsconfig.json': {
      compilerOptions: {
        module: 'node16',
        strict: true,
        noEmit: true,
        types: [],
      },
    },
  });
  expect(node(root, join(projectRoot, 'node_modules/typescript/bin/tsc'))).toBe(
    '',
  );
});

test('the schema judges a configuration', () => {
  const root = install(packed());
  const valid = new Ajv().compile(
    JSON.parse(
      readFileSync(
        join(root, 'node_modules/semverist-action/dist/semverist.schema.json'),
        'utf8',
      ),
    ),
  );
  expect(
    [
      { merge: 'deep', bump: { maxPatch: 9 } },
      { merge: 'shallow' },
      { mrege: 'deep' },
    ].map((each) => valid(each)),
  ).toEqual([true, false, false]);
});

test("the manual's examples run", () => {
  const root = install(packed());
  write(root, { '.gitignore': 'node_modules' });
  shell(root, 'git init --quiet');
  commit(root);
  const pages = [
    'library',
    'from-semverist',
    'from-version-attribute',
    'from-auto-versiony',
  ];
  const examples = pages.flatMap((page) => [
    ...readFileSync(join(projectRoot, `docs/${page}.md`), 'utf8').matchAll(
      /```js\n([^]*?)```/g,
    ),
  ]);
  expect(examples.length).toBeGreaterThan(5);
  for (const [, code] of examples) {
    const checked = code.replace(
      /^(.+); \/\/ → (.+)$/gm,
      'assert.deepEqual($1, $2);',
    );
    write(root, {
      'example.mjs': `import assert from 'node:assert/strict';\n${checked}\nconsole.log('ran');`,
    });
    expect(node(root, 'example.mjs')).toMatch(/ran$/);
  }
});

test("an error that a program does not catch is not buried under the bundle's code", () => {
  const library = JSON.stringify(join(projectRoot, 'dist/lib/index.js'));
  const program = `require(${library}).compareFiles('none.json', 'b.json');`;
  const { stderr } = spawnSync(process.execPath, ['program.cjs'], {
    cwd: folder({ 'program.cjs': program }),
    encoding: 'utf8',
  });
  expect(stderr.slice(0, 1000)).toContain('`none.json` is not a file');
});
