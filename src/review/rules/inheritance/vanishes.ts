import { entryOf } from '../../../model/maps.js';
import { firstIndex } from '../../../model/order.js';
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
import { isPrerelease, type Level } from '../../../model/version/level.js';
import type { Span } from '../../../model/version/spans.js';
import type { Rule } from '../rule.js';

/**
 * The cells that are not followed at once by a release that declares or deletes
 * the attribute.
 */
function beforeGaps({ attributes, versions }: Composition): PresentCell[] {
  const goesOn = ({ to }: Cell, next?: Cell): boolean =>
    next?.from === to && !isPrerelease(versions[to] as Level);
  return [...attributes.values()].flatMap((cells) =>
    cells.filter((cell, at) => !goesOn(cell, cells[at + 1])).filter(isPresent),
  );
}

export const vanishes: Rule = {
  id: 'vanishes',
  *find({ composition }) {
    const { versions, names } = composition;
    const releases = versions.flatMap((version, at) =>
      isPrerelease(version) ? [] : [at],
    );
    const gone = new Map<Layer, { last: number; spans: Span[] }>();
    for (const cell of beforeGaps(composition)) {
      const after = firstIndex(releases, (at) => at >= cell.to);
      const [last = -1, next = -1] = [releases[after - 1], releases[after]];
      if (
        last < cell.from ||
        versions[last]?.numbers[0] !== versions[next]?.numbers[0]
      ) {
        continue;
      }
      if (cellAt(composition, cell.name, next)) continue;
      entryOf(gone, cell.own.layer, () => ({ last, spans: [] })).spans.push({
        from: next,
        to: next + 1,
      });
    }
    for (const [layer, { last, spans }] of gone) {
      const [before = '', after = ''] = [
        names[last],
        names[spans[0]?.from ?? -1],
      ];
      const message =
        `${quote(layer.name)} is in ${quote(before)} but not in ${quote(after)}, and nothing deletes it. ` +
        'Declare it at a level that reaches both; to end it on purpose, do that and add a `$delete`.';
      yield { message, ...placeIn(layer), spans };
    }
  },
};
