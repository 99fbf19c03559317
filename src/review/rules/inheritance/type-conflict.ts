import { toPointer } from '../../../model/value/pointer.js';
import type { TypeName } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { type Origin, originOf } from '../../../source/compose/origin.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

function withArticle(type: TypeName): string {
  if (type === 'bytes') return type;
  return type === 'object' ? `an ${type}` : `a ${type}`;
}

function sourceInWords(origin: Origin | undefined): string {
  if (!origin) return '';
  const { file, line } = placeIn(origin.layer, origin.path);
  return ` from ${quote(`${file}:${line}`)}`;
}

export const typeConflict: Rule = {
  id: 'type-conflict',
  *find({ composition, audit }) {
    if (composition.config.merge === 'lastIn') return;

    for (const [layer, conflicts] of audit.conflicts) {
      for (const { stack, path, under, over, spans } of conflicts.values()) {
        const origin = originOf(stack.under, path);
        // Two declarations at one level are a `duplicate`, and neither is the
        // parent.
        const isDuplicate =
          origin?.layer.name === layer.name &&
          origin.layer.level.key === layer.level.key;
        if (isDuplicate) continue;

        const subject =
          path.length > 0
            ? `${quote(toPointer(path))} of ${quote(layer.name)}`
            : quote(layer.name);
        const message =
          `${subject} is ${withArticle(over)} here, but inherits ` +
          `${withArticle(under)}${sourceInWords(origin)}. Give both the same ` +
          'type, or write `{"$replace": …}` around this value.';
        yield { message, ...placeIn(layer, path), spans };
      }
    }
  },
};
