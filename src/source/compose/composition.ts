import type { Config } from '../../model/config/settings.js';
import type { Value } from '../../model/value/value.js';
import type { Level } from '../../model/version/level.js';
import type { Scheme } from '../../model/version/scheme.js';
import type { Span } from '../../model/version/spans.js';
import type { Series } from '../copies/series.js';
import type { Content, Declaration, Tree } from '../declaration.js';
import type { Layout } from '../layout.js';
import type { Layer } from './layer.js';
import type { Member } from './membership.js';
import { type Run, spanAt, type Timeline } from './run.js';
import { spelledValueOfStack, type Stack, valueOfStack } from './stack.js';

/**
 * One attribute in a span of consecutive versions that all have the same layers
 * for it, and therefore the same value.
 */
export interface Cell extends Span {
  name: string;
  /** The attribute's own layers. */
  own: Run;
  /** The runs of its default and its groups, in merge order. */
  shared: Run[];
  /** Absent when the attribute is deleted. */
  stack?: Stack;
}

export type PresentCell = Cell & { stack: Stack };

export interface Cells {
  /** Each attribute's cells. The attributes are in the order of their names. */
  attributes: Map<string, Cell[]>;
  /** The cells of all attributes, except where they are deleted. */
  present: PresentCell[];
  /** The timeline of every default and group. */
  shared: Timeline[];
  /** What a cell would be if one layer were not there. */
  without(cell: Cell, layer: Layer): Cell | undefined;
}

/**
 * The extra parts of a composition that is made of full copies. The files of
 * copies are read only when they are asked for.
 */
export interface Copies {
  series: Series;
  /**
   * Announces files that are about to be asked for, so that they are read in
   * one go.
   */
  preload(declarations: readonly Declaration[]): void;
  /** Reads any file of the repository, such as the target of a `$ref`. */
  neighbour(path: string): Content | undefined;
}

/**
 * Every version with all its attributes. It holds layers; values are merged
 * when they are asked for.
 */
export interface Composition extends Cells {
  tree: Tree;
  config: Config;
  scheme: Scheme;
  layout: Layout;
  /** Absent for a tree. */
  copies?: Copies;
  versions: Level[];
  /** The versions' names, in the same order. */
  names: string[];
  /** Every declaration, in level order. */
  layers: Layer[];
  members: Member[];
}

/**
 * A composition whose cells were worked out for some versions only. It still
 * lists all versions and layers, but the cells of the versions outside
 * `validIn` lack layers and must not be read.
 */
export interface NarrowedComposition extends Composition {
  validIn: Span[];
}

export function isPresent(cell: Cell | undefined): cell is PresentCell {
  return cell?.stack !== undefined;
}

export function isText(cell: Cell): boolean {
  return cell.own.layer.kind !== 'data';
}

/**
 * Whether one of the layers could not be read, so that the value is not known.
 */
export function isBroken(cell: Cell | undefined): boolean {
  return (
    cell !== undefined &&
    (cell.own.broken || cell.shared.some((run) => run.broken))
  );
}

export function valueOf(cell: PresentCell): Value;
export function valueOf(cell: Cell | undefined): Value | undefined;
export function valueOf(cell: Cell | undefined): Value | undefined {
  if (!isPresent(cell)) return undefined;
  if (cell.stack.layer) return valueOfStack(cell.stack);
  return isText(cell) ? '' : {};
}

/**
 * The value with the spellings that readers of YAML tell apart, such as `3.10`
 * from `3.1`.
 */
export function spelledValueOf(cell: PresentCell): Value;
export function spelledValueOf(cell: Cell | undefined): Value | undefined;
export function spelledValueOf(cell: Cell | undefined): Value | undefined {
  return cell?.stack?.layer ? spelledValueOfStack(cell.stack) : valueOf(cell);
}

/**
 * Text takes its executable bit from the file that gives its content. Data
 * takes the bit from the attribute's last own declaration.
 */
export function isExecutable(cell: PresentCell): boolean | undefined {
  const contentLayer = cell.stack.layer;
  if (isText(cell) && contentLayer) return contentLayer.executable;
  return cell.own.layer.executable;
}

export function cellAt(
  composition: Composition,
  attribute: string,
  position: number,
): Cell | undefined {
  return spanAt(composition.attributes.get(attribute) ?? [], position);
}

/** The attributes that one version has, in the order of their names. */
export function cellsAt(
  composition: Composition,
  position: number,
): PresentCell[] {
  const cells: PresentCell[] = [];
  for (const attributeCells of composition.attributes.values()) {
    const cell = spanAt(attributeCells, position);
    if (isPresent(cell)) cells.push(cell);
  }
  return cells;
}

/**
 * Like `cellsAt`, for a caller that needs every value. The files of a copy are
 * read in one batch.
 */
export function loadedCellsAt(
  composition: Composition,
  position: number,
): PresentCell[] {
  const cells = cellsAt(composition, position);
  composition.copies?.preload(cells.map(({ own }) => own.layer));
  return cells;
}
