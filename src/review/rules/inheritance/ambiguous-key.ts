import { quote } from '../../../model/words.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

export const ambiguousKey: Rule = {
  id: 'ambiguous-key',
  *find({ audit }) {
    for (const [layer, paths] of audit.doubts.ambiguous) {
      for (const [pointer, path] of paths) {
        const message =
          `The item ${quote(pointer)} of ${quote(layer.name)} has the key of ` +
          'several inherited items, and is merged into the first that is ' +
          'free. Tell them apart with a compound key, as in ' +
          '`arrayKeys: [[name, in], id, name]`.';
        yield { message, ...placeIn(layer, path), spans: layer.spans };
      }
    }
  },
};
