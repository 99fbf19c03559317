// What a repository could have watched, the likeliest first.

import { resolveConfig } from '../../model/config/resolve.js';
import {
  type CopiesEntry,
  DEFAULT_SOURCE,
} from '../../model/config/settings.js';
import { compareText } from '../../model/order.js';
import { liesIn } from '../../model/paths.js';
import { objectOf } from '../../model/value/value.js';
import { listOf, plural, quote } from '../../model/words.js';
import { describeSeries } from '../../review/copies/notes.js';
import {
  allSeries,
  hasSeries,
  requireMatches,
} from '../../source/copies/all-series.js';
import {
  candidatesAmong,
  isIncidental,
  pathsUnder,
} from '../../source/copies/discover.js';
import { type CopiesPattern, patternsOf } from '../../source/copies/pattern.js';
import { type Listing, listingOf } from '../../source/copies/series.js';
import { joinPath, parentOf, pathFrom } from '../../store/paths.js';
import type { Store } from '../../store/store.js';
import type { Setting } from '../config-text.js';
import { orderSetting } from './order.js';
import { type Kind, kindOfFolder, nestedFolders } from './trees.js';
import { findWorkingCopy } from './working-copy.js';

export interface Choice {
  /** The pattern, or the folder of a tree. */
  label: string;
  /** Works out its settings, which can take reading files. */
  setUp: () => SetUp;
}

export interface SetUp {
  settings: Setting[];
  /** What was found, for the user. */
  found: string;
}

export interface Survey {
  choices: Choice[];
  /** The patterns among tests, vendored code and the like. */
  passedOver: string[];
}

// More folders than this with versions in each are a registry's series.
const MOST_PROJECTS = 100;

const NESTED_COPIES: Setting[] = [
  [
    'inheritance',
    'none',
    'Each version is a full copy. `semverist import` turns them into a tree.',
  ],
  ['defaultName', false, 'A file named `default` is an ordinary one here.'],
];

export function treeSetUp(source: string, kind: Kind = 'tree'): SetUp {
  const setting: Setting = [
    'source',
    source,
    'The folder that holds the tree.',
  ];
  if (kind === 'tree') {
    return { settings: [setting], found: `Found a tree in ${quote(source)}.` };
  }
  return {
    settings: [setting, ...NESTED_COPIES],
    found: `Found full copies in ${quote(source)}.`,
  };
}

/**
 * `parts` are the patterns of the first entry's series, where they are known.
 */
export function copiesSetUp(
  store: Store,
  directory: string,
  entries: CopiesEntry[],
  parts: readonly string[] = [],
): SetUp {
  const config = resolveConfig({ copies: entries });
  const patterns = patternsOf(config, directory);
  const listings = new Map(
    patterns.map((pattern) => [pattern, listingOf(store, pattern, config)]),
  );
  requireMatches(store, listings, config);
  const [pattern, listing] = [...listings][0] as [CopiesPattern, Listing];
  const order = orderSetting(store, pattern, listing, config);
  // One order cannot serve several series.
  if (order && parts[0] !== undefined) {
    const largest = copiesSetUp(store, directory, [parts[0]]);
    const others = listOf(parts.slice(1).map(quote), 3);
    return {
      ...largest,
      found: `${largest.found} Its versions need an \`order\` of their own, so this leaves out ${others}.`,
    };
  }

  const [only] = listing.series.values();
  const isAlone = entries.length === 1 && !hasSeries(patterns);
  const path =
    only && isAlone
      ? findWorkingCopy(only, config, pathsUnder(store, directory))
      : undefined;
  const all =
    path === undefined ? entries : [...entries, { path, version: 'next' }];
  const settings: Setting[] = [
    [
      'copies',
      all.length === 1 ? (all[0] as string) : all,
      'Where the full copies lie.',
    ],
  ];
  if (order) settings.push(order);

  const final = resolveConfig(
    objectOf(settings.map(([key, value]) => [key, value])),
  );
  const series = [
    ...allSeries(store, patternsOf(final, directory), final).values(),
  ];
  const working = path === undefined ? '' : `, with ${quote(path)} as \`next\``;
  const where = listOf(patterns.map(({ text }) => quote(text)));
  return {
    settings,
    found: `Found full copies in ${where}${working}: ${describeSeries(series, final)}.`,
  };
}

