import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect } from '@jest/globals';
import { parse } from 'yaml';
import { folder, git, gitEnv, projectRoot, readAll } from './files.js';
import type { Event, Hosted } from './github/events.js';
import { BASIC } from './github/smart-http.js';
import { REPOSITORY, TOKEN } from './github/state.js';

export const action = parse(
  readFileSync(join(projectRoot, 'action.yml'), 'utf8'),
);

export interface CheckoutOptions {
  ref?: string;
  branch?: string;
  path?: string;
  /** 0 fetches all history. */
  depth?: number;
  sparse?: string;
}

/**
 * Leaves what `actions/checkout` does with `persist-credentials: false`.
 * Returns the workspace.
 */
export function checkout(
  { github }: Hosted,
  event: Event,
  options: CheckoutOptions = {},
): string {
  const { ref = event.sha, branch, path = '', depth = 1, sparse } = options;
  const workspace = folder();
  const root = join(workspace, path);
  mkdirSync(root, { recursive: true });
  git(
    root,
    'init',
    '--quiet',
    '--template=',
    `--object-format=${event.sha.length > 40 ? 'sha256' : 'sha1'}`,
  );
  // Git is run synchronously here, so it cannot talk to the server in this same
  // process.
  git(root, 'remote', 'add', 'origin', pathToFileURL(github.bare).href);
  const extent =
    depth > 0 ? [`--depth=${depth}`] : ['+refs/heads/*:refs/remotes/origin/*'];
  git(
    root,
    'fetch',
    '--quiet',
    '--no-tags',
    ...(sparse ? ['--filter=blob:none'] : []),
    'origin',
    ref,
    ...extent,
  );
  if (sparse) git(root, 'sparse-checkout', 'set', sparse);
  git(
    root,
    'checkout',
    '--quiet',
    ...(branch ? ['-B', branch] : ['--detach']),
    'FETCH_HEAD',
  );
  git(root, 'remote', 'set-url', 'origin', `${github.url}/${REPOSITORY}`);
  return workspace;
}

export interface RunOptions {
  with?: Record<string, string>;
  env?: Record<string, string>;
  workspace?: string;
}

/**
 * Runs dist/index.js as a runner would, and checks what must hold for every
 * run.
 */
export async function runAction(
  hosted: Hosted,
  event: Event,
  options: RunOptions = {},
) {
  const { github } = hosted;
  const workspace = options.workspace ?? checkout(hosted, event);
  const files = folder({
    'event.json': event.payload,
    output: '',
    summary: '',
  });
  const temp = folder();
  const env = {
    PATH: process.env.PATH,
    SYSTEMROOT: process.env.SYSTEMROOT,
    ...gitEnv,
    ...inputVariables(options.with),
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(files, 'event.json'),
    GITHUB_SHA: event.sha,
    GITHUB_REF: event.ref,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_RUN_ID: '77',
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: `${github.url}/api/v3`,
    GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(files, 'output'),
    GITHUB_STEP_SUMMARY: join(files, 'summary'),
    RUNNER_TEMP: temp,
    ...options.env,
  };
  const gitBefore = gitFiles(workspace);
  const earlierCalls = github.calls.length;

  const child = spawn(process.execPath, [join(projectRoot, action.runs.main)], {
    cwd: workspace,
    env,
  });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);

  const log = `${stdout}${stderr}`.replace(/^::add-mask::.*\r?\n/gm, '');
  const { output, summary } = readAll(files);
  const outputs = parseOutputs(output);
  const left = [log, output, summary, ...Object.values(readAll(temp))].join(
    '\n',
  );
  for (const secret of [TOKEN, BASIC.slice('Basic '.length)]) {
    expect(left).not.toContain(secret);
  }
  expect(log).not.toMatch(/stopped unexpectedly|^\s+at .*:\d+:\d+/m);
  expect(gitFiles(workspace)).toEqual(gitBefore);
  expect(readdirSync(temp, { recursive: true }).join()).not.toContain('.git');
  expect(Object.keys(action.outputs)).toEqual(
    expect.arrayContaining(Object.keys(outputs)),
  );

  const commands = (name: string) =>
    log.split(/\r?\n/).filter((line) => line.startsWith(`::${name}`));
  return {
    status,
    stdout,
    log,
    summary,
    outputs,
    workspace,
    errors: commands('error'),
    warnings: commands('warning'),
    calls: github.calls.slice(earlierCalls),
    report:
      outputs['report-file'] &&
      JSON.parse(readFileSync(outputs['report-file'], 'utf8')),
  };
}

function inputVariables(given: Record<string, string> = {}) {
  expect(Object.keys(action.inputs)).toEqual(
    expect.arrayContaining(Object.keys(given)),
  );
  const values = { token: TOKEN, ...given };
  return Object.fromEntries(
    Object.keys(action.inputs).map((name) => [
      `INPUT_${name.toUpperCase()}`,
      values[name] ?? action.inputs[name].default ?? '',
    ]),
  );
}

function parseOutputs(file: string): Record<string, string> {
  const entries = [...file.matchAll(/^([\w-]+)<<(\S+)\r?\n([^]*?)\r?\n\2/gm)];
  return Object.fromEntries(entries.map(([, name, , value]) => [name, value]));
}

function gitFiles(workspace: string) {
  return Object.entries(readAll(workspace, 'base64')).filter(([path]) =>
    /(^|\/)\.git\//.test(path),
  );
}
