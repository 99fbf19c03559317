import { keysOfBoth } from '../../model/maps.js';
import { quote } from '../../model/words.js';
import { proves } from './inclusion/gap.js';
import type { Inclusion } from './inclusion/prover.js';
import { mapIn, type Node } from './node.js';
import { judgeOpenApi } from './openapi/judge.js';
import { isOpenApi } from './recognise.js';
import { newProvers } from './provers.js';
import { type Flow, judgeSchemas, type Verdict, verdictAt } from './verdict.js';

function judgeJsonSchema(before: Node, after: Node, includes: Inclusion, strict?: boolean): Verdict[] {
  const flow = (whole: string, prefix = ''): Flow => ({
    direction: 'in',
    includes,
    strict,
    subject: (pointer) => (pointer ? prefix + pointer : whole),
  });
  const verdicts = judgeSchemas(before, after, flow('the document'));
  const [earlier, later] = [before, after].map(
    (root) => new Map([...mapIn(root, 'definitions'), ...mapIn(root, '$defs')]),
  );
  // A schema that demands nothing itself is there for its definitions.
  if (!earlier || !later || ![before, after].every((root) => proves(includes([], root)))) return verdicts;
  const definitions = keysOfBoth(earlier, later).flatMap((name) => {
    const [one, other, subject] = [earlier.get(name), later.get(name), `the definition ${quote(name)}`];
    if (one && other) return judgeSchemas(one, other, flow(subject, `in ${subject}, `));
    return [
      verdictAt([one ?? other], one ? 'major' : 'minor', `${subject} is ${one ? 'gone' : 'new'}`, false),
    ];
  });
  return [...verdicts, ...definitions];
}

/** What changed in meaning between two OpenAPI descriptions, or else two JSON Schemas. The breaking ones come first. */
export function judgeDocuments(
  before: Node,
  after: Node,
  strict?: boolean,
  provers = newProvers(),
): Verdict[] {
  const verdicts = isOpenApi(before.value)
    ? judgeOpenApi(before, after, provers)
    : judgeJsonSchema(before, after, provers.documents, strict);
  const rank = ({ impact, sure }: Verdict): number => (impact === 'minor' ? 2 : sure ? 0 : 1);
  const distinct = new Map(verdicts.map((verdict) => [verdict.message, verdict]));
  return [...distinct.values()].sort((one, other) => rank(one) - rank(other));
}
