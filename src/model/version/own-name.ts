// A version often says its own name: in a file's name, an `$id`, a default, a
// link. Between two versions, what differs only in that name is the same thing.

import { escapeRegex } from '../words.js';

/** The earlier and the later version's name, both written in the same way. */
interface Spelling {
  from: string;
  to: string;
}

const withoutV = (name: string): string => name.replace(/^v(?=\d)/i, '');

/** `1.2` for `1.2.3`, and undefined for a name of any other form. */
function majorAndMinor(name: string): string | undefined {
  return /^\d+\.\d+(?=\.\d+$)/.exec(name)?.[0];
}

/** The spellings to look for, in the order in which they are tried. */
function spellingsOf(earlier: string, later: string): Spelling[] {
  const from = withoutV(earlier);
  const to = withoutV(later);
  const spellings: Spelling[] = [{ from, to }];

  // `v2` becomes `next`, not `vnext`, and `next` may become `v3`.
  const fromIsNumber = /^\d/.test(from);
  const toIsNumber = /^\d/.test(to);
  if (fromIsNumber && !toIsNumber) spellings.unshift({ from: `v${from}`, to });
  if (!fromIsNumber && toIsNumber) spellings.push({ from, to: `v${to}` });

  if (from.includes('.')) {
    for (const separator of ['_', '-']) {
      spellings.push({
        from: from.replaceAll('.', separator),
        to: to.replaceAll('.', separator),
      });
    }
  }

  const shortFrom = majorAndMinor(from);
  const shortTo = majorAndMinor(to);
  if (shortFrom && shortTo) spellings.push({ from: shortFrom, to: shortTo });

  return spellings.filter(
    (spelling) => spelling.from !== spelling.to && spelling.from !== '',
  );
}

/**
 * Whether a version's name stands whole at an offset of a text, and is not a
 * part of a longer number or word.
 */
function standsAt(
  text: string,
  offset: number,
  name: string,
  isAboutVersions: boolean,
): boolean {
  if (!text.startsWith(name, offset)) return false;
  // Two characters are enough to see the `1.` before the `2` of `1.2`.
  const before = text.slice(Math.max(0, offset - 2), offset);
  const after = text.charAt(offset + name.length);

  const isWord = !/^\d/.test(name);
  if (isWord) return !/[a-z\d]$/i.test(before) && !/[a-z\d]/i.test(after);
  if (/\d\.?$/.test(before) || /\d/.test(after)) return false;
  const hasOnlyDigits = /^\d+$/.test(name);
  if (!hasOnlyDigits) return true;

  // A plain number occurs in hashes and counts too. So no letter but a `v` may
  // touch it, and a single digit needs that `v` or the word "version".
  if (/[a-z]/i.test(after)) return false;
  if (/v$/i.test(before)) return true;
  return !/[a-z]$/i.test(before) && (name.length > 1 || isAboutVersions);
}

function mentionsVersion(text: string, context: string): boolean {
  return /version/i.test(context) || /version/i.test(text);
}

/**
 * The change of name from an earlier to a later version. In both functions,
 * `context` holds the keys that lead to the text, such as `apiVersion`.
 */
export interface OwnName {
  /** The same for the same two versions, so it can be the key of a cache. */
  key: string;
  /**
   * Whether two texts differ, but only in that `before` has the earlier name
   * where `after` has the later name.
   */
  follows: (before: string, after: string, context?: string) => boolean;
  /** The text with the later name wherever it has the earlier name. */
  replace: (text: string, context?: string) => string;
}

const MATCHES_NOTHING = '$^';

// Matches a name of dotted numbers. The groups are the numbers, and a suffix
// such as `-rc.1`.
const NUMBERED_NAME = /^(v?\d+(?:\.\d+)*)([-+][a-z].*)?$/i;

/** Whether both names are dotted numbers, and one has more than the other. */
function differInLength(one: string, other: string): boolean {
  const [first, second] = [one, other].map(
    (name) => NUMBERED_NAME.exec(name)?.[1]?.split('.').length,
  );
  return first !== undefined && second !== undefined && first !== second;
}

