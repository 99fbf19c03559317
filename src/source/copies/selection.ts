import type { Config } from '../../model/config/settings.js';
import { liesIn } from '../../model/paths.js';
import { pathBelow, splitsOf } from '../../store/paths.js';
import { type GlobSetting, matchingSetting } from '../selection.js';
import { takesFolders } from './pattern.js';
import type { CopyFile } from './series.js';

/**
 * The paths by which a glob may name a file. A glob may start at the pattern's
 * fixed folder, at the configuration's folder, or inside the copy.
 */
function spellingsOf({ path, match }: CopyFile): string[] {
  const { folder, home } = match.pattern;
  const paths = [pathBelow(folder, path)];
  if (liesIn(path, home)) paths.push(pathBelow(home, path));
  if (takesFolders(match.pattern)) paths.push(match.pieces.at(-1) ?? '');

  // A glob that matches a folder also matches everything in the folder.
  const folders = paths.flatMap(splitsOf).map(({ above }) => above);
  return [...paths, ...folders]
    .filter((spelling) => spelling !== '')
    .map((spelling) => spelling.normalize());
}

function matchedAmong(
  files: readonly CopyFile[],
  config: Config,
  setting: GlobSetting,
): (file: CopyFile) => boolean {
  if (config[setting].length === 0) return () => false;
  const spellings = new Map(files.map((file) => [file, spellingsOf(file)]));
  const allSpellings = new Set([...spellings.values()].flat());
  const matched = matchingSetting(config, setting, allSpellings);
  return (file) => {
    const ofFile = spellings.get(file) ?? [];
    return ofFile.some((spelling) => matched.has(spelling));
  };
}

/** Applies `include` and `ignore`. */
export function ignoredAmong(
  files: readonly CopyFile[],
  config: Config,
): (file: CopyFile) => boolean {
  const isIncluded = matchedAmong(files, config, 'include');
  const isIgnored = matchedAmong(files, config, 'ignore');
  return (file) =>
    isIgnored(file) || (config.include.length > 0 && !isIncluded(file));
}

/** Applies `text` and `literal`, which mean the same for copies. */
export function textAmong(
  files: readonly CopyFile[],
  config: Config,
): (file: CopyFile) => boolean {
  const isText = matchedAmong(files, config, 'text');
  const isLiteral = matchedAmong(files, config, 'literal');
  return (file) => isText(file) || isLiteral(file);
}
