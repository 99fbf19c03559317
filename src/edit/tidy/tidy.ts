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
import { commentsIn, type Draft, drafted } from '../draft.js';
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

/** Git keeps no empty folder, so a level that loses its last file gets a `.gitkeep`. */
function keepingLevels(store: Store, draft: Draft, { tree }: Composition): Draft {
  const after = overlay(store, draft);
  // A file that the tree passes over, such as `.DS_Store`, may not be in git either.
  const declared = new Set([...tree.declarations.map(({ file }) => file), ...draft.keys()]);
  const hasFile = (folder: string): boolean =>
    after.list(folder).some(({ name, kind }) => {
      const path = joinPath(folder, name);
      return kind === 'folder' ? hasFile(path) : kind === 'link' || name === '.gitkeep' || declared.has(path);
    });
  const deleted = [...draft].flatMap(([file, bytes]) => (bytes ? [] : [file]));
  const touched = tree.levels.filter(({ file }) => deleted.some((each) => each.startsWith(`${file}/`)));
  const emptied = touched.map(({ file }) => file).filter((folder) => !hasFile(folder));
  const innermost = emptied.filter((folder) => !emptied.some((other) => other.startsWith(`${folder}/`)));
  return new Map([...draft, ...innermost.map((folder) => [`${folder}/.gitkeep`, Buffer.alloc(0)] as const)]);
}

/** Finds edits that make a tree smaller, and keeps those under which it is proved to compose to the same. */
export function planTidy(disk: Store, options: ProjectOptions): TidyPlan {
  const store = remembering(disk);
  const original = loadProject(store, options).composition;
  if (original.copies)
    throw new UsageError(
      'Full copies inherit nothing, so there is nothing to tidy. `semverist import` makes a tree of them.',
    );
  let [current, draft] = [original, new Map<string, Buffer | undefined>()];
  const steps: string[] = [];
  const refused = new Set<string>();
  const commented = new Set<string>();

  /** Proves many steps at once, and halves them only when that fails. */
  function attempt(some: Step[]): void {
    const trial = new Map(draft);
    const doable = some.filter(({ operations, description }) => {
      const changes = drafted(store, trial, operations);
      for (const [file, bytes] of changes ?? []) trial.set(file, bytes);
      return changes ?? !refused.add(description);
    });
    if (doable.length === 0) return;
    const { composition } = loadProject(overlay(store, trial), options);
    if (sameComposition(original, composition) && inheritanceErrors(composition).length === 0) {
      [current, draft] = [composition, trial];
      for (const { description } of doable) steps.push(description);
    } else if (doable.length === 1) {
      refused.add(doable[0]?.description ?? '');
    } else {
      attempt(doable.slice(0, doable.length >> 1));
      attempt(doable.slice(doable.length >> 1));
    }
  }

  /** Notes each such file for the plan. */
  function staysForComments({ file, at, kind }: Layer): boolean {
    const bytes = at || kind !== 'data' ? undefined : (draft.get(file) ?? readFile(store, file));
    return !!bytes && commentsIn(file, bytes).length > 0 && !!commented.add(file);
  }

  const finders = [
    ...[2, 1, 0].map((depth) => () => lifts(current, depth)),
    () => declarationRemovals(current, staysForComments),
    () => keyRemovals(current),
  ];
  for (let round = 0, done = -1; round < MOST_ROUNDS && done < steps.length; round++) {
    done = steps.length;
    commented.clear();
    for (const find of finders) attempt(find().filter(({ description }) => !refused.has(description)));
  }
  // A file that was made and then removed again was never there.
  for (const [file, bytes] of draft) if (!bytes && store.kind(file) === undefined) draft.delete(file);
  const notes = [...commented].map((file) => `${quote(file)} changes no version, and stays for its comments`);
  return { steps, notes, draft: keepingLevels(store, draft, original) };
}
