import { quote } from '../../../model/words.js';
import { originOf } from '../../../source/compose/origin.js';
import { placeIn } from '../../../source/declaration.js';
import { toPointer } from '../../../model/value/pointer.js';
import type { TypeName } from '../../../model/value/value.js';
import type { Rule } from '../rule.js';

const withArticle = (type: TypeName): string =>
  type === 'bytes' ? type : `${type === 'object' ? 'an' : 'a'} ${type}`;

export const typeConflict: Rule = {
  id: 'type-conflict',
  *find({ composition, audit }) {
    if (composition.config.merge === 'lastIn') return;
    for (const [layer, conflicts] of audit.conflicts) {
      for (const { stack, path, under, over, spans } of conflicts.values()) {
        const origin = originOf(stack.under, path);
        // Two declarations at one level are a `duplicate`, and neither is the
        // parent.
        if (
          origin?.layer.name === layer.name &&
          origin.layer.level.key === layer.level.key
        ) {
          continue;
        }
        const earlier = origin && placeIn(origin.layer, origin.path);
        const subject =
          path.length > 0
            ? `${quote(toPointer(path))} of ${quote(layer.name)}`
            : quote(layer.name);
        const message =
          `${subject} is ${withArticle(over)} here, but inherits ${withArticle(under)}` +
          `${earlier ? ` from ${quote(`${earlier.file}:${earlier.line}`)}` : ''}. ` +
          'Give both the same type, or write `{"$replace": …}` around this value.';
        yield { message, ...placeIn(layer, path), spans };
      }
    }
  },
};
