import {
  entriesOf,
  isObject,
  type Path,
  type Value,
} from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { isBroken, valueOf } from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { originOf } from '../../../source/compose/origin.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

const MARKERS = ['$delete', '$replace', '$local', '$members'];

function markersIn(
  value: Value | undefined,
  path: Path = [],
): { path: Path; marker: string }[] {
  if (value === '$delete') return [{ path, marker: value }];
  if (Array.isArray(value)) {
    return value.flatMap((item, at) => markersIn(item, [...path, at]));
  }
  if (!isObject(value)) return [];
  return entriesOf(value).flatMap(([key, part]) =>
    MARKERS.includes(key)
      ? [{ path: [...path, key], marker: key }]
      : markersIn(part, [...path, key]),
  );
}

/**
 * Outside lists, `$delete` and `$replace` are always read, so most declarations
 * need no look at their versions.
 */
function mayLeak({ content: { source, value } }: Layer): boolean {
  if (
    !source?.includes('$') ||
    !MARKERS.some((marker) => source.includes(marker))
  ) {
    return false;
  }
  return markersIn(value).some(
    ({ path, marker }) =>
      path.some((step) => typeof step === 'number') ||
      marker === '$local' ||
      marker === '$members',
  );
}

/**
 * A marker that no merge reads comes out as data. Within a `$replace`, that is
 * what was asked for.
 */
export const unreadMarker: Rule = {
  id: 'unread-marker',
  *find({ composition }) {
    const suspects = new Set(composition.layers.filter(mayLeak));
    const said = new Set<string>();
    for (const cell of suspects.size > 0 ? composition.present : []) {
      if (
        !cell.stack.layer ||
        isBroken(cell) ||
        ![cell.own, ...cell.shared].some(({ layer }) => suspects.has(layer))
      ) {
        continue;
      }
      for (const { path, marker } of markersIn(valueOf(cell))) {
        const origin = originOf(cell.stack, path);
        if (!origin || origin.path.slice(0, -1).includes('$replace')) continue;
        const place = placeIn(origin.layer, origin.path);
        if (said.has(`${place.file}:${place.line} ${marker}`)) continue;
        said.add(`${place.file}:${place.line} ${marker}`);
        const message = `${quote(marker)} is not read here, so it is written out as data. No marker is read in a file of several documents or in a list item that is not merged, and \`$local\` and \`$members\` only at the top. Remove it, or put the list under \`$replace\` if it is data.`;
        yield { message, ...place, spans: origin.layer.spans };
      }
    }
  },
};
