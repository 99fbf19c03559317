// From one path to the patterns that it could be a copy of.

import {
  isMovingName,
  isPlainVersion,
  readCopyName,
} from '../../model/version/copy-name.js';

export interface Guess {
  /** The steps of the pattern. The last is empty when it takes a folder. */
  steps: string[];
  version: string;
  /** What tells the file from the others of its version. */
  inner: string;
  /** For a version in a file's name: what stands before it there. */
  stem?: string;
}

const PREFIXED =
  /^((?:[A-Za-z]+[-_.])*?(?:v|(?:version|ver|release|rel|api|docs?|draft)[-_.]?v?))(\d.*)$/i;
const NAMED = /^([A-Za-z][\w-]*?[-_]v?)(\d+\.\d.*)$/;
const JOINT = /(?:^|[-_.])(v?)(?=\d)/gi;

/** A number with a leading zero counts files or chapters. */
function isLikely(name: string): boolean {
  return isPlainVersion(name) && !isMovingName(name) && !/^0\d/.test(name);
}

/**
 * A folder's name as a step of a pattern. A `v` stays a part of the version.
 */
function folderGuess(
  name: string,
): { step: string; version: string } | undefined {
  if (isLikely(name) || (/^v?\d+\.\d/.test(name) && readCopyName(name))) {
    return { step: '{version}', version: name };
  }
  const [, prefix, version = ''] =
    PREFIXED.exec(name) ?? NAMED.exec(name) ?? [];
  const isCounted = /^draft/i.test(name) && /^0\d$/.test(version);
  return prefix !== undefined && (isLikely(version) || isCounted)
    ? { step: `${prefix}{version}`, version }
    : undefined;
}

/** The first version in a file's name, with what stands before and after it. */
function fileGuess(
  name: string,
):
  { stem: string; joint: string; version: string; ending: string } | undefined {
  for (const found of name.matchAll(JOINT)) {
    const start = found.index + found[0].length;
    // The version ends at a dot, or with the name.
    const ends = [...name.slice(start).matchAll(/\.(?!\d)|$/g)].map(
      ({ index }) => start + index,
    );
    const end = ends.find((each) => isLikely(name.slice(start, each)));
    if (end === undefined) continue;
    return {
      stem: name.slice(0, found.index),
      joint: found[0],
      version: name.slice(start, end),
      ending: name.slice(end),
    };
  }
  return undefined;
}

/** The guess from the outermost version in a path, if it has one. */
export function guessFrom(path: string): Guess | undefined {
  if (/[{}*]/.test(path)) return undefined;
  const steps = path.split('/');
  for (const [at, step] of steps.slice(0, -1).entries()) {
    const folder = /\d/.test(step) ? folderGuess(step) : undefined;
    if (!folder) continue;
    const inner = steps
      .slice(at + 1)
      .join('/')
      .replaceAll(folder.version, '');
    return {
      steps: [...steps.slice(0, at), folder.step, ''],
      version: folder.version,
      inner,
    };
  }
  const file = fileGuess(steps.at(-1) ?? '');
  if (!file) return undefined;
  const { stem, joint, version, ending } = file;
  return {
    steps: [...steps.slice(0, -1), `${stem}${joint}{version}`],
    version,
    inner: ending,
    stem,
  };
}

/**
 * The guess from the outermost folder of a path that has a name such as
 * `latest`.
 */
export function movingGuessFrom(path: string): Guess | undefined {
  const steps = path.split('/');
  const at = steps.slice(0, -1).findIndex(isMovingName);
  if (at < 0) return undefined;
  return {
    steps: [...steps.slice(0, at), '{version}', ''],
    version: steps[at] as string,
    inner: steps.slice(at + 1).join('/'),
  };
}
