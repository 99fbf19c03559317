import { basename, dirname, resolve } from 'node:path';
import { writeFiles } from '../edit/write-files.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import type { ReviewedProject } from '../review/review-all.js';
import { folderInside, folderContains } from '../store/disk-paths.js';
import type { Step } from './step.js';

export async function writeHtmlReport(
  step: Step,
  { options, review }: ReviewedProject,
): Promise<void> {
  const { htmlReport } = step.inputs;
  if (htmlReport === undefined) return;

  const wantedPath = resolve(step.location.root, options.directory, htmlReport);
  const path = allowedPath(step, wantedPath);
  if (path === undefined) {
    throw new UsageError(
      `The input \`html-report\` (${quote(htmlReport)}) leads out of the repository or into .git. Name a file inside the repository.`,
    );
  }

  // This is loaded only now, because the page's script is large.
  const { renderPages } = await import('../render/pages.js');
  const pages = renderPages(review(), basename(path));

  // The pages of several series go into a folder of their own, which a pull
  // request could have turned into a link.
  const folder = dirname(path);
  for (const { file } of pages) {
    if (folderInside(folder, file) === undefined) {
      throw new UsageError(
        `${quote(file)} leads out of the folder of \`html-report\`. Remove the link.`,
      );
    }
  }
  writeFiles(folder, pages);
}

/**
 * The report may be written in the repository or in the runner's temporary
 * folder. A path in the repository may not leave it through a link.
 */
function allowedPath(
  { job, location }: Step,
  path: string,
): string | undefined {
  const inRepository = folderInside(location.root, path);
  if (inRepository !== undefined) return inRepository;

  if (folderContains(location.root, path)) return undefined;
  return folderInside(job.tempFolder, path);
}
