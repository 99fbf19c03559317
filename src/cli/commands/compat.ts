import type { Direction } from '../../model/config/settings.js';
import { endingOf } from '../../model/value/parse.js';
import { plural, printable } from '../../model/words.js';
import { painter } from '../../render/colours.js';
import { jsonText } from '../../render/json.js';
import { code, prose } from '../../render/markup.js';
import {
  type Compatibility,
  compareFiles,
} from '../../review/compare-files.js';
import { loadConfig } from '../../review/project.js';
import { policyFor } from '../../review/verdict/policy.js';
import { openWorkspace } from '../../review/workspace.js';
import { folderStore } from '../../store/folder-store.js';
import type { ReportFormat } from '../options.js';
import { hasColour, print } from '../terminal.js';

interface Flags {
  format: ReportFormat;
  strict?: boolean;
  direction?: Direction;
  config?: string;
}

function titleOf({ impact, changes }: Compatibility): string {
  const count = changes.filter(({ breaking }) => breaking).length;
  return `${count > 0 ? plural(count, 'breaking change') : 'No breaking change'}; impact: ${impact}`;
}

function asMarkdown(result: Compatibility): string {
  const items = result.changes.map(
    ({ impact, message, file, line, rule }) =>
      `- **${impact}**: ${prose(message)} (${code(`${file}:${line}`)}, ${code(rule)})`,
  );
  return `${[`### ${titleOf(result)}`, '', ...items].join('\n')}\n`;
}

function asText(result: Compatibility): string {
  const paint = painter(hasColour(process.stdout));
  const lines = result.changes.flatMap(
    ({ breaking, impact, message, file, line, rule }) => [
      `  ${paint(breaking ? 'red' : 'green', impact)}  ${printable(message)}`,
      `         ${paint('dim', printable(`${file}:${line}  ${rule}`))}`,
    ],
  );
  return `${[paint('bold', titleOf(result)), ...lines].join('\n')}\n`;
}

export async function run(
  flags: Flags,
  before: string,
  after: string,
): Promise<number> {
  const { root, options } = openWorkspace({ config: flags.config });
  const path = after.replace(/^\.\//, '');
  const stem = path.slice(0, path.length - endingOf(path).length);
  const { direction, verdicts } = policyFor(
    loadConfig(folderStore(root), options),
    [path, stem],
  );
  const result = compareFiles(before, after, {
    strict: flags.strict,
    direction: flags.direction ?? direction,
    verdicts,
  });
  if (flags.format === 'json') {
    await print(jsonText(result));
  } else {
    await print(
      flags.format === 'markdown' ? asMarkdown(result) : asText(result),
    );
  }
  return result.breaking ? 1 : 0;
}
