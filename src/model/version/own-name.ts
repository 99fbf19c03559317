// A version often says its own name: in a file's name, an `$id`, a default, a
// link. Between two versions, what differs only in that name is the same thing.

import { escapeRegex } from '../words.js';

/**
 * One way of writing the earlier version's name, with the later version's in
 * the same way.
 */
type Spelling = [from: string, to: string];

function spellingsOf(earlier: string, later: string): Spelling[] {
  const bare = (name: string): string => name.replace(/^v(?=\d)/i, '');
  const from = bare(earlier);
  const to = bare(later);
  const found: Spelling[] = [[from, to]];
  // `v2` becomes `next`, not `vnext`.
  if (/^\d/.test(from) && !/^\d/.test(to)) found.unshift([`v${from}`, to]);
  if (!/^\d/.test(from) && /^\d/.test(to)) found.push([from, `v${to}`]);
  if (from.includes('.')) {
    for (const mark of ['_', '-']) {
      found.push([from.replaceAll('.', mark), to.replaceAll('.', mark)]);
    }
  }
  const [fromMinor, toMinor] = [from, to].map(
    (name) => /^\d+\.\d+(?=\.\d+$)/.exec(name)?.[0],
  );
  if (fromMinor && toMinor && fromMinor !== toMinor) {
    found.push([fromMinor, toMinor]);
  }
  return found.filter(([one, other]) => one !== other && one !== '');
}

/**
 * Whether a name stands whole at a place of a text, and is not a part of a
 * longer number or word.
 */
function standsAt(
  text: string,
  at: number,
  name: string,
  speaksOfVersions: boolean,
): boolean {
  if (!text.startsWith(name, at)) return false;
  const before = text.slice(Math.max(0, at - 2), at);
  const after = text.slice(at + name.length, at + name.length + 2);
  if (!/^\d/.test(name)) {
    return !/[a-z\d]$/i.test(before) && !/^[a-z\d]/i.test(after);
  }
  if (/\d\.?$/.test(before) || /^\d/.test(after)) return false;
  if (!/^\d+$/.test(name)) return true;
  // A plain number is in hashes and counts too.
  if (/^[a-z]/i.test(after)) return false;
  if (/v$/i.test(before)) return true;
  return !/[a-z]$/i.test(before) && (name.length > 1 || speaksOfVersions);
}

const speaksOfVersions = (text: string): boolean => /version/i.test(text);

export interface OwnName {
  /** Tells it from the own names of other pairs of versions. */
  key: string;
  /**
   * Whether two texts differ, but only in that one has the earlier name where
   * the other has the later.
   */
  follows: (before: string, after: string, context?: string) => boolean;
  /**
   * The text with the later name wherever it has the earlier. `context` holds
   * the keys that lead to it.
   */
  replace: (text: string, context?: string) => string;
}

export function ownName(earlier: string, later: string): OwnName {
  const spellings = spellingsOf(earlier, later);
  const anySpelling = new RegExp(
    spellings.map(([from]) => escapeRegex(from)).join('|') || '$^',
    'g',
  );

  function follows(before: string, after: string, context = ''): boolean {
    if (before === after || before.search(anySpelling) < 0) return false;
    const isAbout = speaksOfVersions(context) || speaksOfVersions(before);
    let next = 0;
    for (let at = 0; at < before.length;) {
      const spelling = spellings.find(
        ([from, to]) =>
          standsAt(before, at, from, isAbout) && after.startsWith(to, next),
      );
      if (!spelling && before[at] !== after[next]) return false;
      at += spelling?.[0].length ?? 1;
      next += spelling?.[1].length ?? 1;
    }
    return next === after.length;
  }

  function replace(text: string, context = ''): string {
    return text.replace(anySpelling, (found: string, at: number) => {
      const isAbout = speaksOfVersions(context) || speaksOfVersions(text);
      const spelling = spellings.find(([from]) => from === found);
      return spelling && standsAt(text, at, found, isAbout)
        ? spelling[1]
        : found;
    });
  }

  return { key: `${earlier}\0${later}`, follows, replace };
}

const HISTORY =
  /\b(?:since|added|new in|introduced|deprecated|removed|as of|starting|until|before|prior|from version|or (?:later|newer|above|higher))\b|\d\+/i;

/**
 * Whether a line reads like "added in 2.21", where the number is that version's
 * for good.
 */
export function tellsHistory(line: string): boolean {
  return HISTORY.test(line);
}
