import { dirname, parse, resolve } from 'node:path';
import type { CopiesEntry } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import { findConfig } from '../source/config-file.js';
import { splitPattern } from '../source/copies/pattern.js';
import { commitStore } from '../store/commit-store.js';
import { holds, realPath, slashed } from '../store/disk-paths.js';
import { folderStore } from '../store/folder-store.js';
import {
  findMergeBase,
  findRoot,
  requireCommit,
} from '../store/git/commits.js';
import type { Repository } from '../store/git/run.js';
import { allTags } from '../store/git/tags.js';
import { type Touched, touchedSince } from '../store/git/touched.js';
import type { Store } from '../store/store.js';
import { workStore } from '../store/work-store.js';
import type { ProjectOptions } from './project.js';

/** Paths that a person or a program chose, so they may lie anywhere. */
export interface Location {
  cwd?: string;
  source?: string;
  copies?: string | readonly CopiesEntry[];
  series?: string;
  config?: string;
  namespace?: string;
}

/** The place on this machine that a command or a program works in. */
export interface Workspace {
  /**
   * The repository's top; without one, the nearest folder that holds all that
   * was named.
   */
  root: string;
  cwd: string;
  repository?: Repository;
  options: ProjectOptions;
}

/**
 * Links inside the repository stay as they are spelled, since a commit has them
 * too.
 */
function locate(cwd: string, path: string): string {
  const spelled = resolve(cwd, path);
  const root = findRoot(cwd);
  return root !== undefined &&
    holds(root, spelled) &&
    holds(root, realPath(spelled))
    ? spelled
    : realPath(spelled);
}

export function openWorkspace(
  location: Location,
  others: readonly string[] = [],
): Workspace {
  const cwd = realPath(resolve(location.cwd ?? '.'));
  const source =
    location.source === undefined ? undefined : locate(cwd, location.source);
  const copies =
    location.copies === undefined ? undefined : [location.copies].flat();
  const startOf = (pattern: string): string =>
    locate(cwd, splitPattern(pattern).fixed || '.');
  const starts =
    copies?.map((entry) =>
      startOf(typeof entry === 'string' ? entry : entry.path),
    ) ?? [];
  const away = source !== undefined && !holds(findRoot(cwd) ?? cwd, source);
  // The working directory's configuration also holds for a source that lies
  // elsewhere.
  const chosen =
    location.config ??
    (away ? findConfig(folderStore(cwd), '')?.file : undefined);
  const config = chosen === undefined ? undefined : locate(cwd, chosen);
  const named = [
    source,
    ...starts,
    config && dirname(config),
    ...others.map((path) => dirname(locate(cwd, path))),
  ];
  const paths = named.filter((path) => path !== undefined);
  const main = paths[0] ?? cwd;
  const top = findRoot(main);
  let root =
    top ??
    (paths.every((path) => holds(cwd, path)) ||
    parse(cwd).root === parse(main).root
      ? cwd
      : dirname(main));
  while (!paths.every((path) => holds(root, path)) && dirname(root) !== root) {
    root = dirname(root);
  }
  const directory = holds(root, cwd) ? cwd : root;
  const fromDirectory = (pattern: string): string => {
    const start = slashed(directory, startOf(pattern));
    return (start === '' ? '' : `${start}/`) + splitPattern(pattern).rest;
  };
  return {
    root,
    cwd,
    repository: root === top ? { root } : undefined,
    options: {
      directory: slashed(root, directory),
      namespace: location.namespace,
      tags: root === top ? () => allTags({ root }) : undefined,
      source: source && (slashed(directory, source) || '.'),
      copies: copies?.map((entry) =>
        typeof entry === 'string'
          ? fromDirectory(entry)
          : { ...entry, path: fromDirectory(entry.path) },
      ),
      series: location.series,
      configFile: config && slashed(directory, config),
    },
  };
}

/**
 * A path that was given to `openWorkspace`, from the working directory of its
 * options.
 */
export function pathIn(
  { root, cwd, options }: Workspace,
  path: string,
): string {
  return slashed(resolve(root, options.directory), locate(cwd, path));
}

export function requireRepository({ repository, root }: Workspace): Repository {
  if (repository) return repository;
  throw new UsageError(
    `Commits can only be compared in one git repository, and ${quote(root)} is none.`,
  );
}

/** The working tree, or a commit. */
export function headStore(workspace: Workspace, ref?: string): Store {
  if (ref === undefined) return workStore(workspace.root, workspace.repository);
  const repository = requireRepository(workspace);
  return commitStore(repository, requireCommit(repository, ref));
}

/**
 * A commit that has no configuration is read with the working tree's, so that
 * past commits can be tried.
 */
export function optionsAt(
  { root, options }: Workspace,
  head: Store,
): ProjectOptions {
  return head.commit === undefined
    ? options
    : { ...options, spareConfig: folderStore(root) };
}

/**
 * The merge base of a ref and the head, so that what others did since is not
 * taken for this change.
 */
export function baseStore(
  workspace: Workspace,
  ref: string,
  head: Store,
): Store {
  const repository = requireRepository(workspace);
  const base = findMergeBase(
    repository,
    requireCommit(repository, ref),
    head.commit ?? 'HEAD',
  );
  if (base) return commitStore(repository, base, head);
  throw new UsageError(
    `${quote(ref)} has no commit in common with the head. In a shallow clone, run \`git fetch --unshallow\`.`,
  );
}

/**
 * What differs between a base and the head, which is a commit or else the
 * working tree.
 */
export function touchedIn(
  workspace: Workspace,
  base: Store,
  head: Store,
): Touched {
  const repository = requireRepository(workspace);
  return touchedSince(
    repository,
    base.commit ?? 'HEAD',
    head.commit ?? 'HEAD',
    head.commit === undefined ? repository : undefined,
  );
}
