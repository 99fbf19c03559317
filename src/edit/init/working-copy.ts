import type { Config } from '../../model/config/settings.js';
import { isMovingName } from '../../model/version/copy-name.js';
import { orderedVersions } from '../../source/copies/compose.js';
import { guessFrom } from '../../source/copies/guesses.js';
import { innerPath } from '../../source/copies/names.js';
import { takesFolders } from '../../source/copies/pattern.js';
import type { Series } from '../../source/copies/series.js';
import { splitsOf } from '../../store/paths.js';

const MANUAL_FOLDER = /(?:^|\/)(?:docs?|documentation|content|current)$/i;
const PAGE = /\.(?:mdx?|markdown|rst|adoc)$/i;
const SHARED_PAGES = 0.6;

/**
 * The folder in which the next version of a manual is written, as site
 * generators keep it beside the released ones. `paths` and the result are from
 * the configuration's folder.
 */
export function findWorkingCopy(
  series: Series,
  config: Config,
  paths: readonly string[],
): string | undefined {
  const newest = orderedVersions(series, config).at(-1)?.key ?? '';
  if (!takesFolders(series.pattern) || isMovingName(newest)) return undefined;
  const files = series.files.filter(({ match }) => match.version === newest);
  const pages = new Set(
    files
      .map(({ match }) => innerPath(match))
      .filter((path) => PAGE.test(path)),
  );
  if (pages.size * 2 < files.length) return undefined;

  const shared = new Map<string, number>();
  for (const path of paths.filter(
    (each) => PAGE.test(each) && !guessFrom(each),
  )) {
    for (const { above, below } of splitsOf(path)) {
      if (pages.has(below) && MANUAL_FOLDER.test(above)) {
        shared.set(above, (shared.get(above) ?? 0) + 1);
      }
    }
  }
  const [best] = [...shared].sort(([, one], [, other]) => other - one);
  return best && best[1] >= pages.size * SHARED_PAGES
    ? `${best[0]}/`
    : undefined;
}
