import type { Config } from '../../model/config/settings.js';
import { isMovingName } from '../../model/version/copy-name.js';
import { orderedVersions } from '../../source/copies/compose.js';
import { guessFrom } from '../../source/copies/guesses.js';
import { innerPath } from '../../source/copies/names.js';
import { takesFolders } from '../../source/copies/pattern.js';
import type { Series } from '../../source/copies/series.js';
import { splitsOf } from '../../store/paths.js';

// Matches `docs`, `website/content` and the like.
const MANUAL_FOLDER = /(?:^|\/)(?:docs?|documentation|content|current)$/i;
const PAGE = /\.(?:mdx?|markdown|rst|adoc)$/i;
// A working copy has at least this share of the newest version's pages.
const SHARED_PAGES = 0.6;

/** How many of some pages each folder with a name like `docs` has. */
function pageCounts(
  pages: ReadonlySet<string>,
  paths: readonly string[],
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const path of paths) {
    // A path with a version in it belongs to a released copy.
    if (!PAGE.test(path) || guessFrom(path)) continue;
    for (const { above: folder, below: page } of splitsOf(path)) {
      if (pages.has(page) && MANUAL_FOLDER.test(folder)) {
        counts.set(folder, (counts.get(folder) ?? 0) + 1);
      }
    }
  }
  return counts;
}

/**
 * The folder in which the next version of a manual is written. Site generators
 * keep it beside the released versions, as `docs/` beside `versioned_docs/`.
 * `paths` and the result start at the configuration's folder.
 */
export function findWorkingCopy(
  series: Series,
  config: Config,
  paths: readonly string[],
): string | undefined {
  const newest = orderedVersions(series, config).at(-1)?.key ?? '';
  if (!takesFolders(series.pattern) || isMovingName(newest)) return undefined;

  const files = series.files.filter(({ match }) => match.version === newest);
  const innerPaths = files.map(({ match }) => innerPath(match));
  const pages = new Set(innerPaths.filter((path) => PAGE.test(path)));
  const isManual = pages.size >= files.length / 2;
  if (!isManual) return undefined;

  const counts = [...pageCounts(pages, paths)];
  const [best] = counts.sort(([, one], [, other]) => other - one);
  if (!best) return undefined;

  const [folder, count] = best;
  return count >= pages.size * SHARED_PAGES ? `${folder}/` : undefined;
}
