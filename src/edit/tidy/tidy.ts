// This folder plans `semverist tidy`, which makes a tree smaller and leaves
// every version as it is.
//
// Start at `planTidy` below. lifts.ts and removals.ts only propose steps. Here
// the tree is composed with each step, which is kept if no version changes.

import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { loadProject, type ProjectOptions } from '../../review/project.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { overlay, cachingStore } from '../../store/memory-store.js';
import { joinPath } from '../../store/paths.js';
import { readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { commentsOfFile, type Draft, withOperations } from '../draft.js';
import { sameComposition } from '../same-versions.js';
import { lifts } from './lifts.js';
import {
  declarationRemoval,
  keyRemovals,
  redundantDeclarations,
} from './removals.js';
import type { TidyStep } from './step.js';

interface TidyPlan {
  steps: string[];
  /** What is redundant and stays. */
  notes: string[];
  draft: Draft;
}

/** The state of a plan while it is being made. */
interface Tidying {
  store: Store;
  options: ProjectOptions;
  original: Composition;
  /** The edits of the steps so far, and the tree as those edits leave it. */
  draft: Draft;
  current: Composition;
  /** The descriptions of the steps that were taken, and that failed. */
  taken: string[];
  refused: Set<string>;
}

// One step can make room for another, so the search is repeated.
const MOST_ROUNDS = 8;
// Lifts go to the minors first, then to the majors, and then to the root.
const LIFT_DEPTHS = [2, 1, 0];

/** Takes all the steps if they change no version, and says whether it did. */
function takeAll(tidying: Tidying, steps: readonly TidyStep[]): boolean {
  const { store, options, original } = tidying;
  const operations = steps.flatMap((step) => step.operations);
  const draft = withOperations(store, tidying.draft, operations);
  if (!draft) return false;

  const { composition } = loadProject(overlay(store, draft), options);
  if (!sameComposition(original, composition)) return false;
  if (inheritanceErrors(composition).length > 0) return false;

  tidying.draft = draft;
  tidying.current = composition;
  for (const { description } of steps) tidying.taken.push(description);
  return true;
}

/** Composing is costly, so steps are tried together and halved on failure. */
function takeSafeSteps(tidying: Tidying, steps: readonly TidyStep[]): void {
  const [first] = steps;
  if (!first) return;
  const wereTaken = takeAll(tidying, steps);
  if (wereTaken) return;

  if (steps.length === 1) {
    tidying.refused.add(first.description);
    return;
  }
  const half = Math.floor(steps.length / 2);
  takeSafeSteps(tidying, steps.slice(0, half));
  takeSafeSteps(tidying, steps.slice(half));
}

function isCommentedFile(
  { store, draft }: Tidying,
  { file, at, kind }: Layer,
): boolean {
  if (at || kind !== 'data') return false;
  const bytes = draft.get(file) ?? readFile(store, file);
  return bytes !== undefined && commentsOfFile(file, bytes).length > 0;
}

/**
 * Tries each kind of step once. Gives the redundant files that stay because
 * they have comments.
 */
function tidyOnce(tidying: Tidying): Set<string> {
  function attempt(steps: TidyStep[]): void {
    const untried = steps.filter(
      ({ description }) => !tidying.refused.has(description),
    );
    takeSafeSteps(tidying, untried);
  }

  for (const depth of LIFT_DEPTHS) attempt(lifts(tidying.current, depth));

  const commented = new Set<string>();
  const removable: Layer[] = [];
  for (const layer of redundantDeclarations(tidying.current)) {
    if (isCommentedFile(tidying, layer)) commented.add(layer.file);
    if (!commented.has(layer.file)) removable.push(layer);
  }
  attempt(removable.map((layer) => declarationRemoval(layer, tidying.current)));

  attempt(keyRemovals(tidying.current));
  return commented;
}

/** A file that one step made and a later step removed needs no edit. */
function withoutTemporaryFiles(store: Store, draft: Draft): Draft {
  return new Map(
    [...draft].filter(
      ([file, bytes]) => bytes || store.kind(file) !== undefined,
    ),
  );
}

/**
 * Git keeps no empty folder, so a level that loses its last file gets a
 * `.gitkeep`.
 */
function withGitkeeps(
  store: Store,
  draft: Draft,
  { tree }: Composition,
): Draft {
  const after = overlay(store, draft);
  // Only these files keep a folder. A file that the tree passes over, such as
  // `.DS_Store`, may not be in git.
  const declared = new Set([
    ...tree.declarations.map(({ file }) => file),
    ...draft.keys(),
  ]);
  const hasFile = (folder: string): boolean =>
    after.list(folder).some(({ name, kind }) => {
      const path = joinPath(folder, name);
      if (kind === 'folder') return hasFile(path);
      return kind === 'link' || name === '.gitkeep' || declared.has(path);
    });
  const holdsAny = (folder: string, paths: string[]): boolean =>
    paths.some((path) => path.startsWith(`${folder}/`));

  const deleted = [...draft.keys()].filter((file) => !draft.get(file));
  const emptied = tree.levels
    .map(({ file }) => file)
    .filter((folder) => holdsAny(folder, deleted) && !hasFile(folder));
  const innermost = emptied.filter((folder) => !holdsAny(folder, emptied));

  const result = new Map(draft);
  for (const folder of innermost) {
    result.set(`${folder}/.gitkeep`, Buffer.alloc(0));
  }
  return result;
}

/**
 * Finds edits that make a tree smaller, and keeps the edits that are proved to
 * change no version.
 */
export function planTidy(disk: Store, options: ProjectOptions): TidyPlan {
  const store = cachingStore(disk);
  const original = loadProject(store, options).composition;
  if (original.copies) {
    throw new UsageError(
      'Full copies inherit nothing, so there is nothing to tidy. ' +
        '`semverist import` makes a tree of them.',
    );
  }

  const tidying: Tidying = {
    store,
    options,
    original,
    draft: new Map(),
    current: original,
    taken: [],
    refused: new Set(),
  };
  let commented = new Set<string>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const takenBefore = tidying.taken.length;
    commented = tidyOnce(tidying);
    if (tidying.taken.length === takenBefore) break;
  }

  const notes = [...commented].map(
    (file) => `${quote(file)} changes no version, and stays for its comments`,
  );
  const draft = withoutTemporaryFiles(store, tidying.draft);
  return {
    steps: tidying.taken,
    notes,
    draft: withGitkeeps(store, draft, original),
  };
}
