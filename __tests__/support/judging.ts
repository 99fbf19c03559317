import { judgeDocuments } from '../../src/review/verdict/judge.js';
import { rootOf } from '../../src/review/verdict/node.js';
import { MODERN } from '../../src/review/verdict/recognise.js';

function root(value) {
  const document = { name: 'a', uri: 'file:///version/a.json', value: JSON.parse(JSON.stringify(value)) };
  const library = {
    at: (uri) => (uri === document.uri ? document : undefined),
    identified: () => [document],
  };
  return rootOf(library, document, MODERN);
}

export const verdictsOn = (before, after, strict = false) =>
  judgeDocuments(root(before), root(after), strict);

/** `major`, `minor` or `patch`, with a `?` when it is only possibly breaking. */
export function impactOf(before, after) {
  const [first] = verdictsOn(before, after);
  return first ? first.impact + (first.impact === 'major' && !first.sure ? '?' : '') : 'patch';
}
