import { resolve } from 'node:path';
import * as core from '@actions/core';
import { writeFolder } from '../edit/compose/write-folder.js';
import { UsageError } from '../model/errors.js';
import { plural, quote } from '../model/words.js';
import { destinationOf } from '../review/project.js';
import type { ReviewedPart } from '../review/review-all.js';
import { folderInside } from '../store/disk-paths.js';
import type { Reviewed, Step } from './review-sides.js';

export function writeOutputDir(
  step: Step,
  { sides }: Reviewed,
  { options, config, review }: ReviewedPart,
): void {
  const { root } = step.location;
  const { directory } = options;
  const { outputDir, layout = outputDir ? undefined : 'nested' } = step.inputs;
  const named = outputDir ?? destinationOf(config, options);
  if (named === undefined) return;
  // Links are followed first, since a pull request can turn any folder on the
  // way into one.
  const out = folderInside(
    root,
    outputDir ? resolve(root, directory, outputDir) : named,
  );
  if (out === undefined) {
    const problem = `(${quote(named)}) leads out of the repository or into .git. Name a folder inside the repository.`;
    if (outputDir) throw new UsageError(`The input \`output-dir\` ${problem}`);
    core.warning(
      `Nothing is written: the configuration's \`destination\` ${problem}`,
    );
  } else if (sides.head.fromObjects) {
    core.warning(
      "`output-dir` is not written on `pull_request_target`, where later steps could trust a stranger's files. Write it on `pull_request` or `push`.",
    );
  } else if (review().broken) {
    core.warning(
      '`output-dir` is not written while inheritance is broken. Mend the errors first.',
    );
  } else {
    let files = 0;
    for (const { name = '.', composed } of review().series) {
      const folder = folderInside(root, resolve(out, name));
      if (folder === undefined) {
        throw new UsageError(
          `The folder of ${quote(name)} in \`output-dir\` leads out of the repository. Remove the link.`,
        );
      }
      files += writeFolder(composed().head, {
        root,
        out: folder,
        layout,
      }).files;
    }
    core.info(`Wrote ${plural(files, 'file')} to ${quote(named)}.`);
  }
}