export function ownName(earlier: string, later: string): OwnName {
  const spellings = spellingsOf(earlier, later);
  const alternatives = spellings.map(({ from }) => escapeRegex(from));
  const anySpelling = new RegExp(
    alternatives.join('|') || MATCHES_NOTHING,
    'g',
  );

  function follows(before: string, after: string, context = ''): boolean {
    if (before === after || before.search(anySpelling) < 0) return false;
    const isAboutVersions = mentionsVersion(before, context);

    let beforeOffset = 0;
    let afterOffset = 0;
    while (beforeOffset < before.length) {
      const spelling = spellings.find(
        ({ from, to }) =>
          standsAt(before, beforeOffset, from, isAboutVersions) &&
          after.startsWith(to, afterOffset),
      );
      if (spelling) {
        beforeOffset += spelling.from.length;
        afterOffset += spelling.to.length;
      } else if (before[beforeOffset] === after[afterOffset]) {
        beforeOffset++;
        afterOffset++;
      } else {
        return false;
      }
    }
    return afterOffset === after.length;
  }

  // A plain swap from `2` to `2.1` would turn `2.0.0` into `2.1.0.0`.
  const replace = differInLength(earlier, later)
    ? renamingToNew(earlier, later)
    : renaming(spellings, anySpelling);

  return { key: `${earlier}\0${later}`, follows, replace };
}

/**
 * The later name in the place of a number that goes on after the earlier name,
 * as `1.1.3` goes on after `1.1` with the `tail` `.3`.
 */
function inPlaceOfLonger({ from, to }: Spelling, tail: string): string {
  const separator = tail.charAt(0);
  const dotted = (text: string): string => text.replaceAll(separator, '.');
  const [, numbers, suffix = ''] = NUMBERED_NAME.exec(dotted(to)) ?? [];
  // The `.1` of `2.0-rc.1` counts prereleases, and no later name has it.
  const hasOnlyNumbers = /^v?[\d.]+$/.test(dotted(from));
  if (numbers === undefined || !hasOnlyNumbers) return to;

  const parts = numbers.split('.');
  const length = dotted(from + tail).split('.').length;
  while (parts.length < length) parts.push('0');
  if (tail.endsWith('x')) {
    return [...parts.slice(0, length - 1), 'x'].join(separator);
  }
  return parts.join(separator) + suffix;
}

/** `pattern` finds each spelling, perhaps with numbers that go on after it. */
function renaming(
  spellings: readonly Spelling[],
  pattern: RegExp,
): OwnName['replace'] {
  return (text, context = '') => {
    // Nearly all lines of a file lack the name.
    if (!spellings.some(({ from }) => text.includes(from))) return text;
    return text.replace(pattern, (found: string, offset: number) => {
      const spelling = spellings.find(({ from }) => found.startsWith(from));
      if (!spelling) return found;
      const isAboutVersions = mentionsVersion(text, context);
      if (!standsAt(text, offset, spelling.from, isAboutVersions)) return found;
      const tail = found.slice(spelling.from.length);
      return tail === '' ? spelling.to : inPlaceOfLonger(spelling, tail);
    });
  };
}

/** Matches the numbers that may go on after a spelling of a name. */
function tailPattern(name: string, spelling: string): string {
  const withDots = '(?:\\.\\d+)*(?:\\.x(?![A-Za-z\\d]))?';
  if (!/^v?\d/.test(spelling)) return '';
  // Only where `1.2` is spelled `1_2` is the `_3` of `1_2_3` a part of it.
  const isRespelled = name.includes('.') && !spelling.includes('.');
  if (!isRespelled) return withDots;
  return spelling.includes('_') ? '(?:_\\d+)*' : '(?:-\\d+)*';
}

/**
 * Makes the function that gives a text the name of a version that is new.
 * Unlike `replace`, it starts the further numbers afresh: from 1.1 to 1.2, the
 * text `1.1.3` becomes `1.2.0`.
 */
export function renamingToNew(
  earlier: string,
  later: string,
): OwnName['replace'] {
  const spellings = spellingsOf(earlier, later);
  const alternatives = spellings.map(
    ({ from }) => escapeRegex(from) + tailPattern(earlier, from),
  );
  const anyNumber = new RegExp(alternatives.join('|') || MATCHES_NOTHING, 'g');

  return renaming(spellings, anyNumber);
}

const HISTORY =
  /\b(?:since|added|new in|introduced|deprecated|removed|as of|starting|until|before|prior|from version|or (?:later|newer|above|higher))\b|\d\+/i;

/**
 * Whether a line reads like "added in 2.21", whose number must stay as it is in
 * later versions.
 */
export function tellsHistory(line: string): boolean {
  return HISTORY.test(line);
}
