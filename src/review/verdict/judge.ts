// Verdicts: what a change of a schema or an API description means for those who
// use it. Each language under languages/ observes the changes, most of them
// with the prover under inclusion/.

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
  return verdictsFrom(
    observations.map((observation) => weigh(observation, policy)),
  );
}
