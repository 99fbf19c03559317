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
import { blaming, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';

export interface ProjectOptions {
  /** The working directory, from the store's root. */
  directory: string;
  /** From the working directory, as `source` is. */
  configFile?: string;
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
   * The tip of the base's branch, when the base is an older commit of it. What
   * is frozen there counts too.
   */
  laterBase?: Store;
  namespace?: string;
  /** Settings that win over the configuration file. */
  settings?: Value;
  /** The repository's tags, for `frozen: tags`. */
  tags?: () => string[];
  /** Wins over the configuration's. */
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

/** The configuration file that a store itself has. */
export function ownConfigFile(
  store: Store,
  { directory, configFile }: ProjectOptions,
): ConfigFile | undefined {
  const named =
    configFile === undefined ? undefined : pathFrom(directory, configFile);
  if (named !== undefined && !blaming(named, () => readFile(store, named))) {
    return undefined;
  }
  return findConfig(store, directory, named);
}

export function loadConfig(store: Store, options: ProjectOptions): Config {
  const config = readConfig(store, options);
  if (!config.isBorrowed || config.copies !== undefined || config.projects) {
    return config;
  }
  // A tree that has been moved since then was where no configuration was
  // needed.
  const has = (source: string): boolean =>
    blaming(source, () => store.kind(resolveInside(store, source))) !==
    undefined;
  const wasMoved =
    !has(sourceOf(config, options).source) &&
    has(joinPath(options.directory, DEFAULT_SOURCE));
  return wasMoved
    ? readConfig(store, { ...options, spareConfig: undefined })
    : config;
}

/**
 * Another commit's own configuration. One that is broken must not block the
 * change that mends it.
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
  const {
    directory,
    configFile,
    namespace,
    spareConfig,
    copies,
    settings = {},
  } = options;
  const isBorrowed =
    spareConfig !== undefined && !ownConfigFile(store, options);
  const named =
    configFile === undefined ? undefined : pathFrom(directory, configFile);
  const found = findConfig(isBorrowed ? spareConfig : store, directory, named);
  const overrides =
    copies && isObject(settings) ? { ...settings, copies } : settings;
  const placeOf: Config['placeOf'] = (path) =>
    copies && path.includes('copies') ? undefined : found?.placeOf(path);
  const config = {
    ...resolveFile(found?.written ?? {}, namespace, overrides, placeOf),
    file: found?.file,
    isBorrowed,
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
 * The source's path from the root, and where the tree is in it when the
 * configuration file holds it.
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
  const start = pathFrom(
    homeOf(config, options),
    config.older?.callPath ?? '.',
  );
  return { source: pathFrom(start, config.source ?? DEFAULT_SOURCE) };
}

/** The patterns of the copies; none for a tree. */
export function patternsIn(
  config: Config,
  options: ProjectOptions,
): CopiesPattern[] {
  return patternsOf(
    config,
    options.copies ? options.directory : homeOf(config, options),
  );
}

/** Reads a tree, or one series of copies. */
export function loadProject(
  store: Store,
  options: ProjectOptions,
  config = loadConfig(store, options),
): Project {
  if (config.copies !== undefined) {
    const series = chooseSeries(
      allSeries(store, patternsIn(config, options), config),
      options.series,
    );
    return {
      source: series.pattern.text,
      config,
      composition: composeCopies({ series, config }),
    };
  }
  if (options.series !== undefined) {
    throw new UsageError('Only copies have series. Leave the series out.');
  }
  const { source, at } = sourceOf(config, options);
  return {
    source,
    config,
    composition: compose(readTree(store, source, config, at), config),
  };
}

/**
 * The folder that semverist's `directory` composer names, from the root. It may
 * lead outside.
 */
export function destinationOf(
  config: Config,
  options: ProjectOptions,
): string | undefined {
  const destination = config.older?.destination;
  return destination === undefined
    ? undefined
    : pathFrom(homeOf(config, options), destination);
}

/** Projects share one set of tags, so each has a prefix of its own. */
export function tagPrefixOf(
  { bump }: Pick<Config, 'bump'>,
  { tagPrefix, projectName }: ProjectOptions,
): string {
  if (projectName !== undefined) {
    return (
      bump?.tagPrefix ??
      `${projectName.replace(/[^\w/-]+/g, '-')}/${tagPrefix ?? 'v'}`
    );
  }
  return tagPrefix ?? bump?.tagPrefix ?? 'v';
}

/**
 * The folders that hold the files of `schemas`, and so most likely all that
 * those refer to.
 */
export function schemaFolders(
  config: Config,
  options: ProjectOptions,
): string[] {
  return Object.values(config.schemas ?? {}).map((path) =>
    parentOf(pathFrom(homeOf(config, options), path)),
  );
}
