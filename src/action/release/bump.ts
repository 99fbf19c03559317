import { countOf } from '../../model/findings.js';
import type { BumpSummary } from '../../review/report.js';
import type { BumpOutcome } from '../outputs.js';
import type { Reviewed, Step } from '../review-sides.js';
import type { Means } from '../sides/sides.js';
import { apply } from './apply.js';
import { editing } from './commit.js';
import { contextOf, tipOf } from './context.js';
import { planAt } from './planning.js';
import { attempt } from './refusal.js';
import { situationOf } from './situation.js';

export interface Prepared {
  /** By the project's name, which a single tree does not have. */
  summaries?: Map<string | undefined, BumpSummary>;
  notes: string[];
  apply?: (tell: (project: string | undefined, outcome: BumpOutcome) => void) => Promise<void>;
}

const WITHHELD = { notes: ['The version is not bumped while the tree has errors.'] };

/** Works out the bump, so that the report can show it. Nothing is written before `apply`. */
export async function prepareBump(step: Step, means: Means, reviewed: Reviewed): Promise<Prepared> {
  if (countOf(reviewed.report.findings, 'error') > 0) return WITHHELD;
  const { job, inputs } = step;
  const contexts = reviewed.parts.map((part) => contextOf(step, means, reviewed, part));
  const situation = situationOf(job);
  const { branch, barred, pullRequest } = situation;
  if (!contexts[0] || (inputs.bump.kind === 'none' && situation.proposal)) return { notes: [] };
  const commits = inputs.bump.commit !== 'false';

  // A re-run keeps its old commit, so what is to be committed is planned on the branch as it is now.
  const live = commits && branch !== undefined ? await tipOf(contexts[0], branch) : undefined;
  const { head } = reviewed.sides;
  const tip =
    live ?? pullRequest?.head.sha ?? (job.payload.pull_request ? job.sha : (head.commit ?? job.sha));
  const checkout =
    live === undefined && (pullRequest || !head.fromObjects) ? reviewed.stores.head : undefined;
  const round = await attempt('find the last release', { needs: 'contents: read' }, () =>
    planAt(contexts, situation, tip, checkout),
  );
  if (!round) return WITHHELD;

  const gone = commits && branch !== undefined && live === undefined;
  const why = gone ? 'its branch is gone' : barred;
  const shown = inputs.bump.kind === 'none' ? [] : round.planned;
  return {
    summaries: new Map(
      shown.map(({ context, plan: { previousVersion, version, reason } }) => [
        context.part.name,
        { previousVersion, version, reason },
      ]),
    ),
    notes: commits && why && editing(round).length > 0 ? [`The bump is not committed, because ${why}.`] : [],
    apply: (tell) =>
      apply(contexts, gone ? { ...situation, branch: undefined } : situation, round, ({ part }, outcome) =>
        tell(part.name, outcome),
      ),
  };
}
