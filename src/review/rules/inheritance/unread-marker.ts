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
import type { Stack } from '../../../source/compose/stack.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

const MARKERS = ['$delete', '$replace', '$local', '$members'];
const DOLLAR = '$'.charCodeAt(0);

interface FoundMarker {
  path: Path;
  marker: string;
}

function markersIn(value: Value | undefined, path: Path = []): FoundMarker[] {
  if (value === '$delete') return [{ path, marker: value }];
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => markersIn(item, [...path, index]));
  }
  if (!isObject(value)) return [];
  return entriesOf(value).flatMap(([key, part]) =>
    MARKERS.includes(key)
      ? [{ path: [...path, key], marker: key }]
      : markersIn(part, [...path, key]),
  );
}

/** Outside lists, `$delete` and `$replace` are always read. */
function mayStayUnread({ path, marker }: FoundMarker): boolean {
  const isInList = path.some((step) => typeof step === 'number');
  return isInList || marker === '$local' || marker === '$members';
}

/** Most declarations fail this test, so their versions need not be merged. */
function mayHaveUnreadMarker({ content: { source, value } }: Layer): boolean {
  if (!source?.includes(DOLLAR)) return false;
  if (!MARKERS.some((marker) => source.includes(marker))) return false;
  return markersIn(value).some(mayStayUnread);
}

/**
 * Tells whether a stack has one of some layers. A long line of versions shares
 * the lower part of its stacks, so each part is searched once.
 */
function stackSearcher(layers: ReadonlySet<Layer>): (stack: Stack) => boolean {
  const answers = new Map<Stack, boolean>();
  return (top) => {
    const unanswered: Stack[] = [];
    let stack: Stack | undefined = top;
    while (stack && !answers.has(stack)) {
      unanswered.push(stack);
      stack = stack.under;
    }

    let isFound = stack !== undefined && answers.get(stack) === true;
    for (const part of unanswered.reverse()) {
      if (part.layer && layers.has(part.layer)) isFound = true;
      answers.set(part, isFound);
    }
    return isFound;
  };
}

function messageFor(marker: string): string {
  return (
    `${quote(marker)} is not read here, so it is written out as data. No ` +
    'marker is read in a file of several documents or in a list item that is ' +
    'not merged, and `$local` and `$members` only at the top. Remove it, or ' +
    'put the list under `$replace` if it is data.'
  );
}

/**
 * A marker that no merge reads comes out as data. Within a `$replace`, that is
 * what was asked for.
 */
export const unreadMarker: Rule = {
  id: 'unread-marker',
  *find({ composition }) {
    const suspects = new Set(composition.layers.filter(mayHaveUnreadMarker));
    if (suspects.size === 0) return;

    const hasSuspect = stackSearcher(suspects);
    const reported = new Set<string>();
    for (const cell of composition.present) {
      if (!cell.stack.layer || isBroken(cell)) continue;
      if (!hasSuspect(cell.stack)) continue;

      for (const { path, marker } of markersIn(valueOf(cell))) {
        const origin = originOf(cell.stack, path);
        if (!origin || origin.path.slice(0, -1).includes('$replace')) continue;

        const place = placeIn(origin.layer, origin.path);
        const key = `${place.file}:${place.line} ${marker}`;
        if (reported.has(key)) continue;
        reported.add(key);
        const { spans } = origin.layer;
        yield { message: messageFor(marker), ...place, spans };
      }
    }
  },
};
