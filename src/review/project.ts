// Loads one project from one store: its configuration, the paths that the
// configuration leads to, and its composition.

import { refuseBothSources, resolveFile } from '../model/config/resolve.js';
import {
  type Config,
  type CopiesEntry,
  DEFAULT_SOURCE,
} from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { isObject, type Path, type Value } from '../model/value/value.js';
import { compose } from '../source/compose/compose.js';
import type { Composition } from '../source/compose/composition.js';
import { type ConfigFile, findConfig } from '../source/config-file.js';
import { allSeries, chooseSeries } from '../source/copies/all-series.js';
import { composeCopies } from '../source/copies/compose.js';
import { type CopiesPattern, patternsOf } from '../source/copies/pattern.js';
import { readTree } from '../source/tree/read-tree.js';
import { resolveInside } from '../store/links.js';
import { joinPath, parentOf, pathFrom } from '../store/paths.js';
import { blamingFile, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';

export interface ProjectOptions {
  /** The working directory, from the store's root. */
  directory: string;
  /** The configuration file, from the working directory. */
  configFile?: string;
  /** The tree, from the working directory. It wins over the configuration's. */
  source?: string;
  /**
   * Patterns of copies from the working directory, which win over the
   * configuration's.
   */
  copies?: CopiesEntry[];
  /** Of copies, the one series to load. */
  series?: string;
  /** Where the configuration is taken from when the store has none. */
  spareConfig?: Store;
  /**
   * The tip of the base's branch, when the base is an older commit of that
   * branch. What is frozen at the tip counts too.
   */
  laterBase?: Store;
  /** Chooses a namespace in a configuration for the `semverist` package. */
  namespace?: string;
  /** Settings that win over the configuration file. */
  settings?: Value;
  /** The repository's tags, for `frozen: tags`. */
  tags?: () => string[];
  /** What the tags of releases start with. `tagPrefixOf` says when it wins. */
  tagPrefix?: string;
  /** In a monorepo, the project's name. */
  projectName?: string;
  /**
   * Whether a repository that names no source and has none is fine, as it is
   * for a plain bump.
   */
  treeOptional?: boolean;
}

/** A tree with its configuration, as one store holds them. */
export interface Project {
  /** The source's path, from the store's root. */
  source: string;
  config: Config;
  composition: Composition;
}

/** The configuration file that the options name, from the store's root. */
function namedConfigPath(options: ProjectOptions): string | undefined {
  const { directory, configFile } = options;
  return configFile === undefined ? undefined : pathFrom(directory, configFile);
}

/** The configuration file that a store itself has. */
export function ownConfigFile(
  store: Store,
  options: ProjectOptions,
): ConfigFile | undefined {
  const named = namedConfigPath(options);
  if (named !== undefined) {
    const bytes = blamingFile(named, () => readFile(store, named));
    if (!bytes) return undefined;
  }
  return findConfig(store, options.directory, named);
}

function hasPath(store: Store, path: string): boolean {
  const kind = blamingFile(path, () => store.kind(resolveInside(store, path)));
  return kind !== undefined;
}

export function loadConfig(store: Store, options: ProjectOptions): Config {
  const config = readConfig(store, options);
  const isOneTree = config.copies === undefined && !config.projects;
  if (!config.isFromWorkingTree || !isOneTree) return config;

  // The borrowed configuration may name a place that the tree was moved to only
  // after this commit. If the commit has its tree in the default place, it
  // needs no configuration.
  const wasMovedLater =
    !hasPath(store, sourceOf(config, options).source) &&
    hasPath(store, joinPath(options.directory, DEFAULT_SOURCE));
  if (!wasMovedLater) return config;
  return readConfig(store, { ...options, spareConfig: undefined });
}

/**
 * Another commit's configuration, or `undefined` when it is broken. A broken
 * configuration must not block the change that mends it.
 */
export function tryLoadConfig(
  store: Store,
  options: ProjectOptions,
): Config | undefined {
  try {
    return loadConfig(store, options);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

function readConfig(store: Store, options: ProjectOptions): Config {
  const { directory, namespace, spareConfig, copies, settings = {} } = options;
  const isFromWorkingTree =
    spareConfig !== undefined && !ownConfigFile(store, options);
  const holder = isFromWorkingTree ? spareConfig : store;
  const found = findConfig(holder, directory, namedConfigPath(options));

  const overrides =
    copies && isObject(settings) ? { ...settings, copies } : settings;
  // Patterns that the options give have no place in the file.
  const placeOf: Config['placeOf'] = (path) =>
    copies && path.includes('copies') ? undefined : found?.placeOf(path);
  const config: Config = {
    ...resolveFile(found?.written ?? {}, namespace, overrides, placeOf),
    file: found?.file,
    isFromWorkingTree,
  };

  if (config.copies !== undefined && options.source !== undefined) {
    refuseBothSources(config);
  }
  return config;
}

/** The folder that the configuration's paths start from. */
export function homeOf(config: Config, { directory }: ProjectOptions): string {
  return config.file === undefined ? directory : parentOf(config.file);
}

/**
 * The source's path from the root. When the tree lies in the configuration file
 * itself, `at` has the keys that lead to it.
 */
export function sourceOf(
  config: Config,
  options: ProjectOptions,
): { source: string; at?: Path } {
  if (options.source !== undefined) {
    return { source: pathFrom(options.directory, options.source) };
  }
  if (config.embedded && config.file !== undefined) {
    return { source: config.file, at: config.embedded };
  }

  const home = homeOf(config, options);
  const start = pathFrom(home, config.older?.callPath ?? '.');
  return { source: pathFrom(start, config.source ?? DEFAULT_SOURCE) };
}

/** The patterns of the copies; none for a tree. */
export function patternsIn(
  config: Config,
  options: ProjectOptions,
): CopiesPattern[] {
  const start = options.copies ? options.directory : homeOf(config, options);
  return patternsOf(config, start);
}

/** Reads a tree, or one series of copies. */
export function loadProject(
  store: Store,
  options: ProjectOptions,
  config = loadConfig(store, options),
): Project {
  if (config.copies !== undefined) {
    const found = allSeries(store, patternsIn(config, options), config);
    const series = chooseSeries(found, options.series);
    const composition = composeCopies({ series, config });
    return { source: series.pattern.text, config, composition };
  }

  if (options.series !== undefined) {
    throw new UsageError('Only copies have series. Leave the series out.');
  }
  const { source, at } = sourceOf(config, options);
  const tree = readTree(store, source, config, at);
  return { source, config, composition: compose(tree, config) };
}

/**
 * The folder that the `directory` composer of the older `semverist` package
 * writes to, as a path from the root. It may lie outside the root.
 */
export function destinationOf(
  config: Config,
  options: ProjectOptions,
): string | undefined {
  const destination = config.older?.destination;
  if (destination === undefined) return undefined;
  return pathFrom(homeOf(config, options), destination);
}

export const DEFAULT_TAG_PREFIX = 'v';

/**
 * For a single project, the option wins over the configuration. The projects of
 * a monorepo share one set of tags, so each needs a prefix of its own, such as
 * `api/v`. There, the project's configuration wins.
 */
export function tagPrefixOf(
  { bump }: Pick<Config, 'bump'>,
  { tagPrefix, projectName }: ProjectOptions,
): string {
  const configured = bump?.tagPrefix;
  if (projectName === undefined) {
    return tagPrefix ?? configured ?? DEFAULT_TAG_PREFIX;
  }

  if (configured !== undefined) return configured;
  const safeName = projectName.replace(/[^\w/-]+/g, '-');
  return `${safeName}/${tagPrefix ?? DEFAULT_TAG_PREFIX}`;
}

/** The files that the setting `schemas` names, from the root. */
export function schemaFiles(config: Config, options: ProjectOptions): string[] {
  const home = homeOf(config, options);
  const paths = Object.values(config.schemas ?? {});
  return paths.map((path) => pathFrom(home, path));
}

/**
 * The folders that hold the files of `schemas`. They most likely also hold all
 * the files that those refer to.
 */
export function schemaFolders(
  config: Config,
  options: ProjectOptions,
): string[] {
  return schemaFiles(config, options).map((file) => parentOf(file));
}
