import { isObject } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import type { Layer } from '../../../source/compose/layer.js';
import { isReplace } from '../../../source/compose/merge.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

/**
 * A stream is a YAML file of several documents. An object that is laid on a
 * stream looks as if it were merged, but replaces the whole stream.
 */
export const replacedStream: Rule = {
  id: 'replaced-stream',
  *find({ composition }) {
    if (composition.config.merge === 'replace') return;

    const reported = new Set<Layer>();
    for (const { stack } of composition.present) {
      const { layer } = stack;
      const inherited = stack.under?.layer;
      if (!layer || !inherited?.content.documents) continue;
      const { value } = layer.content;
      if (!isObject(value) || isReplace(value) || reported.has(layer)) continue;

      reported.add(layer);
      const message =
        'This one document replaces all the documents of ' +
        `${quote(inherited.file)}, and is not merged into any. Repeat the ` +
        'others here, or put it under `$replace` if that is meant.';
      yield { message, ...placeIn(layer), spans: layer.spans };
    }
  },
};
