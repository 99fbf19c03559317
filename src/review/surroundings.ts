// Gives the guards what they need from outside a composition: the git tags, the
// files that the configuration names, and the base branch's latest settings.

import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { formatOf } from '../model/value/parse.js';
import type { Value } from '../model/value/value.js';
import type { Composition } from '../source/compose/composition.js';
import { parseFile } from '../source/content.js';
import { pathFrom, splitsOf } from '../store/paths.js';
import { blamingFile, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import {
  DEFAULT_TAG_PREFIX,
  homeOf,
  type ProjectOptions,
  tagPrefixOf,
  tryLoadConfig,
} from './project.js';
import type { GuardedSide, Surroundings } from './rules/guards/guard.js';

/** What may stand between a series' name and the version in a tag. */
const SERIES_SEPARATORS = ['/v', '/', '-v', '-', '@'];

/**
 * The prefixes that a monorepo above the working directory would give its tags.
 * A run in a project's own folder does not know that monorepo, so it tries all.
 */
function projectPrefixes(options: ProjectOptions): string[] {
  return splitsOf(options.directory).map(({ below }) =>
    tagPrefixOf({}, { ...options, projectName: below }),
  );
}

/** All that may stand before the version in a tag. */
function tagPrefixes(
  options: ProjectOptions,
  configs: readonly Config[],
  series?: string,
): string[] {
  const prefixes: string[] = [];
  for (const config of configs) {
    const prefix = tagPrefixOf(config, options);
    prefixes.push(prefix);
    if (prefix === DEFAULT_TAG_PREFIX) {
      prefixes.push('', ...projectPrefixes(options));
    }
  }
  if (series !== undefined) {
    prefixes.push(...SERIES_SEPARATORS.map((separator) => series + separator));
  }
  return prefixes;
}

function taggedVersions(
  options: ProjectOptions,
  prefixes: readonly string[],
): Set<string> {
  if (!options.tags) {
    throw new UsageError(
      '`frozen: tags` needs a git repository. Use a range instead.',
    );
  }
  const versions = new Set<string>();
  for (const tag of options.tags()) {
    for (const prefix of prefixes) {
      if (tag.startsWith(prefix)) versions.add(tag.slice(prefix.length));
    }
  }
  return versions;
}

function readDataFile(
  store: Store,
  file: string,
): { file: string; value: Value } | undefined {
  return blamingFile(file, () => {
    const bytes = readFile(store, file);
    if (!bytes) return undefined;
    const { value } = parseFile(bytes, formatOf(file) ?? 'yaml');
    return { file, value: value ?? {} };
  });
}

export function surroundingsOf(
  store: Store,
  options: ProjectOptions,
  config: Config,
  baseConfig = config,
  series?: string,
): Surroundings {
  const laterConfig =
    options.laterBase &&
    tryLoadConfig(options.laterBase, { ...options, spareConfig: undefined });

  // The base's tag prefix counts too. Otherwise, changing the prefix would
  // unfreeze everything.
  const configs = [config, baseConfig, laterConfig ?? config];
  let tagged: Set<string> | undefined;
  return {
    laterConfig,
    tagged() {
      tagged ??= taggedVersions(options, tagPrefixes(options, configs, series));
      return tagged;
    },
    readData: (path) =>
      readDataFile(store, pathFrom(homeOf(config, options), path)),
  };
}

/** A side as its own configuration guards it, without that of another side. */
export function guardedAlone(
  composition: Composition,
  store: Store,
  options: ProjectOptions,
  series?: string,
): GuardedSide {
  const { config } = composition;
  const ownOptions = { ...options, laterBase: undefined };
  return {
    composition,
    ...surroundingsOf(store, ownOptions, config, config, series),
  };
}
