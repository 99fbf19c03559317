// Lists the projects of a run: one, or all that a monorepo's `projects` names.

import { posix } from 'node:path';
import { type Config, DEFAULT_SOURCE } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { isGlob } from '../model/patterns.js';
import { quote } from '../model/words.js';
import { findConfig } from '../source/config-file.js';
import { resolveInside } from '../store/links.js';
import { joinPath, pathFrom } from '../store/paths.js';
import { blamingFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import { homeOf, type Project, type ProjectOptions } from './project.js';

/** One project of a run. */
export interface ListedProject {
  /**
   * In a monorepo: the path to the project's folder from the configuration that
   * lists it.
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

function hasTree(store: Store, folder: string): boolean {
  return store.kind(joinPath(folder, DEFAULT_SOURCE)) !== undefined;
}

function isProjectFolder(store: Store, folder: string): boolean {
  if (store.kind(folder) !== 'folder') return false;
  return hasTree(store, folder) || findConfig(store, folder) !== undefined;
}

/** The folders that `projects` names, sorted. `home` is the configuration's. */
async function projectFolders(
  store: Store,
  config: Config,
  home: string,
): Promise<string[]> {
  // Loaded only now, since it takes longer to load than a small tree takes to
  // check.
  const { glob } = await import('../store/glob.js');

  const folders = new Set<string>();
  for (const [index, entry] of (config.projects ?? []).entries()) {
    const text = pathFrom(home, entry);
    const place = config.placeOf(['projects', index]);
    const real = blamingFile(text, () => resolveInside(store, text));
    const named = isGlob(text)
      ? glob(store, { text, place }, 'folder')
      : [real];
    const found = named.filter(
      (folder) => folder !== home && isProjectFolder(store, folder),
    );
    if (found.length === 0) {
      throw new UsageError(
        `${quote(entry)} names no folder with a configuration or a tree. ` +
          'Correct it, or remove it.',
        place,
      );
    }
    for (const folder of found) folders.add(folder);
  }
  return [...folders].sort();
}

/**
 * The folders that `projects` names and that have a configuration or a tree.
 * The monorepo's own folder comes first, if it has versions too.
 */
export async function listProjects(
  store: Store,
  config: Config,
  options: ProjectOptions,
): Promise<ListedProject[]> {
  if (!isMonorepo(config, options)) return [{ options }];
  const home = homeOf(config, options);
  const folders = await projectFolders(store, config, home);

  const parts: ListedProject[] = [];
  const namesVersions = (config.source ?? config.copies) !== undefined;
  if (namesVersions || hasTree(store, home)) parts.push({ name: '.', options });

  for (const directory of folders) {
    const name = posix.relative(`/${home}`, `/${directory}`);
    const projectOptions = {
      ...options,
      directory,
      configFile: undefined,
      namespace: undefined,
      projectName: name,
    };
    parts.push({ name, options: projectOptions });
  }
  return parts;
}

export function oneTreeOnlyError(): UsageError {
  return new UsageError(
    'The configuration lists `projects`, and this command takes one tree. ' +
      "Run it in a project's folder.",
  );
}

/** A monorepo's top is refused, unless it has a tree of its own. */
export function requireOneTree({ config, composition }: Project): void {
  if (config.projects && composition.tree.form === 'missing') {
    throw oneTreeOnlyError();
  }
}
