// Writes a bump into the checkout, because later steps of the job build from
// there. On `pull_request_target` the checkout does not hold the reviewed
// files, and so it is left alone.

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
import { MODES, type Store } from '../../store/store.js';
import type { ProjectBump } from './combined-bump.js';
import { type Project, storeAt } from './project.js';

/** Makes the checkout's files say the planned version. */
export function bumpCheckout({ project, request, plan }: ProjectBump): void {
  const { location, reviewed } = project;
  const disk = folderStore(location.root);
  if (reviewed.sides.head.isReadFromGit || !plan.due) return;

  // A sparse checkout may lack the file that holds the version.
  const { from, changelog } = request.files;
  if (!readStated(disk, from)) return;

  // It may also lack the changelog, which must then not be started afresh.
  const lacksChangelog =
    changelog !== undefined &&
    !exists(disk, changelog) &&
    reviewed.stores.base?.kind(changelog) === 'file';
  const skippedFile = lacksChangelog ? changelog : undefined;

  const { edits } = editsFor(disk, request, plan);
  const wanted = edits.filter(({ file }) => file !== skippedFile);
  writeFiles(location.root, wanted);
}

/**
 * Brings the checkout's files from one commit to a later one, byte for byte.
 */
export async function advanceCheckout(
  project: Project,
  from: string,
  to: string,
): Promise<void> {
  const { location, reviewed, scratch } = project;
  if (reviewed.sides.head.isReadFromGit || from === to) return;

  const disk = folderStore(location.root);
  const earlier = await storeAt(project, from);
  const later = await storeAt(project, to);

  const edits = pathsBetween(scratch(), from, to)
    .filter((file) => isWritable(file, disk, earlier))
    .map((file) => editToMatch(file, later));
  writeFiles(location.root, edits);
}

/**
 * A sparse checkout stays sparse, and nothing is written into a submodule or
 * through a link.
 */
function isWritable(file: string, disk: Store, checkedOut: Store): boolean {
  const kind = disk.kind(file);
  if (kind !== checkedOut.kind(file) || kind === 'folder') return false;

  const folder = parentOf(file);
  return resolveInside(disk, folder) === folder;
}

/** The edit that makes a file what it is in a store, or deletes it. */
function editToMatch(file: string, store: Store): Edit {
  const kind = store.kind(file);
  if (kind === 'link') return { file, link: store.linkTarget(file) };
  if (kind !== 'file') return { file };

  const [bytes] = store.read([file]);
  if (bytes instanceof Error) {
    throw new UsageError(
      `${quote(file)} of the release cannot be read: ${bytes.message}`,
    );
  }
  const executable = store.modeOf?.(file) === MODES.executable;
  return { file, bytes, executable };
}
