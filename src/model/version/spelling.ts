import { contains, type Level, makeLevel } from './level.js';

const NUMBER = '(0|[1-9]\\d{0,14})';
const SUFFIX = '(?:-([\\dA-Za-z.-]+))?(?:\\+([\\dA-Za-z.-]+))?';
const BARE = new RegExp(`^${NUMBER}${SUFFIX}$`);
const MAJOR = new RegExp(`^[vV]?${NUMBER}(?:\\.[xX]){0,2}$`);
const MINOR = new RegExp(`^[vV]?${NUMBER}\\.${NUMBER}(?:\\.[xX])?$`);
const FULL = new RegExp(`^[vV]?${NUMBER}\\.${NUMBER}\\.${NUMBER}${SUFFIX}$`);

function fullLevel(
  numbers: number[],
  prerelease?: string,
  build?: string,
): Level | undefined {
  const identifiers = prerelease?.split('.') ?? [];
  if (identifiers.some((each) => each === '' || /^0\d+$/.test(each))) {
    return undefined;
  }
  return build?.split('.').includes('')
    ? undefined
    : makeLevel(numbers, identifiers, build);
}

/** A complete version, with or without a `v`. */
export function readVersion(name: string): Level | undefined {
  const match = FULL.exec(name);
  return match
    ? fullLevel(match.slice(1, 4).map(Number), match[4], match[5])
    : undefined;
}

/** A level by the name that it would have at the root. */
export function readDotted(name: string): Level | undefined {
  const match = MAJOR.exec(name) ?? MINOR.exec(name);
  return match ? makeLevel(match.slice(1).map(Number)) : readVersion(name);
}

function readNested(name: string, parent: Level): Level | undefined {
  const [, number, prerelease, build] = BARE.exec(name) ?? [];
  if (number === undefined) return undefined;
  const numbers = [...parent.numbers, Number(number)];
  if (numbers.length === 3) return fullLevel(numbers, prerelease, build);
  if (prerelease !== undefined) return undefined;
  if (numbers.length < 3) {
    return build === undefined ? makeLevel(numbers) : undefined;
  }
  return fullLevel(
    [...parent.numbers],
    `${parent.prerelease.join('.')}.${number}`,
    build ?? parent.build,
  );
}

/**
 * Below a release level or a full prerelease, every name is part of an
 * attribute's.
 */
function holdsLevels(level: Level): boolean {
  return level.numbers.length < 3 || level.prerelease.length === 1;
}

/**
 * What a folder's or key's name means inside a level: a level, a failed attempt
 * at one, or neither.
 */
export function readLevel(
  name: string,
  parent: Level,
): Level | 'bad' | undefined {
  if (
    !holdsLevels(parent) ||
    !/^(?:v|ver(?:sion)?[-_ .]?v?)?\d+(?:$|[-.+])/i.test(name)
  ) {
    return undefined;
  }
  const nested = readNested(name, parent);
  if (nested) return nested;
  const dotted = readDotted(name);
  return dotted && dotted.key !== parent.key && contains(parent, dotted)
    ? dotted
    : 'bad';
}

/** The folders of a version in the nested spelling: `2`, `0`, `0-rc`, `1`. */
export function nestedSteps({ numbers, prerelease, build }: Level): string[] {
  const steps = numbers.map(String);
  const numbered = prerelease.length === 2 && /^\d+$/.test(prerelease[1] ?? '');
  if (prerelease.length > 0) {
    steps[2] += `-${numbered ? prerelease[0] : prerelease.join('.')}`;
  }
  if (numbered) steps.push(prerelease[1] ?? '');
  if (build) steps[steps.length - 1] += `+${build}`;
  return steps;
}
