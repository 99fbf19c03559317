import type { Config } from '../../model/config/settings.js';
import { liesIn } from '../../model/paths.js';
import { splitsOf } from '../../store/paths.js';
import { matchingSetting } from '../selection.js';
import { takesFolders } from './pattern.js';
import type { CopyFile } from './series.js';

type Key = 'include' | 'ignore' | 'text' | 'literal';

/**
 * The ways in which a glob may name a file: from the pattern's folder, from the
 * configuration's, or from its copy.
 */
function spellingsOf({ path, match }: CopyFile): string[] {
  const { folder, home } = match.pattern;
  const from = (start: string): string =>
    start === '' ? path : path.slice(start.length + 1);
  const ways = [from(folder), ...(liesIn(path, home) ? [from(home)] : [])];
  if (takesFolders(match.pattern)) ways.push(match.pieces.at(-1) ?? '');
  // A glob that matches a folder matches what it holds.
  return ways
    .flatMap((way) => [way, ...splitsOf(way).map(({ above }) => above)])
    .map((way) => way.normalize());
}

function matchedAmong(
  files: readonly CopyFile[],
  config: Config,
  key: Key,
): (file: CopyFile) => boolean {
  if (config[key].length === 0) return () => false;
  const spellings = new Map(files.map((file) => [file, spellingsOf(file)]));
  const matched = matchingSetting(
    config,
    key,
    new Set([...spellings.values()].flat()),
  );
  return (file) =>
    spellings.get(file)?.some((way) => way !== '' && matched.has(way)) ?? false;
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

/** Applies `text` and `literal`, which are the same for copies. */
export function textAmong(
  files: readonly CopyFile[],
  config: Config,
): (file: CopyFile) => boolean {
  const isText = matchedAmong(files, config, 'text');
  const isLiteral = matchedAmong(files, config, 'literal');
  return (file) => isText(file) || isLiteral(file);
}
