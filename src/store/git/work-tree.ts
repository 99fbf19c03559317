// What git knows about a work tree: its index, and the edits on top of it.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  MODES,
  type Store,
  type StoredFile,
  type Uncommitted,
} from '../store.js';
import { findCommit } from './commits.js';
import {
  readOnly,
  recordsOf,
  type Repository,
  tryGit,
  withEnv,
} from './run.js';

const MODE_OF_DELETED = '000000';

const INDEX_RECORD = /^(.) (\d+) (\w+) \d\t(.*)$/s;
const TAG_OF_WATCHED = 'H';

// The positions of fields in the records of `git status --porcelain=v2`.
const CHANGED_FIELDS = { workTreeMode: 5, path: 8 };
const UNMERGED_FIELDS = { workTreeMode: 6, path: 10 };

/** A path at which the work tree differs from the index. */
interface Edited {
  path: string;
  /** Undefined for a file that git does not track. */
  mode?: string;
}

/**
 * Reads one record of `git status --porcelain=v2`. Undefined when the work tree
 * has what the index has.
 */
function parseEdit(record: string): Edited | undefined {
  const fields = record.split(' ');
  const [type, status = ''] = fields;
  if (type === '?') return { path: fields.slice(1).join(' ') };

  // The second letter of the status is a dot when the change is all staged.
  const isUnstaged = type === '1' && !status.endsWith('.');
  if (!isUnstaged && type !== 'u') return undefined;
  const positions = isUnstaged ? CHANGED_FIELDS : UNMERGED_FIELDS;
  return {
    path: fields.slice(positions.path).join(' '),
    mode: fields[positions.workTreeMode],
  };
}

interface IndexEntry extends StoredFile {
  /**
   * False for a file whose edits git does not look for: one that is marked
   * `skip-worktree`, as in a sparse checkout, or `assume-unchanged`.
   */
  isWatched: boolean;
}

/** Reads one record of `git ls-files --stage -v`: `TAG MODE ID STAGE\tPATH`. */
function parseIndexEntry(record: string): IndexEntry {
  const [, tag, mode = '', id, path = ''] = INDEX_RECORD.exec(record) ?? [];
  return { path, mode, id, isWatched: tag === TAG_OF_WATCHED };
}

function indexEntries(
  repository: Repository,
  path: string,
): IndexEntry[] | undefined {
  const args = ['ls-files', '--stage', '-v', '-z', '--', path];
  const { ok, stdout } = tryGit(repository, args);
  return ok ? recordsOf(stdout, '\0').map(parseIndexEntry) : undefined;
}

/** A file that git does not watch may be edited on the disk, or absent. */
function unwatchedFile(
  { path, mode, id }: IndexEntry,
  disk: Store,
): StoredFile {
  const isOnDisk = disk.modeOnDisk?.(path) !== undefined;
  return isOnDisk ? { path, mode } : { path, mode, id, isOnlyInGit: true };
}

/** The path in a record of `git status --porcelain`, such as ` M a.json`. */
export function pathInStatus(record: string): string {
  return record.slice('XY '.length);
}

/**
 * The files under a folder of the work tree, without those that git ignores.
 * An unedited file comes with its blob's id, so that it can be compared without
 * being read. `trackedOnly` gives what `Store.trackedFiles` promises. Undefined
 * when git fails.
 */
export function workTreeFiles(
  repository: Repository,
  folder: string,
  disk: Store,
  { trackedOnly }: { trackedOnly: boolean },
): StoredFile[] | undefined {
  const pathspec = folder || '.';
  const indexed = indexEntries(repository, pathspec);
  const status = tryGit(readOnly(repository), [
    'status',
    '--porcelain=v2',
    '-z',
    '--no-renames',
    `--untracked-files=${trackedOnly ? 'no' : 'all'}`,
    '--ignore-submodules=all',
    '--',
    pathspec,
  ]);
  if (!indexed || !status.ok) return undefined;

  const files = new Map<string, StoredFile>();
  for (const entry of indexed) {
    if (entry.mode === MODES.submodule && !trackedOnly) continue;
    files.set(entry.path, entry.isWatched ? entry : unwatchedFile(entry, disk));
  }
  for (const record of recordsOf(status.stdout, '\0')) {
    const edited = parseEdit(record);
    if (!edited) continue;
    const { path } = edited;
    const mode = edited.mode ?? disk.modeOnDisk?.(path) ?? MODE_OF_DELETED;
    if (mode === MODE_OF_DELETED || mode === MODES.submodule) {
      files.delete(path);
    } else {
      files.set(path, { path, mode });
    }
  }
  return [...files.values()];
}

/**
 * The work tree's commit, and the tracked JSON and YAML files that differ from
 * that commit.
 */
export function uncommittedData(
  repository: Repository,
  excludedFolders: readonly string[],
): Uncommitted | undefined {
  const withGlobs = withEnv(repository, { GIT_LITERAL_PATHSPECS: '0' });
  const exclusions = excludedFolders.map(
    (folder) => `:(exclude,literal)${folder || '.'}`,
  );
  const status = tryGit(readOnly(withGlobs), [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=no',
    '--ignore-submodules=all',
    '--',
    '*.json',
    '*.yaml',
    '*.yml',
    ...exclusions,
  ]);
  if (!status.ok) return undefined;

  const commit = findCommit(repository, 'HEAD');
  if (commit === undefined) return undefined;
  return { commit, paths: recordsOf(status.stdout, '\0').map(pathInStatus) };
}

/**
 * The commit that a submodule has checked out. For a submodule that is not
 * checked out, this is the commit that the index names.
 */
export function submoduleCommit(
  repository: Repository,
  path: string,
): string | undefined {
  const submodule = indexEntries(repository, path)?.find(
    (entry) => entry.mode === MODES.submodule && entry.path === path,
  );
  if (!submodule) return undefined;

  const root = join(repository.root, path);
  const isCheckedOut = existsSync(join(root, '.git'));
  return isCheckedOut ? findCommit({ root }, 'HEAD') : submodule.id;
}
