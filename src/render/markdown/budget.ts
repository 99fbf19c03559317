// A comment has two limits. GitHub limits its bytes, and we limit the lines
// that stand outside folds, so that they fit on one screen.

/** The bytes that are left. `takeRoom` lowers this number. */
export interface Room {
  bytes: number;
}

export interface Budget extends Room {
  /** How many lines may stand outside folds. A fold's title is such a line. */
  lines: number;
}

/** How many things did not fit, by the noun that the comment has for them. */
export type LeftOut = Record<'finding' | 'change' | 'diff' | 'project', number>;

/** The bytes kept for headings, table heads, folds and the closing line. */
export const FRAME_BYTES = 1500;

/**
 * A screen has 25 lines. The title, the closing line and the comment's two
 * hidden lines take four of them.
 */
export const OPEN_LINES = 21;

// A blank line follows each block.
const SEPARATOR_BYTES = 2;

/** Takes a block's bytes from the room, and tells whether the block fitted. */
export function takeRoom(room: Room, block: string): boolean {
  const size = Buffer.byteLength(block) + SEPARATOR_BYTES;
  if (size > room.bytes) return false;
  room.bytes -= size;
  return true;
}

/** Renders the items in order, and stops at the first that does not fit. */
export function renderFitting<T>(
  items: readonly T[],
  render: (item: T) => string,
  room: Room,
): string[] {
  const blocks: string[] = [];
  for (const item of items) {
    const block = render(item);
    if (!takeRoom(room, block)) break;
    blocks.push(block);
  }
  return blocks;
}

/** Skips the blocks that do not fit, and stops after `mostMisses` of those. */
export function takeFitting(
  blocks: readonly string[],
  room: Room,
  mostMisses: number,
): string[] {
  const taken: string[] = [];
  let misses = 0;
  for (const block of blocks) {
    if (takeRoom(room, block)) {
      taken.push(block);
    } else {
      misses++;
      if (misses >= mostMisses) break;
    }
  }
  return taken;
}

/** How many lines some blocks take while their folds are closed. */
export function openLineCount(blocks: readonly string[]): number {
  let count = 0;
  for (const block of blocks) {
    count += block.startsWith('<details>') ? 1 : block.split('\n').length;
  }
  return count;
}
