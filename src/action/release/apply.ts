import * as core from '@actions/core';
import { readStated } from '../../edit/bump/files.js';
import { writeFiles } from '../../edit/write-files.js';
import { printable } from '../../model/words.js';
import { editsFor } from '../../release/plan.js';
import { folderStore } from '../../store/folder-store.js';
import type { BumpOutcome } from '../outputs.js';
import { commitBump } from './commit.js';
import type { Context } from './context.js';
import type { Planned, Round } from './planning.js';
import { isRecent, mayPublish, notesBetween, publish, releaseBefore, tagTaken } from './publish.js';
import { syncReleasePull } from './release-pull.js';
import type { Situation } from './situation.js';

/** Hears each project's outcome as soon as it is known, so that a later failure loses none. */
export type Tell = (context: Context, outcome: BumpOutcome) => void;

const isNew = ({ plan }: Planned): boolean => plan.due && plan.version !== plan.previousVersion;

/** Later steps then build the new version. A checkout that a stranger's files never reach is left alone. */
function editCheckout({ context: { location, reviewed }, request, plan }: Planned): void {
  const store = folderStore(location.root);
  // A sparse checkout may lack the file.
  if (reviewed.sides.head.fromObjects || !plan.due || !readStated(store, request.files.from)) return;
  writeFiles(location.root, editsFor(store, request, plan).edits);
}

/** Publishes a version that is committed already: by a merge, by hand, or by a run that then failed. */
async function finishRelease(
  { context, release, request, plan }: Planned,
  branch: string,
  tell: Tell,
): Promise<void> {
  if (!release) return;
  const recent = await isRecent(context, release, request.files.from);
  const earlier =
    recent || !release.tagged ? await releaseBefore(context, release, request.files.from) : undefined;
  // When the version before it has a tag, this one lacks its own only because a run was skipped.
  if (!recent && !earlier?.tagged) return;
  tell(context, {
    tag: await publish(context, branch, release, () => notesBetween(context, earlier, release)),
  });
  if (!plan.due)
    tell(context, { previousVersion: earlier?.version ?? release.version, version: release.version });
}

/** Checked before the commit, or the branch would be left with a version that can never be tagged. */
async function refuseTakenTags({ planned, tip }: Round): Promise<void> {
  for (const { context, plan } of planned.filter(isNew)) {
    const taken = await context.history.tagged(plan.version);
    if (taken !== undefined && taken !== tip) throw tagTaken(context.bump.tagPrefix + plan.version);
  }
}

function tellVersions({ planned }: Round, tell: Tell): void {
  for (const { context, plan } of planned)
    tell(context, { previousVersion: plan.previousVersion, version: plan.version });
}

export async function apply(
  contexts: readonly Context[],
  situation: Situation,
  first: Round,
  tell: Tell,
): Promise<void> {
  const context = contexts[0] as Context;
  const { branch, proposal } = situation;
  const mode = context.bump.commit;
  tellVersions(first, tell);
  for (const planned of first.planned) {
    for (const notice of planned.plan.notices) core.notice(printable(notice));
    for (const warning of planned.plan.warnings) core.warning(printable(warning));
    if (mode === 'false') editCheckout(planned);
  }
  if (branch === undefined) return;

  const publishes = !proposal && (await mayPublish(context, branch));
  for (const planned of publishes ? first.planned : []) await finishRelease(planned, branch, tell);
  if (mode === 'pull-request') {
    if (!proposal) core.setOutput('commit-sha', await syncReleasePull(context, branch, first));
    return;
  }
  if (publishes) await refuseTakenTags(first);

  const { round, commit } =
    mode === 'true'
      ? await commitBump(contexts, situation, branch, first)
      : { round: first, commit: first.tip };
  if (!round)
    return core.warning('The version is not bumped: the branch moved, and is now gone or has errors.');
  if (round !== first) tellVersions(round, tell);
  if (mode === 'true') {
    if (commit !== undefined) core.setOutput('commit-sha', commit);
    round.planned.forEach(editCheckout);
  }
  for (const planned of publishes ? round.planned : []) {
    const { version, notes } = planned.plan;
    if (commit !== undefined && isNew(planned)) {
      tell(planned.context, {
        tag: await publish(planned.context, branch, { version, commit, tagged: false }, () => notes),
      });
    } else if (round !== first) {
      await finishRelease(planned, branch, tell);
    }
  }
}
