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
import { EXIT } from '../exit-codes.js';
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
  const breaks =
    count > 0 ? plural(count, 'breaking change') : 'No breaking change';
  return `${breaks}; impact: ${impact}`;
}

function asMarkdown(result: Compatibility): string {
  const lines = [`### ${titleOf(result)}`, ''];
  for (const { impact, message, file, line, rule } of result.changes) {
    const place = code(`${file}:${line}`);
    lines.push(`- **${impact}**: ${prose(message)} (${place}, ${code(rule)})`);
  }
  return `${lines.join('\n')}\n`;
}

function asText(result: Compatibility): string {
  const paint = painter(hasColour(process.stdout));
  const lines = [paint('bold', titleOf(result))];
  for (const change of result.changes) {
    const { breaking, impact, message, file, line, rule } = change;
    const label = paint(breaking ? 'red' : 'green', impact);
    const origin = paint('dim', printable(`${file}:${line}  ${rule}`));
    lines.push(`  ${label}  ${printable(message)}`, `         ${origin}`);
  }
  return `${lines.join('\n')}\n`;
}

function render(result: Compatibility, format: ReportFormat): string {
  if (format === 'json') return jsonText(result);
  return format === 'markdown' ? asMarkdown(result) : asText(result);
}

export async function run(
  flags: Flags,
  before: string,
  after: string,
): Promise<number> {
  const { root, options } = openWorkspace({ config: flags.config });
  const config = loadConfig(folderStore(root), options);
  // The configuration may name the file with or without its ending.
  const path = after.replace(/^\.\//, '');
  const stem = path.slice(0, path.length - endingOf(path).length);
  const { direction, verdicts } = policyFor(config, [path, stem]);

  const result = compareFiles(before, after, {
    strict: flags.strict,
    direction: flags.direction ?? direction,
    verdicts,
  });
  await print(render(result, flags.format));
  return result.breaking ? EXIT.failed : EXIT.fine;
}
