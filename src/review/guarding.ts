import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { formatOf } from '../model/value/parse.js';
import type { Composition } from '../source/compose/composition.js';
import { parseFile } from '../source/content.js';
import { pathFrom, splitsOf } from '../store/paths.js';
import { blaming, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import {
  homeOf,
  type ProjectOptions,
  tagPrefixOf,
  tryLoadConfig,
} from './project.js';
import type { GuardedSide, Surroundings } from './rules/guards/guard.js';

/**
 * In a project's own folder, the monorepo above is not known, but the tags that
 * it makes are.
 */
function projectPrefixes(options: ProjectOptions): string[] {
  return splitsOf(options.directory).map(({ below }) =>
    tagPrefixOf({}, { ...options, projectName: below }),
  );
}

export function surroundings(
  store: Store,
  options: ProjectOptions,
  config: Config,
  baseConfig = config,
  series?: string,
): Surroundings {
  const laterConfig =
    options.laterBase &&
    tryLoadConfig(options.laterBase, { ...options, spareConfig: undefined });
  let tagged: Set<string> | undefined;
  function readTags(): Set<string> {
    if (!options.tags) {
      throw new UsageError(
        '`frozen: tags` needs a git repository. Use a range instead.',
      );
    }
    // The base's prefix counts too, or changing it would unfreeze everything.
    const prefixes = [config, baseConfig, laterConfig ?? config]
      .map((each) => tagPrefixOf(each, options))
      .flatMap((each) =>
        each === 'v' ? [each, '', ...projectPrefixes(options)] : [each],
      );
    if (series !== undefined) {
      prefixes.push(
        ...['/v', '/', '-v', '-', '@'].map((joint) => series + joint),
      );
    }
    return new Set(
      options
        .tags()
        .flatMap((tag) =>
          prefixes
            .filter((prefix) => tag.startsWith(prefix))
            .map((prefix) => tag.slice(prefix.length)),
        ),
    );
  }
  return {
    laterConfig,
    tagged: () => (tagged ??= readTags()),
    readData(path) {
      const file = pathFrom(homeOf(config, options), path);
      return blaming(file, () => {
        const bytes = readFile(store, file);
        return (
          bytes && {
            file,
            value: parseFile(bytes, formatOf(file) ?? 'yaml').value ?? {},
          }
        );
      });
    },
  };
}

/** A side as its own configuration guards it, with no help from another's. */
export function guardedAlone(
  composition: Composition,
  store: Store,
  options: ProjectOptions,
  series?: string,
): GuardedSide {
  const { config } = composition;
  return {
    composition,
    ...surroundings(
      store,
      { ...options, laterBase: undefined },
      config,
      config,
      series,
    ),
  };
}
