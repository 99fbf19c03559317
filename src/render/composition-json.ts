import {
  cellsAt,
  type Composition,
  type PresentCell,
  valueOf,
} from '../source/compose/composition.js';
import { printJson } from '../model/value/print.js';

/**
 * The composition as JSON, a version at a time. An attribute is printed again
 * only when its layers change.
 */
export function* compositionJson(
  composition: Composition,
  positions: readonly number[],
): Generator<string> {
  let printed = new Map<PresentCell, string>();
  for (const [index, at] of positions.entries()) {
    const print = (cell: PresentCell): string =>
      printed.get(cell) ??
      `\n    ${JSON.stringify(cell.name)}: ${printJson(valueOf(cell), '  ', '    ')}`;
    printed = new Map(
      cellsAt(composition, at).map((cell) => [cell, print(cell)]),
    );
    const attributes =
      printed.size > 0 ? `{${[...printed.values()].join(',')}\n  }` : '{}';
    yield `${index === 0 ? '{' : ','}\n  ${JSON.stringify(composition.names[at])}: ${attributes}`;
  }
  yield positions.length > 0 ? '\n}\n' : '{}\n';
}
