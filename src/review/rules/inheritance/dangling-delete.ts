import { nearestName } from '../../../model/suggest.js';
import { toPointer } from '../../../model/value/pointer.js';
import { isObject, keysOf, valueAt } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { unlessDeleted, type Run } from '../../../source/compose/run.js';
import { valueOfStack } from '../../../source/compose/stack.js';
import { placeIn } from '../../../source/declaration.js';
import type { Deletion } from '../audit.js';
import type { Problem, Rule, RuleContext } from '../rule.js';

// A shorter name would be a part of too many keys by chance.
const SHORTEST_PART = 3;
const LETTERS_PER_TYPO = 3;

/** The inherited key that a `$delete` was probably meant for. */
function likelyKey({ stack, path }: Deletion): string | undefined {
  const inherited = stack.under && valueOfStack(stack.under);
  const parent = valueAt(inherited, path.slice(0, -1));
  const keys = isObject(parent) ? keysOf(parent) : [];
  const name = String(path.at(-1));

  if (name.length >= SHORTEST_PART) {
    const part = name.toLowerCase();
    const longer = keys.find((key) => key.toLowerCase().includes(part));
    if (longer !== undefined) return longer;
  }
  return nearestName(name, keys, Math.floor(name.length / LETTERS_PER_TYPO));
}

function remedy(deletion: Deletion): string {
  const likely = likelyKey(deletion);
  if (likely === undefined) {
    return 'Remove the marker, or name what is inherited.';
  }
  return (
    `If it is now called ${quote(likely)}, use that name; ` +
    'otherwise remove the marker.'
  );
}

function* danglingKeys({
  composition,
  audit,
}: RuleContext): Generator<Problem> {
  const { merge } = composition.config;
  for (const [layer, deletions] of audit.deletions) {
    if (audit.uncertain.has(layer)) continue;

    for (const deletion of deletions.values()) {
      const { path, found } = deletion;
      const isMergedThere =
        merge === 'deep' || (merge === 'lastIn' && path.length === 1);
      if (found || !isMergedThere) continue;

      // A list's item is deleted by `$delete: true` beside its key.
      const isItem = valueAt(layer.content.value, path) === true;
      const target = isItem
        ? `the item ${quote(toPointer(path.slice(0, -1)))}`
        : quote(toPointer(path));
      const message =
        `${quote(layer.name)} deletes ${target}, which it does not inherit. ` +
        remedy(deletion);
      yield { message, ...placeIn(layer, path), spans: layer.spans };
    }
  }
}

/** The whole-file `$delete`s that drop something. */
function effectiveDeletes({ attributes, shared }: Composition): Set<Layer> {
  const effective = new Set<Layer>();
  const seen = new Set<Run>();
  function visit(last: Run): void {
    let run: Run | undefined = last;
    while (run && !seen.has(run)) {
      seen.add(run);
      if (!unlessDeleted(run) && unlessDeleted(run.previous)) {
        effective.add(run.layer);
      }
      run = run.previous;
    }
  }

  for (const cells of attributes.values()) {
    for (const { own } of cells) visit(own);
  }
  for (const { run } of shared.flat()) visit(run);
  return effective;
}

function* danglingFiles(composition: Composition): Generator<Problem> {
  const deletes = composition.layers.filter(
    ({ content }) => content.state === 'delete',
  );
  if (deletes.length === 0) return;

  const effective = effectiveDeletes(composition);
  for (const layer of deletes) {
    if (effective.has(layer)) continue;
    const message =
      `This deletes ${quote(layer.name)}, but no earlier declaration of it ` +
      'reaches here. Remove it, or give it the name of what it should delete.';
    yield { message, ...placeIn(layer), spans: layer.spans };
  }
}

export const danglingDelete: Rule = {
  id: 'dangling-delete',
  *find(context) {
    yield* danglingKeys(context);
    yield* danglingFiles(context.composition);
  },
};
