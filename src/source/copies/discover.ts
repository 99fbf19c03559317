// Finds the patterns under which a repository keeps versions, from the list of
// its files alone.

import { ContentError } from '../../model/errors.js';
import { entryOf, groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { nearest } from '../../model/suggest.js';
import { readCopyName } from '../../model/version/copy-name.js';
import { filesUnder } from '../../store/files.js';
import type { Store } from '../../store/store.js';
import { type Guess, guessFrom, movingGuessFrom } from './guesses.js';
import { matcherOf } from './match.js';
import { type CopiesPattern, readPattern } from './pattern.js';

export interface Candidate {
  pattern: string;
  /**
   * Whether it lies among tests, vendored code, release notes or the like,
   * which the repository is not about.
   */
  isIncidental: boolean;
  /** The patterns of its series, when it has a `{name}`, the largest first. */
  parts: string[];
  score: number;
  sample: string;
}

/** The files that one pattern without words would match. */
interface Group {
  steps: string[];
  stem?: string;
  /** The path of one of its files. */
  sample: string;
  /** For each inner name, the versions that have it. */
  namesakes: Map<string, Set<string>>;
  versions: Set<string>;
  files: number;
}

const INCIDENTAL =
  /^(?:\..+|_*tests?_*|.*[-_]tests?|test[-_]?(?:data|files|cases|resources)|_*(?:fixtures?|snapshots?|mocks?)_*|e2e|conformance|goldens?|benchmarks?|vendor(?:ed)?|third[-_]?party|3rdparty|external|deps|node_modules|bower_components|site-packages|venv|blog|_?posts|news|change(?:s|logs?)|release[-_]?notes|migrations?|patches|licen[sc]es|icons?|fonts?|res|rfcs?|proposals|adrs?|issues|exercises|chapters?|lessons?)$/i;
const SECONDARY =
  /^(?:_?archived?s?|old|legacy|deprecated|attic|examples?|samples?|demos?|generated|gen|dist|build|target|out|postman|static|assets|img|images|i18n|translations|locales?|clients?|sdks?|pkg|internal|tools|scripts|hack|releases?)$/i;
// What any numbered folder has: a front page, or a picture in some size.
const COVER =
  /^(?:readme|index)\.(?:mdx?|html)$|\.(?:png|svg|jpe?g|gif|ico|webp)$/i;
const SCHEMAS = /^(?:(?:json[-_]?)?schemas?|openapi|specs?)$/i;
const CENTRAL =
  /^(?:apis?|definitions|descriptions|docs|documentation|specifications?|versioned_docs|versions)$/i;

// What each of these does to a candidate's score.
const WEIGHTS = {
  schemas: 1.6,
  central: 1.4,
  secondary: 0.4,
  eachFolder: 0.85,
  bareNumbers: 0.6,
  oneVersion: 0.2,
  yaml: 1.02,
};
// With this share of the files, one series is what the repository is about.
const DOMINANT_SHARE = 0.8;
const LEAST_IN_A_REGISTRY = 3;
const DOMINANT_ENDING = 0.9;

function groupsIn(paths: readonly string[]): Group[] {
  const groups = new Map<string, Group>();
  function add({ steps, stem, version, inner }: Guess, path: string): void {
    const make = (): Group => ({
      steps,
      stem,
      sample: path,
      namesakes: new Map(),
      versions: new Set(),
      files: 0,
    });
    const group = entryOf(groups, steps.join('/'), make);
    entryOf(group.namesakes, inner, () => new Set<string>()).add(version);
    group.versions.add(version);
    group.files++;
  }
  const unnumbered: string[] = [];
  for (const path of paths) {
    const guess = guessFrom(path);
    if (guess) add(guess, path);
    else unnumbered.push(path);
  }
  // A folder such as `draft` is a version only beside numbered ones.
  for (const path of unnumbered) {
    const guess = movingGuessFrom(path);
    if (guess && groups.has(guess.steps.join('/'))) add(guess, path);
  }
  return [...groups.values()];
}

/** How many of a group's files have a namesake in another version. */
function sharedFiles({ namesakes }: Group): number {
  return [...namesakes.values()].reduce(
    (sum, { size }) => sum + (size > 1 ? size : 0),
    0,
  );
}

/**
 * A year, a status code or a chapter is a number too. Copies show themselves by
 * having the same files.
 */
function looksLikeCopies(group: Group): boolean {
  const { versions, files, steps, stem } = group;
  const isBare = hasBareNumbers(group);
  if (versions.size === 1) {
    return (
      stem === undefined &&
      !isBare &&
      [SCHEMAS, CENTRAL].some((words) => words.test(steps.at(-3) ?? ''))
    );
  }
  if (!isBare) return sharedFiles(group) > 0 || stem === undefined;
  const areCodesOrYears = [...versions].every((version) =>
    /^(?:[45]|19|20)\d\d$/.test(version),
  );
  const hasOnlyCovers = [...group.namesakes].every(
    ([inner, { size }]) => size === 1 || COVER.test(inner),
  );
  return (
    !areCodesOrYears &&
    !hasOnlyCovers &&
    steps.at(-1) === '' &&
    sharedFiles(group) * 2 >= files
  );
}

function hasBareNumbers({ versions, steps }: Group): boolean {
  const isAnnounced = steps.some((step) =>
    /(?:v|(?:version|draft)[-_]?)\{version\}/i.test(step),
  );
  return (
    !isAnnounced && [...versions].every((version) => /^\d+$/.test(version))
  );
}

/**
 * What follows a version in a file's name: the ending that nearly all the files
 * have, or any.
 */
function endingPattern(groups: readonly Group[]): string {
  if (groups[0]?.stem === undefined) return '';
  const counts = new Map<string, number>();
  for (const [ending, { size }] of groups.flatMap(({ namesakes }) => [
    ...namesakes,
  ])) {
    counts.set(ending, (counts.get(ending) ?? 0) + size);
  }
  const files = groups.reduce((sum, group) => sum + group.files, 0);
  const usual = [...counts].find(
    ([, count]) => count >= files * DOMINANT_ENDING,
  )?.[0];
  return usual ?? ([...counts.keys()].includes('') ? '*' : '.*');
}

function scoreOf(groups: readonly Group[], pattern: string): number {
  const folders = pattern
    .split('/')
    .slice(0, -1)
    .filter((step) => !step.includes('{'));
  const has = (words: RegExp): boolean =>
    folders.some((folder) => words.test(folder));
  let score = Math.log2(
    2 + groups.reduce((sum, group) => sum + sharedFiles(group), 0),
  );
  score *= WEIGHTS.eachFolder ** folders.length;
  if (has(SCHEMAS)) score *= WEIGHTS.schemas;
  else if (has(CENTRAL)) score *= WEIGHTS.central;
  if (has(SECONDARY)) score *= WEIGHTS.secondary;
  if (groups.every(hasBareNumbers)) score *= WEIGHTS.bareNumbers;
  if (groups.every(({ versions }) => versions.size === 1)) {
    score *= WEIGHTS.oneVersion;
  }
  // Where the same is kept as JSON too, people edit and review the YAML.
  return /\.ya?ml$/.test(pattern) ? score * WEIGHTS.yaml : score;
}

function candidateOf(
  groups: readonly Group[],
  steps: readonly string[],
): Candidate {
  const pattern = steps.join('/') + endingPattern(groups);
  const parts =
    groups.length > 1
      ? groups.toSorted((one, other) => other.files - one.files)
      : [];
  return {
    pattern,
    isIncidental:
      groups.filter((group) => isIncidental(group.steps)).length * 2 >
      groups.length,
    parts: parts.map((group) => group.steps.join('/') + endingPattern([group])),
    score: scoreOf(groups, pattern),
    sample: groups[0]?.sample ?? '',
  };
}

export function isIncidental(steps: readonly string[]): boolean {
  return steps.some((step) =>
    INCIDENTAL.test(step.replace(/[-_.]?v?\{version\}/, '')),
  );
}

/**
 * The patterns that a group would share with others if one name in it were
 * `{name}`.
 */
function generalisations({ steps, stem }: Group): string[] {
  const at = steps.findIndex((step) => step.includes('{version}'));
  // Only a folder near the version names a series. One further up is another
  // part of the repository.
  const places = [at - 1, at - 2].filter((place) => place >= 0);
  const found = places.map((place) => steps.with(place, '{name}').join('/'));
  if (stem) {
    found.push(
      steps.with(at, `{name}${steps[at]?.slice(stem.length)}`).join('/'),
    );
  }
  return found;
}

/**
 * The patterns of registries, in which several folders name a series, as in
 * `schemas/{name1}/{name}/{version}/`.
 */
function registries(groups: readonly Group[]): [string, Group[]][] {
  const ordinary = groups.filter(
    ({ steps }) => steps.length > 2 && !isIncidental(steps),
  );
  const shapeOf = ({ steps, stem = '' }: Group): string => {
    const at = steps.findIndex((step) => step.includes('{version}'));
    return `${steps[0]} ${at} ${steps[at]?.slice(stem.length)} ${steps.length}`;
  };
  return [...groupBy(ordinary, shapeOf).values()].flatMap(
    (alike): [string, Group[]][] => {
      const [{ steps, stem = '' }] = alike as [Group];
      const varying = [...steps.keys()].filter((at) =>
        alike.some((group) => group.steps[at] !== steps[at]),
      );
      if (varying.length < 2 || alike.length < LEAST_IN_A_REGISTRY) return [];
      const general = steps.map((step, at) => {
        if (!varying.includes(at)) return step;
        const word =
          at === varying.at(-1) ? '{name}' : `{name${varying.indexOf(at) + 1}}`;
        return step.includes('{version}')
          ? word + step.slice(stem.length)
          : word;
      });
      return [[general.join('/'), alike]];
    },
  );
}

/**
 * Whether groups that one pattern could hold are series of one kind, and none
 * of them is nearly all.
 */
function areSeries(groups: readonly Group[], pattern: string): boolean {
  const several = groups.filter(({ versions }) => versions.size > 1);
  const files = groups.reduce((sum, group) => sum + group.files, 0);
  // At the top of a repository, two folders are more likely two of its parts.
  const least = pattern.startsWith('{name}/') ? 3 : 2;
  const isMixed =
    pattern.startsWith('{name}/') &&
    groups.some(({ steps }) =>
      [SECONDARY, SCHEMAS, CENTRAL].some((words) => words.test(steps[0] ?? '')),
    );
  return (
    several.length >= least &&
    !isMixed &&
    groups.every((group) => group.files < files * DOMINANT_SHARE)
  );
}

/**
 * Leaves out each candidate whose files a better one with a `{name}` has too.
 */
function withoutCovered(candidates: readonly Candidate[]): Candidate[] {
  const matchers: ((path: string) => unknown)[] = [];
  const kept: Candidate[] = [];
  for (const candidate of candidates) {
    if (matchers.some((matches) => matches(candidate.sample))) continue;
    kept.push(candidate);
    if (candidate.parts.length === 0) continue;
    const pattern = readPattern(candidate.pattern, '', () => undefined);
    matchers.push(
      matcherOf(pattern, (name) => readCopyName(name) !== undefined),
    );
  }
  return kept;
}

/** The patterns that some paths suggest, the likeliest first. */
export function candidatesAmong(paths: readonly string[]): Candidate[] {
  const groups = groupsIn(paths).filter(looksLikeCopies);
  const shared = new Map<string, Group[]>();
  for (const group of groups) {
    for (const pattern of generalisations(group)) {
      entryOf(shared, pattern, () => []).push(group);
    }
  }
  for (const [pattern, all] of registries(groups)) shared.set(pattern, all);
  const candidates: Candidate[] = [];
  const taken = new Set<Group>();
  for (const [pattern, all] of [...shared].sort(
    ([, one], [, other]) => other.length - one.length,
  )) {
    const free = all.filter((group) => !taken.has(group));
    if (!areSeries(free, pattern)) continue;
    for (const group of free) taken.add(group);
    candidates.push(candidateOf(free, pattern.split('/')));
  }
  for (const group of groups) {
    if (!taken.has(group)) candidates.push(candidateOf([group], group.steps));
  }
  candidates.sort(
    (one, other) =>
      Number(one.isIncidental) - Number(other.isIncidental) ||
      other.score - one.score ||
      compareText(one.pattern, other.pattern),
  );
  return withoutCovered(candidates);
}

/** The paths of the files under a folder, from that folder. */
export function pathsUnder(store: Store, folder: string): string[] {
  return filesUnder(store, folder).map(({ path }) =>
    folder === '' ? path : path.slice(folder.length + 1),
  );
}

/**
 * The patterns are from `folder`. None where it holds too many files to look
 * through.
 */
export function discoverPatterns(store: Store, folder: string): Candidate[] {
  try {
    return candidatesAmong(pathsUnder(store, folder));
  } catch (error) {
    if (error instanceof ContentError) return [];
    throw error;
  }
}

/**
 * The pattern that matches something and is spelled most like one that does
 * not.
 */
export function nearestPattern(
  store: Store,
  { text, home }: CopiesPattern,
): string | undefined {
  const patterns = discoverPatterns(store, home).flatMap(
    ({ pattern, parts }) => [pattern, ...parts],
  );
  return nearest(text, patterns);
}
