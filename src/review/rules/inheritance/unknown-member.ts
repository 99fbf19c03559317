import { nearestName } from '../../../model/suggest.js';
import { quote } from '../../../model/words.js';
import type { Rule } from '../rule.js';

const MOST_TYPOS = 2;

export const unknownMember: Rule = {
  id: 'unknown-member',
  *find({ composition }) {
    const { members, attributes, tree } = composition;
    for (const member of members) {
      if (member.attributes.length > 0) continue;

      const likely = nearestName(member.pattern, attributes.keys(), MOST_TYPOS);
      const remedy =
        likely === undefined
          ? 'Correct it, or remove it.'
          : `Did you mean ${quote(likely)}?`;
      const message =
        `The member ${quote(member.pattern)} of the group ` +
        `${quote(member.group)} matches no attribute. ${remedy}`;
      const place = member.place() ?? { file: tree.source, line: 1 };
      yield { message, ...place, spans: member.list?.spans ?? [] };
    }
  },
};
