// Bumping and releasing in the action. It is planned before the report is
// shown, and carried out after it.

import { countOf } from '../../model/findings.js';
import type { Reviewed, Step } from '../review-sides.js';
import type { Means } from '../sides/sides.js';
import { prepareBranch } from './branch-release.js';
import { contextOf } from './context.js';
import { prepareProposal } from './proposal.js';
import { type Prepared, WITHHELD } from './round.js';
import { situationOf } from './situation.js';
import { prepareTagPush, pushedTag } from './tag-push.js';

/** Nothing is written before `apply`. */
export async function prepareBump(
  step: Step,
  means: Means,
  reviewed: Reviewed,
): Promise<Prepared> {
  const { job, inputs } = step;
  const situation = situationOf(job);
  const hasErrors = countOf(reviewed.report.findings, 'error') > 0;
  // Under `fail-on: never`, the errors would hold a release back and leave the
  // step green.
  if (hasErrors && (situation.proposal || inputs.failOn !== 'never')) {
    return WITHHELD;
  }
  const contexts = reviewed.parts.map((part) =>
    contextOf(step, means, reviewed, part),
  );
  if (contexts.length === 0) return { notes: [] };
  if (situation.proposal) {
    return inputs.bump.kind === 'none'
      ? { notes: [] }
      : prepareProposal(contexts, situation);
  }
  const tag = pushedTag(contexts);
  return tag
    ? prepareTagPush(tag.context, tag.version)
    : prepareBranch(contexts, situation, hasErrors);
}
