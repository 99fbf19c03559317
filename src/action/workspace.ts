import { readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import { findRoot } from '../store/git/commits.js';
import { holds, slashed } from '../store/disk-paths.js';

export interface Location {
  /**
   * The top of the repository, which `actions/checkout` can put anywhere in the
   * workspace.
   */
  root: string;
  /** The working directory, from the root. */
  directory: string;
}

export function locate(workspace: string, workingDirectory: string): Location {
  const folder = resolve(workspace, workingDirectory);
  const found = findRoot(folder);
  const root =
    found && pathInside(workspace, found) !== undefined ? found : workspace;
  const directory = pathInside(root, folder);
  // A link on the way could lead to another repository on the machine.
  if (
    directory === undefined ||
    pathInside(realpathSync(workspace), realpathSync(root)) === undefined
  ) {
    throw new UsageError(
      `The input \`working-directory\` (${quote(workingDirectory)}) leaves the workspace. Name a folder inside it.`,
    );
  }
  return { root, directory };
}

/** A path from `root`, with `/`; nothing when it lies outside. */
function pathInside(root: string, path: string): string | undefined {
  return holds(root, path) ? slashed(root, path) : undefined;
}

export function requireFiles(root: string): void {
  if (readdirSync(root).length > 0) return;
  throw new UsageError(
    'The workspace is empty. Add an `actions/checkout` step before this one.',
  );
}
