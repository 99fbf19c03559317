import { plural, printable } from '../../model/words.js';
import { painter } from '../../render/colours.js';
import { jsonText } from '../../render/json.js';
import { prose } from '../../render/markup.js';
import { compareFiles } from '../../review/compare-files.js';
import type { ReportFormat } from '../options.js';
import { hasColour, print } from '../terminal.js';

export async function run(
  flags: { format: ReportFormat; strict?: boolean },
  before: string,
  after: string,
): Promise<number> {
  const result = compareFiles(before, after, flags.strict);
  const { breaking, impact, changes } = result;
  const paint = painter(hasColour(process.stdout));
  const count = changes.filter((change) => change.breaking).length;
  const title = `${breaking ? plural(count, 'breaking change') : 'No breaking change'}; impact: ${impact}`;
  const lines =
    flags.format === 'markdown'
      ? [`### ${title}`, '', ...changes.map((change) => `- **${change.impact}**: ${prose(change.message)}`)]
      : [
          paint('bold', title),
          ...changes.map(
            (change) =>
              `  ${paint(change.breaking ? 'red' : 'green', change.impact)}  ${printable(change.message)}`,
          ),
        ];
  await print(flags.format === 'json' ? jsonText(result) : `${lines.join('\n')}\n`);
  return breaking ? 1 : 0;
}
