import { type Edits, planEdits, withEdits } from '../edit/bump/edits.js';
import { type BumpFiles, requireStated } from '../edit/bump/files.js';
import type { Lesson } from '../edit/bump/lesson.js';
import { isAbove, isUnfinished } from '../edit/bump/spelling.js';
import type { Target } from '../edit/bump/targets.js';
import type { Edit } from '../edit/write-files.js';
import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import { releaseNotes } from '../render/release-notes.js';
import type { Report } from '../review/report.js';
import type { Store } from '../store/store.js';
import { readCommits } from './commits.js';
import {
  type BumpRequest,
  type NextVersion,
  nextVersion,
} from './next-version.js';

/** All that a bump will do, as plain data. */
export interface BumpPlan extends NextVersion, Edits {
  /** What changed, as a Markdown list. */
  notes: string;
}

export interface PlanRequest extends Pick<
  BumpRequest,
  | 'kind'
  | 'preid'
  | 'released'
  | 'messages'
  | 'labels'
  | 'settled'
  | 'revocable'
> {
  files: BumpFiles;
  config: Config;
  report?: Report;
  /** In place of those of `report` and `messages`. */
  notes?: string;
  lessons?: readonly Lesson[];
  /** Today, as YYYY-MM-DD. */
  date: string;
}

/**
 * The changes of the versions, or else the commits that count, or else all
 * commits.
 */
export function notesOf(
  report: Report | undefined,
  messages: readonly string[] = [],
): string {
  const entries = readCommits(messages);
  const counted = entries.filter(({ impact }) => impact !== 'none');
  const listed =
    counted.length > 0
      ? counted
      : entries.filter(
          ({ subject }) => !/^Merge |^chore\(release\)/.test(subject),
        );
  return releaseNotes(
    report,
    listed.map(({ subject }) => subject),
  );
}

/**
 * In free text a prerelease of an unusual name has no clear end, and the next
 * bump would start from half of it.
 */
function refuseUnreadable(
  store: Store,
  edits: readonly Edit[],
  from: Target,
  version: string,
): void {
  if (!version.includes('-') || !edits.some(({ file }) => file === from.file)) {
    return;
  }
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
  const supersedes =
    released !== undefined && isAbove(current, released) ? current : undefined;
  const changelog = version === previousVersion ? undefined : files.changelog;
  const result = planEdits(
    store,
    { ...files, changelog },
    current,
    { version, date, supersedes, notes },
    request.lessons,
  );
  refuseUnreadable(store, result.edits, files.from, version);
  return result;
}

export function decideVersion(store: Store, request: PlanRequest): NextVersion {
  const { files, config, report } = request;
  return nextVersion({
    ...config.bump,
    ...request,
    stated: requireStated(store, files.from),
    difference: report,
  });
}

/**
 * Whether a version is the release of some prereleases, whose changes its notes
 * then list too.
 */
export function endsPrereleases(previous: string, version: string): boolean {
  return isUnfinished(previous) && !isUnfinished(version);
}

export function planBump(store: Store, request: PlanRequest): BumpPlan {
  const { report, messages } = request;
  const next = decideVersion(store, request);
  const decided = {
    ...next,
    notes: request.notes ?? notesOf(report, messages),
  };
  return {
    ...decided,
    ...(next.due
      ? editsFor(store, request, decided)
      : { edits: [], reasons: {}, notices: [], warnings: [] }),
  };
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}
