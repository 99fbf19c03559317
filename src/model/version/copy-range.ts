// Ranges over copies. They are written as in npm, with versions in any
// spelling.

import { compareCopyNumbers, readCopyName } from './copy-name.js';

export interface RangeReader {
  /** Whether a name is a version. */
  admits(name: string): boolean;
  /** 0 for two spellings of one version. */
  compare(one: string, other: string): number;
}

type Test = (name: string) => boolean;

const COMPARATOR = /^(<=|>=|<|>|=|\^|~)?(.+)$/;
const WILDCARD = /(?:\.[xX*])+$/;

/** Whether a version's numbers start with these. */
function startsWith(name: string, numbers: readonly number[]): boolean {
  const own = readCopyName(name)?.numbers ?? [];
  return (
    own.length > 0 && numbers.every((number, at) => number === (own[at] ?? 0))
  );
}

/**
 * Where a version lies against a bound. A bound such as `1.4`, unless it names
 * a copy, holds every 1.4.x.
 */
function againstBound(
  written: string,
  names: readonly string[],
  reader: RangeReader,
): (name: string) => number {
  if (names.includes(written)) return (name) => reader.compare(name, written);
  const bound = written.replace(WILDCARD, '');
  const read = readCopyName(bound);
  const isPartial =
    read &&
    read.style !== 'moving' &&
    read.prerelease.length + read.revision.length === 0;
  if (!isPartial) return (name) => reader.compare(name, bound);
  return (name) =>
    startsWith(name, read.numbers) ? 0 : reader.compare(name, bound);
}

function isPrereleaseOf(name: string, release: string): boolean {
  const early = readCopyName(name);
  const bound = readCopyName(release);
  if (
    early?.style !== 'semver' ||
    early.prerelease.length === 0 ||
    bound?.prerelease.length !== 0
  ) {
    return false;
  }
  return compareCopyNumbers(early.numbers, bound.numbers) === 0;
}

function comparatorTest(
  text: string,
  names: readonly string[],
  reader: RangeReader,
): Test | undefined {
  if (/^[*xX]$/.test(text)) return () => true;
  const [, sign = '=', written = ''] = COMPARATOR.exec(text) ?? [];
  if (!reader.admits(written.replace(WILDCARD, ''))) return undefined;
  const against = againstBound(written, names, reader);
  if (sign === '=') return (name) => against(name) === 0;
  if (sign === '<=') return (name) => against(name) <= 0;
  if (sign === '>=') return (name) => against(name) >= 0;
  if (sign === '>') return (name) => against(name) > 0;
  // `<2.0` is not meant to hold the work on 2.0.
  if (sign === '<') {
    return (name) => against(name) < 0 && !isPrereleaseOf(name, written);
  }
  const numbers = readCopyName(written.replace(WILDCARD, ''))?.numbers ?? [];
  const kept = numbers.slice(0, sign === '~' || numbers[0] === 0 ? 2 : 1);
  return (name) => against(name) >= 0 && startsWith(name, kept);
}

function comparatorsOf(clause: string): string[] {
  return clause
    .trim()
    .replace(/^(\S+)\s+-\s+(\S+)$/, '>=$1 <=$2')
    .replace(/([<>=^~])\s+/g, '$1')
    .split(/\s+/);
}

/**
 * The positions of the names that a range takes, or nothing when it is no
 * range.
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
  return names.flatMap((name, at) => (matches(name) ? [at] : []));
}
