import { readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import { findRoot } from '../store/git/commits.js';
import { folderContains, relativeWithSlashes } from '../store/disk-paths.js';

export interface Location {
  /**
   * The top of the repository, which `actions/checkout` can put anywhere in the
   * workspace.
   */
  root: string;
  /** The working directory, as a path from `root` that is written with `/`. */
  directory: string;
}

export function locate(workspace: string, workingDirectory: string): Location {
  const folder = resolve(workspace, workingDirectory);
  const gitRoot = findRoot(folder);
  const root =
    gitRoot && folderContains(workspace, gitRoot) ? gitRoot : workspace;

  // Links are followed too, because a link on the way could lead to another
  // repository on the machine.
  const isInside =
    folderContains(root, folder) &&
    folderContains(realpathSync(workspace), realpathSync(root));
  if (!isInside) {
    throw new UsageError(
      `The input \`working-directory\` (${quote(workingDirectory)}) leaves the workspace. Name a folder inside it.`,
    );
  }
  return { root, directory: relativeWithSlashes(root, folder) };
}

export function requireFiles(root: string): void {
  if (readdirSync(root).length > 0) return;
  throw new UsageError(
    'The workspace is empty. Add an `actions/checkout` step before this one.',
  );
}
