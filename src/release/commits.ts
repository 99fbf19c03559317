// Reads commit messages by the rules of Conventional Commits.

import { CommitParser } from 'conventional-commits-parser';
import { groupBy } from '../model/maps.js';
import { highestImpact, type Impact } from '../review/diff/change.js';

/** One change that a commit describes. A squash may describe several. */
export interface CommitEntry {
  subject: string;
  impact: Impact;
}

// For example, `feat(api)!: drop the old names`.
const HEADER = /^([a-z]+)(?:\(([^()]*)\))?(!)?: (\S.*)$/i;
const DEPENDENCY_UPGRADE =
  /^(?:\w+\(deps[^()]*\): |bump \S+ from |bump the \S+ group)/i;
// A template may leave a footer such as `BREAKING CHANGE: none`.
const EMPTY_NOTE = /^(?:none|no|n\/a)\.?$/i;

const parser = new CommitParser({
  headerPattern: HEADER,
  headerCorrespondence: ['type', 'scope', 'bang', 'subject'],
  noteKeywords: [/BREAKING[ -]CHANGES?/],
  // A sentence may start with these words too, so they need a colon, a
  // reference or the end of the line after them.
  notesPattern: (keywords) =>
    new RegExp(
      String.raw`^[\s*#-]*(${keywords})\**\s*(?::|(?=#)|$)\s*(.*)`,
      'i',
    ),
  revertPattern:
    /^(?:Revert "(.*)"|revert(?:\([^()]*\))?: "?(.*?)"?)(?: \(#\d+\))?$/m,
  revertCorrespondence: ['quoted', 'plain'],
  issuePrefixes: undefined,
  fieldPattern: undefined,
});

export function subjectOf(message: string): string {
  return message.split('\n', 1)[0]?.trim() ?? '';
}

/** Drops the number of the pull request, which GitHub adds to a squash. */
function withoutPullNumber(subject: string): string {
  return subject.replace(/ \(#\d+\)$/, '');
}

function impactOf(message: string): Impact {
  const { type, bang, notes } = parser.parse(message);
  const hasBreakingNote = notes.some(
    ({ text }) => !EMPTY_NOTE.test(text.trim()),
  );
  if (bang || hasBreakingNote) return 'major';
  if (/^feat(?:ure)?$/i.test(type ?? '')) return 'minor';
  return /^(?:fix|perf)$/i.test(type ?? '') ? 'patch' : 'none';
}

function entriesOfMessage(message: string): CommitEntry[] {
  const subject = subjectOf(message);
  // The body of an upgrade quotes the other project's release notes, which say
  // nothing about this project.
  if (DEPENDENCY_UPGRADE.test(subject)) {
    return [{ subject, impact: impactOf(subject) }];
  }

  // The body of a squash lists its commits with bullets. The body of a merge
  // has the title of its pull request, without a bullet.
  const bullet = subject.startsWith('Merge ') ? /^\s*(?:[*-] )?/ : /^[*-] /;
  const bodyLines = message.split(/\r?\n/).slice(1);
  const listed = bodyLines
    .filter((line) => bullet.test(line))
    .map((line) => line.replace(bullet, '').trim())
    .filter((line) => HEADER.test(line))
    .map((line) => ({ subject: line, impact: impactOf(line) }));
  return [{ subject, impact: impactOf(message) }, ...listed];
}

/** The subject of the commit that a message reverts, if it is a revert. */
function revertedSubject(message: string): string | undefined {
  const { revert } = parser.parse(subjectOf(message));
  if (!revert) return undefined;
  // The parser gives null for the form that did not match.
  const subject = revert.quoted ?? revert.plain;
  return subject === null ? undefined : subject;
}

/**
 * Reverting a released feature or fix is a change too, and at least a patch.
 */
function entriesOfRevert(message: string, reverted: string): CommitEntry[] {
  if (impactOf(reverted) === 'none') return entriesOfMessage(message);
  const impact = highestImpact(['patch', impactOf(message)]);
  return [{ subject: subjectOf(message), impact }];
}

/** A merge repeats the subject of a commit that is in the history itself. */
function withoutDuplicates(entries: readonly CommitEntry[]): CommitEntry[] {
  const bySubject = groupBy(entries, ({ subject }) =>
    withoutPullNumber(subject),
  );
  return [...bySubject.values()].map((duplicates) => ({
    subject: (duplicates[0] as CommitEntry).subject,
    impact: highestImpact(duplicates.map(({ impact }) => impact)),
  }));
}

/**
 * Takes messages newest first, and gives entries oldest first. When the
 * messages hold both a commit and its revert, neither of the two counts.
 */
export function readCommits(messages: readonly string[]): CommitEntry[] {
  const unread = messages.filter((message) => message.trim() !== '');
  const entriesByCommit: CommitEntry[][] = [];
  while (unread.length > 0) {
    const message = unread.shift() as string;
    const reverted = revertedSubject(message);
    if (reverted === undefined) {
      entriesByCommit.push(entriesOfMessage(message));
      continue;
    }

    const revertedIndex = unread.findIndex(
      (older) =>
        withoutPullNumber(subjectOf(older)) === withoutPullNumber(reverted),
    );
    if (revertedIndex >= 0) {
      unread.splice(revertedIndex, 1);
    } else {
      entriesByCommit.push(entriesOfRevert(message, reverted));
    }
  }
  return withoutDuplicates(entriesByCommit.reverse().flat());
}
