import { resolve } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { plural } from '../../model/words.js';
import { compositionJson } from '../../render/composition-json.js';
import { writeFolder } from '../../edit/compose/write-folder.js';
import { destinationOf } from '../../review/project.js';
import { folderInside } from '../../store/disk-paths.js';
import type { TreeFlags } from '../options.js';
import { print, say } from '../terminal.js';
import { positionsOf, soundProject } from '../tree.js';

export async function run(
  flags: TreeFlags & { at?: string; out?: string; layout?: string },
): Promise<number> {
  const { at, out, layout } = flags;
  if (layout !== undefined && out === undefined) {
    throw new UsageError('`--layout` arranges files, so it needs `--out`.');
  }
  const { composition, config, workspace } = soundProject(flags);
  const { root } = workspace;
  const positions =
    at === undefined
      ? [...composition.names.keys()]
      : positionsOf(composition, at);
  const write = (folder: string, name: string, how?: string): void => {
    const { files } = writeFolder(composition, {
      root,
      out: folder,
      layout: how,
      positions,
    });
    say(
      `Wrote ${plural(files, 'file')} of ${plural(positions.length, 'version')} to ${name}`,
    );
  };
  if (out !== undefined) {
    write(resolve(out), out, layout);
    return 0;
  }
  const destination =
    at === undefined ? destinationOf(config, workspace.options) : undefined;
  if (destination !== undefined) {
    const folder = folderInside(root, destination);
    if (folder === undefined) {
      say(
        "The configuration's `destination` is outside the repository, so it is not written. Use --out.",
      );
    } else {
      write(folder, destination, 'nested');
    }
  }
  await print(compositionJson(composition, positions));
  return 0;
}
