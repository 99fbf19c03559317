import { entryOf } from '../../model/maps.js';
import { unspelled } from '../../model/value/spelling.js';
import {
  isObject,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import type { Layer } from './layer.js';
import {
  type MergeSettings,
  mergeValue,
  replaceValue,
  type Watcher,
} from './merge.js';
import { live, type Run } from './run.js';

/**
 * The layers that count for a value, linked from the last to the first. Equal
 * stacks are one object, so versions share what they inherit and each merge is
 * done once. The bottom stack has no layer.
 */
export interface Stack {
  settings: MergeSettings;
  layer?: Layer;
  under?: Stack;
  /** With its spellings. */
  value?: Value;
  /**
   * Whether one of its layers has a `Spelled` scalar. Known once the value is.
   */
  isSpelled?: boolean;
  /**
   * The first stack that was made on this one. Few have more, and a map for
   * each would be most of the memory.
   */
  next?: Stack;
  above?: Map<Layer | Run, Stack>;
}

export function newStack(
  settings: MergeSettings,
  layer?: Layer,
  under?: Stack,
): Stack {
  return {
    settings,
    layer,
    under,
    value: undefined,
    isSpelled: undefined,
    next: undefined,
    above: undefined,
  };
}

function push(under: Stack, layer: Layer): Stack {
  under.next ??= newStack(under.settings, layer, under);
  if (under.next.layer === layer) return under.next;
  return entryOf((under.above ??= new Map<Layer | Run, Stack>()), layer, () =>
    newStack(under.settings, layer, under),
  );
}

function pushRun(start: Stack, run: Run): Stack {
  const known = (start.above ??= new Map<Layer | Run, Stack>());
  const missing: Run[] = [];
  let stack: Stack | undefined;
  for (
    let link: Run | undefined = run;
    link && !(stack = known.get(link));
    link = live(link.previous)
  ) {
    missing.push(link);
  }
  stack ??= start;
  for (let link = missing.pop(); link; link = missing.pop()) {
    if (link.layer.content.state === 'content') stack = push(stack, link.layer);
    known.set(link, stack);
  }
  return stack;
}

/**
 * The stack of an attribute's runs: the default's, its groups', and last its
 * own.
 */
export function stackOf(
  bottom: Stack,
  runs: readonly Run[],
  isText: boolean,
): Stack {
  const { merge } = bottom.settings;
  if (isText || merge === 'replace') {
    const last = runs
      .map((run) => (isText ? run.lastContent : run.lastFilled))
      .findLast(Boolean);
    return last ? push(bottom, last) : bottom;
  }
  if (merge !== 'nearest') return runs.reduce(pushRun, bottom);
  return runs.reduce(
    (under, { layer }) =>
      layer.content.state === 'content' ? push(under, layer) : under,
    bottom,
  );
}

/**
 * Whether the last layer takes the place of all that is under it, and without a
 * conflict.
 */
export function replacesAll({ layer, under }: Stack): boolean {
  if (
    !layer ||
    !under?.layer ||
    layer.content.documents ||
    under.layer.content.documents
  ) {
    return true;
  }
  return (
    layer.role === 'attribute' &&
    under.layer.role !== 'attribute' &&
    !isObject(layer.content.value)
  );
}

/** Lays the last layer of a stack on the value of the rest. */
export function applyLayer(
  stack: Stack,
  under: Value | undefined,
  owned: Set<ValueObject>,
  watcher?: Watcher,
): Value {
  const {
    value = null,
    spelled = value,
    marked = false,
  } = stack.layer?.content ?? {};
  const merging = {
    settings: stack.settings,
    owned,
    marked,
    path: [],
    watcher,
  };
  return (replacesAll(stack) ? replaceValue : mergeValue)(
    under,
    spelled,
    merging,
  );
}

/**
 * The merged value with its spellings, worked out when it is first asked for.
 * Callers share it, and must not change it.
 */
export function spelledOfStack(stack: Stack): Value | undefined {
  const missing: Stack[] = [];
  let link = stack;
  for (; link.under && link.value === undefined; link = link.under) {
    missing.push(link);
  }
  if (missing.length === 0) return stack.value;
  const owned = new Set<ValueObject>();
  stack.value = missing.reduceRight(
    (under, each) => applyLayer(each, under, owned),
    link.value,
  );
  stack.isSpelled =
    link.isSpelled === true ||
    missing.some(({ layer }) => layer?.content.spelled !== undefined);
  return stack.value;
}

export function valueOfStack(stack: Stack): Value | undefined {
  const value = spelledOfStack(stack);
  return stack.isSpelled ? unspelled(value) : value;
}
