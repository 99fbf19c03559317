import type { RuleId } from '../../../model/config/rules.js';
import type { Rule } from '../rule.js';

/** A rule whose cases are found while the tree's folders are read. */
function trapRule(id: RuleId): Rule {
  return {
    id,
    find: ({ composition }) =>
      composition.tree.likelyMistakes
        .filter(({ rule }) => rule === id)
        .map(({ message, file, line }) => ({ message, file, line, spans: [] })),
  };
}

export const looksLikeVersion = trapRule('looks-like-version');
export const missingSubmodule = trapRule('missing-submodule');
