import { groupBy } from '../../base/maps.js';
import { quote } from '../../base/words.js';
import { placeIn } from '../../source/tree.js';
import { redundantLayers } from '../redundancy.js';
import type { Rule } from '../rule.js';

export const redundant: Rule = {
  id: 'redundant',
  severity: 'warning',
  *find(subject) {
    const { layers, tree } = subject.composition;
    const found = redundantLayers(subject);
    const byLevel = groupBy(found.length > 0 ? layers : [], ({ level }) => level.key);
    for (const layer of found) {
      // Git keeps no empty folder, so the level would go with its last file.
      const isLast =
        tree.form === 'folder' && layer.level.key !== '' && byLevel.get(layer.level.key)?.length === 1;
      const remedy = isLast ? 'Replace it with a `.gitkeep`, which keeps its level.' : 'Remove it.';
      const message = `Every version is the same without this declaration of ${quote(layer.name)}. ${remedy}`;
      yield { message, ...placeIn(layer), spans: layer.spans };
    }
  },
};
