import { nearest } from '../../../model/suggest.js';
import { quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { live, type Run } from '../../../source/compose/run.js';
import { valueOfStack } from '../../../source/compose/stack.js';
import { placeIn } from '../../../source/declaration.js';
import { toPointer } from '../../../model/value/pointer.js';
import { isObject, keysOf, valueAt } from '../../../model/value/value.js';
import type { Deletion } from '../audit.js';
import type { Problem, Rule, Subject } from '../rule.js';

function remedy({ stack, path }: Deletion): string {
  const parent = valueAt(
    stack.under && valueOfStack(stack.under),
    path.slice(0, -1),
  );
  const name = String(path.at(-1));
  const keys = isObject(parent) ? keysOf(parent) : [];
  const longer =
    name.length > 2
      ? keys.find((key) => key.toLowerCase().includes(name.toLowerCase()))
      : undefined;
  const likely = longer ?? nearest(name, keys, Math.floor(name.length / 3));
  if (likely === undefined) {
    return 'Remove the marker, or name what is inherited.';
  }
  return `If it is now called ${quote(likely)}, use that name; otherwise remove the marker.`;
}

function* danglingKeys({ composition, audit }: Subject): Generator<Problem> {
  const { merge } = composition.config;
  for (const [layer, deletions] of audit.deletions) {
    for (const deletion of deletions.values()) {
      const { path, found } = deletion;
      const judged =
        merge === 'deep' || (merge === 'lastIn' && path.length === 1);
      if (found || !judged || audit.uncertain.has(layer)) continue;
      const isItem = valueAt(layer.content.value, path) === true;
      const subject = isItem
        ? `the item ${quote(toPointer(path.slice(0, -1)))}`
        : quote(toPointer(path));
      const message = `${quote(layer.name)} deletes ${subject}, which it does not inherit. ${remedy(deletion)}`;
      yield { message, ...placeIn(layer, path), spans: layer.spans };
    }
  }
}

/** The whole-file `$delete`s that drop something. */
function effectiveDeletes({ attributes, shared }: Composition): Set<Layer> {
  const effective = new Set<Layer>();
  const seen = new Set<Run>();
  const visit = (last: Run): void => {
    for (
      let run: Run | undefined = last;
      run && !seen.has(run);
      run = run.previous
    ) {
      seen.add(run);
      if (!live(run) && live(run.previous)) effective.add(run.layer);
    }
  };
  for (const cells of attributes.values()) {
    for (const { own } of cells) visit(own);
  }
  for (const { run } of shared.flat()) visit(run);
  return effective;
}

export const danglingDelete: Rule = {
  id: 'dangling-delete',
  *find(subject) {
    yield* danglingKeys(subject);
    const deletes = subject.composition.layers.filter(
      ({ content }) => content.state === 'delete',
    );
    const effective =
      deletes.length > 0 ? effectiveDeletes(subject.composition) : undefined;
    for (const layer of deletes) {
      if (effective?.has(layer)) continue;
      const message = `This deletes ${quote(layer.name)}, but no earlier declaration of it reaches here. Remove it, or give it the name of what it should delete.`;
      yield { message, ...placeIn(layer), spans: layer.spans };
    }
  },
};
