// Gives each file of a series the name of its attribute, which its namesakes in
// other versions share.

import { entryOf, groupBy } from '../../model/maps.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { type OwnName, ownName } from '../../model/version/own-name.js';
import { isWildcard, type Match } from './match.js';
import type { Token } from './pattern.js';
import type { CopyFile, Series } from './series.js';

const MARK = '{version}';
const MARK_WITH_PREFIX = /(?:[-._ ]?(?:v|version[-_]?)?\{version\})/gi;

/**
 * The path of a file within its copy: all but the folders that only say where
 * the copy is.
 */
function innerSteps(
  { pattern, pieces }: Match,
  spell: (token: Token, piece: string) => string,
): string {
  const steps: { text: string; isOwn: boolean }[] = [
    { text: '', isOwn: false },
  ];
  pattern.tokens.forEach((token, at) => {
    spell(token, pieces[at] ?? '')
      .split('/')
      .forEach((text, index) => {
        if (index > 0) steps.push({ text: '', isOwn: false });
        const step = steps.at(-1) as (typeof steps)[number];
        step.text += text;
        step.isOwn ||= isWildcard(token) && text !== '';
      });
  });
  return steps
    .filter(({ isOwn }, at) => isOwn || at === steps.length - 1)
    .map(({ text }) => text)
    .join('/');
}

export function innerPath(match: Match): string {
  return innerSteps(match, (_, piece) => piece);
}

/**
 * `order.v{version}.json` becomes `order.json`. A name that is only the version
 * takes the stand-in.
 */
function withoutMarks(path: string, standIn: string): string {
  const bare = (step: string): string => {
    if (!step.includes(MARK)) return step;
    const rest = step.replace(MARK_WITH_PREFIX, '');
    if (rest === '' || (rest.startsWith('.') && !step.startsWith('.'))) {
      return standIn + rest;
    }
    return rest.replace(/^[-_ ]/, '');
  };
  return path.split('/').map(bare).join('/');
}

/**
 * The file's path within its copy, without the versions that the pattern finds
 * in it.
 */
function patternName(
  { match }: CopyFile,
  { pattern, words, files }: Series,
): string {
  const isLoneFile =
    match.pattern !== pattern && !match.pattern.tokens.some(isWildcard);
  // A working copy that is one file is the same attribute as the pattern's one
  // file, whatever it is called.
  const model =
    isLoneFile && files.find((file) => file.match.pattern === pattern);
  const marked = innerSteps(model ? model.match : match, (token, piece) =>
    token.kind === 'version' ? MARK : piece,
  );
  const standIn =
    words.split('/').at(-1) || pattern.folder.split('/').at(-1) || 'document';
  return withoutMarks(marked, standIn).normalize();
}

interface Named {
  series: Series;
  file: CopyFile;
  version: string;
  name: string;
}

function versionCounts(named: readonly Named[]): (name: string) => number {
  const versions = new Map<string, Set<string>>();
  for (const { name, version } of named) {
    entryOf(versions, name, () => new Set<string>()).add(version);
  }
  return (name) => versions.get(name)?.size ?? 0;
}

/**
 * Takes a version's own name out of a file's, so that `order.1.0.json` meets
 * `order.1.1.json`. A name stays when another version has it too, as
 * `upgrade-to-2.0.md` would, or when it would meet no other.
 */
function dropOwnNames(named: readonly Named[]): Named[] {
  const countOf = versionCounts(named);
  const taken = new Set(named.map(({ name, version }) => `${version}/${name}`));
  const marking = new Map<string, OwnName>();
  const shortened = named.map((each) => {
    if (countOf(each.name) > 1) return each;
    const marked = entryOf(marking, each.version, () =>
      ownName(each.version, MARK),
    ).replace(each.name);
    const name = withoutMarks(marked, MARK);
    return taken.has(`${each.version}/${name}`) ? each : { ...each, name };
  });
  const shortCountOf = versionCounts(shortened);
  return shortened.map((each, at) =>
    shortCountOf(each.name) > 1 ? each : (named[at] as Named),
  );
}

function stemOf(name: string): string {
  return formatOf(name) ? name.slice(0, -endingOf(name).length) : name;
}

/**
 * The names without an ending that would stand for two files of one version,
 * such as `user.json` and `user.yaml`.
 */
function clashingStems(named: readonly Named[]): string[] {
  const seen = new Map<string, string>();
  return named
    .filter(
      ({ version, name }) =>
        entryOf(seen, `${version}/${stemOf(name)}`, () => name) !== name,
    )
    .map(({ name }) => stemOf(name));
}

/**
 * Two files of one copy must never be one attribute, or a change to the second
 * would go unseen.
 */
function keepApart(named: readonly Named[]): Named[] {
  const paths = new Map<string, Set<string>>();
  const keyOf = ({ version, name }: Named): string => `${version}/${name}`;
  for (const each of named) {
    entryOf(paths, keyOf(each), () => new Set<string>()).add(each.file.path);
  }
  return named.map((each) =>
    paths.get(keyOf(each))?.size === 1
      ? each
      : { ...each, name: each.file.path },
  );
}

/**
 * Names the files of all sides of a comparison together, so that a file has the
 * same name on each.
 */
export function attributeNames(
  sides: readonly Series[],
): Map<CopyFile, string> {
  const all = dropOwnNames(
    sides.flatMap((series) =>
      series.files.map((file) => ({
        series,
        file,
        version: file.match.version,
        name: patternName(file, series),
      })),
    ),
  );
  const bySide = [...groupBy(all, ({ series }) => series).values()];
  const clashing = new Set(bySide.flatMap(clashingStems));
  // As in a tree, data is named without its ending.
  const dropEnding = (each: Named): Named =>
    clashing.has(stemOf(each.name))
      ? each
      : { ...each, name: stemOf(each.name) };
  return new Map(
    bySide
      .flatMap((side) => keepApart(side.map(dropEnding)))
      .map(({ file, name }) => [file, name]),
  );
}
