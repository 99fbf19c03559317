// Ranges over copies. They are written as in npm, with versions in any
// spelling.

import { compareCopyNumbers, readCopyName } from './copy-name.js';

export interface RangeReader {
  isVersion(name: string): boolean;
  /** 0 for two spellings of one version. */
  compare(one: string, other: string): number;
}

type Test = (name: string) => boolean;

const COMPARATOR = /^(<=|>=|<|>|=|\^|~)?(.+)$/;
const WILDCARD = /(?:\.[xX*])+$/;

/** Whether a version's numbers start with these. */
function startsWith(name: string, numbers: readonly number[]): boolean {
  const actual = readCopyName(name)?.numbers ?? [];
  if (actual.length === 0) return false;
  return numbers.every((number, index) => number === (actual[index] ?? 0));
}

/**
 * Makes a function that compares a version with a bound. A bound such as `1.4`
 * is equal to every 1.4.x, unless one of the copies has that very name.
 */
function comparerTo(
  written: string,
  names: readonly string[],
  reader: RangeReader,
): (name: string) => number {
  if (names.includes(written)) return (name) => reader.compare(name, written);

  const bound = written.replace(WILDCARD, '');
  const boundName = readCopyName(bound);
  const hasOnlyNumbers =
    boundName &&
    boundName.style !== 'moving' &&
    boundName.prerelease.length === 0 &&
    boundName.revision.length === 0;
  if (!hasOnlyNumbers) return (name) => reader.compare(name, bound);
  return (name) =>
    startsWith(name, boundName.numbers) ? 0 : reader.compare(name, bound);
}

function isPrereleaseOf(name: string, releaseName: string): boolean {
  const version = readCopyName(name);
  const release = readCopyName(releaseName);
  if (version?.style !== 'semver' || version.prerelease.length === 0) {
    return false;
  }
  if (!release || release.prerelease.length > 0) return false;
  return compareCopyNumbers(version.numbers, release.numbers) === 0;
}

/** The test for a comparator such as `>=1.2`, if it is well formed. */
function comparatorTest(
  text: string,
  names: readonly string[],
  reader: RangeReader,
): Test | undefined {
  if (/^[*xX]$/.test(text)) return () => true;
  const [, operator = '=', written = ''] = COMPARATOR.exec(text) ?? [];
  const bound = written.replace(WILDCARD, '');
  if (!reader.isVersion(bound)) return undefined;

  const compareToBound = comparerTo(written, names, reader);
  if (operator === '=') return (name) => compareToBound(name) === 0;
  if (operator === '<=') return (name) => compareToBound(name) <= 0;
  if (operator === '>=') return (name) => compareToBound(name) >= 0;
  if (operator === '>') return (name) => compareToBound(name) > 0;
  // `<2.0` is not meant to match the prereleases of 2.0.
  if (operator === '<') {
    return (name) => compareToBound(name) < 0 && !isPrereleaseOf(name, written);
  }

  // `~1.2` and `^0.2` keep the major and the minor number, and `^1.2` the
  // major.
  const numbers = readCopyName(bound)?.numbers ?? [];
  const keepsMinor = operator === '~' || numbers[0] === 0;
  const kept = numbers.slice(0, keepsMinor ? 2 : 1);
  return (name) => compareToBound(name) >= 0 && startsWith(name, kept);
}

/** Both `1 - 2` and `>= 1 <= 2` give `>=1` and `<=2`. */
function comparatorsOf(clause: string): string[] {
  return clause
    .trim()
    .replace(/^(\S+)\s+-\s+(\S+)$/, '>=$1 <=$2')
    .replace(/([<>=^~])\s+/g, '$1')
    .split(/\s+/);
}

/**
 * The positions of the names that a range matches, or undefined when the range
 * is not well formed.
 */
export function selectCopies(
  names: readonly string[],
  range: string,
  reader: RangeReader,
): number[] | undefined {
  const clauses: Test[][] = [];
  for (const clause of range.split('||')) {
    const tests = comparatorsOf(clause).map((text) =>
      comparatorTest(text, names, reader),
    );
    if (!tests.every((test) => test !== undefined)) return undefined;
    clauses.push(tests);
  }

  const matches = (name: string): boolean =>
    clauses.some((tests) => tests.every((test) => test(name)));
  return names.flatMap((name, position) => (matches(name) ? [position] : []));
}
