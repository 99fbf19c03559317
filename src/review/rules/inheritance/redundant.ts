import { groupBy } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { placeIn } from '../../../source/declaration.js';
import { redundantLayers } from '../redundancy.js';
import type { Rule } from '../rule.js';

export const redundant: Rule = {
  id: 'redundant',
  *find(subject) {
    const { layers, tree } = subject.composition;
    const found = redundantLayers(subject);
    const byLevel = groupBy(
      found.length > 0 ? layers : [],
      ({ level }) => level.key,
    );
    const byName = groupBy(found, ({ name }) => name);
    const anyShared = found.some(({ role }) => role !== 'attribute');
    for (const layer of found) {
      const rivals = anyShared ? found : (byName.get(layer.name) ?? []);
      const caution =
        rivals.length > 1
          ? ' Then check again, since another such declaration may be needed without it.'
          : '';
      // Git keeps no empty folder, so the level would go with its last file.
      const isLast =
        tree.form === 'folder' &&
        layer.level.key !== '' &&
        byLevel.get(layer.level.key)?.length === 1;
      const remedy = isLast
        ? 'Replace it with a `.gitkeep`, which keeps its level.'
        : 'Remove it.';
      const message = `Every version is the same without this declaration of ${quote(layer.name)}. ${remedy}${caution}`;
      yield { message, ...placeIn(layer), spans: layer.spans };
    }
  },
};
