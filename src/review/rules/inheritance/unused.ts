import { quote } from '../../../model/words.js';
import type { Layer } from '../../../source/compose/layer.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

function reasonAndRemedy({ role, spans }: Layer): string {
  if (spans.length === 0) {
    return 'it reaches no version. Move it to a level that has a version';
  }
  if (role === 'attribute') {
    return 'a `$delete` drops it wherever it reaches. Remove the `$delete`';
  }
  const served = role === 'group' ? 'member' : 'attribute';
  return `the versions that it reaches have no ${served} for it. Add one`;
}

export const unused: Rule = {
  id: 'unused',
  *find({ composition, audit }) {
    if (composition.versions.length === 0) return;

    // A declaration is of use too when its `$members` put attributes in a
    // group.
    const memberLists = new Set(
      composition.members
        .filter(({ attributes }) => attributes.length > 0)
        .map(({ list }) => list),
    );
    for (const layer of composition.layers) {
      const { state } = layer.content;
      if (state === 'delete' || state === 'broken') continue;
      if (audit.used.has(layer)) continue;
      if (memberLists.has(layer) && layer.spans.length > 0) continue;

      const message =
        `${quote(layer.name)} has no effect: ` +
        `${reasonAndRemedy(layer)}, or remove this declaration.`;
      yield { message, ...placeIn(layer), spans: [] };
    }
  },
};
