// The prover's memory, which also lets it finish on recursive schemas. While
// `Tree` is being proved, a nested `Tree` is assumed to have no gaps. If the
// proof then fails, the answers that may rest on that assumption are forgotten.

import { type Gap, hasHardGap, isProof } from './gap.js';

export interface Answers {
  byQuestion: Map<string, Gap[]>;
  /** The questions, in the order in which they were first asked. */
  asked: string[];
  /** The questions whose proofs have not ended yet. */
  underWay: Set<string>;
  /** The questions under way that have been assumed to have no gaps. */
  assumed: Set<string>;
}

export function newAnswers(): Answers {
  return {
    byQuestion: new Map(),
    asked: [],
    underWay: new Set(),
    assumed: new Set(),
  };
}

/** A hard gap is kept, since a false assumption can only have hidden gaps. */
function forgetProofsFrom(answers: Answers, position: number): void {
  for (const question of answers.asked.splice(position)) {
    const gaps = answers.byQuestion.get(question) ?? [];
    if (hasHardGap(gaps)) answers.asked.push(question);
    else answers.byQuestion.delete(question);
  }
}

export function answerOnce(
  answers: Answers,
  question: string,
  prove: () => Gap[],
): Gap[] {
  const known = answers.byQuestion.get(question);
  if (known) {
    if (answers.underWay.has(question)) answers.assumed.add(question);
    return known;
  }

  answers.asked.push(question);
  const firstNested = answers.asked.length;
  answers.byQuestion.set(question, []);
  answers.underWay.add(question);

  const gaps = prove();

  answers.underWay.delete(question);
  const wasAssumed = answers.assumed.delete(question);
  if (wasAssumed && !isProof(gaps)) forgetProofsFrom(answers, firstNested);
  answers.byQuestion.set(question, gaps);
  return gaps;
}
