// Finds the cells that may differ by looking at their layers, without merging.

import { keysOfBoth } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import { spelledIn } from '../../model/value/parse.js';
import type { OwnName } from '../../model/version/own-name.js';
import { type Span, itemsInSpans } from '../../model/version/spans.js';
import {
  type Cell,
  type Composition,
  type NarrowedComposition,
  isBroken,
  isPresent,
  isText,
} from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { spanFrom } from '../../source/compose/run.js';
import type { Stack } from '../../source/compose/stack.js';
import { isCopy, isSameBlob, isSameMode } from './differences.js';

/** One attribute on both sides, in consecutive versions of the later side. */
export interface CellPair extends Span {
  before?: Cell;
  after?: Cell;
  /** What to add to a position on the later side to get the earlier side's. */
  shift: number;
  /**
   * Given when the sides are two versions, and not two states of one version.
   */
  own?: OwnName;
}

/**
 * Versions of the head that are consecutive in the base too. There they lie
 * `shift` places further on.
 */
type Block = Span & { shift: number };

function blocksOf(
  base: Composition,
  head: Composition,
  baseSpans: readonly Span[],
): Block[] {
  const basePositions = new Map<string, number>();
  for (const [position, name] of itemsInSpans(
    [...base.names.entries()],
    baseSpans,
  )) {
    basePositions.set(name, position);
  }

  const blocks: Block[] = [];
  for (const [position, name] of head.names.entries()) {
    const basePosition = basePositions.get(name);
    if (basePosition === undefined) continue;
    const shift = basePosition - position;
    const last = blocks.at(-1);
    if (last?.to === position && last.shift === shift) last.to++;
    else blocks.push({ from: position, to: position + 1, shift });
  }
  return blocks;
}

function saySame(one: Layer, other: Layer): boolean {
  if (isCopy(one)) {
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

type StackComparer = (one: Stack, other: Stack) => boolean;

/**
 * Tells, without merging, whether two stacks say the same. Stacks share their
 * lower links, so the answer is remembered for each link on the way down.
 */
function stackComparer(): StackComparer {
  const answers = new Map<Stack, { other: Stack; same: boolean }>();
  return (one, other) => {
    const walked: [Stack, Stack][] = [];
    let same: boolean | undefined;
    while (same === undefined) {
      const answer = answers.get(one);
      if (answer?.other === other) {
        same = answer.same;
      } else if (!one.layer || !other.layer || !one.under || !other.under) {
        same = one.layer === other.layer;
      } else {
        walked.push([one, other]);
        if (!saySame(one.layer, other.layer)) same = false;
        one = one.under;
        other = other.under;
      }
    }

    for (const [link, otherLink] of walked) {
      answers.set(link, { other: otherLink, same });
    }
    return same;
  };
}

/** Whether two cells are the same for certain, by their layers alone. */
function haveSameLayers(
  { before, after }: CellPair,
  sameStack: StackComparer,
): boolean {
  if (!isPresent(before) || !isPresent(after)) {
    return isPresent(before) === isPresent(after);
  }
  if (!sameStack(before.stack, after.stack)) return false;
  if (!isSameMode(before.own.layer, after.own.layer)) return false;
  return (
    isSameBlob(before.own.layer, after.own.layer) ||
    isText(before) === isText(after)
  );
}

/** The cell at a position, if any, and the position at which that changes. */
function stretchAt(
  cells: readonly Cell[],
  position: number,
): { cell?: Cell; end: number } {
  const cell = spanFrom(cells, position);
  if (!cell) return { end: Infinity };
  return cell.from <= position ? { cell, end: cell.to } : { end: cell.from };
}

/** Cuts a block wherever one side's cell of an attribute starts or ends. */
function* pairsIn(
  block: Block,
  baseCells: readonly Cell[],
  headCells: readonly Cell[],
): Generator<CellPair> {
  const { shift } = block;
  let { from } = block;
  while (from < block.to) {
    const before = stretchAt(baseCells, from + shift);
    const after = stretchAt(headCells, from);
    const to = Math.min(block.to, before.end - shift, after.end);
    yield { from, to, before: before.cell, after: after.cell, shift };
    from = to;
  }
}

function mergeSettingsOf({ config }: Composition): string {
  return JSON.stringify([config.merge, config.arrays, config.arrayKeys]);
}

/**
 * The attributes of the versions that both sides have, wherever their layers
 * differ. Of a narrowed base, only the versions that it is valid in count.
 */
export function* changedPairs(
  base: Composition | NarrowedComposition,
  head: Composition,
): Generator<CellPair> {
  const baseSpans =
    'validIn' in base ? base.validIn : [{ from: 0, to: base.names.length }];
  const blocks = blocksOf(base, head, baseSpans);
  // Under other settings, the same layers can merge to another value.
  const mergeAlike =
    head.copies !== undefined ||
    mergeSettingsOf(base) === mergeSettingsOf(head);
  const sameStack = mergeAlike ? stackComparer() : () => false;

  for (const name of keysOfBoth(head.attributes, base.attributes)) {
    const baseCells = base.attributes.get(name) ?? [];
    const headCells = head.attributes.get(name) ?? [];
    for (const block of blocks) {
      for (const pair of pairsIn(block, baseCells, headCells)) {
        // What an unreadable file would have said is not known, so it is no
        // change.
        if (isBroken(pair.after)) continue;
        if (!haveSameLayers(pair, sameStack)) yield pair;
      }
    }
  }
}

/** A pair of the version at a position and the version before it. */
function stepTo(position: number, before?: Cell, after?: Cell): CellPair {
  return { from: position, to: position + 1, before, after, shift: -1 };
}

/**
 * The attributes of some versions, wherever their layers differ from those of
 * the version before.
 */
export function* steppedPairs(
  composition: Composition,
  positions: ReadonlySet<number>,
): Generator<CellPair> {
  if (positions.size === 0) return;

  for (const cells of composition.attributes.values()) {
    for (const [index, cell] of cells.entries()) {
      if (isBroken(cell)) continue;

      const previous = cells[index - 1];
      const before = previous?.to === cell.from ? previous : undefined;
      if (positions.has(cell.from) && !isBroken(before)) {
        yield stepTo(cell.from, before, cell);
      }

      const endsHere = cells[index + 1]?.from !== cell.to;
      if (positions.has(cell.to) && endsHere) yield stepTo(cell.to, cell);
    }
  }
}
