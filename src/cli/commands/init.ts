import { createInterface } from 'node:readline/promises';
import { init, lastChange } from '../../edit/index.js';
import type { LastChange } from '../../edit/init/last-change.js';
import { UsageError } from '../../model/errors.js';
import { printable, quote } from '../../model/words.js';
import { renderText } from '../../render/text.js';
import { openWorkspace, type Workspace } from '../../review/workspace.js';
import { EXIT } from '../exit-codes.js';
import type { TreeFlags } from '../options.js';
import { hasColour, print, printableLines, say } from '../terminal.js';

const PREVIEW_LINES = 30;
const SHORT_COMMIT_LENGTH = 9;
const NO_PREVIEW =
  '\nFound no earlier change to the versions to show as an example.\n' +
  'To see a report, commit your files, edit a version, ' +
  'and run: semverist check --base HEAD\n';

/** Asks the user to choose among the labels, and gives the chosen index. */
async function choose(labels: string[]): Promise<number> {
  say('Versions are kept in several places:');
  labels.forEach((label, index) => say(`  ${index + 1}. ${label}`));

  const terminal = createInterface({
    input: process.stdin,
    output: process.stderr,
  });
  // Without this, the end of the input would leave the question open and the
  // process would end as if all were well.
  const ended = new AbortController();
  terminal.once('close', () => ended.abort());

  try {
    for (;;) {
      const answer = await terminal.question('Which should be watched? [1] ', {
        signal: ended.signal,
      });
      const position = Number(answer.trim() || '1') - 1;
      if (labels[position] !== undefined) return position;
      say(`Give a number from 1 to ${labels.length}.`);
    }
  } catch (error) {
    if (ended.signal.aborted) {
      throw new UsageError('No choice was made, so nothing was written.');
    }
    throw error;
  } finally {
    terminal.close();
  }
}

function preview({ commit, subject, report }: LastChange): string {
  const shortCommit = commit.slice(0, SHORT_COMMIT_LENGTH);
  const title = printable(
    `For your last change to the versions (${shortCommit} ${quote(subject)}), ` +
      'the comment would have said:',
  );

  const text = renderText(report, {
    colour: hasColour(process.stdout),
    baseRef: `${shortCommit}^`,
  });
  const lines = text.trimEnd().split('\n');
  const shown = lines.slice(0, PREVIEW_LINES);
  if (lines.length > shown.length) {
    const range = `--base ${shortCommit}^ --head ${shortCommit}`;
    shown.push(`… The rest: semverist check ${range}`);
  }
  return `\n${title}\n\n${shown.join('\n')}\n`;
}

async function printPreview(workspace: Workspace): Promise<void> {
  try {
    const last = lastChange(workspace);
    await print(last ? preview(last) : NO_PREVIEW);
  } catch (error) {
    // The files are written by now, so a broken old commit must not fail
    // `init`.
    if (!(error instanceof UsageError)) throw error;
    say('Your last change to the versions cannot be shown: ' + error.message);
  }
}

export async function run(
  flags: Pick<TreeFlags, 'source' | 'copies'>,
): Promise<number> {
  const workspace = openWorkspace(flags);
  const lines: string[] = [];
  const isTerminal = process.stdin.isTTY && process.stderr.isTTY;
  const isNew = await init(workspace, {
    say: (line) => lines.push(line),
    choose: isTerminal ? choose : undefined,
  });
  await print(printableLines(lines));
  if (isNew) await printPreview(workspace);
  return EXIT.fine;
}
