// How teams that keep full copies name their versions.

import type { Level } from './level.js';
import { compareIdentifiers } from './order.js';
import { readVersion } from './spelling.js';

/**
 * Names that stand for whatever is newest, in their order. They come after
 * every numbered version.
 */
export const MOVING_NAMES = [
  'latest',
  'main',
  'master',
  'preview',
  'next',
  'dev',
  'draft',
  'unstable',
];

export interface CopyName {
  /** `number` is one number, as in `71` and `v1beta1`. */
  style: 'semver' | 'number' | 'date' | 'schemaver' | 'moving';
  /** The `x` of `2.x` is Infinity, since it stands for the newest. */
  numbers: number[];
  /** The parts of a suffix that goes before the release, such as `-rc.1`. */
  prerelease: string[];
  /**
   * The parts of a suffix that goes after it, such as `.bcr.1` or the `h` of
   * `1.1.1h`.
   */
  revision: string[];
}

const DOTTED = /^\d{1,15}(?:[._](?:\d{1,15}|x(?![a-z\d])))+/;
const DASHED = /^\d{1,15}(?:-\d{1,15})+(?![a-z\d])/;
// Google's APIs write a minor number as in `v1p1beta1`.
const SINGLE = /^\d{1,15}(?:p\d+(?=alpha|beta))?/;

const STAGE = '(?:alpha|beta|rc|preview|pre|dev|snapshot|canary|nightly|draft)';
const PLAIN_STAGE = new RegExp(`^[-._]?${STAGE}(?:[-._]?\\d+)*$`);
const STARTS_WITH_STAGE = new RegExp(`^[-._]?${STAGE}(?![a-z])`);
const ANY_PRERELEASE = /^-[a-z\d](?:[-._a-z\d]*[a-z\d])?$/;
// A revision has a number or is one letter, so that the `.schema` of
// `1.2.schema.json` is none.
const REVISION =
  /^[._]?(?:[a-z]|final|release|ga|[a-z][-._a-z]*\d(?:[-._a-z\d]*[a-z\d])?)$/;
const REVISION_OF_NUMBER = /^\.[a-z]+\.?\d+$/;
const BUILD = /\+[-.a-z\d]+$/;

const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;
const LONGEST_NAME = 100;

export function isMovingName(name: string): boolean {
  return MOVING_NAMES.includes(name.toLowerCase());
}

/** A year, or a whole date such as 20240116. */
function isDate(number: number): boolean {
  const year = number > LAST_YEAR ? Math.floor(number / 10_000) : number;
  return year >= FIRST_YEAR && year <= LAST_YEAR;
}

function styleOf(head: string, numbers: readonly number[]): CopyName['style'] {
  if (isDate(numbers[0] ?? 0)) return 'date';
  if (/[._]/.test(head)) return 'semver';
  return head.includes('-') ? 'schemaver' : 'number';
}

function isSuffix(suffix: string, isSingle: boolean): boolean {
  if (suffix === '' || PLAIN_STAGE.test(suffix)) return true;
  // After one number, any other word is more likely a title, as in
  // `12-add-login`.
  if (isSingle) return REVISION_OF_NUMBER.test(suffix);
  return ANY_PRERELEASE.test(suffix) || REVISION.test(suffix);
}

/** What a copy's name says, or nothing when it is no version. */
export function readCopyName(name: string): CopyName | undefined {
  if (isMovingName(name)) {
    return { style: 'moving', numbers: [], prerelease: [], revision: [] };
  }
  if (name.length > LONGEST_NAME) return undefined;
  const text = name.toLowerCase().replace(/^v/, '').replace(BUILD, '');
  const several = DOTTED.exec(text) ?? DASHED.exec(text);
  const head = (several ?? SINGLE.exec(text))?.[0];
  if (head === undefined) return undefined;
  const suffix = text.slice(head.length);
  if (!isSuffix(suffix, several === null)) return undefined;

  const numbers = head
    .split(/[-._p]/)
    .map((part) => (part === 'x' ? Infinity : Number(part)));
  const parts = suffix.match(/\d+|[a-z]+/g) ?? [];
  const isEarly = suffix.startsWith('-') || STARTS_WITH_STAGE.test(suffix);
  return {
    style: styleOf(head, numbers),
    numbers,
    prerelease: isEarly ? parts : [],
    revision: isEarly ? [] : parts,
  };
}

/**
 * Whether a name can hardly be anything but a version: its suffix, if it has
 * one, names a stage such as `beta`.
 */
export function isPlainVersion(name: string): boolean {
  const read = readCopyName(name);
  if (!read || read.revision.length > 0) return false;
  return (
    read.prerelease.length === 0 || PLAIN_STAGE.test(read.prerelease.join('.'))
  );
}

/** By the numbers alone, with 0 for a missing one. */
export function compareCopyNumbers(
  one: readonly number[],
  other: readonly number[],
): number {
  for (let at = 0; at < Math.max(one.length, other.length); at++) {
    const mine = one[at] ?? 0;
    const theirs = other[at] ?? 0;
    if (mine !== theirs) return mine < theirs ? -1 : 1;
  }
  return 0;
}

function compareParts(
  one: readonly string[],
  other: readonly string[],
): number {
  for (let at = 0; at < Math.min(one.length, other.length); at++) {
    const order = compareIdentifiers(one[at] ?? '', other[at] ?? '');
    if (order !== 0) return order;
  }
  return one.length - other.length;
}

/**
 * 0 for two spellings of one version, such as `v1.2` and `1.2.0`, and for any
 * two moving names.
 */
export function compareCopyNames(one: CopyName, other: CopyName): number {
  const byMoving =
    Number(one.style === 'moving') - Number(other.style === 'moving');
  if (byMoving !== 0) return byMoving;
  const byNumbers = compareCopyNumbers(one.numbers, other.numbers);
  if (byNumbers !== 0) return byNumbers;
  const byRelease =
    Number(one.prerelease.length === 0) - Number(other.prerelease.length === 0);
  if (byRelease !== 0) return byRelease;
  return (
    compareParts(one.prerelease, other.prerelease) ||
    compareParts(one.revision, other.revision)
  );
}

/**
 * A copy's name as a semver version, such as 2.20.0 for `v2.20`. Nothing when
 * it is not of that kind.
 */
export function semverOf(name: string): Level | undefined {
  const whole = readVersion(name);
  if (whole) return whole;
  const read = readCopyName(name);
  if (!read || (read.style !== 'semver' && read.style !== 'number')) {
    return undefined;
  }
  if (read.numbers.length > 3 || read.revision.length > 0) return undefined;
  const [major, minor = 0, patch = 0] = read.numbers.map((number) =>
    number === Infinity ? 0 : number,
  );
  const suffix = /[-+].*/.exec(name)?.[0] ?? '';
  if (read.prerelease.length > 0 && !suffix.startsWith('-')) return undefined;
  return readVersion(`${major}.${minor}.${patch}${suffix}`);
}
