import { nearest } from '../../../model/suggest.js';
import { quote } from '../../../model/words.js';
import type { Rule } from '../rule.js';

export const unknownMember: Rule = {
  id: 'unknown-member',
  *find({ composition }) {
    for (const {
      group,
      pattern,
      place,
      list,
      attributes,
    } of composition.members) {
      if (attributes.length > 0) continue;
      const likely = nearest(pattern, composition.attributes.keys(), 2);
      const remedy =
        likely === undefined
          ? 'Correct it, or remove it.'
          : `Did you mean ${quote(likely)}?`;
      const message = `The member ${quote(pattern)} of the group ${quote(group)} matches no attribute. ${remedy}`;
      yield {
        message,
        ...(place() ?? { file: composition.tree.source, line: 1 }),
        spans: list?.spans ?? [],
      };
    }
  },
};
