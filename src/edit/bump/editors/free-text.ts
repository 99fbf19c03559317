// Finds versions in text of any format, by a pattern like `my-api@{version}`.

import { ContentError } from '../../../model/errors.js';
import { lineAt } from '../../../model/value/lines.js';
import { escapeRegex, listOf, quote } from '../../../model/words.js';
import { type Document, type Occurrence, textOf } from './editor.js';

// Two to four numbers: `1.2`, `1.2.3` or `1.2.3.4`.
const NUMBERS = String.raw`\d{1,16}(?:\.\d{1,16}){1,3}(?!\.?\d)`;
// Any suffix at all: `alpine` or `feature-x.7`.
const WORDS = String.raw`[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;
const STAGE =
  'alpha|beta|rc|pre|preview|dev|next|canary|nightly|SNAPSHOT|RC|Alpha|Beta';
// `rc1`, `.dev0` or `a1.post2`.
const PYTHON_PRERELEASE = String.raw`(?:\.?(?:dev|post|rc|a|b)\d+){1,3}`;
// `-rc1`, `-SNAPSHOT`, `-anything.1` or `-0`.
const SEMVER_PRERELEASE = String.raw`-(?:(?:${STAGE})\d*(?:\.\d+)*|[a-z]+(?:\.\d+)+|0)`;
// These suffixes belong to a version, while `-alpine` and `-17-jre` do not.
const PRERELEASE = String.raw`(?:${PYTHON_PRERELEASE}|${SEMVER_PRERELEASE})(?![\dA-Za-z])`;

// What may stand before a pattern that starts with a word, from the strictest
// rule to none. For `api@{version}`, only the last two take `@other/api@1.2.3`,
// and only the last takes `my-api@1.2.3`.
const WHOLE_NAME = String.raw`(?<![\w./@])(?<!\w-)`;
const WHOLE_WORD = String.raw`(?<!\w)(?<!\w-)`;
const ANYWHERE = '';

/**
 * In free text a version has no clear end. So the current version is tried
 * first, and then any version with a known kind of prerelease. Other suffixes
 * count only when the pattern has text after the version to end them.
 */
function versionRegex({ current }: Document, hasTextAfter: boolean): string {
  const alternatives: string[] = [];
  if (current !== undefined) {
    const notLonger = String.raw`(?!\.?\d|${PRERELEASE})`;
    alternatives.push(escapeRegex(current) + notLonger);
  }
  alternatives.push(`${NUMBERS}(?:${PRERELEASE})?`);
  if (hasTextAfter) {
    alternatives.push(String.raw`${NUMBERS}(?:-${WORDS})?(?:\+${WORDS})?`);
  }
  return `[vV]?(${alternatives.join('|')})`;
}

/** All of a pattern but `{version}` stands for itself. */
function regexOf(
  document: Document,
  pattern: string,
  boundary: string,
): RegExp {
  const literals = pattern
    .split('{version}')
    .map((literal) => escapeRegex(literal).replaceAll('\n', '\\r?\\n'));
  const version = versionRegex(document, literals.at(-1) !== '');

  let start = '';
  if (/^\w/.test(pattern)) start = boundary;
  else if (literals[0] === '') start = '(?<![\\d.])';
  const end = /\w$/.test(pattern) && boundary !== ANYWHERE ? '(?!\\w)' : '';

  return new RegExp(start + literals.join(version) + end, 'dg');
}

/** For each match of a pattern, what stands in place of its `{version}`s. */
function matchesOf(
  document: Document,
  pattern: string,
  boundary: string,
): Occurrence[][] {
  const regex = regexOf(document, pattern, boundary);
  return [...document.text.matchAll(regex)].map(({ indices }) => {
    const groups = indices?.slice(1) ?? [];
    return groups
      .filter((group) => group !== undefined)
      .map(([start, end]) => ({ start, end }));
  });
}

/** Every version in a text. */
export function anyVersions(document: Document): Occurrence[] {
  return matchesOf(document, '{version}', ANYWHERE).flat();
}

/**
 * When no place has the current version, we can only tell which version is ours
 * if all the places agree.
 */
export function requireOneVersion(
  text: string,
  occurrences: Occurrence[],
  remedy: string,
): Occurrence[] {
  const versions = new Set(
    occurrences.map((occurrence) => textOf(text, occurrence)),
  );
  if (versions.size <= 1) return occurrences;

  const listed = listOf([...versions].map(quote), 4);
  throw new ContentError(
    `It is unclear which of ${listed} is this project's version. ${remedy}`,
    lineAt(text, occurrences[0]?.start ?? 0),
  );
}

/**
 * The versions of other things may match a pattern too. Ours is the current
 * version, or else the only version that matches.
 */
export function findPattern(document: Document, pattern: string): Occurrence[] {
  const { text, current } = document;
  const asName = matchesOf(document, pattern, WHOLE_NAME);
  const asWord = matchesOf(document, pattern, WHOLE_WORD);
  const anywhere = matchesOf(document, pattern, ANYWHERE);

  const holdsCurrent = (match: Occurrence[]): boolean =>
    match.some((occurrence) => textOf(text, occurrence) === current);
  const looseMatches = asWord.length > 0 ? asWord : anywhere;
  const ours = looseMatches.filter(holdsCurrent);
  if (ours.length > 0) return ours.flat();

  const strictMatches = asName.length > 0 ? asName : asWord;
  return requireOneVersion(
    text,
    strictMatches.flat(),
    'Make the pattern longer, or set ours to the current version.',
  );
}
