// What commits say of themselves, by Conventional Commits.

import { CommitParser } from 'conventional-commits-parser';
import { groupBy } from '../model/maps.js';
import { highest, type Impact } from '../review/diff/change.js';

/**
 * One change that a commit tells of. A squash or a merge may tell of several.
 */
export interface Entry {
  subject: string;
  impact: Impact;
}

const HEADER = /^([a-z]+)(?:\(([^()]*)\))?(!)?: (\S.*)$/i;
// Such a commit's body quotes the other project's release notes.
const UPGRADE = /^(?:\w+\(deps[^()]*\): |bump \S+ from |bump the \S+ group)/i;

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

const withoutNumber = (subject: string): string =>
  subject.replace(/ \(#\d+\)$/, '');

function impactOf(message: string): Impact {
  const { type, bang, notes } = parser.parse(message);
  if (
    bang ||
    notes.some(({ text }) => !/^(?:none|no|n\/a)\.?$/i.test(text.trim()))
  ) {
    return 'major';
  }
  if (/^feat(?:ure)?$/i.test(type ?? '')) return 'minor';
  return /^(?:fix|perf)$/i.test(type ?? '') ? 'patch' : 'none';
}

/** A squash lists its commits, and a merge has its pull request's title. */
function entriesOfMessage(message: string): Entry[] {
  const subject = subjectOf(message);
  if (UPGRADE.test(subject)) return [{ subject, impact: impactOf(subject) }];
  const bullet = subject.startsWith('Merge ') ? /^\s*(?:[*-] )?/ : /^[*-] /;
  const listed = message
    .split(/\r?\n/)
    .slice(1)
    .filter((line) => bullet.test(line))
    .map((line) => line.replace(bullet, '').trim());
  const inner = listed
    .filter((line) => HEADER.test(line))
    .map((line) => ({ subject: line, impact: impactOf(line) }));
  return [{ subject, impact: impactOf(message) }, ...inner];
}

/** The subject of the commit that a message takes back. */
function revertedBy(message: string): string | undefined {
  const { revert } = parser.parse(subjectOf(message));
  return revert?.quoted ?? revert?.plain ?? undefined;
}

/**
 * The messages are newest first, and the entries oldest first. A commit that is
 * reverted counts for nothing, and so does its revert.
 */
export function readCommits(messages: readonly string[]): Entry[] {
  const pending = messages.filter((message) => message.trim() !== '');
  const commits: Entry[][] = [];
  for (
    let message = pending.shift();
    message !== undefined;
    message = pending.shift()
  ) {
    const reverted = revertedBy(message);
    const at = pending.findIndex(
      (each) =>
        withoutNumber(subjectOf(each)) === withoutNumber(reverted ?? '\n'),
    );
    if (at >= 0) {
      pending.splice(at, 1);
    }
    // To take back what is released is a change of its own.
    else if (reverted !== undefined && impactOf(reverted) !== 'none') {
      commits.push([
        {
          subject: subjectOf(message),
          impact: highest(['patch', impactOf(message)]),
        },
      ]);
    } else {
      commits.push(entriesOfMessage(message));
    }
  }
  const bySubject = groupBy(commits.reverse().flat(), ({ subject }) =>
    withoutNumber(subject),
  );
  return [...bySubject.values()].map((same) => ({
    subject: (same[0] as Entry).subject,
    impact: highest(same.map(({ impact }) => impact)),
  }));
}
