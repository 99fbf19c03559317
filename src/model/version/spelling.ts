// How a tree's folders and keys spell levels: dotted, as in `1.2.3/`, or
// nested, as in `1/2/3/`.

import { contains, hasAllNumbers, type Level, makeLevel } from './level.js';

const NUMBER = '(0|[1-9]\\d{0,14})';
// The groups are the prerelease and the build.
const SUFFIX = '(?:-([\\dA-Za-z.-]+))?(?:\\+([\\dA-Za-z.-]+))?';
const NESTED = new RegExp(`^${NUMBER}${SUFFIX}$`);
const MAJOR = new RegExp(`^[vV]?${NUMBER}(?:\\.[xX]){0,2}$`);
const MINOR = new RegExp(`^[vV]?${NUMBER}\\.${NUMBER}(?:\\.[xX])?$`);
const FULL = new RegExp(`^[vV]?${NUMBER}\\.${NUMBER}\\.${NUMBER}${SUFFIX}$`);

// Also matches names that are meant as a level but are none, such as `01` and
// `version-2`. It does not match `2fa`.
const STARTS_LIKE_LEVEL = /^(?:v|ver(?:sion)?[-_ .]?v?)?\d+(?:$|[-.+])/i;

/** Semver allows no empty identifier, and no number with a leading zero. */
function isBadIdentifier(identifier: string): boolean {
  return identifier === '' || /^0\d+$/.test(identifier);
}

/** A level with all three numbers, if semver allows its suffixes. */
function fullLevel(
  numbers: readonly number[],
  prerelease?: string,
  build?: string,
): Level | undefined {
  const identifiers = prerelease?.split('.') ?? [];
  if (identifiers.some(isBadIdentifier)) return undefined;
  if (build?.split('.').includes('')) return undefined;
  return makeLevel(numbers, identifiers, build);
}

/** A complete version, with or without a `v`. */
export function readVersion(name: string): Level | undefined {
  const match = FULL.exec(name);
  if (!match) return undefined;
  const [, major, minor, patch, prerelease, build] = match;
  return fullLevel([major, minor, patch].map(Number), prerelease, build);
}

/** A level in the dotted spelling, such as `1`, `v1.2.x` or `2.0.0-rc.1`. */
export function readDotted(name: string): Level | undefined {
  const match = MAJOR.exec(name) ?? MINOR.exec(name);
  return match ? makeLevel(match.slice(1).map(Number)) : readVersion(name);
}

/** A level whose name is only its last number, such as the `2` of `1/2/`. */
function readNested(name: string, parent: Level): Level | undefined {
  const [, number, prerelease, build] = NESTED.exec(name) ?? [];
  if (number === undefined) return undefined;

  // In `2/0/0-rc/1/`, the last folder numbers the prerelease.
  if (hasAllNumbers(parent)) {
    if (prerelease !== undefined) return undefined;
    const numbered = `${parent.prerelease.join('.')}.${number}`;
    return fullLevel(parent.numbers, numbered, build ?? parent.build);
  }

  const numbers = [...parent.numbers, Number(number)];
  if (numbers.length === 3) return fullLevel(numbers, prerelease, build);
  const hasSuffix = prerelease !== undefined || build !== undefined;
  return hasSuffix ? undefined : makeLevel(numbers);
}

/**
 * Below a release such as `1.2.3`, or a prerelease such as `2.0.0-rc.1`, every
 * name is a part of an attribute's name.
 */
function holdsLevels(level: Level): boolean {
  return !hasAllNumbers(level) || level.prerelease.length === 1;
}

/**
 * What a folder's or key's name means inside a level. It is 'bad' when it looks
 * like a level but cannot be one there, and undefined for an ordinary name.
 */
export function readLevel(
  name: string,
  parent: Level,
): Level | 'bad' | undefined {
  if (!holdsLevels(parent) || !STARTS_LIKE_LEVEL.test(name)) return undefined;
  const nested = readNested(name, parent);
  if (nested) return nested;

  const dotted = readDotted(name);
  const liesInParent =
    dotted && dotted.key !== parent.key && contains(parent, dotted);
  return liesInParent ? dotted : 'bad';
}

/** The folders of a version in the nested spelling: `2`, `0`, `0-rc`, `1`. */
export function nestedSteps({ numbers, prerelease, build }: Level): string[] {
  const steps = numbers.map(String);
  const [stage, count = ''] = prerelease;
  if (prerelease.length === 2 && /^\d+$/.test(count)) {
    steps[2] += `-${stage}`;
    steps.push(count);
  } else if (prerelease.length > 0) {
    steps[2] += `-${prerelease.join('.')}`;
  }
  if (build) steps[steps.length - 1] += `+${build}`;
  return steps;
}
