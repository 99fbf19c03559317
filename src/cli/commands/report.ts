import { basename, dirname, resolve } from 'node:path';
import { writeFiles } from '../../edit/write-files.js';
import { oneTreeOnly } from '../../review/parts.js';
import { realPath } from '../../store/disk-paths.js';
import type { BaseFlags, TreeFlags } from '../options.js';
import { say } from '../terminal.js';
import { reviewOf } from '../tree.js';

export async function run(
  flags: TreeFlags & BaseFlags & { out: string },
): Promise<number> {
  const {
    parts: [part, ...others],
  } = await reviewOf(flags);
  if (!part || others.length > 0) throw oneTreeOnly();
  const review = part.review();
  const { broken } = review;
  const { renderPages } = await import('../../render/pages.js');
  const out = realPath(resolve(flags.out));
  writeFiles(dirname(out), renderPages(review, basename(out), flags.series));
  say(
    `Wrote ${flags.out}${broken ? '. Inheritance is broken, as the page shows.' : ''}`,
  );
  return broken ? 1 : 0;
}
