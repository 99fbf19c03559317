import { join, resolve } from 'node:path';
import * as core from '@actions/core';
import { ContentError, UsageError } from '../base/errors.js';
import { plural, quote } from '../base/words.js';
import { writeFolder } from '../output/write-folder.js';
import { folderStore } from '../source/folder-store.js';
import { resolveInside } from '../source/links.js';
import type { Reviewed, Step } from './review-sides.js';
import { type Location, pathInside } from './workspace.js';

export function writeOutputDir({ inputs, location }: Step, reviewed: Reviewed): void {
  const { outputDir, layout } = inputs;
  if (!outputDir) return;
  const out = resolveOutputDir(location, outputDir);
  if (reviewed.sides.head.fromObjects) {
    core.warning(
      "`output-dir` is not written on `pull_request_target`, where later steps could trust a stranger's files. Write it on `pull_request` or `push`.",
    );
  } else if (reviewed.broken) {
    core.warning('`output-dir` is not written while inheritance is broken. Mend the errors first.');
  } else {
    const { files } = writeFolder(reviewed.project, { root: location.root, out, layout });
    core.info(`Wrote ${plural(files, 'file')} to ${quote(outputDir)}.`);
  }
}

/** Follows links first, since a pull request can turn any folder on the way into one. */
function resolveOutputDir({ root, directory }: Location, outputDir: string): string {
  const path = pathInside(root, resolve(root, directory, outputDir));
  try {
    if (path !== undefined) return join(root, resolveInside(folderStore(root), path));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
  }
  throw new UsageError(
    `The input \`output-dir\` (${quote(outputDir)}) leads out of the repository or into .git. Name a folder inside the repository.`,
  );
}
