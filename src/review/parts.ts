import { posix } from 'node:path';
import { type Config, DEFAULT_SOURCE } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { isGlob } from '../model/patterns.js';
import { quote } from '../model/words.js';
import { findConfig } from '../source/config-file.js';
import { resolveInside } from '../store/links.js';
import { joinPath, pathFrom } from '../store/paths.js';
import { blaming } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import { homeOf, type Project, type ProjectOptions } from './project.js';

/** One tree of a run. */
export interface Part {
  /**
   * In a monorepo: the project's folder, from the configuration that lists it.
   */
  name?: string;
  options: ProjectOptions;
}

export function isMonorepo(config: Config, options: ProjectOptions): boolean {
  return (
    config.projects !== undefined &&
    options.source === undefined &&
    options.copies === undefined
  );
}

/**
 * The folders that `projects` names and that have a configuration or a tree;
 * its own too, when that has a tree.
 */
export async function partsOf(
  store: Store,
  config: Config,
  options: ProjectOptions,
): Promise<Part[]> {
  if (!isMonorepo(config, options)) return [{ options }];
  // Loaded only now, since it takes longer to load than a small tree takes to
  // check.
  const { glob } = await import('../store/glob.js');
  const home = homeOf(config, options);
  const hasTree = (folder: string): boolean =>
    store.kind(joinPath(folder, DEFAULT_SOURCE)) !== undefined;
  const folders = (config.projects ?? []).flatMap((written, at) => {
    const [text, place] = [
      pathFrom(home, written),
      config.placeOf(['projects', at]),
    ];
    const real = blaming(text, () => resolveInside(store, text));
    const found = (
      isGlob(text) ? glob(store, { text, place }, 'folder') : [real]
    ).filter(
      (folder) =>
        folder !== home &&
        store.kind(folder) === 'folder' &&
        (hasTree(folder) || findConfig(store, folder)),
    );
    if (found.length > 0) return found;
    throw new UsageError(
      `${quote(written)} names no folder with a configuration or a tree. Correct it, or remove it.`,
      place,
    );
  });
  const projects = [...new Set(folders)].sort().map((directory) => {
    const name = posix.relative(`/${home}`, `/${directory}`);
    return {
      name,
      options: {
        ...options,
        directory,
        configFile: undefined,
        namespace: undefined,
        projectName: name,
      },
    };
  });
  return [
    ...((config.source ?? config.copies) !== undefined || hasTree(home)
      ? [{ name: '.', options }]
      : []),
    ...projects,
  ];
}

export function oneTreeOnly(): UsageError {
  return new UsageError(
    "The configuration lists `projects`, and this command takes one tree. Run it in a project's folder.",
  );
}

/** A monorepo's top is refused, unless it has a tree of its own. */
export function requireOneTree({ config, composition }: Project): void {
  if (config.projects && composition.tree.form === 'missing') {
    throw oneTreeOnly();
  }
}
