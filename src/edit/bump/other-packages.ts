// In the last release, a dependency may have gone from 1.1.0 to 1.2.0 just as
// we did, by chance. This file tells its lines from ours.

import type { BumpContext } from './ecosystems/ecosystem.js';
import { tryReadVersion } from './files.js';
import { type ReleaseDiff, maskVersions } from './release-diff.js';
import { readText } from './read-files.js';

const PROSE_FILE = /\.(?:md|mdx|markdown|rst|adoc|html?)$/i;
// Matches a file that only lists dependencies, like `requirements-dev.txt`.
const DEPENDENCY_LIST =
  /(?:^|\/)(?:(?:requirements|constraints)[^/]*\.(?:txt|in)|go\.mod|Gemfile|libs\.versions\.toml)$/;
const BASE_IMAGE = /^FROM\s/;
const SPEAKS_OF_DEPENDENCIES =
  /dependenc|require|PackageReference|plugins?\b|\buses:/i;
const SECTION_HEADER = /^\[.*\]\s*$/;
// Matches `widget@1` and `widget@^1`. The group is the name.
const NAME_AT_VERSION = /([\w./-]+)@[v^~]?\d/g;
// Matches `"name": "@scope/widget`, `name = "widget` and `<artifactId>widget`.
// The group is `widget`.
const DECLARED_NAME =
  /(?:\bname["']?\s*[:=]\s*["']?|<artifactId>)(?:@?[\w.-]+\/)?([\w-]+)/;
const MAVEN_PARENT = /<parent>[^]*?<\/parent>/;
// How far above a line like `version: 1.2.0` the package's name may stand.
const NAME_DISTANCE = 2;

function normalName(name: string): string {
  return name.toLowerCase().replaceAll('_', '-');
}

/**
 * A line, the less indented lines that it is nested in, and the `[section]`
 * that it is in.
 */
function enclosingLines(lines: readonly string[], index: number): string[] {
  const innermost = lines[index] ?? '';
  const enclosing = [innermost];
  let depth = innermost.search(/\S/);
  for (const line of lines.slice(0, index).reverse()) {
    if (SECTION_HEADER.test(line)) return [...enclosing, line];
    const indent = line.search(/\S/);
    if (indent < 0 || indent >= depth) continue;
    enclosing.push(line);
    depth = indent;
  }
  return enclosing;
}

/**
 * Whether every `name@1.2.3` of a line names another package. That cannot be
 * told when we do not know our own name.
 */
function installsOther(line: string, ourNames: readonly string[]): boolean {
  if (ourNames.length === 0) return false;
  const installed = Array.from(
    line.toLowerCase().matchAll(NAME_AT_VERSION),
    ([, name = '']) => name,
  );
  const mayBeOurs = (name: string): boolean =>
    name.includes('/') || ourNames.some((ourName) => name.includes(ourName));
  return installed.length > 0 && !installed.some(mayBeOurs);
}

function isDependency(
  { file, lines }: ReleaseDiff,
  index: number,
  ourNames: readonly string[],
): boolean {
  const line = lines[index] ?? '';
  if (DEPENDENCY_LIST.test(file) || BASE_IMAGE.test(line)) return true;
  if (installsOther(line, ourNames)) return true;
  if (PROSE_FILE.test(file)) return false;
  return enclosingLines(lines, index).some((enclosing) =>
    SPEAKS_OF_DEPENDENCIES.test(enclosing),
  );
}

function mentionsUs(
  lines: readonly string[],
  index: number,
  ourNames: readonly string[],
): boolean {
  // When the version has a line to itself, the name stands just above.
  const hasOnlyVersion = /^\W*version\W*$/i.test(
    maskVersions(lines[index] ?? ''),
  );
  const start = hasOnlyVersion ? Math.max(0, index - NAME_DISTANCE) : index;
  const text = lines.slice(start, index + 1).join(' ');
  const words = normalName(text).split(/[^\w-]+/);
  return ourNames.some((name) => words.includes(name));
}

/** Whether a line is about a dependency that has none of our names. */
export function isOtherPackage(
  diff: ReleaseDiff,
  index: number,
  ourNames: readonly string[],
): boolean {
  return (
    isDependency(diff, index, ourNames) &&
    !mentionsUs(diff.lines, index, ourNames)
  );
}

/** The packages' names in those of some files that state our version. */
export function ourPackageNames(
  { store, current }: BumpContext,
  files: readonly string[],
): string[] {
  const manifests = files.filter(
    (file) => tryReadVersion(store, { file }) === current,
  );
  return manifests.flatMap((file) => {
    const text = readText(store, file).replace(MAVEN_PARENT, '');
    const name = DECLARED_NAME.exec(text)?.[1];
    return name === undefined ? [] : [normalName(name)];
  });
}
