import { isObject } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import type { Layer } from '../../../source/compose/layer.js';
import { isReplace } from '../../../source/compose/merge.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

export const replacedStream: Rule = {
  id: 'replaced-stream',
  *find({ composition }) {
    if (composition.config.merge === 'replace') return;
    const said = new Set<Layer>();
    for (const { stack } of composition.present) {
      const { layer, under } = stack;
      const isPatch =
        layer &&
        isObject(layer.content.value) &&
        !isReplace(layer.content.value);
      if (!isPatch || !under?.layer?.content.documents || said.has(layer)) {
        continue;
      }
      said.add(layer);
      const message = `This one document replaces all the documents of ${quote(under.layer.file)}, and is not merged into any. Repeat the others here, or put it under \`$replace\` if that is meant.`;
      yield { message, ...placeIn(layer), spans: layer.spans };
    }
  },
};
