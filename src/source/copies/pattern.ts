// Parses a pattern such as `schemas/{name}/v{version}.json` into tokens.

import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import type { Place } from '../../model/findings.js';
import { quote } from '../../model/words.js';
import { baseName, isAbsolutePath, pathFrom } from '../../store/paths.js';

export type Token =
  | { kind: 'text'; text: string }
  /** A word in braces, such as `{name}`. */
  | { kind: 'word'; word: string }
  /** `{version}` with a prefix such as `v`, which `latest` may go without. */
  | { kind: 'version'; prefix: string }
  | { kind: 'star' }
  /** Any number of folders, each with its `/`. */
  | { kind: 'folders' }
  /** The rest of the path, below a pattern that ends in `/`. */
  | { kind: 'rest' };

export interface CopiesPattern {
  /** The pattern as it is written. */
  text: string;
  /** The folder that the pattern starts from, from the repository's root. */
  home: string;
  /** The deepest folder that holds all matches, from the repository's root. */
  folder: string;
  /** The rest of the pattern, after `folder`. */
  tokens: Token[];
  /** The words in braces, other than `version`. */
  words: string[];
  /**
   * The version of a working copy, which is a copy such as `docs/` whose path
   * has no version in it.
   */
  version?: string;
  /** The working copies that belong to the same series. */
  working: CopiesPattern[];
  place: () => Place | undefined;
}

const WILDCARD = /(\{[^{}/]*\}|\*\*\/|\*\*$|\*+)/;
const VERSION_WORD = /(?<![a-z])(?:v|version[-_]?)$/i;

/**
 * The end of the text before `{version}` that only announces a version. In a
 * folder's name that is all of it, as in `release-{version}/`. In a file's name
 * it is only a `v` or a `version`.
 */
function versionPrefix(
  before: string,
  after: string,
  isFirst: boolean,
): string {
  const startsStep = isFirst || before.includes('/');
  if (startsStep && after.startsWith('/')) return baseName(before);
  return VERSION_WORD.exec(before)?.[0] ?? '';
}

function wildcardToken(
  piece: string,
  refuse: (problem: string) => Error,
): Token {
  if (piece === '**/') return { kind: 'folders' };
  if (piece.startsWith('*')) return { kind: 'star' };
  const word = piece.slice(1, -1);
  if (/^[A-Za-z][\w-]*$/.test(word)) return { kind: 'word', word };
  throw refuse(
    `has ${quote(piece)}, but braces hold one word, such as \`{name}\`. Write \`*\`, or a pattern for each choice.`,
  );
}

function tokensOf(text: string, refuse: (problem: string) => Error): Token[] {
  // `docs/`, `docs/**` and the empty pattern all take a whole folder.
  const isFolder = /(?:^|\/)(?:\*\*)?$/.test(text);
  const pieces = text.replace(/(?<=^|\/)\*\*$/, '').split(WILDCARD);
  const tokens: Token[] = [];
  function addText(literal: string): void {
    if (literal !== '') tokens.push({ kind: 'text', text: literal });
  }

  // Texts and wildcards take turns in `pieces`.
  for (let index = 0; index < pieces.length; index += 2) {
    const [before = '', wildcard, after = ''] = pieces.slice(index, index + 3);
    if (/[{}]/.test(before)) {
      throw refuse(
        'has a brace that is not closed. Write `{version}` or `{name}`.',
      );
    }
    if (wildcard === '{version}') {
      const prefix = versionPrefix(before, after, index === 0);
      addText(before.slice(0, before.length - prefix.length));
      tokens.push({ kind: 'version', prefix });
    } else {
      addText(before);
      if (wildcard !== undefined) tokens.push(wildcardToken(wildcard, refuse));
    }
  }
  return isFolder ? [...tokens, { kind: 'rest' }] : tokens;
}

/**
 * Splits a pattern after its last folder without a wildcard. `docs/v{version}/`
 * becomes `docs/` and `v{version}/`.
 */
export function splitPattern(text: string): { fixed: string; rest: string } {
  const slashed = text.replaceAll('\\', '/');
  const firstWildcard = slashed.search(/[{*]|$/);
  const cut = slashed.lastIndexOf('/', firstWildcard) + 1;
  return { fixed: slashed.slice(0, cut), rest: slashed.slice(cut) };
}

function wordsIn(tokens: readonly Token[]): string[] {
  const words = new Set<string>();
  for (const token of tokens) {
    if (token.kind === 'word') words.add(token.word);
  }
  return [...words];
}

/** `version` is given for a working copy. */
export function readPattern(
  text: string,
  home: string,
  place: CopiesPattern['place'],
  version?: string,
): CopiesPattern {
  const refuse = (problem: string): Error =>
    new UsageError(`The pattern ${quote(text)} ${problem}`, place());

  const { fixed, rest } = splitPattern(text);
  const folder = pathFrom(home, fixed || '.');
  const goesUp = `${folder}/${rest}`.split('/').includes('..');
  if (isAbsolutePath(folder) || goesUp) {
    throw refuse('leads out of the repository. Keep the copies inside it.');
  }

  const tokens = tokensOf(rest, refuse);
  const hasVersion = tokens.some(({ kind }) => kind === 'version');
  if (version === undefined && !hasVersion) {
    throw refuse(
      'has no `{version}`. Put it where the path names the version, as in `docs/{version}/`.',
    );
  }
  if (version !== undefined && hasVersion) {
    throw refuse('has both `{version}` and a `version`. Remove one.');
  }

  const words = wordsIn(tokens);
  return { text, home, folder, tokens, words, version, working: [], place };
}

/** Whether each copy is a whole folder. */
export function takesFolders({ tokens }: CopiesPattern): boolean {
  return tokens.at(-1)?.kind === 'rest';
}

function joinWorkingCopy(
  pattern: CopiesPattern,
  { path, version }: { path: string; version: string },
  place: CopiesPattern['place'],
): void {
  const lacksSlash = takesFolders(pattern) && !/[/*]$/.test(path);
  const text = lacksSlash ? `${path}/` : path;
  const working = readPattern(text, pattern.home, place, version);
  if (working.words.toSorted().join() !== pattern.words.toSorted().join()) {
    throw new UsageError(
      `${quote(path)} must have the same words in braces as ${quote(pattern.text)}, which it joins.`,
      place(),
    );
  }
  pattern.working.push({ ...working, words: pattern.words });
}

/** The patterns of the setting `copies`, whose paths start at `home`. */
export function patternsOf(
  { copies = [], placeOf }: Config,
  home: string,
): CopiesPattern[] {
  const patterns: CopiesPattern[] = [];
  const entries = Array.isArray(copies) ? copies : [copies];
  for (const [index, entry] of entries.entries()) {
    const place = (): Place | undefined => placeOf(['copies', index]);
    const last = patterns.at(-1);
    if (typeof entry === 'string') {
      patterns.push(readPattern(entry, home, place));
    } else if (last) {
      joinWorkingCopy(last, entry, place);
    } else {
      throw new UsageError(
        'A working copy joins the pattern above it. Put a pattern with `{version}` first.',
        place(),
      );
    }
  }
  return patterns;
}
