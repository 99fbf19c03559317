// Finds the paths that a glob matches. fast-glob searches a folder of this
// machine, and any other store is searched through its listings.
//
// A glob may come from a stranger's pull request, and some globs take years to
// expand or to match. So both searches get a simplified glob that finds at
// least as much, and picomatch then applies the real glob under a time limit.

import { join } from 'node:path';
import fastGlob from 'fast-glob';
import { isGlob, matching, type Pattern } from '../model/patterns.js';
import { cannotOpen, kindOf } from './folder-store.js';
import { isAbsolutePath, isGitFolder, joinPath } from './paths.js';
import type { EntryKind, Store } from './store.js';

const ANY_NAME = '*';
const ANY_DEPTH = '**';
const OPEN_BRACKET = /[{(][^})]*$/;
const OTHER_GLOB_SYNTAX = /[!+@|"]/;

/** Where to look for the matches of a glob. */
interface Search {
  /** The folders that the glob names before its first wildcard. */
  start: string[];
  /** The rest of the glob. Each step is a name, `*`, or at the end `**`. */
  steps: string[];
}

interface Candidate {
  path: string;
  kind: EntryKind;
}

/** For example, `api/v[12]/{a,b/c}.json` has the steps `api`, `*` and `**`. */
function simplifiedSteps(glob: string): string[] {
  const steps: string[] = [];
  for (const step of glob.split('/')) {
    if (step === '' || step === '.') continue;
    // A bracket that is still open at a slash may hold any number of folders.
    if (step.includes(ANY_DEPTH) || OPEN_BRACKET.test(step)) {
      return [...steps, ANY_DEPTH];
    }
    const hasWildcard = isGlob(step) || OTHER_GLOB_SYNTAX.test(step);
    steps.push(hasWildcard ? ANY_NAME : step);
  }
  return steps;
}

/** Undefined for a glob that is absolute, or that names `..` or `.git`. */
function searchFor(glob: string): Search | undefined {
  const steps = simplifiedSteps(glob);
  const isForbidden = (step: string): boolean =>
    step === '..' || isGitFolder(step);
  if (isAbsolutePath(glob) || steps.some(isForbidden)) return undefined;

  const firstWildcard = steps.findIndex(
    (step) => step === ANY_NAME || step === ANY_DEPTH,
  );
  if (firstWildcard < 0) {
    return { start: steps.slice(0, -1), steps: [ANY_NAME] };
  }
  return {
    start: steps.slice(0, firstWildcard),
    steps: steps.slice(firstWildcard),
  };
}

/**
 * fast-glob follows no link that it finds, but it would follow a link on the
 * way to the folder that it starts in.
 */
function isFolderWithoutLinks(store: Store, names: readonly string[]): boolean {
  let path = '';
  for (const name of names) {
    path = joinPath(path, name);
    if (store.kind(path) !== 'folder') return false;
  }
  return true;
}

function isSkipped(name: string): boolean {
  return name === 'node_modules' || isGitFolder(name);
}

function searchDisk(root: string, { start, steps }: Search): Candidate[] {
  const globs = [steps.join('/')];
  // A `**` may also stand for no step at all.
  if (steps.length > 1 && steps.at(-1) === ANY_DEPTH) {
    globs.push(steps.slice(0, -1).join('/'));
  }

  let entries: fastGlob.Entry[];
  try {
    entries = fastGlob.sync(globs, {
      cwd: join(root, ...start),
      dot: true,
      followSymbolicLinks: false,
      ignore: ['**/.git/**', '**/node_modules/**'],
      objectMode: true,
      onlyFiles: false,
    });
  } catch (error) {
    throw cannotOpen(error);
  }

  // `ignore` knows only the usual spelling of `.git`.
  const kept = entries.filter(({ path }) => !path.split('/').some(isSkipped));
  return kept.map(({ path, dirent }) => ({
    path: [...start, path].join('/'),
    kind: kindOf(dirent),
  }));
}

function searchListings(store: Store, { start, steps }: Search): Candidate[] {
  const candidates: Candidate[] = [];

  function visit(folder: string, stepsLeft: readonly string[]): void {
    const [step] = stepsLeft;
    const stepsBelow = step === ANY_DEPTH ? stepsLeft : stepsLeft.slice(1);
    const mayEndHere = stepsBelow.length === 0 || stepsBelow[0] === ANY_DEPTH;
    for (const { name, kind } of store.list(folder)) {
      const fits = step === ANY_NAME || step === ANY_DEPTH || step === name;
      if (!fits || isSkipped(name)) continue;
      const path = joinPath(folder, name);
      if (mayEndHere) candidates.push({ path, kind });
      if (kind === 'folder' && stepsBelow.length > 0) visit(path, stepsBelow);
    }
  }

  visit(start.join('/'), steps);
  return candidates;
}

/**
 * The sorted paths that a glob matches, from the store's root. A link counts as
 * a file and is never followed. No wildcard enters `.git` or `node_modules`.
 */
export function glob(
  store: Store,
  pattern: Pattern,
  wanted: 'file' | 'folder' = 'file',
): string[] {
  const search = searchFor(pattern.text);
  if (!search || !isFolderWithoutLinks(store, search.start)) return [];

  const root = store.rootOnDisk?.();
  const candidates =
    root === undefined
      ? searchListings(store, search)
      : searchDisk(root, search);

  const kinds = wanted === 'file' ? ['file', 'link'] : ['folder'];
  const paths = candidates
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ path }) => path);
  return matching(pattern, new Set(paths)).sort();
}
