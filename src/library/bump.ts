import { BrokenTreeError } from '../base/errors.js';
import { writeFiles } from '../output/write-files.js';
import type { BumpOptions, PlannedBump } from './types.js';

/** Works out a bump, and writes nothing. */
export async function planBump(options: BumpOptions): Promise<PlannedBump> {
  // The editors bring parsers that a server which only looks versions up never needs.
  const { planLocalBump } = await import('../bump/local.js');
  const { root, plan, reviewed } = await planLocalBump(options);
  if (!plan) throw new BrokenTreeError(reviewed?.report.findings ?? []);
  const { previousVersion, version, reason, edits, notices, warnings } = plan;
  return { previousVersion, version, reason, root, edits, notices, warnings };
}

/** Writes all of a plan's files, or none. */
export function applyBump({ root, edits }: PlannedBump): void {
  writeFiles(root, edits);
}
