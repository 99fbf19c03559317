import { compose } from '../compose/compose.js';
import type { Composition } from '../compose/composition.js';
import { resolveConfig } from '../config/resolve.js';
import { type Config, DEFAULT_SOURCE } from '../config/settings.js';
import { findConfig } from '../source/config-file.js';
import { parentOf, pathFrom } from '../source/paths.js';
import { readTree } from '../source/read-tree.js';
import type { Store } from '../source/store.js';
import type { ValueObject } from '../value/value.js';

export interface ProjectOptions {
  /** The working directory, from the store's root. */
  directory: string;
  /** From the working directory, as `source` is. */
  configFile?: string;
  source?: string;
  inheritance?: string;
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

export function loadConfig(store: Store, { directory, configFile, inheritance }: ProjectOptions): Config {
  const found = findConfig(
    store,
    directory,
    configFile === undefined ? undefined : pathFrom(directory, configFile),
  );
  const overrides: ValueObject = inheritance === undefined ? {} : { inheritance };
  return { ...resolveConfig(found?.written ?? {}, overrides, found?.placeOf), file: found?.file };
}

/** The folder that the configuration's paths start from. */
export function homeOf(config: Config, { directory }: ProjectOptions): string {
  return config.file === undefined ? directory : parentOf(config.file);
}

export function loadProject(
  store: Store,
  options: ProjectOptions,
  config = loadConfig(store, options),
): Project {
  const source =
    options.source === undefined
      ? pathFrom(homeOf(config, options), config.source ?? DEFAULT_SOURCE)
      : pathFrom(options.directory, options.source);
  return { source, config, composition: compose(readTree(store, source, config), config) };
}
