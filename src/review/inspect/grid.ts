import { groupBy } from '../../model/maps.js';
import { followedText } from '../../model/text/followed-text.js';
import { tryDecode } from '../../model/value/decode.js';
import { unixLines } from '../../model/value/lines.js';
import { ownName } from '../../model/version/own-name.js';
import type { Cell, Composition } from '../../source/compose/composition.js';
import { type Layer, namesOf } from '../../source/compose/layer.js';
import { unlessDeleted } from '../../source/compose/run.js';
import { isSameBlob } from '../diff/differences.js';
import { type Stretch, stretchesOfName } from './inspect.js';
import type { Mark, Role } from './types.js';

/** One name, with its state in each version. */
export interface GridRow {
  name: string;
  role: Role;
  /** One for each version of the tree. */
  marks: Mark[];
}

const ROLES_IN_ORDER: Role[] = ['attribute', 'group', 'default'];

function absentEverywhere({ versions }: Composition): Mark[] {
  return new Array<Mark>(versions.length).fill('absent');
}

function textOf({ content: { bytes } }: Layer): string | undefined {
  return bytes && tryDecode(bytes)?.text;
}

/**
 * Whether two copies say the same, but for their versions' names. No data is
 * parsed for this.
 */
function isSameCopy(before: Layer, after: Layer): boolean {
  if (isSameBlob(before, after)) return true;
  const earlier = textOf(before);
  const later = textOf(after);
  if (earlier === undefined || later === undefined) return false;

  const own = ownName(before.level.key, after.level.key);
  return unixLines(followedText(earlier, later, own)) === unixLines(later);
}

function markOfCopy(cell: Cell, previous: Cell | undefined): Mark {
  if (previous?.to !== cell.from) return 'new';
  return isSameCopy(previous.own.layer, cell.own.layer) ? 'same' : 'changed';
}

function gridOfCopies(composition: Composition): GridRow[] {
  composition.copies?.preload(composition.layers);
  return [...composition.attributes].map(([name, cells]) => {
    const marks = absentEverywhere(composition);
    for (const [index, cell] of cells.entries()) {
      marks[cell.from] = markOfCopy(cell, cells[index - 1]);
    }
    return { name, role: 'attribute', marks };
  });
}

/** A name is `declared` in the first version that each declaration reaches. */
function marksInTree(
  composition: Composition,
  stretches: readonly Stretch[],
  declarations: readonly Layer[],
): Mark[] {
  const marks = absentEverywhere(composition);
  for (const { from, to, own } of stretches) {
    marks.fill(unlessDeleted(own) ? 'inherited' : 'deleted', from, to);
  }
  for (const { spans } of declarations) {
    const start = spans[0]?.from;
    if (start !== undefined && marks[start] === 'inherited') {
      marks[start] = 'declared';
    }
  }
  return marks;
}

/** A table with a row for each name and a column for each version. */
export function gridOf(composition: Composition): GridRow[] {
  if (composition.copies) return gridOfCopies(composition);

  const { layers } = composition;
  const byRoleAndName = groupBy(layers, ({ role, name }) => `${role} ${name}`);
  const rows: GridRow[] = [];
  for (const role of ROLES_IN_ORDER) {
    for (const name of namesOf(layers, role)) {
      const stretches = stretchesOfName(composition, name, role);
      const declarations = byRoleAndName.get(`${role} ${name}`) ?? [];
      const marks = marksInTree(composition, stretches, declarations);
      rows.push({ name, role, marks });
    }
  }
  return rows;
}
