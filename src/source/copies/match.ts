// From a path to what a pattern's wildcards stand for, and back.

import { joinPath } from '../../store/paths.js';
import { type CopiesPattern, takesFolders, type Token } from './pattern.js';

export interface Match {
  pattern: CopiesPattern;
  version: string;
  /** What the pattern's words stand for, joined by `/`. It names the series. */
  words: string;
  /** What each token of the pattern matched. */
  pieces: string[];
}

export type PathMatcher = (path: string) => Match | undefined;

/** Whether a name is a version in the project's scheme. */
type VersionTest = (name: string) => boolean;

/** The text that `{version}` or a word such as `{name}` stands for. */
interface Binding {
  word: string;
  text: string | undefined;
}

/**
 * The version in a piece of a path, without its prefix. Only a name that has no
 * number, such as `latest`, may lack the prefix.
 */
function versionIn(piece: string, prefix: string): string | undefined {
  if (piece.startsWith(prefix) && piece !== prefix) {
    return piece.slice(prefix.length);
  }
  return /\d/.test(piece) ? undefined : piece;
}

/** A version does not start in the middle of a number, as `2` in `1.2`. */
function mayStartVersion(path: string, start: number): boolean {
  const before = path.slice(Math.max(0, start - 2), start);
  return !/\d\.?$/.test(before);
}

/**
 * A version does not end in the middle of its numbers, as `1` would in `1.2`
 * and `2025` in `2025-06-18`.
 */
function mayEndVersion(name: string, path: string, end: number): boolean {
  const after = path.slice(end, end + 2);
  if (/^[._]?\d/.test(after)) return false;
  return name.includes('.') || !/^-\d/.test(after);
}

/** The texts from `start` that stay within one step, the shortest first. */
function* piecesInStep(path: string, start: number): Generator<string> {
  const slash = path.indexOf('/', start);
  const stepEnd = slash < 0 ? path.length : slash;
  for (let end = start + 1; end <= stepEnd; end++) yield path.slice(start, end);
}

/** The texts from `start` that end in a slash, the shortest first. */
function* folderPieces(path: string, start: number): Generator<string> {
  let slash = path.indexOf('/', start);
  while (slash >= 0) {
    yield path.slice(start, slash + 1);
    slash = path.indexOf('/', slash + 1);
  }
}

function* versionPieces(
  path: string,
  start: number,
  prefix: string,
  isVersion: VersionTest,
): Generator<string> {
  if (prefix === '' && !mayStartVersion(path, start)) return;
  for (const piece of piecesInStep(path, start)) {
    const name = versionIn(piece, prefix);
    if (name === undefined) continue;
    const end = start + piece.length;
    if (mayEndVersion(name, path, end) && isVersion(name)) yield piece;
  }
}

/** The texts that a token could match from `start`, the shortest first. */
function* possiblePieces(
  token: Token,
  path: string,
  start: number,
  isVersion: VersionTest,
): Generator<string> {
  switch (token.kind) {
    case 'text':
      if (path.startsWith(token.text, start)) yield token.text;
      break;
    case 'version':
      yield* versionPieces(path, start, token.prefix, isVersion);
      break;
    case 'word':
      yield* piecesInStep(path, start);
      break;
    case 'star':
      yield '';
      yield* piecesInStep(path, start);
      break;
    case 'folders':
      yield '';
      yield* folderPieces(path, start);
      break;
    case 'rest':
      if (start < path.length) yield path.slice(start);
      break;
  }
}

function bindingOf(token: Token, piece: string): Binding | undefined {
  if (token.kind === 'word') return { word: token.word, text: piece };
  if (token.kind !== 'version') return undefined;
  return { word: 'version', text: versionIn(piece, token.prefix) };
}

/** Matches a path from the pattern's folder, by backtracking. */
function matchTokens(
  pattern: CopiesPattern,
  path: string,
  isVersion: VersionTest,
): Match | undefined {
  const { tokens } = pattern;
  const pieces: string[] = [];
  // A word that a pattern has twice must stand for the same text both times.
  const bound = new Map<string, string | undefined>();

  function matchFrom(index: number, start: number): boolean {
    const token = tokens[index];
    if (!token) return start === path.length;
    const next = tokens[index + 1];
    const textAfter = next?.kind === 'text' ? next.text : '';

    for (const piece of possiblePieces(token, path, start, isVersion)) {
      const end = start + piece.length;
      // Looking ahead rules out most pieces without a recursive call.
      if (!path.startsWith(textAfter, end)) continue;
      pieces[index] = piece;
      if (bindAndMatchFrom(bindingOf(token, piece), index + 1, end)) {
        return true;
      }
    }
    return false;
  }

  function bindAndMatchFrom(
    binding: Binding | undefined,
    index: number,
    start: number,
  ): boolean {
    if (!binding) return matchFrom(index, start);
    const { word, text } = binding;
    if (bound.has(word)) {
      return bound.get(word) === text && matchFrom(index, start);
    }

    bound.set(word, text);
    if (matchFrom(index, start)) return true;
    bound.delete(word);
    return false;
  }

  if (!matchFrom(0, 0)) return undefined;
  const version = pattern.version ?? bound.get('version') ?? '';
  const words = pattern.words.map((word) => bound.get(word)).join('/');
  return { pattern, version, words, pieces };
}

/** Matches paths from the repository's root. */
export function matcherOf(
  pattern: CopiesPattern,
  isVersion: VersionTest,
): PathMatcher {
  const prefix = pattern.folder === '' ? '' : `${pattern.folder}/`;
  // The match of the last copy's folder, which lacks only the last piece.
  let lastCopy: (Match & { folder: string }) | undefined;

  return (path) => {
    // The files in one copy's folder come one after another.
    if (lastCopy && path.startsWith(lastCopy.folder)) {
      const { version, words, folder } = lastCopy;
      const pieces = [...lastCopy.pieces, path.slice(folder.length)];
      return { pattern, version, words, pieces };
    }

    if (!path.startsWith(prefix)) return undefined;
    const match = matchTokens(pattern, path.slice(prefix.length), isVersion);
    if (match && takesFolders(pattern)) {
      const { version, words } = match;
      const pieces = match.pieces.slice(0, -1);
      const folder = prefix + pieces.join('');
      lastCopy = { pattern, version, words, pieces, folder };
    }
    return match;
  };
}

export function isWildcard({ kind }: Token): boolean {
  return kind === 'star' || kind === 'folders' || kind === 'rest';
}

/**
 * What the pattern's wildcards matched. These pieces tell a file from the other
 * files of its version.
 */
export function wildcardPieces({ pattern, pieces }: Match): string[] {
  return pieces.filter((_, index) =>
    isWildcard(pattern.tokens[index] as Token),
  );
}

/** The match that the same file would have in another version. */
export function withVersion(match: Match, version: string): Match {
  const pieces = match.pattern.tokens.map((token, index) => {
    if (token.kind === 'version') return token.prefix + version;
    return match.pieces[index] ?? '';
  });
  return { ...match, version, pieces };
}

/** The path of a match, with other texts for its wildcards. */
export function pathWith(
  { pattern, pieces }: Match,
  wildcardTexts: readonly string[],
): string {
  const remaining = [...wildcardTexts];
  let path = '';
  for (const [index, token] of pattern.tokens.entries()) {
    const piece = isWildcard(token) ? remaining.shift() : pieces[index];
    path += piece ?? '';
  }
  return joinPath(pattern.folder, path);
}
