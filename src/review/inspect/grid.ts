import { entryOf } from '../../model/maps.js';
import { followedText } from '../../model/text/followed-text.js';
import { tryDecode } from '../../model/value/decode.js';
import { unixLines } from '../../model/value/lines.js';
import { ownName } from '../../model/version/own-name.js';
import type { Composition } from '../../source/compose/composition.js';
import { type Layer, namesOf } from '../../source/compose/layer.js';
import { live } from '../../source/compose/run.js';
import { isSameBlob } from '../diff/differences.js';
import { stretchesOfName } from './inspect.js';
import type { Mark, Role } from './types.js';
export interface GridRow {
  name: string;
  role: Role;
  /** One for each version of the tree. */
  marks: Mark[];
}

/**
 * Whether a copy says what the one before it does, but for its version's name.
 * No data is parsed for this.
 */
function isSameCopy(before: Layer, after: Layer): boolean {
  if (isSameBlob(before, after)) return true;
  const [earlier, later] = [before, after].map(
    ({ content: { bytes } }) => bytes && tryDecode(bytes)?.text,
  );
  if (earlier === undefined || later === undefined) return false;
  return (
    unixLines(
      followedText(earlier, later, ownName(before.level.key, after.level.key)),
    ) === unixLines(later)
  );
}

function gridOfCopies({
  attributes,
  versions,
  layers,
  copies,
}: Composition): GridRow[] {
  copies?.preload(layers);
  return [...attributes].map(([name, cells]) => {
    const marks = new Array<Mark>(versions.length).fill('absent');
    cells.forEach(({ from, own }, at) => {
      const before = cells[at - 1];
      if (before?.to !== from) {
        marks[from] = 'new';
      } else {
        marks[from] = isSameCopy(before.own.layer, own.layer)
          ? 'same'
          : 'changed';
      }
    });
    return { name, role: 'attribute', marks };
  });
}

/**
 * A name is `declared` in the first version that one of its declarations
 * reaches.
 */
export function gridOf(composition: Composition): GridRow[] {
  if (composition.copies) return gridOfCopies(composition);
  const starts = new Map<string, number[]>();
  for (const { name, role, spans } of composition.layers) {
    entryOf(starts, `${role} ${name}`, () => []).push(spans[0]?.from ?? -1);
  }
  return (['attribute', 'group', 'default'] as const).flatMap((role) =>
    namesOf(composition.layers, role).map((name) => {
      const marks = new Array<Mark>(composition.versions.length).fill('absent');
      for (const { from, to, own } of stretchesOfName(
        composition,
        name,
        role,
      )) {
        marks.fill(live(own) ? 'inherited' : 'deleted', from, to);
      }
      for (const at of starts.get(`${role} ${name}`) ?? []) {
        if (marks[at] === 'inherited') marks[at] = 'declared';
      }
      return { name, role, marks };
    }),
  );
}
