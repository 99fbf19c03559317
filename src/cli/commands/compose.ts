import { resolve } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { plural } from '../../base/words.js';
import { compositionJson } from '../../output/composition-json.js';
import { writeFolder } from '../../output/write-folder.js';
import type { TreeFlags } from '../options.js';
import { print, say } from '../terminal.js';
import { positionsOf, soundProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { at?: string; out?: string; layout?: string },
): Promise<number> {
  const { at, out, layout } = flags;
  if (layout !== undefined && out === undefined)
    throw new UsageError('`--layout` arranges files, so it needs `--out`.');
  const { composition, root } = soundProject(flags);
  const positions =
    at === undefined ? composition.names.map((_, index) => index) : positionsOf(composition, at);
  if (out === undefined) {
    await print(compositionJson(composition, positions));
  } else {
    const { files } = writeFolder({ composition }, { root, out: resolve(out), layout, positions });
    say(`Wrote ${plural(files, 'file')} of ${plural(positions.length, 'version')} to ${out}`);
  }
  return 0;
}
