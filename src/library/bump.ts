import { BrokenTreeError, UsageError } from '../model/errors.js';
import { writeFiles } from '../edit/write-files.js';
import type { BumpOptions, PlannedBump } from './types.js';

/** Works out a bump, and writes nothing. */
export async function planBump(options: BumpOptions): Promise<PlannedBump> {
  // The editors bring parsers that a server which only looks versions up never
  // needs.
  const { planLocalBump } = await import('../release/local.js');
  const {
    root,
    plans: [plan],
    broken,
  } = await planLocalBump(options);
  if (broken) throw new BrokenTreeError(broken.report.findings);
  if (!plan || plan.project !== undefined) {
    throw new UsageError(
      "The configuration lists `projects`. Set `cwd` to one project's folder.",
    );
  }
  const { previousVersion, version, reason, edits, notices, warnings } = plan;
  return { previousVersion, version, reason, root, edits, notices, warnings };
}

/** Writes all of a plan's files, or none. */
export function applyBump({ root, edits }: PlannedBump): void {
  writeFiles(root, edits);
}
