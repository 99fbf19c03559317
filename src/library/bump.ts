import { BrokenTreeError, UsageError } from '../model/errors.js';
import { writeFiles } from '../edit/write-files.js';
import type { BumpOptions, PlannedBump } from './types.js';

/**
 * Works out a bump as `semverist bump` does, but writes nothing. `applyBump`
 * then writes the plan. The promise is rejected with a BrokenTreeError when the
 * next version depends on a tree that is broken.
 *
 * @example
 * // package.json is at 1.0.0.
 * const plan = await planBump({ kind: 'minor' });
 * plan.version; // → '1.1.0'
 * plan.edits.map((edit) => edit.file); // → ['package.json']
 */
export async function planBump(options: BumpOptions): Promise<PlannedBump> {
  // The editors bring parsers that a server which only looks versions up never
  // needs.
  const { planLocalBump } = await import('../release/local.js');
  const { root, plans, broken } = await planLocalBump(options);
  if (broken) throw new BrokenTreeError(broken.report.findings);

  const [plan] = plans;
  if (!plan || plan.project !== undefined) {
    throw new UsageError(
      "The configuration lists `projects`. Set `cwd` to one project's folder.",
    );
  }
  const { previousVersion, version, reason, edits, notices, warnings } = plan;
  return { previousVersion, version, reason, root, edits, notices, warnings };
}

/**
 * Writes the files of a plan that `planBump` made: all of them, or none if one
 * cannot be written. It makes no commit and no tag.
 *
 * @example
 * applyBump(await planBump({ kind: 'patch' }));
 */
export function applyBump({ root, edits }: PlannedBump): void {
  writeFiles(root, edits);
}
