import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import type { Config } from '../model/config/settings.js';
import type { Edit } from '../edit/write-files.js';
import { releaseNotes } from '../render/release-notes.js';
import type { Report } from '../review/report.js';
import { overlay } from '../store/memory-store.js';
import type { Store } from '../store/store.js';
import { type Edits, planEdits } from '../edit/bump/edits.js';
import { type BumpFiles, requireStated } from '../edit/bump/files.js';
import { impactOfCommit, subjectOf } from './grounds.js';
import { type BumpRequest, isAbove, type NextVersion, nextVersion } from './next-version.js';
import type { Target } from '../edit/bump/targets.js';

/** All that a bump will do, as plain data. */
export interface BumpPlan extends NextVersion, Edits {
  /** What changed, as a Markdown list. */
  notes: string;
}

export interface PlanRequest extends Pick<
  BumpRequest,
  'kind' | 'preid' | 'released' | 'messages' | 'labels' | 'settled' | 'revocable'
> {
  files: BumpFiles;
  config: Config;
  report?: Report;
  /** Today, as YYYY-MM-DD. */
  date: string;
}

export function notesOf(report: Report | undefined, messages: readonly string[] = []): string {
  const subjects = messages.filter((message) => impactOfCommit(message) !== 'none').map(subjectOf);
  return releaseNotes(report, subjects.reverse());
}

/** In free text a prerelease of an unusual name has no clear end, and the next bump would start from half of it. */
function refuseUnreadable(store: Store, edits: readonly Edit[], from: Target, version: string): void {
  if (!version.includes('-') || !edits.some(({ file }) => file === from.file)) return;
  const stated = requireStated(withEdits(store, edits), from);
  if (!version.startsWith(`${stated.version}-`)) return;
  throw new UsageError(
    `${quote(version)} could not be read back from this text. Name the prerelease like \`rc.1\`, or read the version from a manifest.`,
    stated,
  );
}

/** The edits that make one store's files say a version that is decided. */
export function editsFor(
  store: Store,
  request: PlanRequest,
  { version, previousVersion, notes }: Omit<BumpPlan, keyof Edits>,
): Edits {
  const { files, date, released } = request;
  const current = requireStated(store, files.from).version;
  const supersedes = released !== undefined && isAbove(current, released) ? current : undefined;
  const changelog = version === previousVersion ? undefined : files.changelog;
  const result = planEdits(store, { ...files, changelog }, current, {
    version,
    date,
    supersedes,
    notes,
  });
  refuseUnreadable(store, result.edits, files.from, version);
  return result;
}

export function planBump(store: Store, request: PlanRequest): BumpPlan {
  const { files, config, report, messages } = request;
  const stated = requireStated(store, files.from);
  const next = nextVersion({ ...config.bump, ...request, stated, difference: report });
  const decided = { ...next, notes: notesOf(report, messages) };
  return {
    ...decided,
    ...(next.due ? editsFor(store, request, decided) : { edits: [], notices: [], warnings: [] }),
  };
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** Projects can share a file, such as a lock file, so each is planned on top of the edits before it. */
export function withEdits(store: Store, edits: readonly Edit[]): Store {
  return edits.length === 0
    ? store
    : overlay(store, new Map(edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)])));
}
