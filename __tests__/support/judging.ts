import { judgeDocuments } from '../../src/review/verdict/judge.js';
import { languageOfValue } from '../../src/review/verdict/languages/index.js';
import { jsonSchema } from '../../src/review/verdict/languages/json-schema.js';
import { rootOf } from '../../src/review/verdict/node.js';
import { MODERN } from '../../src/review/verdict/dialect.js';

function root(value) {
  const document = {
    name: 'a',
    uri: 'file:///version/a.json',
    value: JSON.parse(JSON.stringify(value)),
  };
  const library = {
    at: (uri) => (uri === document.uri ? document : undefined),
    identified: () => [document],
  };
  return rootOf(library, document, MODERN);
}

export const verdictsOn = (before, after, policy = {}) =>
  judgeDocuments(
    (languageOfValue(before) ?? jsonSchema) as never,
    [root(before), root(after)],
    policy,
  );

/**
 * `major`, `minor` or `patch`, with a `?` when it is only possibly breaking.
 */
export function impactOf(before, after, policy = {}) {
  const [first] = verdictsOn(before, after, policy);
  return first
    ? first.impact + (first.impact === 'major' && !first.sure ? '?' : '')
    : 'patch';
}
