import { basename, dirname, resolve } from 'node:path';
import { writeFiles } from '../edit/write-files.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import type { ReviewedPart } from '../review/review-all.js';
import { folderInside, holds } from '../store/disk-paths.js';
import type { Step } from './review-sides.js';

export async function writeHtmlReport(
  { inputs, job, location }: Step,
  { options, review }: ReviewedPart,
): Promise<void> {
  if (inputs.htmlReport === undefined) return;
  const named = resolve(location.root, options.directory, inputs.htmlReport);
  const path =
    folderInside(location.root, named) ??
    (holds(location.root, named) ? undefined : folderInside(job.temp, named));
  if (path === undefined) {
    throw new UsageError(
      `The input \`html-report\` (${quote(inputs.htmlReport)}) leads out of the repository or into .git. Name a file inside the repository.`,
    );
  }
  const { renderPages } = await import('../render/pages.js');
  const pages = renderPages(review(), basename(path));
  // A pull request could have made the folder of the series' pages a link.
  const leaving = pages.find(
    ({ file }) => folderInside(dirname(path), file) === undefined,
  );
  if (leaving) {
    throw new UsageError(
      `${quote(leaving.file)} leads out of the folder of \`html-report\`. Remove the link.`,
    );
  }
  writeFiles(dirname(path), pages);
}
