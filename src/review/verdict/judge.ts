// Verdicts: what a change of a schema or an API description means for those who
// use it. Start reading at `judgeDocuments`, which takes three steps:
//
// 1. The document's language (languages/) makes an *observation* for each
//    change of meaning. It compares two JSON Schemas with schemas.ts, which
//    asks the prover in inclusion/.
// 2. The *policy* (policy.ts) gives each observation an impact.
// 3. The observations that a reader would take for one change become one
//    *verdict*, which is a sentence (sentences.ts).

import type { Context, JudgedLanguage } from './languages/language.js';
import type { Node } from './node.js';
import { type Policy, weigh } from './policy.js';
import { newProvers } from './provers.js';
import { verdictsFrom } from './sentences.js';
import type { Verdict } from './verdict.js';

export function newContext(): Context {
  return { provers: newProvers(), now: new Date() };
}

/**
 * What changed in meaning between two documents of one language. The breaking
 * changes come first.
 */
export function judgeDocuments(
  language: JudgedLanguage,
  [before, after]: readonly [Node, Node],
  policy: Policy = {},
  context = newContext(),
): Verdict[] {
  const observations = language.compare(before, after, context);
  const weighed = observations.map((observation) => weigh(observation, policy));
  return verdictsFrom(weighed);
}
