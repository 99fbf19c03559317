import { UsageError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { git, type Repository, tryGit } from './run.js';

export interface TreeEntry {
  mode: string;
  id: string;
  path: string;
}

const LONG_RECORD = 256;
const MALFORMED =
  'git gave an answer that cannot be read. Check the repository with `git fsck`.';

/** Reads the output of `ls-tree -z`. */
export function parseTree(output: Buffer): TreeEntry[] {
  const records = output.toString().split('\0');
  if (records.pop() !== '') throw new UsageError(MALFORMED);
  return records.map((record) => {
    if (!/^\d{6} \w+ [\da-f]{40,64}\t./s.test(record)) {
      throw new UsageError(MALFORMED);
    }
    const tab = record.indexOf('\t');
    return {
      mode: record.slice(0, 6),
      id: record.slice(record.indexOf(' ', 7) + 1, tab),
      path: record.slice(tab + 1),
    };
  });
}

/** Reads the output of `cat-file --batch`. A missing object has no entry. */
export function parseBatch(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  for (let start = 0; start < output.length;) {
    const end = output.indexOf(10, start);
    const header = end < 0 ? '' : output.toString('latin1', start, end);
    const [, id, size] =
      /^([\da-f]{40,64}) (?:missing|\w+ (\d+))$/.exec(header) ?? [];
    start = end + 1 + (size === undefined ? 0 : Number(size) + 1);
    if (!id || start > output.length) throw new UsageError(MALFORMED);
    if (size !== undefined) blobs.set(id, output.subarray(end + 1, start - 1));
  }
  return blobs;
}

/** The entries of a tree object, with paths from it. */
export function listTree(
  repository: Repository,
  tree: string,
  recursive: boolean,
): TreeEntry[] {
  const args = [
    'ls-tree',
    '-z',
    '--full-tree',
    ...(recursive ? ['-r', '-t'] : []),
    tree,
  ];
  return parseTree(
    git(repository, args, { maxBytes: LIMITS.entries * LONG_RECORD }),
  );
}

/** The files under a tree object, without its folders. */
export function listFiles(repository: Repository, tree: string): TreeEntry[] {
  return parseTree(
    git(repository, ['ls-tree', '-z', '--full-tree', '-r', tree], {
      maxBytes: LIMITS.entries * LONG_RECORD,
    }),
  );
}

const lines = (ids: readonly string[]): string =>
  ids.map((id) => `${id}\n`).join('');

/**
 * In a partial clone, git would fetch each missing blob on its own. This
 * fetches them in one request.
 */
export function prefetchBlobs(
  repository: Repository,
  tree: string,
  ids: readonly string[],
): void {
  const promisors = tryGit(repository, [
    'config',
    '--get-regexp',
    '^remote\\..*\\.promisor$',
  ]).stdout.toString();
  const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors)?.[1];
  if (remote === undefined) return;
  const listed = git(repository, [
    'rev-list',
    '--objects',
    '--no-walk',
    '--missing=print',
    tree,
  ]).toString();
  const missing = new Set(
    Array.from(listed.matchAll(/^\?(\w+)$/gm), (match) => match[1]),
  );
  const wanted = ids.filter((id) => missing.has(id));
  if (wanted.length === 0) return;
  const fetch = [
    'fetch',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
  ];
  // A failure shows again, with its reason, when the blobs are read.
  tryGit(
    repository,
    [
      '-c',
      'fetch.negotiationAlgorithm=noop',
      ...fetch,
      '--stdin',
      '--',
      remote,
    ],
    {
      input: lines(wanted),
      timeoutMs: 600_000,
    },
  );
}

export function blobSizes(
  repository: Repository,
  ids: readonly string[],
): number[] {
  const output = git(
    repository,
    ['cat-file', '--batch-check=%(objectsize)', '--buffer'],
    {
      input: lines(ids),
    },
  );
  return output.toString().split('\n', ids.length).map(Number);
}

export function readBlobs(
  repository: Repository,
  ids: readonly string[],
): Map<string, Buffer> {
  const options = {
    input: lines(ids),
    maxBytes: LIMITS.treeBytes + LIMITS.listingBytes,
  };
  return parseBatch(
    git(repository, ['cat-file', '--batch', '--buffer'], options),
  );
}
