// Writes the composed versions to `output-dir`, or else to the configuration's
// `destination`. Links are followed before each check of a folder, because a
// pull request can turn any folder on the way into a link.

import { resolve } from 'node:path';
import * as core from '@actions/core';
import { writeFolder } from '../edit/compose/write-folder.js';
import { UsageError } from '../model/errors.js';
import { plural, quote } from '../model/words.js';
import { destinationOf } from '../review/project.js';
import type { ReviewedProject } from '../review/review-all.js';
import { folderInside } from '../store/disk-paths.js';
import type { Reviewed } from './review-sides.js';
import type { Step } from './step.js';

export function writeOutputDir(
  step: Step,
  { sides }: Reviewed,
  part: ReviewedProject,
): void {
  const { root } = step.location;
  const { outputDir } = step.inputs;
  const name = outputDir ?? destinationOf(part.config, part.options);
  if (name === undefined) return;

  const path = outputDir ? resolve(root, part.options.directory, name) : name;
  const folder = folderInside(root, path);
  if (folder === undefined) {
    const problem = `(${quote(name)}) leads out of the repository or into .git. Name a folder inside the repository.`;
    if (outputDir) throw new UsageError(`The input \`output-dir\` ${problem}`);
    core.warning(
      `Nothing is written: the configuration's \`destination\` ${problem}`,
    );
    return;
  }
  if (sides.head.isReadFromGit) {
    core.warning(
      "`output-dir` is not written on `pull_request_target`, where later steps could trust a stranger's files. Write it on `pull_request` or `push`.",
    );
    return;
  }
  if (part.review().broken) {
    core.warning(
      '`output-dir` is not written while inheritance is broken. Mend the errors first.',
    );
    return;
  }

  const fileCount = writeAllSeries(step, part, folder);
  core.info(`Wrote ${plural(fileCount, 'file')} to ${quote(name)}.`);
}

/** Returns the number of files that were written. */
function writeAllSeries(
  { inputs, location }: Step,
  part: ReviewedProject,
  folder: string,
): number {
  const { root } = location;
  // The input `layout` goes only with `output-dir`.
  const layout = inputs.outputDir ? inputs.layout : 'nested';

  let fileCount = 0;
  for (const { name = '.', composed } of part.review().series) {
    const out = folderInside(root, resolve(folder, name));
    if (out === undefined) {
      throw new UsageError(
        `The folder of ${quote(name)} in \`output-dir\` leads out of the repository. Remove the link.`,
      );
    }
    fileCount += writeFolder(composed().head, { root, out, layout }).files;
  }
  return fileCount;
}
