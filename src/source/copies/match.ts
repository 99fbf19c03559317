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

export type Admits = (name: string) => boolean;

/**
 * A version does not end in the middle of its numbers, as `1` would in `1.2`
 * and `2025` in `2025-06-18`.
 */
function mayEndVersion(name: string, after: string): boolean {
  if (/^[._]?\d/.test(after)) return false;
  return name.includes('.') || !/^-\d/.test(after);
}

/** The texts that a token could match at a place, the likeliest first. */
function* candidates(
  token: Token,
  path: string,
  at: number,
  admits: Admits,
): Generator<string> {
  const slash = path.indexOf('/', at);
  const stepEnd = slash < 0 ? path.length : slash;
  if (token.kind === 'text') {
    if (path.startsWith(token.text, at)) yield token.text;
  } else if (token.kind === 'rest') {
    if (at < path.length) yield path.slice(at);
  } else if (token.kind === 'folders') {
    yield '';
    for (let end = slash; end >= 0; end = path.indexOf('/', end + 1)) {
      yield path.slice(at, end + 1);
    }
  } else if (token.kind === 'version') {
    if (
      token.prefix === '' &&
      /\d\.?$/.test(path.slice(Math.max(0, at - 2), at))
    ) {
      return;
    }
    for (let end = at + 1; end <= stepEnd; end++) {
      const piece = path.slice(at, end);
      const name = versionIn(piece, token.prefix);
      if (
        name !== undefined &&
        mayEndVersion(name, path.slice(end, end + 2)) &&
        admits(name)
      ) {
        yield piece;
      }
    }
  } else {
    for (let end = token.kind === 'star' ? at : at + 1; end <= stepEnd; end++) {
      yield path.slice(at, end);
    }
  }
}

/**
 * Only a name without a number, such as `latest`, may go without the prefix.
 */
function versionIn(piece: string, prefix: string): string | undefined {
  if (piece.startsWith(prefix) && piece !== prefix) {
    return piece.slice(prefix.length);
  }
  return /\d/.test(piece) ? undefined : piece;
}

/**
 * What must be the same wherever a token stands again: the version, or a word.
 */
function boundBy(
  token: Token,
  piece: string,
): [name: string, text: string | undefined] | undefined {
  if (token.kind === 'version') {
    return ['version', versionIn(piece, token.prefix)];
  }
  return token.kind === 'word' ? [token.word, piece] : undefined;
}

function matchPieces(
  pattern: CopiesPattern,
  path: string,
  admits: Admits,
): Match | undefined {
  const { tokens } = pattern;
  const pieces: string[] = [];
  const bound = new Map<string, string | undefined>();

  function matchFrom(index: number, at: number): boolean {
    const token = tokens[index];
    if (!token) return at === path.length;
    const next = tokens[index + 1];
    // What a `/` follows is the whole rest of its step, which spares trying
    // each shorter text.
    const wanted = next?.kind === 'text' ? next.text : '';
    for (const piece of candidates(token, path, at, admits)) {
      if (!path.startsWith(wanted, at + piece.length)) continue;
      const [name, text] = boundBy(token, piece) ?? [];
      const isFirst = name !== undefined && !bound.has(name);
      if (isFirst) bound.set(name, text);
      pieces[index] = piece;
      if (
        (name === undefined || bound.get(name) === text) &&
        matchFrom(index + 1, at + piece.length)
      ) {
        return true;
      }
      if (isFirst) bound.delete(name);
    }
    return false;
  }

  if (!matchFrom(0, 0)) return undefined;
  const words = pattern.words.map((word) => bound.get(word)).join('/');
  return {
    pattern,
    version: pattern.version ?? bound.get('version') ?? '',
    words,
    pieces,
  };
}

/** Matches paths from the repository's root. */
export function matcherOf(
  pattern: CopiesPattern,
  admits: Admits,
): (path: string) => Match | undefined {
  const start = pattern.folder === '' ? '' : `${pattern.folder}/`;
  let last: { folder: string; match: Match } | undefined;
  return (path) => {
    // The files of one copy come one after another, and all match alike.
    if (last && path.startsWith(last.folder)) {
      const { version, words, pieces } = last.match;
      return {
        pattern,
        version,
        words,
        pieces: pieces.with(-1, path.slice(last.folder.length)),
      };
    }
    const match = path.startsWith(start)
      ? matchPieces(pattern, path.slice(start.length), admits)
      : undefined;
    if (match && takesFolders(pattern)) {
      last = { folder: start + match.pieces.slice(0, -1).join(''), match };
    }
    return match;
  };
}

export function isWildcard({ kind }: Token): boolean {
  return kind === 'star' || kind === 'folders' || kind === 'rest';
}

/**
 * What the globs of a pattern matched. This belongs to the file, where all else
 * belongs to its version.
 */
export function globbed({ pattern, pieces }: Match): string[] {
  return pieces.filter((_, at) => isWildcard(pattern.tokens[at] as Token));
}

/** The match that a version would have, in the series of another. */
export function matchFor(like: Match, version: string): Match {
  const pieces = like.pattern.tokens.map((token, at) =>
    token.kind === 'version' ? token.prefix + version : (like.pieces[at] ?? ''),
  );
  return { ...like, version, pieces };
}

/** The path of a match, with other texts for its globs. */
export function pathWith(
  { pattern, pieces }: Match,
  globs: readonly string[],
): string {
  const remaining = [...globs];
  const filled = pattern.tokens.map((token, at) =>
    isWildcard(token) ? remaining.shift() : pieces[at],
  );
  return joinPath(pattern.folder, filled.join(''));
}
