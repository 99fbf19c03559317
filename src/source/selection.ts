import type { Config } from '../model/config/settings.js';
import { entryOf } from '../model/maps.js';
import { matching } from '../model/patterns.js';
import { type Format, formatOf } from '../model/value/parse.js';
import type { Found } from '../store/walk.js';
import type { Reading } from './content.js';

export interface Selection {
  ignored: (found: Found) => boolean;
  readingOf: (found: Found) => Reading;
}

/** The names that are passed over whatever the globs say. */
export function isHidden(name: string, dotfiles: boolean): boolean {
  return (
    name.startsWith('.') &&
    (!dotfiles || name === '.gitkeep' || name === '.DS_Store')
  );
}

/** The paths that one of a setting's globs matches. */
export function matchingSetting(
  config: Config,
  key: 'include' | 'ignore' | 'text' | 'literal',
  paths: ReadonlySet<string>,
): Set<string> {
  const matches = config[key].flatMap((glob, at) => {
    const pattern = {
      text: glob.replace(/^\.?\/(?=.)|(?<=.)\/$/g, ''),
      get place() {
        return config.placeOf([key, at]);
      },
    };
    return matching(pattern, paths);
  });
  return new Set(matches);
}

/**
 * Applies `include`, `ignore`, `text` and `literal`. A glob that matches a
 * folder matches what it holds.
 */
export function select(all: readonly Found[], config: Config): Selection {
  let paths: Set<string> | undefined;
  const matcher = (
    key: 'include' | 'ignore' | 'text' | 'literal',
  ): ((found: Found) => boolean) => {
    if (config[key].length === 0) return () => false;
    const candidates = (paths ??= new Set(
      all.map((found) => found.path.normalize()),
    ));
    const matched = matchingSetting(config, key, candidates);
    const matches = (found?: Found): boolean =>
      !!found && (matched.has(found.path.normalize()) || matches(found.parent));
    return matches;
  };
  const [included, ignored, text, literal] = [
    matcher('include'),
    matcher('ignore'),
    matcher('text'),
    matcher('literal'),
  ];
  const regex = config.older?.filePattern;
  // semverist matched whole paths, so a pattern may count on a slash before the
  // first name.
  const wanted =
    regex === undefined
      ? undefined
      : new Set(
          matching(
            {
              text: regex,
              regex: true,
              place: config.placeOf(['directoryFileIgnorePattern']),
            },
            new Set(all.map(({ path }) => `/${path}`)),
          ),
        );
  const isWanted = (found: Found): boolean =>
    (config.include.length === 0 || included(found)) &&
    (wanted?.has(`/${found.path}`) ?? true);
  const formats = new Map<string, Format | undefined>();
  return {
    ignored: (found) => ignored(found) || (!found.folder && !isWanted(found)),
    readingOf: (found) =>
      literal(found)
        ? 'literal'
        : text(found)
          ? 'text'
          : (entryOf(formats, found.name, formatOf) ?? 'text'),
  };
}
