// Follows docs/tutorial.md and the README's example as a reader would, with the
// commands and files that the pages themselves give.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { parse } from 'yaml';
import {
  folder,
  git,
  gitEnv,
  projectRoot,
  semverist,
  write,
} from './support/files.js';
import { host, type Hosted, pullRequest } from './support/github/events.js';
import { runAction } from './support/runner.js';

const INSTALL = 'npm install --save-dev github:org/semverist-action';
const WORKFLOW = '.github/workflows/semverist.yml';

/** A fenced block of a page. */
interface Block {
  language: string;
  text: string;
  /** The prose between the block before and this block, on one line. */
  lead: string;
}

/** What the reader has so far. */
interface Reader {
  root: string;
  isInstalled: boolean;
  /** What the last command printed. */
  output?: string;
  hosted?: Hosted;
}

function read(root: string, file: string): string {
  return readFileSync(join(root, file), 'utf8');
}

function blocksOf(page: string): Block[] {
  const matches = page.matchAll(/([^]*?)^```(\w+)\n([^]*?)^```/gm);
  return [...matches].map(([, prose, language, text]) => ({
    language,
    text,
    lead: prose.replace(/\s+/g, ' ').trim(),
  }));
}

/** The words that a reader sees, without links, markup and table padding. */
function visibleText(markdown: string): string {
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return html
    .replace(/<!--[^]*?-->|<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

function runInShell(root: string, command: string) {
  return spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: 'utf8',
    env: {
      ...process.env,
      ...gitEnv,
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    },
  });
}

/** Stands in for `gh repo create`, which makes an empty `origin`. */
async function createRepository(root: string): Promise<Hosted> {
  const empty = folder();
  git(empty, 'init', '--quiet', '--initial-branch=main');
  const hosted = await host({}, empty);
  git(root, 'remote', 'add', 'origin', hosted.github.bare);
  return hosted;
}

/** Stands in for `gh pr create`, and runs the workflow that was pushed. */
async function openPullRequest({ root, hosted }: Reader): Promise<void> {
  const { github, author } = hosted;
  const branch = git(root, 'branch', '--show-current');
  git(author, 'pull', '--quiet', github.bare, 'main');
  // `pullRequest` opens the pull request from the branch named `topic`.
  git(github.bare, 'branch', 'topic', branch);
  const event = pullRequest(hosted, {});

  const workflow = parse(git(github.bare, 'show', `${branch}:${WORKFLOW}`));
  const step = workflow.jobs.semverist.steps.at(-1);
  expect([workflow.on, step.uses]).toEqual([
    event.name,
    'org/semverist-action@v1',
  ]);
  github.permissions = workflow.permissions;
  const run = await runAction(hosted, event, { with: step.with });
  expect(run).toMatchObject({ status: 0, warnings: [] });
}

async function runCommand(reader: Reader, command: string): Promise<void> {
  const [program, ...args] = command.split(' ');
  if (command === INSTALL) {
    // The install needs the network, so the built bundle takes its place.
    reader.isInstalled = true;
  } else if (command.startsWith('gh repo create ')) {
    reader.hosted = await createRepository(reader.root);
  } else if (command.startsWith('gh pr create --base main ')) {
    await openPullRequest(reader);
  } else if (command.startsWith('npx semverist ')) {
    expect(reader.isInstalled).toBe(true);
    const result = semverist(reader.root, ...args.slice(1));
    expect({ command, ...result }).toMatchObject({ command, status: 0 });
    reader.output = result.stdout + result.stderr;
  } else {
    // No other command of the page may reach the network.
    expect(program === 'git' || command === 'npm init --yes').toBe(true);
    const { status, stderr } = runInShell(reader.root, command);
    expect({ command, status, stderr }).toMatchObject({ command, status: 0 });
  }
}

/**
 * An `sh` block is run, and a `text` block is the last command's output. Any
 * other block is a file: "Save this as `FILE`:" writes the file, and "Here is
 * `FILE`:" shows a file that a command wrote.
 */
async function follow(reader: Reader, block: Block): Promise<void> {
  const { language, text, lead } = block;
  const fileToSave = /Save this as `([^`]+)`:$/.exec(lead)?.[1];
  const fileShown = /Here is `([^`]+)`:$/.exec(lead)?.[1];

  if (language === 'sh') {
    for (const command of text.trim().split('\n')) {
      await runCommand(reader, command);
    }
  } else if (language === 'text') {
    expect(reader.output).toBe(text);
  } else if (fileToSave) {
    write(reader.root, { [fileToSave]: text });
  } else if (fileShown) {
    expect(read(reader.root, fileShown)).toBe(text);
  } else {
    throw new Error(`The page does not say what this block is:\n${text}`);
  }
}

test('the tutorial leads from an empty folder to the comment that it shows', async () => {
  const page = read(projectRoot, 'docs/tutorial.md');
  const reader: Reader = { root: folder(), isInstalled: false };

  for (const block of blocksOf(page)) await follow(reader, block);

  const quotedComment = page.match(/^>.*$/gm).join('\n');
  const { comments } = reader.hosted.github;
  expect(comments.map(({ body }) => visibleText(body))).toEqual([
    visibleText(quotedComment),
  ]);
});

test("the README's two files merge to the result that it shows", () => {
  const page = read(projectRoot, 'README.md');
  const blocks = page.matchAll(/^# ((?:versions|build)\/\S+)\n([^]*?)^```/gm);
  const [older, newer, merged] = [...blocks].map(([, file, text]) => ({
    file,
    text,
  }));
  const [, command] = /`npx semverist (compose [^`]+)`/.exec(page);
  const root = folder({ [older.file]: older.text, [newer.file]: newer.text });

  semverist(root, ...command.split(' '));

  expect(read(root, merged.file)).toBe(merged.text);
});
