import { entryOf } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import {
  isBroken,
  isText,
  type PresentCell,
} from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { live } from '../../../source/compose/run.js';
import { placeIn } from '../../../source/declaration.js';
import type { Span } from '../../../model/version/spans.js';
import type { Rule } from '../rule.js';

function* bareStubs(cell: PresentCell, nearest: boolean): Generator<Layer> {
  if (nearest && !isText(cell)) {
    if (!cell.stack.layer) yield cell.own.layer;
  } else if (cell.own.lastBare && !cell.shared.some((run) => run.lastContent)) {
    for (let run = live(cell.own.lastBare); run; run = live(run.previous)) {
      yield run.layer;
    }
  }
}

export const emptyStub: Rule = {
  id: 'empty-stub',
  *find({ composition }) {
    const stubs = new Map<Layer, Span[]>();
    for (const cell of composition.present) {
      if ((cell.stack.layer && !cell.own.lastBare) || isBroken(cell)) continue;
      for (const stub of bareStubs(
        cell,
        composition.config.merge === 'nearest',
      )) {
        entryOf(stubs, stub, () => []).push(cell);
      }
    }
    for (const [layer, spans] of stubs) {
      const mild = layer.kind !== 'data';
      const onPurpose = mild ? 'list it under `literal`' : 'write `{}`';
      const message = `${quote(layer.name)} is a stub, but inherits nothing. Give it content or a default that reaches it; if it is meant to be empty, ${onPurpose}.`;
      yield { message, ...placeIn(layer), spans, mild };
    }
  },
};
