// This folder plans bumps and releases as plain data, and writes nothing.
//
// Start with `planBump` below: next-version.ts chooses the version, and
// edit/bump/ gives the edits. local.ts prepares that request from a working
// tree. For a run of the action on a branch, state.ts reads the branch, and
// release-plan.ts decides from that state what to bump, tag and release.

import { type BumpEdits, planEdits, withEdits } from '../edit/bump/edits.js';
import { type BumpFiles, requireStated } from '../edit/bump/files.js';
import type { ReleaseDiff } from '../edit/bump/release-diff.js';
import { isAbove, namesPrerelease } from '../edit/bump/spelling.js';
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
export interface BumpPlan extends NextVersion, BumpEdits {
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
  /** Release notes to use instead of those made from `report` or `messages`. */
  notes?: string;
  /** What the last release did to each file. */
  releaseDiffs?: readonly ReleaseDiff[];
  /** Today, as YYYY-MM-DD. */
  date: string;
}

const MERGE_OR_RELEASE_SUBJECT = /^Merge |^chore\(release\)/;

/**
 * The release notes list the changes of the versions. Without such changes they
 * list the features, fixes and breaks among the commits, or else all commits.
 */
export function releaseNotesOf(
  report: Report | undefined,
  messages: readonly string[] = [],
): string {
  const entries = readCommits(messages);
  let listed = entries.filter(({ impact }) => impact !== 'none');
  if (listed.length === 0) {
    listed = entries.filter(
      ({ subject }) => !MERGE_OR_RELEASE_SUBJECT.test(subject),
    );
  }
  const subjects = listed.map(({ subject }) => subject);
  return releaseNotes(report, subjects);
}

/**
 * In free text, `1.0.0-alpine` is read as 1.0.0 with a word after it. If a bump
 * wrote such a prerelease, the next bump would start from the wrong version.
 */
function refuseUnreadable(
  store: Store,
  edits: readonly Edit[],
  from: Target,
  version: string,
): void {
  const isPrerelease = version.includes('-');
  if (!isPrerelease || !edits.some(({ file }) => file === from.file)) return;

  const readBack = requireStated(withEdits(store, edits), from);
  if (!version.startsWith(`${readBack.version}-`)) return;
  throw new UsageError(
    `${quote(version)} could not be read back from this text. ` +
      'Name the prerelease like `rc.1`, or read the version from a manifest.',
    readBack,
  );
}

/** The edits that write an already decided version into a store's files. */
export function editsFor(
  store: Store,
  request: PlanRequest,
  { version, previousVersion, notes }: Omit<BumpPlan, keyof BumpEdits>,
): BumpEdits {
  const { files, date, released } = request;
  const current = requireStated(store, files.from).version;
  // The new version replaces a version that was raised but never released.
  const supersedes =
    released !== undefined && isAbove(current, released) ? current : undefined;
  const changelog = version === previousVersion ? undefined : files.changelog;

  const result = planEdits(
    store,
    { ...files, changelog },
    current,
    { version, date, supersedes, notes },
    request.releaseDiffs,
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
 * Whether a stable version follows a prerelease, as 2.0.0 follows 2.0.0-rc.1.
 * Its notes then list the changes of the prereleases too.
 */
export function endsPrereleases(previous: string, version: string): boolean {
  return namesPrerelease(previous) && !namesPrerelease(version);
}

export function planBump(store: Store, request: PlanRequest): BumpPlan {
  const { report, messages } = request;
  const next = decideVersion(store, request);
  const decided = {
    ...next,
    notes: request.notes ?? releaseNotesOf(report, messages),
  };
  if (!next.due) {
    return { ...decided, edits: [], reasons: {}, notices: [], warnings: [] };
  }
  return { ...decided, ...editsFor(store, request, decided) };
}

export function today(): string {
  return new Date().toISOString().slice(0, 'YYYY-MM-DD'.length);
}
