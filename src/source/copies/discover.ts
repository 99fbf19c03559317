// Finds the patterns under which a repository keeps versions, from the list of
// its files alone. Each path suggests a pattern (guesses.ts), and paths with
// the same pattern form a group (candidate-groups.ts). Similar groups are
// joined (candidate-series.ts), and the results are ranked
// (candidate-score.ts).

import { ContentError } from '../../model/errors.js';
import { compareText } from '../../model/order.js';
import { nearestName } from '../../model/suggest.js';
import { readCopyName } from '../../model/version/copy-name.js';
import { filesUnder } from '../../store/files.js';
import { pathBelow } from '../../store/paths.js';
import type { Store } from '../../store/store.js';
import {
  type Group,
  groupsIn,
  looksLikeCopies,
  totalFiles,
} from './candidate-groups.js';
import { scoreOf } from './candidate-score.js';
import { joinIntoSeries } from './candidate-series.js';
import { isIncidental } from './folder-names.js';
import { matcherOf, type PathMatcher } from './match.js';
import { type CopiesPattern, readPattern } from './pattern.js';

export interface Candidate {
  pattern: string;
  /**
   * Whether it lies among tests, vendored code, release notes or the like,
   * which the repository is not about.
   */
  isIncidental: boolean;
  /** When it has a `{name}`: the pattern of each series, the largest first. */
  parts: string[];
  score: number;
  /** The path of one file that it matches. */
  sample: string;
}

const USUAL_ENDING_SHARE = 0.9;

/**
 * What follows a version in a file's name. This is the ending that nearly all
 * of the files have, or else a wildcard.
 */
function endingPattern(groups: readonly Group[]): string {
  const areFolders = groups[0]?.stem === undefined;
  if (areFolders) return '';

  const counts = new Map<string, number>();
  for (const { versionsByFile } of groups) {
    for (const [ending, versions] of versionsByFile) {
      counts.set(ending, (counts.get(ending) ?? 0) + versions.size);
    }
  }
  const usualCount = totalFiles(groups) * USUAL_ENDING_SHARE;
  for (const [ending, count] of counts) {
    if (count >= usualCount) return ending;
  }
  return counts.has('') ? '*' : '.*';
}

function partsOf(groups: readonly Group[]): string[] {
  if (groups.length === 1) return [];
  return groups
    .toSorted((one, other) => other.fileCount - one.fileCount)
    .map((group) => group.steps.join('/') + endingPattern([group]));
}

function candidateOf(
  patternWithoutEnding: string,
  groups: readonly Group[],
): Candidate {
  const pattern = patternWithoutEnding + endingPattern(groups);
  const incidental = groups.filter(({ steps }) => isIncidental(steps));
  return {
    pattern,
    isIncidental: incidental.length > groups.length / 2,
    parts: partsOf(groups),
    score: scoreOf(groups, pattern),
    sample: groups[0]?.sample ?? '',
  };
}

function likeliestFirst(one: Candidate, other: Candidate): number {
  if (one.isIncidental !== other.isIncidental) return one.isIncidental ? 1 : -1;
  return other.score - one.score || compareText(one.pattern, other.pattern);
}

/** Drops a candidate when a likelier pattern with a `{name}` has its files. */
function withoutCovered(candidates: readonly Candidate[]): Candidate[] {
  const isVersion = (name: string): boolean => readCopyName(name) !== undefined;
  const matchers: PathMatcher[] = [];
  const kept: Candidate[] = [];
  for (const candidate of candidates) {
    if (matchers.some((matches) => matches(candidate.sample))) continue;
    kept.push(candidate);
    if (candidate.parts.length === 0) continue;
    const pattern = readPattern(candidate.pattern, '', () => undefined);
    matchers.push(matcherOf(pattern, isVersion));
  }
  return kept;
}

/** The patterns that some paths suggest, the likeliest first. */
export function candidatesAmong(paths: readonly string[]): Candidate[] {
  const groups = groupsIn(paths).filter(looksLikeCopies);
  const series = joinIntoSeries(groups);
  const joined = new Set([...series.values()].flat());

  const candidates: Candidate[] = [];
  for (const [pattern, members] of series) {
    candidates.push(candidateOf(pattern, members));
  }
  for (const group of groups) {
    if (joined.has(group)) continue;
    candidates.push(candidateOf(group.steps.join('/'), [group]));
  }
  return withoutCovered(candidates.sort(likeliestFirst));
}

/** The paths of the files under a folder, from that folder. */
export function pathsUnder(store: Store, folder: string): string[] {
  return filesUnder(store, folder).map(({ path }) => pathBelow(folder, path));
}

/**
 * The patterns for the files under a folder, from that folder. There are none
 * when the folder holds too many files to look through.
 */
export function discoverPatterns(store: Store, folder: string): Candidate[] {
  try {
    return candidatesAmong(pathsUnder(store, folder));
  } catch (error) {
    if (error instanceof ContentError) return [];
    throw error;
  }
}

/** For a pattern that matches nothing, the most similar pattern that does. */
export function nearestPattern(
  store: Store,
  { text, home }: CopiesPattern,
): string | undefined {
  const patterns = discoverPatterns(store, home).flatMap(
    ({ pattern, parts }) => [pattern, ...parts],
  );
  return nearestName(text, patterns);
}
