// A dependency may have taken the same step as our version did, by chance.

import { type Move, readText } from './ecosystems/ecosystem.js';
import { earlierVersion } from './files.js';
import { type Lesson, masked } from './lesson.js';

const PROSE = /\.(?:md|mdx|markdown|rst|adoc|html?)$/i;
const DEPENDENCY_LIST =
  /(?:^|\/)(?:(?:requirements|constraints)[^/]*\.(?:txt|in)|go\.mod|Gemfile|libs\.versions\.toml)$/;
const BASE_IMAGE = /^FROM\s/;
const DEPENDENCY = /dependenc|require|PackageReference|plugins?\b|\buses:/i;

/**
 * The line itself, and those that it stands under: by indentation, and then a
 * `[section]`.
 */
function headingsOf(lines: readonly string[], at: number): string[] {
  const headings = [lines[at] ?? ''];
  let depth = headings[0]?.search(/\S/) ?? 0;
  for (const line of lines.slice(0, at).reverse()) {
    if (/^\[.*\]\s*$/.test(line)) return [...headings, line];
    const indent = line.search(/\S/);
    if (indent < 0 || indent >= depth) continue;
    headings.push(line);
    depth = indent;
  }
  return headings;
}

/**
 * Whether every `name@1.2.3` of a line names something else. Without a name of
 * our own, there is no telling.
 */
function installsOther(line: string, names: readonly string[]): boolean {
  const installed = Array.from(
    line.toLowerCase().matchAll(/([\w./-]+)@[v^~]?\d/g),
    ([, name = '']) => name,
  );
  const isOurs = (name: string): boolean =>
    name.includes('/') || names.some((own) => name.includes(own));
  return names.length > 0 && installed.length > 0 && !installed.some(isOurs);
}

/** A dependency is only ours if it has one of our names. */
export function isOtherPackage(
  { file, lines }: Lesson,
  line: number,
  names: readonly string[],
): boolean {
  const isDependency =
    DEPENDENCY_LIST.test(file) ||
    BASE_IMAGE.test(lines[line] ?? '') ||
    installsOther(lines[line] ?? '', names) ||
    (!PROSE.test(file) &&
      headingsOf(lines, line).some((each) => DEPENDENCY.test(each)));
  // Where the version has a line of its own, the name stands just above.
  const start = /^\W*version\W*$/i.test(masked(lines[line] ?? ''))
    ? Math.max(0, line - 2)
    : line;
  const words = lines
    .slice(start, line + 1)
    .join(' ')
    .toLowerCase()
    .split(/[^\w-]+/)
    .map((word) => word.replaceAll('_', '-'));
  return isDependency && !names.some((name) => words.includes(name));
}

/** The names of the packages whose own version is ours. */
export function ownNames(
  { store, current }: Move,
  files: readonly string[],
): string[] {
  const manifests = files.filter(
    (file) => earlierVersion(store, { file }) === current,
  );
  return manifests.flatMap((file) => {
    const text = readText(store, file).replace(/<parent>[^]*?<\/parent>/, '');
    const name =
      /(?:\bname["']?\s*[:=]\s*["']?|<artifactId>)(?:@?[\w.-]+\/)?([\w-]+)/.exec(
        text,
      )?.[1];
    return name === undefined ? [] : [name.toLowerCase().replaceAll('_', '-')];
  });
}