/**
 * The folders that have a configuration or a tree in `versions/` of their own.
 */
function projectFolders(
  paths: readonly string[],
  kindOf: (folder: string, isUsual: boolean) => Kind,
): string[] {
  const configured = new Set(
    paths
      .filter((path) => /\/semverist\.(?:ya?ml|json)$/.test(path))
      .map(parentOf),
  );
  const withVersions = new Set(
    paths.flatMap(
      (path) => /^(.+?)\/versions\/v?\d[^/]*\//.exec(path)?.[1] ?? [],
    ),
  );
  const isProject = (folder: string): boolean =>
    configured.has(folder) ||
    kindOf(joinPath(folder, DEFAULT_SOURCE), true) === 'tree';
  const folders = [...new Set([...configured, ...withVersions])].filter(
    (folder) => !isIncidental(folder.split('/')),
  );
  return folders.length > MOST_PROJECTS
    ? []
    : folders.filter(isProject).sort(compareText);
}

function projectsSetUp(folders: string[]): SetUp {
  return {
    settings: [
      [
        'projects',
        folders,
        'The folders that each have versions, and may have a configuration, of their own.',
      ],
    ],
    found: `Found ${plural(folders.length, 'project')}: ${listOf(folders.map(quote), 5)}.`,
  };
}

/**
 * Looks under `within`. Both it and the choices' paths are from `directory`.
 */
export function survey(store: Store, directory: string, within = ''): Survey {
  const paths = pathsUnder(store, pathFrom(directory, within)).map((path) =>
    joinPath(within, path),
  );
  const candidates = candidatesAmong(paths);
  const kindOf = (
    folder: string,
    isUsual = folder === (within || DEFAULT_SOURCE),
  ): Kind => kindOfFolder(store, pathFrom(directory, folder), isUsual);
  const isWanted = (isIncidental: boolean): boolean =>
    within !== '' || !isIncidental;

  // A tree's folders are bare numbers, and its versions share few files, so no
  // search for copies would rank it.
  const usual = within || DEFAULT_SOURCE;
  const nested = nestedFolders(paths).filter((folder) =>
    isWanted(isIncidental(folder.split('/'))),
  );
  const trees = [
    ...new Set([
      ...(paths.some((path) => liesIn(path, usual)) ? [usual] : []),
      ...nested,
    ]),
  ]
    .map((folder) => ({ folder, kind: kindOf(folder) }))
    .filter(({ kind }) => kind !== 'copies');
  const treeChoices = trees.map(({ folder, kind }) => ({
    label: `${folder || '.'}/`,
    setUp: () => treeSetUp(folder || '.', kind),
  }));

  const projects = within === '' ? projectFolders(paths, kindOf) : [];
  if (projects.length > 1) {
    treeChoices.splice(0, treeChoices.length, {
      label: 'projects',
      setUp: () => projectsSetUp(projects),
    });
  }

  const others = candidates.filter(
    ({ pattern }) =>
      !trees.some(({ folder }) =>
        pattern.startsWith(joinPath(folder, '{version}/')),
      ),
  );
  const copyChoices = others
    .filter((candidate) => isWanted(candidate.isIncidental))
    .map(({ pattern, parts }): Choice => {
      const folder = /^([^{]*?)\/?(?<=^|\/)\{version\}\/$/.exec(pattern)?.[1];
      const setUp = (): SetUp =>
        folder !== undefined && kindOf(folder) === 'tree'
          ? treeSetUp(folder || '.')
          : copiesSetUp(store, directory, [pattern], parts);
      return { label: pattern, setUp };
    });
  return {
    choices: [...treeChoices, ...copyChoices],
    passedOver: others
      .filter((candidate) => !isWanted(candidate.isIncidental))
      .map(({ pattern }) => pattern),
  };
}
