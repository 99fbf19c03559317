// Guesses the pattern behind one path. For example, `docs/v2/intro.md` suggests
// `docs/{version}/`, and `order-v2.json` suggests `order-v{version}`.

import {
  isMovingName,
  isPlainVersion,
  readCopyName,
} from '../../model/version/copy-name.js';

export interface Guess {
  /**
   * The pattern, split at `/`. The last step is empty if versions are folders.
   */
  steps: string[];
  version: string;
  /** The path below the version's folder, or the ending after the version. */
  inner: string;
  /** For a version in a file's name: the part of the name before it. */
  stem?: string;
}

interface VersionInFolder {
  /** The folder's name as a step of a pattern. */
  step: string;
  version: string;
}

/** `order-v2.json` has the parts `order`, `-v`, `2` and `.json`. */
interface VersionInFile {
  stem: string;
  separator: string;
  version: string;
  ending: string;
}

// A word that announces a version, as in `release-2` or `api-v2`.
const PREFIXED =
  /^((?:[A-Za-z]+[-_.])*?(?:v|(?:version|ver|release|rel|api|docs?|draft)[-_.]?v?))(\d.*)$/i;
// Any name before a dotted number, as in `chart-1.2`.
const NAMED = /^([A-Za-z][\w-]*?[-_]v?)(\d+\.\d.*)$/;
// What comes just before a version in a file's name.
const SEPARATOR = /(?:^|[-_.])(v?)(?=\d)/gi;
// A dot that no digit follows, or the end of the name.
const VERSION_END = /\.(?!\d)|$/g;

function isLikelyVersion(name: string): boolean {
  // A number with a leading zero usually counts files or chapters.
  return isPlainVersion(name) && !isMovingName(name) && !/^0\d/.test(name);
}

/** The `v` of a folder such as `v2` stays a part of the version. */
function versionInFolder(name: string): VersionInFolder | undefined {
  if (!/\d/.test(name)) return undefined;
  const isDotted = /^v?\d+\.\d/.test(name) && readCopyName(name) !== undefined;
  if (isDotted || isLikelyVersion(name)) {
    return { step: '{version}', version: name };
  }

  const parts = PREFIXED.exec(name) ?? NAMED.exec(name);
  if (!parts) return undefined;
  const [, prefix = '', version = ''] = parts;
  // Drafts are an exception to the rule on leading zeros, as in `draft-07`.
  const isDraft = /^draft/i.test(name) && /^0\d$/.test(version);
  if (!isDraft && !isLikelyVersion(version)) return undefined;
  return { step: `${prefix}{version}`, version };
}

/** Finds the first version in a file's name. */
function versionInFile(name: string): VersionInFile | undefined {
  for (const { 0: separator, index } of name.matchAll(SEPARATOR)) {
    const stem = name.slice(0, index);
    const rest = name.slice(index + separator.length);
    for (const { index: end } of rest.matchAll(VERSION_END)) {
      const version = rest.slice(0, end);
      if (!isLikelyVersion(version)) continue;
      return { stem, separator, version, ending: rest.slice(end) };
    }
  }
  return undefined;
}

/** The guess from the outermost version in a path, if the path has any. */
export function guessFrom(path: string): Guess | undefined {
  // A pattern could not spell these characters.
  if (/[{}*]/.test(path)) return undefined;
  const steps = path.split('/');
  const folders = steps.slice(0, -1);

  for (const [depth, name] of folders.entries()) {
    const found = versionInFolder(name);
    if (!found) continue;
    const below = steps.slice(depth + 1).join('/');
    return {
      steps: [...folders.slice(0, depth), found.step, ''],
      version: found.version,
      inner: below.replaceAll(found.version, ''),
    };
  }

  const found = versionInFile(steps.at(-1) ?? '');
  if (!found) return undefined;
  const { stem, separator, version, ending } = found;
  return {
    steps: [...folders, `${stem}${separator}{version}`],
    version,
    inner: ending,
    stem,
  };
}

/** The guess from the outermost folder with a name such as `latest`. */
export function movingGuessFrom(path: string): Guess | undefined {
  const steps = path.split('/');
  const depth = steps.slice(0, -1).findIndex(isMovingName);
  if (depth < 0) return undefined;
  return {
    steps: [...steps.slice(0, depth), '{version}', ''],
    version: steps[depth] as string,
    inner: steps.slice(depth + 1).join('/'),
  };
}
