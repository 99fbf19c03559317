import { compose } from '../source/compose/compose.js';
import type { Composition } from '../source/compose/composition.js';
import { resolveFile } from '../model/config/resolve.js';
import { type Config, DEFAULT_SOURCE } from '../model/config/settings.js';
import { findConfig } from '../source/config-file.js';
import { parentOf, pathFrom } from '../store/paths.js';
import { readTree } from '../source/tree/read-tree.js';
import type { Store } from '../store/store.js';
import type { Path, Value } from '../model/value/value.js';

export interface ProjectOptions {
  /** The working directory, from the store's root. */
  directory: string;
  /** From the working directory, as `source` is. */
  configFile?: string;
  source?: string;
  namespace?: string;
  /** Settings that win over the configuration file. */
  settings?: Value;
  /** The repository's tags, for `frozen: tags`. */
  tags?: () => string[];
  /** Wins over the configuration's. */
  tagPrefix?: string;
  /** In a monorepo, the project's name. */
  projectName?: string;
  /** Whether a repository that names no source and has none is fine, as it is for a plain bump. */
  treeOptional?: boolean;
}

/** A tree with its configuration, as one store holds them. */
export interface Project {
  /** The source's path, from the store's root. */
  source: string;
  config: Config;
  composition: Composition;
}

export function loadConfig(
  store: Store,
  { directory, configFile, namespace, settings = {} }: ProjectOptions,
): Config {
  const found = findConfig(
    store,
    directory,
    configFile === undefined ? undefined : pathFrom(directory, configFile),
  );
  return {
    ...resolveFile(found?.written ?? {}, namespace, settings, found?.placeOf ?? (() => undefined)),
    file: found?.file,
  };
}

/** The folder that the configuration's paths start from. */
export function homeOf(config: Config, { directory }: ProjectOptions): string {
  return config.file === undefined ? directory : parentOf(config.file);
}

/** The source's path from the root, and where the tree is in it when the configuration file holds it. */
export function sourceOf(config: Config, options: ProjectOptions): { source: string; at?: Path } {
  if (options.source !== undefined) return { source: pathFrom(options.directory, options.source) };
  if (config.embedded && config.file !== undefined) return { source: config.file, at: config.embedded };
  const start = pathFrom(homeOf(config, options), config.older?.callPath ?? '.');
  return { source: pathFrom(start, config.source ?? DEFAULT_SOURCE) };
}

export function loadProject(
  store: Store,
  options: ProjectOptions,
  config = loadConfig(store, options),
): Project {
  const { source, at } = sourceOf(config, options);
  return { source, config, composition: compose(readTree(store, source, config, at), config) };
}

/** The folder that semverist's `directory` composer names, from the root. It may lead outside. */
export function destinationOf(config: Config, options: ProjectOptions): string | undefined {
  const destination = config.older?.destination;
  return destination === undefined ? undefined : pathFrom(homeOf(config, options), destination);
}

/** Projects share one set of tags, so each has a prefix of its own. */
export function tagPrefixOf(
  { bump }: Pick<Config, 'bump'>,
  { tagPrefix, projectName }: ProjectOptions,
): string {
  if (projectName !== undefined)
    return bump?.tagPrefix ?? `${projectName.replace(/[^\w/-]+/g, '-')}/${tagPrefix ?? 'v'}`;
  return tagPrefix ?? bump?.tagPrefix ?? 'v';
}
