import { groupBy } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { placeIn } from '../../../source/declaration.js';
import { redundantLayers } from '../redundancy.js';
import type { Rule } from '../rule.js';

const CHECK_AGAIN =
  ' Then check again, since another such declaration may be needed without it.';

export const redundant: Rule = {
  id: 'redundant',
  *find(context) {
    const found = redundantLayers(context);
    if (found.length === 0) return;

    const { layers, tree } = context.composition;
    const byLevel = groupBy(layers, ({ level }) => level.key);
    const byName = groupBy(found, ({ name }) => name);
    const hasDefaultOrGroup = found.some(({ role }) => role !== 'attribute');
    for (const layer of found) {
      // Two declarations that say the same are each redundant, but one must
      // stay.
      const related = hasDefaultOrGroup ? found : byName.get(layer.name);
      const caution = related && related.length > 1 ? CHECK_AGAIN : '';

      // Git keeps no empty folder, so the level would go with its last file.
      const isLastInFolder =
        tree.form === 'folder' &&
        layer.level.key !== '' &&
        byLevel.get(layer.level.key)?.length === 1;
      const remedy = isLastInFolder
        ? 'Replace it with a `.gitkeep`, which keeps its level.'
        : 'Remove it.';

      const message =
        'Every version is the same without this declaration of ' +
        `${quote(layer.name)}. ${remedy}${caution}`;
      yield { message, ...placeIn(layer), spans: layer.spans };
    }
  },
};
