import { keysOfBoth } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { type Span, within } from '../../model/version/spans.js';
import {
  type Cell,
  type Composition,
  isBroken,
  isPresent,
  isText,
} from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { spanFrom } from '../../source/compose/run.js';
import type { Stack } from '../../source/compose/stack.js';
import { spelledIn } from '../../source/declaration.js';
import { isSameBlob, isSameMode } from './differences.js';
import type { CellPair } from './entries.js';

/**
 * Versions that are consecutive on both sides: in the base, they lie `shift`
 * places further on.
 */
type Block = Span & { shift: number };

function blocksOf(
  base: Composition,
  head: Composition,
  inBase: readonly Span[],
): Block[] {
  const positions = new Map(
    within([...base.names.entries()], inBase).map(([at, name]) => [name, at]),
  );
  const blocks: Block[] = [];
  head.names.forEach((name, at) => {
    const shift = (positions.get(name) ?? NaN) - at;
    const last = blocks.at(-1);
    if (last?.to === at && last.shift === shift) last.to++;
    else if (!Number.isNaN(shift)) blocks.push({ from: at, to: at + 1, shift });
  });
  return blocks;
}

function saySame(one: Layer, other: Layer): boolean {
  if (one.content.id !== undefined) {
    return isSameBlob(one, other) && isSameMode(one, other);
  }
  // Equal values with their keys in another order merge to equal values too.
  return (
    one.role === other.role &&
    one.content.documents === other.content.documents &&
    isSameMode(one, other) &&
    equal(spelledIn(one.content), spelledIn(other.content))
  );
}

/**
 * Tells, without merging, whether two stacks say the same. Each pair of links
 * is compared once.
 */
function stackComparer(): (one: Stack, other: Stack) => boolean {
  const known = new Map<Stack, { other: Stack; same: boolean }>();
  return (one, other) => {
    const walked: { same: boolean }[] = [];
    let same: boolean | undefined;
    while (same === undefined) {
      const answer = known.get(one);
      if (answer?.other === other) {
        same = answer.same;
      } else if (!one.layer || !other.layer || !one.under || !other.under) {
        same = one.layer === other.layer;
      } else {
        const link = { other, same: false };
        known.set(one, link);
        walked.push(link);
        if (!saySame(one.layer, other.layer)) same = false;
        one = one.under;
        other = other.under;
      }
    }
    for (const link of walked) link.same = same;
    return same;
  };
}

/** Where the cell that holds a position ends, or where the next one starts. */
function borderOf(cell: Cell | undefined, position: number): number {
  return !cell ? Infinity : cell.from <= position ? cell.to : cell.from;
}

/**
 * The attributes of the versions that both sides have, wherever their layers
 * differ. `inBase` says where to look.
 */
export function* changedPairs(
  base: Composition,
  head: Composition,
  inBase: readonly Span[] = [{ from: 0, to: base.names.length }],
): Generator<CellPair> {
  const blocks = blocksOf(base, head, inBase);
  const mergeOf = ({ config }: Composition): string =>
    JSON.stringify([config.merge, config.arrays, config.arrayKeys]);
  const sameStack =
    head.copies || mergeOf(base) === mergeOf(head)
      ? stackComparer()
      : () => false;
  const same = (before?: Cell, after?: Cell): boolean => {
    if (!isPresent(before) || !isPresent(after)) {
      return isPresent(before) === isPresent(after);
    }
    if (
      !sameStack(before.stack, after.stack) ||
      !isSameMode(before.own.layer, after.own.layer)
    ) {
      return false;
    }
    return (
      isSameBlob(before.own.layer, after.own.layer) ||
      isText(before) === isText(after)
    );
  };
  for (const name of keysOfBoth(head.attributes, base.attributes)) {
    const [earlier = [], later = []] = [
      base.attributes.get(name),
      head.attributes.get(name),
    ];
    for (const block of blocks) {
      for (let { from } = block, to: number; from < block.to; from = to) {
        const position = from + block.shift;
        const old = spanFrom(earlier, position);
        const current = spanFrom(later, from);
        to = Math.min(
          block.to,
          borderOf(old, position) - block.shift,
          borderOf(current, from),
        );
        const before = old && old.from <= position ? old : undefined;
        const after = current && current.from <= from ? current : undefined;
        // What an unreadable file would have said is not known, so it is no
        // change.
        if (!isBroken(after) && !same(before, after)) {
          yield { from, to, before, after, shift: block.shift };
        }
      }
    }
  }
}

/**
 * The attributes of some versions, wherever their layers differ from those of
 * the version before.
 */
export function* steppedPairs(
  composition: Composition,
  positions: ReadonlySet<number>,
): Generator<CellPair> {
  for (const cells of positions.size > 0
    ? composition.attributes.values()
    : []) {
    for (const [at, cell] of cells.entries()) {
      const before =
        cells[at - 1]?.to === cell.from ? cells[at - 1] : undefined;
      if (isBroken(cell)) continue;
      if (positions.has(cell.from) && !isBroken(before)) {
        yield {
          from: cell.from,
          to: cell.from + 1,
          before,
          after: cell,
          shift: -1,
        };
      }
      if (positions.has(cell.to) && cells[at + 1]?.from !== cell.to) {
        yield { from: cell.to, to: cell.to + 1, before: cell, shift: -1 };
      }
    }
  }
}
