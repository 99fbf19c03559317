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
  /**
   * For example, `1.2` is semver, `71` and `v1beta1` are a number, `2025-06-18`
   * is a date, `1-0-2` is SchemaVer, and `next` is moving.
   */
  style: 'semver' | 'number' | 'date' | 'schemaver' | 'moving';
  /** The `x` of `2.x` is Infinity, since it stands for the newest. */
  numbers: number[];
  /** The parts of a suffix that goes before the release, such as `-rc.1`. */
  prerelease: string[];
  /**
   * The parts of a suffix that goes after the release, such as `.bcr.1` or the
   * `h` of `1.1.1h`.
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
// `1.2.schema.json` is not taken for a revision.
const REVISION =
  /^[._]?(?:[a-z]|final|release|ga|[a-z][-._a-z]*\d(?:[-._a-z\d]*[a-z\d])?)$/;
const REVISION_OF_NUMBER = /^\.[a-z]+\.?\d+$/;
const BUILD = /\+[-.a-z\d]+$/;

const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;
// Dividing a date such as 20240116 by this leaves its year.
const MONTH_AND_DAY = 10_000;
const LONGEST_NAME = 100;

export function isMovingName(name: string): boolean {
  return MOVING_NAMES.includes(name.toLowerCase());
}

/** A year, or a whole date such as 20240116. */
function isDate(number: number): boolean {
  const year = number > LAST_YEAR ? Math.floor(number / MONTH_AND_DAY) : number;
  return year >= FIRST_YEAR && year <= LAST_YEAR;
}

/** `head` is the start of a name, which spells the `numbers`. */
function styleOf(head: string, numbers: readonly number[]): CopyName['style'] {
  if (isDate(numbers[0] ?? 0)) return 'date';
  if (/[._]/.test(head)) return 'semver';
  return head.includes('-') ? 'schemaver' : 'number';
}

function isVersionSuffix(suffix: string, followsOneNumber: boolean): boolean {
  if (suffix === '' || PLAIN_STAGE.test(suffix)) return true;
  // After one number, any other word is more likely a title, as in
  // `12-add-login`.
  if (followsOneNumber) return REVISION_OF_NUMBER.test(suffix);
  return ANY_PRERELEASE.test(suffix) || REVISION.test(suffix);
}

/** What a copy's name says, or undefined when it is not a version. */
export function readCopyName(name: string): CopyName | undefined {
  if (isMovingName(name)) {
    return { style: 'moving', numbers: [], prerelease: [], revision: [] };
  }
  if (name.length > LONGEST_NAME) return undefined;

  const text = name.toLowerCase().replace(/^v/, '').replace(BUILD, '');
  const severalNumbers = DOTTED.exec(text) ?? DASHED.exec(text);
  const head = (severalNumbers ?? SINGLE.exec(text))?.[0];
  if (head === undefined) return undefined;
  const suffix = text.slice(head.length);
  if (!isVersionSuffix(suffix, severalNumbers === null)) return undefined;

  const numbers = head
    .split(/[-._p]/)
    .map((part) => (part === 'x' ? Infinity : Number(part)));
  const parts = suffix.match(/\d+|[a-z]+/g) ?? [];
  const isPrerelease = suffix.startsWith('-') || STARTS_WITH_STAGE.test(suffix);
  return {
    style: styleOf(head, numbers),
    numbers,
    prerelease: isPrerelease ? parts : [],
    revision: isPrerelease ? [] : parts,
  };
}

/**
 * Whether a name can hardly be anything but a version: its suffix, if it has
 * one, names a stage such as `beta`.
 */
export function isPlainVersion(name: string): boolean {
  const copyName = readCopyName(name);
  if (!copyName || copyName.revision.length > 0) return false;
  const { prerelease } = copyName;
  return prerelease.length === 0 || PLAIN_STAGE.test(prerelease.join('.'));
}

/** By the numbers alone, with 0 for a missing one. */
export function compareCopyNumbers(
  one: readonly number[],
  other: readonly number[],
): number {
  for (let index = 0; index < Math.max(one.length, other.length); index++) {
    const number = one[index] ?? 0;
    const otherNumber = other[index] ?? 0;
    // A difference would not do, because both may be Infinity.
    if (number !== otherNumber) return number < otherNumber ? -1 : 1;
  }
  return 0;
}

/**
 * The version order of copies. It gives 0 for two spellings of one version,
 * such as `v1.2` and `1.2.0`, and for any two moving names.
 */
export function compareCopyNames(one: CopyName, other: CopyName): number {
  const isMoving = one.style === 'moving';
  if (isMoving !== (other.style === 'moving')) return isMoving ? 1 : -1;

  const byNumbers = compareCopyNumbers(one.numbers, other.numbers);
  if (byNumbers !== 0) return byNumbers;

  const isRelease = one.prerelease.length === 0;
  if (isRelease !== (other.prerelease.length === 0)) return isRelease ? 1 : -1;
  return (
    compareIdentifiers(one.prerelease, other.prerelease) ||
    compareIdentifiers(one.revision, other.revision)
  );
}

/**
 * A copy's name as a semver version, such as 2.20.0 for `v2.20`. It is
 * undefined for a name that semver cannot express, such as a date or `v1beta1`.
 */
export function semverOf(name: string): Level | undefined {
  const complete = readVersion(name);
  if (complete) return complete;

  const copyName = readCopyName(name);
  if (!copyName) return undefined;
  const { style, numbers, prerelease, revision } = copyName;
  if (style !== 'semver' && style !== 'number') return undefined;
  if (numbers.length > 3 || revision.length > 0) return undefined;
  const suffix = /[-+].*/.exec(name)?.[0] ?? '';
  if (prerelease.length > 0 && !suffix.startsWith('-')) return undefined;

  const [major, minor = 0, patch = 0] = numbers.map((number) =>
    number === Infinity ? 0 : number,
  );
  return readVersion(`${major}.${minor}.${patch}${suffix}`);
}
