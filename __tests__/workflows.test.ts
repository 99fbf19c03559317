import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import {
  commit,
  folder,
  git,
  gitEnv,
  projectRoot,
  readAll,
  repository,
} from './support/files.js';

const read = (path: string) => readFileSync(join(projectRoot, path), 'utf8');
const action = parse(read('action.yml'));
const workflows = readAll(join(projectRoot, '.github/workflows'));

const pages = { ...readAll(join(projectRoot, 'docs')) };
if (existsSync(join(projectRoot, 'README.md'))) {
  pages['README.md'] = read('README.md');
}
const recipes = Object.entries(pages).flatMap(([page, text]) =>
  [...text.matchAll(/^```ya?ml\n([^]*?)^```/gm)]
    .filter(([, yaml]) => /^jobs:/m.test(yaml))
    .map(([, yaml], index) => [`${page}, recipe ${index + 1}`, yaml]),
);
const everyWorkflow = { ...workflows, ...Object.fromEntries(recipes) };

function node(script: string, args: string[] = [], input?: string) {
  return spawnSync(process.execPath, [join(projectRoot, script), ...args], {
    input,
    encoding: 'utf8',
  });
}

function faultsIn(files: Record<string, string>): string[] {
  const { stdout, stderr, status } = node(
    '__tests__/support/parse-workflows.mjs',
    [],
    JSON.stringify(files),
  );
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

test("GitHub's parser accepts action.yml, the workflows, and the recipes in the docs", () => {
  expect(recipes.length).toBeGreaterThan(0);
  expect(
    faultsIn({ 'action.yml': read('action.yml'), ...everyWorkflow }),
  ).toEqual([]);
});

test("GitHub's parser would notice a slip", () => {
  const faults = faultsIn({
    'action.yml': read('action.yml').replace('branding:', 'brand:'),
    'ci.yml': workflows['ci.yml'].replace('matrix.node', 'matirx.node'),
  });
  expect(faults).toEqual([
    expect.stringContaining('brand'),
    expect.stringContaining('matirx'),
  ]);
});

test('every use of the action names only inputs that exist', () => {
  const uses = Object.values<string>(everyWorkflow)
    .flatMap((text) => Object.values<{ steps? }>(parse(text).jobs))
    .flatMap((job) => job.steps ?? [])
    .filter(
      (step) => step.uses === './' || step.uses?.includes('semverist-action@'),
    );
  const named = uses.flatMap((step) => Object.keys(step.with ?? {}));
  expect(named).toContain('working-directory');
  expect(named.filter((name) => !(name in action.inputs))).toEqual([]);
});

test('the tables in docs/action.md are those of action.yml', () => {
  expect(node('scripts/manual-tables.mjs', ['--check'])).toMatchObject({
    status: 0,
    stderr: '',
  });
});

describe('the release workflow', () => {
  const script = parse(workflows['release.yml']).jobs['major-tag'].steps.at(
    -1,
  ).run;

  test('moves the major tag forward only', () => {
    const [root, remote] = [repository(), folder()];
    git(remote, 'init', '--quiet', '--bare');
    git(root, 'remote', 'add', 'origin', remote);
    const release = (tag: string) => {
      const sha = commit(root, {}, tag);
      git(root, 'tag', '--message', tag, tag);
      const env = { ...process.env, ...gitEnv, TAG: tag };
      return {
        sha,
        status: spawnSync('bash', ['-e', '-c', script], { cwd: root, env })
          .status,
      };
    };

    release('v1.9.0');
    const highest = release('v1.10.0');
    expect(release('v1.9.1').status).toBe(0);
    expect(release('nightly').status).toBe(1);
    expect(git(remote, 'rev-parse', 'v1')).toBe(highest.sha);
  });
});
