import * as core from '@actions/core';
import { countOf } from '../../base/findings.js';
import { printable } from '../../base/words.js';
import { editsFor } from '../../bump/plan.js';
import { readStated } from '../../bump/files.js';
import { writeFiles } from '../../output/write-files.js';
import type { BumpSummary } from '../../review/report.js';
import { folderStore } from '../../source/folder-store.js';
import type { Reviewed, Step } from '../review-sides.js';
import type { Means } from '../sides/sides.js';
import { commitBump, tipOf } from './commit.js';
import { type Context, contextOf } from './context.js';
import { planAt, type Planned } from './planning.js';
import { isRecent, mayPublish, notesBetween, publish, releaseBefore, tagTaken } from './publish.js';
import { attempt } from './refusal.js';
import { syncReleasePull } from './release-pull.js';
import { type Situation, situationOf } from './situation.js';

export interface Prepared {
  summary?: BumpSummary;
  notes: string[];
  apply: () => Promise<void>;
}

const WITHHELD = 'The version is not bumped while the tree has errors.';

function setVersions({ previousVersion, version }: Pick<BumpSummary, 'previousVersion' | 'version'>): void {
  core.setOutput('previous-version', previousVersion);
  core.setOutput('version', version);
}

/** Later steps then build the new version. A checkout that a stranger's files never reach is left alone. */
function editCheckout({ location, reviewed }: Context, { request, plan }: Planned): void {
  const store = folderStore(location.root);
  // A sparse checkout may lack the file.
  if (reviewed.sides.head.fromObjects || !plan.due || !readStated(store, request.files.from)) return;
  writeFiles(location.root, editsFor(store, request, plan).edits);
}

/** Publishes a version that is committed already: by a merge, by hand, or by a run that then failed. */
async function finishRelease(
  context: Context,
  branch: string,
  { release, request, plan }: Planned,
): Promise<void> {
  if (!release || !(await isRecent(context, release, request.files.from))) return;
  const earlier = await releaseBefore(context, release, request.files.from);
  const tag = await publish(context, branch, release, () => notesBetween(context, earlier, release));
  core.setOutput('tag', tag);
  if (!plan.due)
    setVersions({ previousVersion: earlier?.version ?? release.version, version: release.version });
}

async function apply(context: Context, situation: Situation, first: Planned): Promise<void> {
  const { bump, history } = context;
  const { branch, proposal } = situation;
  setVersions(first.plan);
  for (const notice of first.plan.notices) core.notice(printable(notice));
  for (const warning of first.plan.warnings) core.warning(printable(warning));
  if (bump.commit === 'false') editCheckout(context, first);
  if (branch === undefined) return;

  const publishes = !proposal && (await mayPublish(context, branch));
  if (publishes) await finishRelease(context, branch, first);
  if (bump.commit === 'pull-request') {
    if (!proposal) core.setOutput('commit-sha', await syncReleasePull(context, branch, first));
    return;
  }
  const isNew = ({ plan }: Planned): boolean => plan.due && plan.version !== plan.previousVersion;
  // Checked before the commit, or the branch would be left with a version that can never be tagged.
  const taken = publishes && isNew(first) ? await history.tagged(first.plan.version) : undefined;
  if (taken !== undefined && taken !== first.tip) throw tagTaken(bump.tagPrefix + first.plan.version);

  const { planned, commit } =
    bump.commit === 'true'
      ? await commitBump(context, situation, branch, first)
      : { planned: first, commit: first.tip };
  if (!planned) return core.warning(`The branch moved, and is now gone or has errors. ${WITHHELD}`);
  if (planned !== first) setVersions(planned.plan);
  if (bump.commit === 'true') {
    core.setOutput('commit-sha', commit);
    editCheckout(context, planned);
  }
  if (publishes && commit !== undefined && isNew(planned)) {
    const release = { version: planned.plan.version, commit, tagged: taken === commit };
    core.setOutput('tag', await publish(context, branch, release, () => planned.plan.notes));
  } else if (publishes && planned !== first) {
    await finishRelease(context, branch, planned);
  }
}

/** Works out the bump, so that the report can show it. Nothing is written before `apply`. */
export async function prepareBump(step: Step, means: Means, reviewed: Reviewed): Promise<Prepared> {
  const withheld = { notes: [WITHHELD], apply: () => Promise.resolve() };
  if (countOf(reviewed.report.findings, 'error') > 0) return withheld;
  const context = contextOf(step, means, reviewed);
  const situation = situationOf(step.job);
  const { branch, barred, pullRequest } = situation;
  if (context.bump.kind === 'none' && situation.proposal) return { ...withheld, notes: [] };
  const commits = context.bump.commit !== 'false';

  // A re-run keeps its old commit, so what is to be committed is planned on the branch as it is now.
  const live = commits && branch !== undefined ? await tipOf(context, branch) : undefined;
  const tip =
    live ??
    pullRequest?.head.sha ??
    (step.job.payload.pull_request ? step.job.sha : (reviewed.sides.head.commit ?? step.job.sha));
  const checkout =
    live === undefined && (pullRequest || !reviewed.sides.head.fromObjects)
      ? reviewed.stores.head
      : undefined;
  const planned = await attempt('find the last release', { needs: 'contents: read' }, () =>
    planAt(context, situation, tip, checkout),
  );
  if (!planned) return withheld;

  const { previousVersion, version, reason, edits } = planned.plan;
  const gone = commits && branch !== undefined && live === undefined;
  const why = gone ? 'its branch is gone' : barred;
  return {
    summary: context.bump.kind === 'none' ? undefined : { previousVersion, version, reason },
    notes: commits && why && edits.length > 0 ? [`The bump is not committed, because ${why}.`] : [],
    apply: () => apply(context, gone ? { ...situation, branch: undefined } : situation, planned),
  };
}
