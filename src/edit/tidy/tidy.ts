import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { loadProject, type ProjectOptions } from '../../review/project.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { overlay, remembering } from '../../store/memory-store.js';
import { joinPath } from '../../store/paths.js';
import { readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { commentsOfFile, type Draft, drafted } from '../draft.js';
import { sameComposition } from '../same-versions.js';
import { lifts } from './lifts.js';
import { declarationRemovals, keyRemovals } from './removals.js';
import type { Step } from './step.js';

export interface TidyPlan {
  steps: string[];
  /** What is redundant and stays. */
  notes: string[];
  draft: Draft;
}

const MOST_ROUNDS = 8;

/**
 * Git keeps no empty folder, so a level that loses its last file gets a
 * `.gitkeep`.
 */
function keepingLevels(
  store: Store,
  draft: Draft,
  { tree }: Composition,
): Draft {
  const after = overlay(store, draft);
  // A file that the tree passes over, such as `.DS_Store`, may not be in git
  // either.
  const declared = new Set([
    ...tree.declarations.map(({ file }) => file),
    ...draft.keys(),
  ]);
  const hasFile = (folder: string): boolean =>
    after.list(folder).some(({ name, kind }) => {
      const path = joinPath(folder, name);
      return kind === 'folder'
        ? hasFile(path)
        : kind === 'link' || name === '.gitkeep' || declared.has(path);
    });
  const deleted = [...draft].flatMap(([file, bytes]) => (bytes ? [] : [file]));
  const touched = tree.levels.filter(({ file }) =>
    deleted.some((each) => each.startsWith(`${file}/`)),
  );
  const emptied = touched
    .map(({ file }) => file)
    .filter((folder) => !hasFile(folder));
  const innermost = emptied.filter(
    (folder) => !emptied.some((other) => other.startsWith(`${folder}/`)),
  );
  return new Map([
    ...draft,
    ...innermost.map(
      (folder) => [`${folder}/.gitkeep`, Buffer.alloc(0)] as const,
    ),
  ]);
}

/**
 * Finds edits that make a tree smaller, and keeps those under which it is
 * proved to compose to the same.
 */
export function planTidy(disk: Store, options: ProjectOptions): TidyPlan {
  const store = remembering(disk);
  const original = loadProject(store, options).composition;
  if (original.copies) {
    throw new UsageError(
      'Full copies inherit nothing, so there is nothing to tidy. `semverist import` makes a tree of them.',
    );
  }
  let [current, draft] = [original, new Map<string, Buffer | undefined>()];
  const steps: string[] = [];
  const refused = new Set<string>();
  const commented = new Set<string>();

  /** Proves many steps at once, and halves them only when that fails. */
  function attempt(some: Step[]): void {
    const trial =
      some.length > 0
        ? drafted(
            store,
            draft,
            some.flatMap(({ operations }) => operations),
          )
        : undefined;
    const composition =
      trial && loadProject(overlay(store, trial), options).composition;
    if (
      trial &&
      composition &&
      sameComposition(original, composition) &&
      inheritanceErrors(composition).length === 0
    ) {
      current = composition;
      draft = new Map(trial);
      for (const { description } of some) steps.push(description);
    } else if (some.length <= 1) {
      for (const { description } of some) refused.add(description);
    } else {
      const half = Math.floor(some.length / 2);
      attempt(some.slice(0, half));
      attempt(some.slice(half));
    }
  }

  /** Notes each such file for the plan. */
  function staysForComments({ file, at, kind }: Layer): boolean {
    const bytes =
      at || kind !== 'data'
        ? undefined
        : (draft.get(file) ?? readFile(store, file));
    if (bytes && commentsOfFile(file, bytes).length > 0) commented.add(file);
    return commented.has(file);
  }

  const finders = [
    ...[2, 1, 0].map((depth) => () => lifts(current, depth)),
    () => declarationRemovals(current, staysForComments),
    () => keyRemovals(current),
  ];
  for (
    let round = 0, done = -1;
    round < MOST_ROUNDS && done < steps.length;
    round++
  ) {
    done = steps.length;
    commented.clear();
    for (const find of finders) {
      attempt(find().filter(({ description }) => !refused.has(description)));
    }
  }
  // A file that was made and then removed again was never there.
  for (const [file, bytes] of draft) {
    if (!bytes && store.kind(file) === undefined) draft.delete(file);
  }
  const notes = [...commented].map(
    (file) => `${quote(file)} changes no version, and stays for its comments`,
  );
  return { steps, notes, draft: keepingLevels(store, draft, original) };
}
