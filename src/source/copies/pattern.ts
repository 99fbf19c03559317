// A pattern such as `schemas/{name}/v{version}.json`, taken apart.

import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import type { Place } from '../../model/findings.js';
import { quote } from '../../model/words.js';
import { isAbsolutePath, pathFrom } from '../../store/paths.js';

export type Token =
  | { kind: 'text'; text: string }
  | { kind: 'word'; word: string }
  /** A name such as `latest` may go without the prefix. */
  | { kind: 'version'; prefix: string }
  | { kind: 'star' }
  /** Any number of folders, each with its `/`. */
  | { kind: 'folders' }
  /** The rest of the path, below a pattern that ends in `/`. */
  | { kind: 'rest' };

export interface CopiesPattern {
  /** As it is written. */
  text: string;
  /** The folder that the pattern starts from, from the repository's root. */
  home: string;
  /** The deepest folder that holds all matches, from the repository's root. */
  folder: string;
  /** What a path must be, from that folder on. */
  tokens: Token[];
  /** The words in braces, other than `version`. */
  words: string[];
  /** For a working copy: its version, which its path does not spell. */
  version?: string;
  /** The working copies that join it. */
  working: CopiesPattern[];
  place: () => Place | undefined;
}

const PIECE = /(\{[^{}/]*\}|\*\*\/|\*\*$|\*+)/;
const VERSION_WORD = /(?<![a-z])(?:v|version[-_]?)$/i;

/** Takes from the text before `{version}` what only announces a number. */
function splitPrefix(
  before: string,
  after: string,
  isFirst: boolean,
): [kept: string, prefix: string] {
  const stepStart = before.lastIndexOf('/') + 1;
  const isWholeFolder = (isFirst || stepStart > 0) && after.startsWith('/');
  const prefix = isWholeFolder
    ? before.slice(stepStart)
    : (VERSION_WORD.exec(before)?.[0] ?? '');
  return [before.slice(0, before.length - prefix.length), prefix];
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
  const isFolder = /(?:^|\/)(?:\*\*)?$/.test(text);
  const pieces = text.replace(/(?<=^|\/)\*\*$/, '').split(PIECE);
  const tokens: Token[] = [];
  // Texts and wildcards take turns.
  for (let at = 0; at < pieces.length; at += 2) {
    const before = pieces[at] ?? '';
    const wildcard = pieces[at + 1];
    if (/[{}]/.test(before)) {
      throw refuse(
        'has a brace that is not closed. Write `{version}` or `{name}`.',
      );
    }
    const isVersion = wildcard === '{version}';
    const [kept, prefix] = isVersion
      ? splitPrefix(before, pieces[at + 2] ?? '', at === 0)
      : [before, ''];
    if (kept !== '') tokens.push({ kind: 'text', text: kept });
    if (isVersion) {
      tokens.push({ kind: 'version', prefix });
    } else if (wildcard !== undefined) {
      tokens.push(wildcardToken(wildcard, refuse));
    }
  }
  return isFolder ? [...tokens, { kind: 'rest' }] : tokens;
}

/**
 * The folders at the start of a pattern that have no wildcard, and the rest of
 * it.
 */
export function splitPattern(text: string): { fixed: string; rest: string } {
  const slashed = text.replaceAll('\\', '/');
  const firstWildcard = slashed.search(/[{*]|$/);
  const cut = slashed.lastIndexOf('/', firstWildcard) + 1;
  return { fixed: slashed.slice(0, cut), rest: slashed.slice(cut) };
}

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
  if (
    isAbsolutePath(folder) ||
    /(?:^|\/)\.\.(?:\/|$)/.test(`${folder}/${rest}`)
  ) {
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
  const words = [
    ...new Set(
      tokens.flatMap((token) => (token.kind === 'word' ? [token.word] : [])),
    ),
  ];
  return { text, home, folder, tokens, words, version, working: [], place };
}

export function takesFolders({ tokens }: CopiesPattern): boolean {
  return tokens.at(-1)?.kind === 'rest';
}

function joinWorkingCopy(
  pattern: CopiesPattern,
  { path, version }: { path: string; version: string },
  place: CopiesPattern['place'],
): void {
  const isFolder = takesFolders(pattern) && !/[/*]$/.test(path);
  const working = readPattern(
    isFolder ? `${path}/` : path,
    pattern.home,
    place,
    version,
  );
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
  [copies].flat().forEach((entry, at) => {
    const place = (): Place | undefined => placeOf(['copies', at]);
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
  });
  return patterns;
}
