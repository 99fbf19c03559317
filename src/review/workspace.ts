// Leads from the paths that a user names on this machine to a root folder, the
// options of a project, and the stores of the head and the base.

import { dirname, parse, resolve } from 'node:path';
import type { CopiesEntry } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import { findConfig } from '../source/config-file.js';
import { splitPattern } from '../source/copies/pattern.js';
import { commitStore } from '../store/commit-store.js';
import {
  folderContains,
  realPath,
  relativeWithSlashes,
} from '../store/disk-paths.js';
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
 * A path made absolute, with its symbolic links resolved. Links that stay
 * inside the repository are kept as they are spelled, since a commit has them
 * too.
 */
function locate(cwd: string, path: string): string {
  const spelled = resolve(cwd, path);
  const real = realPath(spelled);
  const root = findRoot(cwd);
  const staysInside =
    root !== undefined &&
    folderContains(root, spelled) &&
    folderContains(root, real);
  return staysInside ? spelled : real;
}

/** The absolute path of the folder in which a pattern starts to match. */
function startOf(cwd: string, entry: CopiesEntry): string {
  const pattern = typeof entry === 'string' ? entry : entry.path;
  return locate(cwd, splitPattern(pattern).fixed || '.');
}

/**
 * An entry of `copies` whose pattern starts at `directory` instead of `cwd`.
 */
function rebased(
  entry: CopiesEntry,
  cwd: string,
  directory: string,
): CopiesEntry {
  const start = relativeWithSlashes(directory, startOf(cwd, entry));
  const { rest } = splitPattern(typeof entry === 'string' ? entry : entry.path);
  const path = start === '' ? rest : `${start}/${rest}`;
  return typeof entry === 'string' ? path : { ...entry, path };
}

/**
 * The absolute path of the configuration file, unless it is to be looked for.
 */
function locateConfig(
  cwd: string,
  named: string | undefined,
  source: string | undefined,
): string | undefined {
  if (named !== undefined) return locate(cwd, named);
  if (source === undefined || folderContains(findRoot(cwd) ?? cwd, source)) {
    return undefined;
  }

  // The working directory's configuration also holds for a source that lies
  // elsewhere.
  const found = findConfig(folderStore(cwd), '');
  return found && locate(cwd, found.file);
}

/**
 * The nearest folder that holds all the paths. The search starts at the top of
 * the first path's repository, or else at the working directory.
 */
function findWorkspaceRoot(
  cwd: string,
  paths: readonly string[],
): { root: string; isRepository: boolean } {
  const holdsAll = (folder: string): boolean =>
    paths.every((path) => folderContains(folder, path));
  const first = paths[0] ?? cwd;
  const repositoryTop = findRoot(first);

  // On Windows, no folder above the working directory holds another drive.
  const isOnSameDrive = parse(cwd).root === parse(first).root;
  const start = isOnSameDrive || holdsAll(cwd) ? cwd : dirname(first);
  let root = repositoryTop ?? start;
  while (!holdsAll(root) && dirname(root) !== root) root = dirname(root);
  return { root, isRepository: root === repositoryTop };
}

/** `otherFiles` are further files that the workspace must hold. */
export function openWorkspace(
  location: Location,
  otherFiles: readonly string[] = [],
): Workspace {
  const cwd = realPath(resolve(location.cwd ?? '.'));
  const source =
    location.source === undefined ? undefined : locate(cwd, location.source);
  const copies =
    location.copies === undefined ? undefined : [location.copies].flat();
  const config = locateConfig(cwd, location.config, source);

  const paths: string[] = [];
  if (source !== undefined) paths.push(source);
  for (const entry of copies ?? []) paths.push(startOf(cwd, entry));
  if (config !== undefined) paths.push(dirname(config));
  for (const file of otherFiles) paths.push(dirname(locate(cwd, file)));

  const { root, isRepository } = findWorkspaceRoot(cwd, paths);
  const repository = isRepository ? { root } : undefined;
  const directory = folderContains(root, cwd) ? cwd : root;
  const options: ProjectOptions = {
    directory: relativeWithSlashes(root, directory),
    namespace: location.namespace,
    tags: repository && (() => allTags(repository)),
    source: source && (relativeWithSlashes(directory, source) || '.'),
    copies: copies?.map((entry) => rebased(entry, cwd, directory)),
    series: location.series,
    configFile: config && relativeWithSlashes(directory, config),
  };
  return { root, cwd, repository, options };
}

/**
 * Turns a path that was given to `openWorkspace` into a path from the
 * `directory` of the workspace's options.
 */
export function pathIn(
  { root, cwd, options }: Workspace,
  path: string,
): string {
  return relativeWithSlashes(
    resolve(root, options.directory),
    locate(cwd, path),
  );
}

export function requireRepository({ repository, root }: Workspace): Repository {
  if (repository) return repository;
  throw new UsageError(
    'Commits can only be compared in one git repository, and ' +
      `${quote(root)} is none.`,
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
  const commit = requireCommit(repository, ref);
  const base = findMergeBase(repository, commit, head.commit ?? 'HEAD');
  if (base) return commitStore(repository, base, head);
  throw new UsageError(
    `${quote(ref)} has no commit in common with the head. In a shallow ` +
      'clone, run `git fetch --unshallow`.',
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
