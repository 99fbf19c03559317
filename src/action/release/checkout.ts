// Later steps build what the checkout holds. A checkout that a stranger's files
// never reach is left alone.

import { readStated } from '../../edit/bump/files.js';
import { exists } from '../../edit/bump/targets.js';
import { type Edit, writeFiles } from '../../edit/write-files.js';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { editsFor } from '../../release/plan.js';
import { folderStore } from '../../store/folder-store.js';
import { pathsBetween } from '../../store/git/touched.js';
import { resolveInside } from '../../store/links.js';
import { parentOf } from '../../store/paths.js';
import { MODES } from '../../store/store.js';
import { type Context, storeAt } from './context.js';
import type { Planned } from './round.js';

/** Makes the checkout's files say the planned version. */
export function stampCheckout({
  context: { location, reviewed },
  request,
  plan,
}: Planned): void {
  const store = folderStore(location.root);
  // A sparse checkout may lack the file.
  if (
    reviewed.sides.head.fromObjects ||
    !plan.due ||
    !readStated(store, request.files.from)
  ) {
    return;
  }
  const { changelog } = request.files;
  const isLeftOut =
    changelog !== undefined &&
    !exists(store, changelog) &&
    reviewed.stores.base?.kind(changelog) === 'file';
  const { edits } = editsFor(store, request, plan);
  writeFiles(
    location.root,
    edits.filter(({ file }) => !isLeftOut || file !== changelog),
  );
}

/**
 * Writes what a later commit has otherwise than the checkout's, byte for byte.
 */
export async function advanceCheckout(
  context: Context,
  from: string,
  to: string,
): Promise<void> {
  const { location, reviewed, history } = context;
  if (reviewed.sides.head.fromObjects || from === to) return;
  const disk = folderStore(location.root);
  const [earlier, later] = [
    await storeAt(context, from),
    await storeAt(context, to),
  ];
  const editOf = (file: string): Edit => {
    const kind = later.kind(file);
    if (kind === 'link') return { file, link: later.linkTarget(file) };
    if (kind !== 'file') return { file };
    const [bytes] = later.read([file]);
    if (bytes instanceof Error) {
      throw new UsageError(
        `${quote(file)} of the release cannot be read: ${bytes.message}`,
      );
    }
    return {
      file,
      bytes,
      executable: later.modeOf?.(file) === MODES.executable,
    };
  };
  // A sparse checkout stays sparse, and no write goes through a link or into a
  // submodule.
  const isWritable = (file: string): boolean =>
    disk.kind(file) === earlier.kind(file) &&
    disk.kind(file) !== 'folder' &&
    resolveInside(disk, parentOf(file)) === parentOf(file);
  writeFiles(
    location.root,
    pathsBetween(history.repository, from, to).filter(isWritable).map(editOf),
  );
}
