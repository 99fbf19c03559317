import type { Config } from '../../../model/config/settings.js';
import { getOrCreate } from '../../../model/maps.js';
import type { Span } from '../../../model/version/spans.js';
import { quote } from '../../../model/words.js';
import {
  isBroken,
  isText,
  type PresentCell,
} from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { unlessDeleted } from '../../../source/compose/run.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

/** The stubs of a cell that have nothing to inherit. */
function* bareStubs(cell: PresentCell, { merge }: Config): Generator<Layer> {
  // In this mode, data has no layers but the nearest one of each name.
  if (merge === 'nearest' && !isText(cell)) {
    if (!cell.stack.layer) yield cell.own.layer;
    return;
  }

  if (cell.shared.some((run) => run.lastContent)) return;
  for (
    let run = unlessDeleted(cell.own.lastLeadingStub);
    run;
    run = unlessDeleted(run.previous)
  ) {
    yield run.layer;
  }
}

export const emptyStub: Rule = {
  id: 'empty-stub',
  *find({ composition }) {
    const spansByStub = new Map<Layer, Span[]>();
    for (const cell of composition.present) {
      const mayHaveBareStub = !cell.stack.layer || cell.own.lastLeadingStub;
      if (!mayHaveBareStub || isBroken(cell)) continue;
      for (const stub of bareStubs(cell, composition.config)) {
        getOrCreate(spansByStub, stub, () => []).push(cell);
      }
    }

    for (const [stub, spans] of spansByStub) {
      const isData = stub.kind === 'data';
      const ifMeant = isData ? 'write `{}`' : 'list it under `literal`';
      const message =
        `${quote(stub.name)} is a stub, but inherits nothing. Give it ` +
        'content or a default that reaches it; if it is meant to be empty, ' +
        `${ifMeant}.`;
      yield { message, ...placeIn(stub), spans, mild: !isData };
    }
  },
};
