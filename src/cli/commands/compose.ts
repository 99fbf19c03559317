import { resolve } from 'node:path';
import { writeFolder } from '../../edit/compose/write-folder.js';
import { UsageError } from '../../model/errors.js';
import { plural } from '../../model/words.js';
import { compositionJson } from '../../render/composition-json.js';
import { destinationOf } from '../../review/project.js';
import type { Composition } from '../../source/compose/composition.js';
import { folderInside } from '../../store/disk-paths.js';
import { EXIT } from '../exit-codes.js';
import { positionsOf } from '../names.js';
import type { TreeFlags } from '../options.js';
import { print, say } from '../terminal.js';
import { loadValidProject } from '../tree.js';

interface Flags extends TreeFlags {
  at?: string;
  out?: string;
  layout?: string;
}

interface Output {
  root: string;
  /** The folder as an absolute path. */
  out: string;
  layout?: string;
  positions: number[];
}

/** `folderName` is the folder as the user wrote it. */
function write(
  composition: Composition,
  output: Output,
  folderName: string,
): void {
  const written = writeFolder(composition, output);
  const files = plural(written.files, 'file');
  const versions = plural(output.positions.length, 'version');
  say(`Wrote ${files} of ${versions} to ${folderName}`);
}

export async function run(flags: Flags): Promise<number> {
  const { at: range, out, layout } = flags;
  if (layout !== undefined && out === undefined) {
    throw new UsageError('`--layout` arranges files, so it needs `--out`.');
  }
  const { composition, config, workspace } = loadValidProject(flags);
  const { root } = workspace;
  const positions = positionsOf(composition, range);

  if (out !== undefined) {
    write(composition, { root, out: resolve(out), layout, positions }, out);
    return EXIT.fine;
  }

  // A configuration for the semverist package may name a folder that always
  // gets the whole composition.
  const destination =
    range === undefined ? destinationOf(config, workspace.options) : undefined;
  if (destination !== undefined) {
    const folder = folderInside(root, destination);
    if (folder === undefined) {
      say(
        "The configuration's `destination` is outside the repository, " +
          'so it is not written. Use --out.',
      );
    } else {
      const output = { root, out: folder, layout: 'nested', positions };
      write(composition, output, destination);
    }
  }

  await print(compositionJson(composition, positions));
  return EXIT.fine;
}
