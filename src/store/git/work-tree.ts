import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredFile } from '../store.js';
import { findCommit } from './commits.js';
import { recordsOf, type Repository, tryGit } from './run.js';

const SUBMODULE = '160000';
const ABSENT = '000000';

/**
 * A path's state in the work tree, where that is not the index's. Without a
 * mode, git does not track it.
 */
interface Edited {
  path: string;
  mode?: string;
}

/**
 * Reads one record of `status --porcelain=v2`. Nothing when the work tree has
 * what the index has.
 */
function editedIn(record: string): Edited | undefined {
  if (record.startsWith('? ')) return { path: record.slice(2) };
  const fields = record.split(' ');
  if (fields[0] === 'u') {
    return { path: fields.slice(10).join(' '), mode: fields[6] };
  }
  if (fields[0] !== '1' || fields[1]?.endsWith('.')) return undefined;
  return { path: fields.slice(8).join(' '), mode: fields[5] };
}

/**
 * The files under a folder of the work tree, less those that git ignores. Each
 * that is as the index has it comes with its blob's id, so that it need not be
 * read to be compared. Nothing when git cannot tell.
 */
export function workTreeFiles(
  repository: Repository,
  folder: string,
  modeOnDisk: (path: string) => string | undefined,
): StoredFile[] | undefined {
  // The index is only read: a job's checkout must stay as it is.
  const quiet = {
    ...repository,
    env: { ...repository.env, GIT_OPTIONAL_LOCKS: '0' },
  };
  const within = ['--', folder || '.'];
  const index = tryGit(quiet, ['ls-files', '--stage', '-z', ...within]);
  const flags = [
    '--porcelain=v2',
    '-z',
    '--no-renames',
    '--untracked-files=all',
    '--ignore-submodules=all',
  ];
  const status = tryGit(quiet, ['status', ...flags, ...within]);
  if (!index.ok || !status.ok) return undefined;

  const files = new Map<string, StoredFile>();
  for (const record of recordsOf(index.stdout, '\0')) {
    const path = record.slice(record.indexOf('\t') + 1);
    const mode = record.slice(0, 6);
    if (mode !== SUBMODULE) {
      files.set(path, {
        path,
        mode,
        id: record.slice(7, record.indexOf(' ', 7)),
      });
    }
  }
  for (const record of recordsOf(status.stdout, '\0')) {
    const edited = editedIn(record);
    if (!edited) continue;
    const { path, mode = modeOnDisk(path) } = edited;
    if (mode === undefined || mode === ABSENT || mode === SUBMODULE) {
      files.delete(path);
    } else {
      files.set(path, { path, mode });
    }
  }
  return [...files.values()];
}

/**
 * The work tree's commit, and the tracked JSON and YAML files that it has
 * otherwise, outside some `known` folders.
 */
export function uncommittedData(
  repository: Repository,
  known: readonly string[],
): { commit: string; paths: string[] } | undefined {
  const env = {
    ...repository.env,
    GIT_OPTIONAL_LOCKS: '0',
    GIT_LITERAL_PATHSPECS: '0',
  };
  const outside = known.map((folder) => `:(exclude,literal)${folder || '.'}`);
  const flags = [
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=no',
    '--ignore-submodules=all',
  ];
  const status = tryGit({ ...repository, env }, [
    'status',
    ...flags,
    '--',
    '*.json',
    '*.yaml',
    '*.yml',
    ...outside,
  ]);
  const commit = status.ok ? findCommit(repository, 'HEAD') : undefined;
  return commit === undefined
    ? undefined
    : {
        commit,
        paths: recordsOf(status.stdout, '\0').map((record) => record.slice(3)),
      };
}

/**
 * The commit that a submodule has checked out, or else the one that the index
 * wants.
 */
export function submoduleCommit(
  repository: Repository,
  path: string,
): string | undefined {
  const { stdout } = tryGit(repository, [
    'ls-files',
    '--stage',
    '-z',
    '--',
    path,
  ]);
  const record = recordsOf(stdout, '\0').find(
    (each) => each.startsWith(SUBMODULE) && each.endsWith(`\t${path}`),
  );
  const root = join(repository.root, path);
  return record && existsSync(join(root, '.git'))
    ? findCommit({ root }, 'HEAD')
    : record?.split(' ')[1];
}
