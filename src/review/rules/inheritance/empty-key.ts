import { decode } from '../../../model/value/decode.js';
import { quote } from '../../../model/words.js';
import { placeIn } from '../../../source/declaration.js';
import type { Rule } from '../rule.js';

/** A line that has at most a comment after its colon. */
const ENDS_IN_COLON = /:\s*(?:\s#.*)?\s*$/;

/**
 * In YAML, a key with nothing after it is `null`, as when all that stood under
 * it is commented out.
 */
export const emptyKey: Rule = {
  id: 'empty-key',
  *find({ audit }) {
    for (const [layer, paths] of audit.doubts.wipes) {
      const { format, source } = layer.content;
      if (format !== 'yaml' || !source) continue;
      const lines = decode(source).text.split('\n');

      for (const [pointer, path] of paths) {
        const place = placeIn(layer, path);
        if (!ENDS_IN_COLON.test(lines[place.line - 1] ?? '')) continue;
        const message =
          `${quote(pointer)} of ${quote(layer.name)} has nothing after it, ` +
          'so it is `null` and drops the object that it inherits. Remove ' +
          'the key, or write `null` if that is meant.';
        yield { message, ...place, spans: layer.spans };
      }
    }
  },
};
