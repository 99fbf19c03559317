// Each workflow of the manual, with the inputs and permissions that its own
// text gives.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import {
  folder,
  git,
  projectRoot,
  readAll,
  semverist,
  under,
} from '../support/files.js';
import {
  asTarget,
  eventOf,
  pullRequest,
  push,
} from '../support/github/events.js';
import { TOKEN } from '../support/github/state.js';
import { runAction } from '../support/runner.js';
import { user, writable } from './bumping.js';

function recipe(page: string, holding = 'jobs:') {
  const blocks = [
    ...readFileSync(join(projectRoot, page), 'utf8').matchAll(
      /^```yaml\n([^]*?)^```/gm,
    ),
  ];
  return parse(blocks.find(([, text]) => text.includes(holding))[1]);
}

/** Runs the first job. A secret is a token with permissions of its own. */
async function follow(workflow, hosted, event, secret?: object) {
  expect(
    typeof workflow.on === 'string' ? [workflow.on] : Object.keys(workflow.on),
  ).toContain(event.name);
  hosted.github.permissions = secret ?? workflow.permissions;
  const [job] = Object.values<{ steps; outputs }>(workflow.jobs);
  const step = job.steps.find(({ uses }) => uses === 'org/semverist-action@v1');
  const inputs = Object.entries(step.with ?? {}).map(([name, value]) => [
    name,
    name === 'token' ? TOKEN : `${value}`,
  ]);
  const checksOut = job.steps.some(({ uses }) =>
    uses.startsWith('actions/checkout@'),
  );
  const run = await runAction(hosted, event, {
    with: Object.fromEntries(inputs),
    workspace: checksOut ? undefined : folder(),
  });
  expect(run).toMatchObject({ status: 0, warnings: [] });
  /** The value of `needs.JOB.outputs.NAME` in an expression of a later job. */
  return (expression: string) => {
    const [, name, output] = /needs\.(\w+)\.outputs\.(\w+)/.exec(expression);
    const [, id, own] = /steps\.(\w+)\.outputs\.([\w-]+)/.exec(
      workflow.jobs[name].outputs[output],
    );
    return id === step.id ? run.outputs[own] : '';
  };
}

const EDIT = user({ age: 1 });

test.each([
  ["the README's", () => recipe('README.md')],
  [
    "`init`'s",
    () => {
      const root = folder(user({}));
      semverist(root, 'init');
      return parse(readAll(root)['.github/workflows/semverist.yml']);
    },
  ],
])('%s workflow comments', async (_, workflow) => {
  const { hosted, github } = await writable();
  await follow(workflow(), hosted, pullRequest(hosted, EDIT));
  expect(github.comments).toMatchObject([
    { body: expect.stringContaining('`/age`') },
  ]);
});

test('a pull request from a fork gets its comment', async () => {
  const { hosted, github } = await writable();
  const event = asTarget(hosted, pullRequest(hosted, EDIT, { fork: true }));
  await follow(recipe('docs/action.md', 'pull_request_target'), hosted, event);
  expect(github.comments).toMatchObject([
    { body: expect.stringContaining('`/age`') },
  ]);
});

const fanOut = () => recipe('docs/action.md', 'matrix:');

function fanOutOfProjects() {
  const workflow = JSON.parse(
    JSON.stringify(fanOut()).replace(
      'changed-versions',
      'changed-project-versions',
    ),
  );
  workflow.jobs.test.strategy = recipe('docs/monorepo.md', 'matrix:');
  return workflow;
}

const projects = {
  'semverist.json': recipe('docs/monorepo.md', 'projects:'),
  ...under('services/a', user({})),
  ...under('docs', user({})),
};

test.each([
  ['one tree', fanOut(), {}, EDIT, ['1.0.0']],
  [
    'a monorepo',
    fanOutOfProjects(),
    projects,
    under('services/a', EDIT),
    [{ project: 'services/a', version: '1.0.0' }],
  ],
])(
  'the matrix of %s has the changed versions, and is skipped without any',
  async (_, workflow, files, edit, jobs) => {
    const later = workflow.jobs.test;
    const { hosted } = await writable(files);
    const quiet = await follow(
      workflow,
      hosted,
      pullRequest(hosted, { 'notes.txt': '' }),
    );
    expect(later.if).toContain(`!= '${quiet(later.if)}'`);
    const needs = await follow(workflow, hosted, pullRequest(hosted, edit));
    expect(
      Object.values(later.strategy.matrix).map((each: string) =>
        JSON.parse(needs(each)),
      ),
    ).toEqual([jobs]);
  },
);

test('a push to main is released', async () => {
  const { hosted, github, versionOn } = await writable();
  await follow(
    recipe('docs/bump.md', 'commit: true, tag: true'),
    hosted,
    push(hosted, 'main', EDIT),
  );
  expect([versionOn('main'), versionOn('v1.5.0')]).toEqual(['1.5.0', '1.5.0']);
  expect(github.releases).toMatchObject([{ tag_name: 'v1.5.0' }]);
});

test('a protected branch is released through a pull request', async () => {
  const workflow = recipe('docs/bump.md', 'commit: pull-request');
  const { hosted, github, ask, versionOn } = await writable();
  github.protected.push('heads/main');
  const event = push(hosted, 'main', EDIT);
  await follow(workflow, hosted, event);
  expect([versionOn('main'), github.pulls.length]).toEqual(['1.4.2', 1]);

  git(
    hosted.author,
    'pull',
    '--quiet',
    '--no-rebase',
    '--no-ff',
    '--no-edit',
    github.bare,
    github.pulls[0].head,
  );
  git(hosted.author, 'push', '--quiet', github.bare, 'main');
  github.pulls[0].state = 'closed';
  await follow(
    workflow,
    hosted,
    eventOf('push', ask('rev-parse', 'main'), event.ref, { before: event.sha }),
  );
  expect([versionOn('v1.5.0'), github.releases.length]).toEqual(['1.5.0', 1]);
});

test('a pull request is bumped with a token of its own', async () => {
  const { hosted, versionOn } = await writable();
  const secret = { contents: 'write', 'pull-requests': 'write' };
  await follow(
    recipe('docs/bump.md', 'BUMP_TOKEN'),
    hosted,
    pullRequest(hosted, EDIT),
    secret,
  );
  expect([versionOn('topic'), versionOn('main')]).toEqual(['1.5.0', '1.4.2']);
});

test('the npm recipe publishes once, from a checkout that has the new version', async () => {
  const workflow = recipe('docs/bump.md', 'npm publish');
  const [{ steps }] = Object.values<{ steps }>(workflow.jobs);
  const ours = steps.find(({ uses }) => uses === 'org/semverist-action@v1');
  expect(steps.at(-1).if).toBe(`steps.${ours.id}.outputs.released == 'true'`);
  const { hosted, github } = await writable();
  github.permissions = workflow.permissions;
  const inputs = {
    with: Object.fromEntries(
      Object.entries(ours.with).map(([name, value]) => [name, `${value}`]),
    ),
  };
  const first = await runAction(hosted, push(hosted, 'main', EDIT), inputs);
  const later = await runAction(
    hosted,
    push(hosted, 'main', { other: '' }),
    inputs,
  );
  expect([first.outputs.released, later.outputs.released]).toEqual([
    'true',
    'false',
  ]);
  expect(readAll(first.workspace)['package.json']).toContain('1.5.0');
});
