// Reads git's trees and blobs, many at a time.

import { UsageError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { git, gitText, type Repository, tryGit } from './run.js';

export interface TreeEntry {
  mode: string;
  id: string;
  path: string;
}

// A generous length for one record of a listing, path included.
const RECORD_BYTES = 256;
const PREFETCH_TIMEOUT_MS = 10 * 60_000;
const TREE_RECORD = /^(\d{6}) \w+ ([\da-f]{40,64})\t(.+)$/s;
const BATCH_HEADER = /^([\da-f]{40,64}) (?:missing|\w+ (\d+))$/;
const MALFORMED =
  'git gave an answer that cannot be read. Check the repository with `git fsck`.';

/** Reads the output of `ls-tree -z`. Each record is `MODE TYPE ID\tPATH\0`. */
export function parseTree(output: Buffer): TreeEntry[] {
  const records = output.toString().split('\0');
  const afterLastRecord = records.pop();
  if (afterLastRecord !== '') throw new UsageError(MALFORMED);

  return records.map((record) => {
    const [, mode, id, path] = TREE_RECORD.exec(record) ?? [];
    if (!mode || !id || !path) throw new UsageError(MALFORMED);
    return { mode, id, path };
  });
}

/**
 * Reads the output of `cat-file --batch`. Each object is `ID TYPE SIZE\n`, its
 * bytes and another newline. An object that git lacks is `ID missing\n`, and
 * gets no entry in the result.
 */
export function parseBatch(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  let position = 0;
  while (position < output.length) {
    const headerEnd = output.indexOf('\n', position);
    if (headerEnd < 0) throw new UsageError(MALFORMED);
    const header = output.toString('latin1', position, headerEnd);
    const [, id, size] = BATCH_HEADER.exec(header) ?? [];
    if (!id) throw new UsageError(MALFORMED);
    position = headerEnd + 1;
    if (size === undefined) continue;

    const blobEnd = position + Number(size);
    if (blobEnd >= output.length) throw new UsageError(MALFORMED);
    blobs.set(id, output.subarray(position, blobEnd));
    position = blobEnd + 1;
  }
  return blobs;
}

function lsTree(repository: Repository, args: string[]): TreeEntry[] {
  const output = git(repository, ['ls-tree', '-z', '--full-tree', ...args], {
    maxBytes: LIMITS.entries * RECORD_BYTES,
  });
  return parseTree(output);
}

/** The files and folders of a tree object, with paths from that tree. */
export function listTree(
  repository: Repository,
  tree: string,
  recursive: boolean,
): TreeEntry[] {
  return lsTree(repository, recursive ? ['-r', '-t', tree] : [tree]);
}

/** The files under a tree object, without its folders. */
export function listFiles(repository: Repository, tree: string): TreeEntry[] {
  return lsTree(repository, ['-r', tree]);
}

function asLines(ids: readonly string[]): string {
  return ids.map((id) => `${id}\n`).join('');
}

/** The remote from which a partial clone gets the blobs that it lacks. */
function promisorRemote(repository: Repository): string | undefined {
  const args = ['config', '--get-regexp', '^remote\\..*\\.promisor$'];
  const settings = tryGit(repository, args).stdout.toString();
  return /^remote\.(.+)\.promisor true$/m.exec(settings)?.[1];
}

function missingObjects(repository: Repository, tree: string): Set<string> {
  const args = ['rev-list', '--objects', '--no-walk', '--missing=print', tree];
  const missing = gitText(repository, args).matchAll(/^\?(\w+)$/gm);
  return new Set(Array.from(missing, ([, id = '']) => id));
}

/**
 * In a partial clone, git would fetch each missing blob on its own. This
 * fetches them in one request.
 */
export function prefetchBlobs(
  repository: Repository,
  tree: string,
  ids: readonly string[],
): void {
  const remote = promisorRemote(repository);
  if (remote === undefined) return;
  const missing = missingObjects(repository, tree);
  const wanted = ids.filter((id) => missing.has(id));
  if (wanted.length === 0) return;

  const args = [
    '-c',
    'fetch.negotiationAlgorithm=noop',
    'fetch',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
    '--stdin',
    '--',
    remote,
  ];
  // A failure shows again, with its reason, when the blobs are read.
  tryGit(repository, args, {
    input: asLines(wanted),
    timeoutMs: PREFETCH_TIMEOUT_MS,
  });
}

/** Each blob's size, or undefined for a blob that git lacks. */
export function blobSizes(
  repository: Repository,
  ids: readonly string[],
): (number | undefined)[] {
  const args = ['cat-file', '--batch-check=%(objectsize)', '--buffer'];
  const output = git(repository, args, { input: asLines(ids) });
  const lines = output.toString().split('\n', ids.length);
  return lines.map((line) => (/^\d+$/.test(line) ? Number(line) : undefined));
}

export function readBlobs(
  repository: Repository,
  ids: readonly string[],
): Map<string, Buffer> {
  const options = {
    input: asLines(ids),
    maxBytes: LIMITS.treeBytes + LIMITS.listingBytes,
  };
  return parseBatch(
    git(repository, ['cat-file', '--batch', '--buffer'], options),
  );
}
