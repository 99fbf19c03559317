import { printable } from '../../model/words.js';
import { openWorkspace } from '../../review/workspace.js';
import { print } from '../terminal.js';

export async function run(flags: { source?: string }): Promise<number> {
  const { init } = await import('../../edit/index.js');
  const lines: string[] = [];
  init(openWorkspace(flags), (line) => lines.push(`${printable(line)}\n`));
  await print(lines);
  return 0;
}
