import { basename, dirname, resolve } from 'node:path';
import { writeFiles } from '../../edit/write-files.js';
import { renderPages } from '../../render/pages.js';
import { oneTreeOnlyError } from '../../review/monorepo.js';
import { realPath } from '../../store/disk-paths.js';
import { EXIT } from '../exit-codes.js';
import type { BaseFlags, TreeFlags } from '../options.js';
import { say } from '../terminal.js';
import { reviewOf } from '../tree.js';

export async function run(
  flags: TreeFlags & BaseFlags & { out: string },
): Promise<number> {
  const { parts } = await reviewOf(flags);
  const [part] = parts;
  if (!part || parts.length > 1) throw oneTreeOnlyError();
  const review = part.review();

  const out = realPath(resolve(flags.out));
  writeFiles(dirname(out), renderPages(review, basename(out), flags.series));

  if (review.broken) {
    say(`Wrote ${flags.out}. Inheritance is broken, as the page shows.`);
    return EXIT.failed;
  }
  say(`Wrote ${flags.out}`);
  return EXIT.fine;
}
