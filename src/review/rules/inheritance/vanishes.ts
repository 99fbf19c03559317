import { getOrCreate } from '../../../model/maps.js';
import { firstIndex } from '../../../model/order.js';
import { isPrerelease, type Level } from '../../../model/version/level.js';
import { quote } from '../../../model/words.js';
import {
  type Cell,
  cellAt,
  type Composition,
  isPresent,
  type PresentCell,
} from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

/** Two releases in a row, by position: `last` has an attribute, `next` not. */
interface Gap {
  last: number;
  next: number;
}

/**
 * The cells that are not followed at once by a release that declares or deletes
 * the attribute.
 */
function endingCells({ attributes, versions }: Composition): PresentCell[] {
  const ending: PresentCell[] = [];
  for (const cells of attributes.values()) {
    for (const [index, cell] of cells.entries()) {
      const goesOn =
        cells[index + 1]?.from === cell.to &&
        !isPrerelease(versions[cell.to] as Level);
      if (!goesOn && isPresent(cell)) ending.push(cell);
    }
  }
  return ending;
}

/** `releases` holds the positions of the versions that are no prereleases. */
function gapAfter(
  composition: Composition,
  releases: readonly number[],
  cell: Cell,
): Gap | undefined {
  const index = firstIndex(releases, (position) => position >= cell.to);
  const last = releases[index - 1];
  const next = releases[index];
  if (last === undefined || next === undefined) return undefined;
  if (last < cell.from) return undefined;

  // A new major is free to leave attributes behind.
  const { versions } = composition;
  if (versions[last]?.numbers[0] !== versions[next]?.numbers[0]) {
    return undefined;
  }
  return cellAt(composition, cell.name, next) ? undefined : { last, next };
}

export const vanishes: Rule = {
  id: 'vanishes',
  *find({ composition }) {
    const { versions, names } = composition;
    const releases: number[] = [];
    for (const [position, version] of versions.entries()) {
      if (!isPrerelease(version)) releases.push(position);
    }

    const gapsByLayer = new Map<Layer, Gap[]>();
    for (const cell of endingCells(composition)) {
      const gap = gapAfter(composition, releases, cell);
      if (gap) getOrCreate(gapsByLayer, cell.own.layer, () => []).push(gap);
    }

    for (const [layer, gaps] of gapsByLayer) {
      const first = gaps[0] as Gap;
      const before = quote(names[first.last] as string);
      const after = quote(names[first.next] as string);
      const message =
        `${quote(layer.name)} is in ${before} but not in ${after}, and ` +
        'nothing deletes it. Declare it at a level that reaches both; to end ' +
        'it on purpose, do that and add a `$delete`.';
      const spans = gaps.map(({ next }) => ({ from: next, to: next + 1 }));
      yield { message, ...placeIn(layer), spans };
    }
  },
};
