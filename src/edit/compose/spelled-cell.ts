import { type PresentCell, valueOf } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { newStack, type Stack, valueOfStack } from '../../source/compose/stack.js';
import { spelledValue } from '../../source/spelled.js';
import type { Value } from '../../model/value/value.js';

const twins = new WeakMap<Stack, Stack>();

/** The same stack with its layers' spellings in their values. It is the stack itself while there are none. */
function twinOf(top: Stack): Stack {
  const missing: Stack[] = [];
  let link = top;
  for (; link.under && !twins.has(link); link = link.under) missing.push(link);
  return missing.reduceRight(
    (under, stack) => {
      const layer = stack.layer as Layer;
      const value = spelledValue(layer.content, layer.at);
      const same = under === stack.under && value === layer.content.value;
      const twin = same
        ? stack
        : newStack(stack.settings, { ...layer, content: { ...layer.content, value } }, under);
      twins.set(stack, twin);
      return twin;
    },
    twins.get(link) ?? link,
  );
}

/** Other readers take `3.10` and `3.1`, or `0644` and `644`, for different things, so a merge must not respell them. */
export function spelledValueOf(cell: PresentCell): Value {
  return cell.stack.layer ? (valueOfStack(twinOf(cell.stack)) as Value) : valueOf(cell);
}
