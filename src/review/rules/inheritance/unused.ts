import { quote } from '../../../model/words.js';
import type { Layer } from '../../../source/compose/layer.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

function reason({ role, spans }: Layer): string {
  if (spans.length === 0) {
    return 'it reaches none. Move it to a level that has a version';
  }
  if (role === 'attribute') {
    return 'a `$delete` drops it wherever it reaches. Remove the `$delete`';
  }
  return `where it reaches, it lies under no ${role === 'group' ? 'member' : 'attribute'}. Add one`;
}

export const unused: Rule = {
  id: 'unused',
  *find({ composition, audit }) {
    if (composition.versions.length === 0) return;
    const joining = new Set(
      composition.members
        .filter((each) => each.attributes.length > 0)
        .map(({ list }) => list),
    );
    for (const layer of composition.layers) {
      const { state } = layer.content;
      if (audit.used.has(layer) || state === 'delete' || state === 'broken') {
        continue;
      }
      if (joining.has(layer) && layer.spans.length > 0) continue;
      const message = `${quote(layer.name)} is a layer of no version: ${reason(layer)}, or remove this declaration.`;
      yield { message, ...placeIn(layer), spans: [] };
    }
  },
};
