import { printJson } from '../model/value/print.js';
import {
  cellsAt,
  type Composition,
  type PresentCell,
  valueOf,
} from '../source/compose/composition.js';

const INDENT = '  ';

function attributeJson(cell: PresentCell): string {
  const margin = INDENT.repeat(2);
  const value = printJson(valueOf(cell), INDENT, margin);
  return `${margin}${JSON.stringify(cell.name)}: ${value}`;
}

function versionJson(name: string, attributes: readonly string[]): string {
  const key = `${INDENT}${JSON.stringify(name)}`;
  if (attributes.length === 0) return `${key}: {}`;
  return `${key}: {\n${attributes.join(',\n')}\n${INDENT}}`;
}

/**
 * The composition as JSON, one version at a time, since the whole text may not
 * fit into memory.
 */
export function* compositionJson(
  composition: Composition,
  positions: readonly number[],
): Generator<string> {
  // Consecutive versions share most of their cells, so the texts of the version
  // before are used again.
  let previousTexts = new Map<PresentCell, string>();
  for (const [index, position] of positions.entries()) {
    const texts = new Map<PresentCell, string>();
    for (const cell of cellsAt(composition, position)) {
      texts.set(cell, previousTexts.get(cell) ?? attributeJson(cell));
    }
    previousTexts = texts;

    const name = composition.names[position] as string;
    const separator = index === 0 ? '{\n' : ',\n';
    yield separator + versionJson(name, [...texts.values()]);
  }
  yield positions.length > 0 ? '\n}\n' : '{}\n';
}
