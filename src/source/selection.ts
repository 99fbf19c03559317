// Applies the settings that choose which files are read, and how.

import type { Config } from '../model/config/settings.js';
import { matching } from '../model/patterns.js';
import { formatOf } from '../model/value/parse.js';
import type { Found } from '../store/walk.js';
import type { Reading } from './declaration.js';

/** The settings whose values are lists of globs. */
export type GlobSetting = 'include' | 'ignore' | 'text' | 'literal';

export interface Selection {
  isIgnored: (found: Found) => boolean;
  readingOf: (found: Found) => Reading;
}

// A `/` or `./` at the start of a glob, or a `/` at its end.
const OUTER_SLASHES = /^\.?\/(?=.)|(?<=.)\/$/g;

/** Whether a name is passed over, whatever the globs say. */
export function isHidden(name: string, dotfiles: boolean): boolean {
  if (name === '.gitkeep' || name === '.DS_Store') return true;
  return name.startsWith('.') && !dotfiles;
}

/** The paths that any of a setting's globs matches. */
export function matchingSetting(
  config: Config,
  setting: GlobSetting,
  paths: ReadonlySet<string>,
): Set<string> {
  const matches = config[setting].flatMap((glob, index) => {
    const pattern = {
      text: glob.replace(OUTER_SLASHES, ''),
      get place() {
        return config.placeOf([setting, index]);
      },
    };
    return matching(pattern, paths);
  });
  return new Set(matches);
}

/** A glob that matches a folder also matches everything in the folder. */
function settingMatcher(
  all: readonly Found[],
  config: Config,
  setting: GlobSetting,
): (found: Found) => boolean {
  if (config[setting].length === 0) return () => false;
  const paths = new Set(all.map(({ path }) => path.normalize()));
  const matched = matchingSetting(config, setting, paths);

  function matches({ path, parent }: Found): boolean {
    if (matched.has(path.normalize())) return true;
    return parent !== undefined && matches(parent);
  }
  return matches;
}

/**
 * Applies `directoryFileIgnorePattern` of the older `semverist` package.
 * Despite its name, that pattern matches the files to read.
 */
function olderPatternMatcher(
  all: readonly Found[],
  config: Config,
): (found: Found) => boolean {
  const text = config.older?.filePattern;
  if (text === undefined) return () => true;

  // That package matched absolute paths, so a pattern may count on a slash
  // before the first name.
  const paths = new Set(all.map(({ path }) => `/${path}`));
  const place = config.placeOf(['directoryFileIgnorePattern']);
  const matched = new Set(matching({ text, regex: true, place }, paths));
  return ({ path }) => matched.has(`/${path}`);
}

/** Applies `include`, `ignore`, `text` and `literal` to a tree's files. */
export function select(all: readonly Found[], config: Config): Selection {
  const matchesInclude = settingMatcher(all, config, 'include');
  const matchesIgnore = settingMatcher(all, config, 'ignore');
  const matchesText = settingMatcher(all, config, 'text');
  const matchesLiteral = settingMatcher(all, config, 'literal');
  const matchesOlderPattern = olderPatternMatcher(all, config);

  function isIgnored(found: Found): boolean {
    if (matchesIgnore(found)) return true;
    // A folder that is not included may still hold files that are.
    if (found.folder) return false;
    if (config.include.length > 0 && !matchesInclude(found)) return true;
    return !matchesOlderPattern(found);
  }

  function readingOf(found: Found): Reading {
    if (matchesLiteral(found)) return 'literal';
    if (matchesText(found)) return 'text';
    return formatOf(found.name) ?? 'text';
  }

  return { isIgnored, readingOf };
}
