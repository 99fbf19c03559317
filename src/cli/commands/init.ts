import { createInterface } from 'node:readline/promises';
import type { LastChange } from '../../edit/init/last-change.js';
import { UsageError } from '../../model/errors.js';
import { printable, quote } from '../../model/words.js';
import { renderText } from '../../render/text.js';
import { openWorkspace } from '../../review/workspace.js';
import type { TreeFlags } from '../options.js';
import { hasColour, print, say } from '../terminal.js';

const PREVIEW_LINES = 30;

async function choose(labels: string[]): Promise<number> {
  say('Versions are kept in several places:');
  labels.forEach((label, at) => say(`  ${at + 1}. ${label}`));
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
  const lines = renderText(report, { colour: hasColour(process.stdout) })
    .trimEnd()
    .split('\n');
  const short = commit.slice(0, 9);
  const rest =
    lines.length > PREVIEW_LINES
      ? [`… The rest: semverist check --base ${short}^ --head ${short}`]
      : [];
  const title = printable(
    `Of the last commit that touched the versions, ${short} ${quote(subject)}, the comment would have said:`,
  );
  return ['', title, '', ...lines.slice(0, PREVIEW_LINES), ...rest, ''].join(
    '\n',
  );
}

export async function run(
  flags: Pick<TreeFlags, 'source' | 'copies'>,
): Promise<number> {
  const { init, lastChange } = await import('../../edit/index.js');
  const workspace = openWorkspace(flags);
  const lines: string[] = [];
  const isTerminal = process.stdin.isTTY && process.stderr.isTTY;
  const isNew = await init(workspace, {
    say: (line) => lines.push(`${printable(line)}\n`),
    choose: isTerminal ? choose : undefined,
  });
  await print(lines);
  try {
    const last = isNew ? lastChange(workspace) : undefined;
    if (last) await print(preview(last));
  } catch (error) {
    // The files are written and right, whatever an old commit holds.
    if (!(error instanceof UsageError)) throw error;
    say(
      `The last commit that touched the versions cannot be shown: ${error.message}`,
    );
  }
  return 0;
}
