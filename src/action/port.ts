// Commits a pull request's edits of copies to other versions, when the input
// `port` or a label asks for it.

import * as core from '@actions/core';
import {
  planPorts,
  PORT_TARGETS,
  type PortPlan,
  versionLabel,
} from '../edit/port.js';
import {
  advanceBranch,
  createCommit,
  createTree,
  type NewCommit,
  readRef,
} from '../github/commit.js';
import { UsageError } from '../model/errors.js';
import { countOf } from '../model/findings.js';
import { listOf, quote } from '../model/words.js';
import type { SeriesFinding } from '../render/digest/findings.js';
import type { PortSummary, ProjectReport, Report } from '../review/report.js';
import { reviewAll } from '../review/review-all.js';
import { commitStore } from '../store/commit-store.js';
import { fetchCommit } from '../store/git/fetch.js';
import { treeOf } from '../store/git/log.js';
import { MODES, type Store } from '../store/store.js';
import { attempt } from './release/refusal.js';
import { situationOf } from './release/situation.js';
import {
  openBase,
  projectOptions,
  type Reviewed,
  type Step,
} from './review-sides.js';
import { mergeBaseWith } from './sides/merge-base.js';
import type { Means } from './sides/sides.js';

export interface Ported {
  reviewed: Reviewed;
  /** Fails the step, but only after the review has been reported. */
  failure?: Error;
}

const ATTEMPTS = 4;
const LABEL = /^port:\s*(\S.*)$/i;

/** Of several labels, the one that asks for the most wins. */
function wantedTargets({ inputs, job }: Step): string | undefined {
  const labels = job.payload.pull_request?.labels ?? [];
  const asked = labels.flatMap(
    ({ name }) => LABEL.exec(name)?.[1]?.trim() ?? [],
  );
  const ranges = asked.filter((each) => !PORT_TARGETS.includes(each));
  if (
    asked.includes('all') ||
    (asked.includes('newer') && asked.includes('older'))
  ) {
    return 'all';
  }
  return ranges.length > 0 ? ranges.join(' || ') : (asked[0] ?? inputs.port);
}

function summaryOf(to: string, { versions }: PortPlan): PortSummary {
  const labels = (wanted: string): string[] =>
    versions.filter(({ outcome }) => outcome === wanted).map(versionLabel);
  return { to, ported: labels('ported'), conflicts: labels('conflict') };
}

function commitOf(
  means: Means,
  tip: string,
  store: Store,
  plan: PortPlan,
  versions: string[],
): NewCommit {
  const files = plan.edits.map(({ file, bytes, executable }) => {
    const kept = store.modeOf?.(file) ?? MODES.file;
    const chosen = executable ? MODES.executable : MODES.file;
    return {
      path: file,
      mode: executable === undefined ? kept : chosen,
      bytes: bytes && Buffer.from(bytes),
    };
  });
  // The names come from a pull request's folders, and a commit's message is no
  // place for a mention.
  const names = listOf(
    versions.map((name) => name.replace(/[^\w ./+-]/g, '')),
    8,
  );
  return {
    parent: tip,
    tree: treeOf(means.scratch(), tip),
    message: `Port the edit to ${names}`,
    files,
  };
}

/**
 * The checkout is a test merge, so the port is planned on the branch's own
 * files, against where it left the base.
 */
async function commitPort(
  step: Step,
  means: Means,
  reviewed: Reviewed,
  branch: string,
  to: string,
): Promise<PortSummary> {
  const { client, job } = step;
  const options = projectOptions(step, means);
  for (let tries = 0; tries < ATTEMPTS; tries++) {
    const tip = await attempt(
      `read the branch ${quote(branch)}`,
      { needs: 'contents: read' },
      () => readRef(client, `heads/${branch}`),
    );
    if (tip === undefined) {
      return {
        ...summaryOf(to, planPorts(reviewed.parts, to, reviewed.stores.head)),
        barred: 'its branch is gone',
      };
    }
    const forkPoint = await mergeBaseWith(
      means,
      job.payload.pull_request?.base.ref ?? '',
      tip,
    );
    await fetchCommit(means.scratch(), tip);
    const head = commitStore(means.scratch(), tip, reviewed.stores.head);
    // A branch that left the base before it had a configuration is read with
    // the checkout's.
    const { parts } = await reviewAll(
      { ...options, spareConfig: reviewed.stores.head },
      { head, base: await openBase(means, forkPoint, head) },
    );
    const plan = planPorts(parts, to, head);
    const summary = summaryOf(to, plan);
    if (plan.edits.length === 0) return summary;
    const wanted = commitOf(means, tip, head, plan, summary.ported);
    const commit = await attempt(`commit to ${quote(branch)}`, {}, async () => {
      const made = await createCommit(
        client,
        wanted,
        await createTree(client, wanted),
      );
      return (await advanceBranch(client, branch, tip, made))
        ? made
        : undefined;
    });
    if (commit !== undefined) return { ...summary, commit };
  }
  throw new UsageError(
    `The branch ${quote(branch)} moved ${ATTEMPTS} times while the edit was ported. Run the job again.`,
  );
}

/**
 * What is committed is no longer missed. No new run may follow our commit, so
 * this report must say so.
 */
function withoutPorted<T extends Report>(
  report: T,
  ported: ReadonlySet<string>,
): T {
  const own = (report as Partial<ProjectReport>).project;
  const findings = report.findings.flatMap((finding: SeriesFinding) => {
    if (finding.rule !== 'missed-version') return [finding];
    const project = finding.project ?? own;
    const series = project === '.' ? undefined : project;
    const versions = finding.versions.filter(
      (version) => !ported.has(versionLabel({ series, version })),
    );
    return versions.length > 0 ? [{ ...finding, versions }] : [];
  });
  return {
    ...report,
    findings,
    projects: report.projects?.map((project) => withoutPorted(project, ported)),
  };
}

export async function port(
  step: Step,
  means: Means,
  reviewed: Reviewed,
): Promise<Ported> {
  const { report, parts, stores } = reviewed;
  const to = wantedTargets(step);
  // A label may be meant for another use of the action, or for another tool.
  const isForUs =
    step.inputs.port !== undefined ||
    parts.some(({ config }) => config.copies !== undefined);
  const { pullRequest, branch, barred } = situationOf(step.job);
  if (to === undefined || !isForUs || !pullRequest) return { reviewed };
  try {
    const plan = planPorts(parts, to, stores.head);
    const why =
      countOf(report.findings, 'error') > 0 ? 'the change has errors' : barred;
    const isIdle =
      plan.edits.length === 0 || why !== undefined || branch === undefined;
    const summary = isIdle
      ? { ...summaryOf(to, plan), barred: why }
      : await commitPort(step, means, reviewed, branch, to);
    // A re-run keeps its old commit, though the branch has the port by now.
    const isDone = !isIdle && summary.barred === undefined;
    const ported = new Set(
      isDone
        ? summaryOf(to, plan).ported.filter(
            (name) => !summary.conflicts.includes(name),
          )
        : [],
    );
    if (summary.commit !== undefined) {
      core.setOutput('commit-sha', summary.commit);
    }
    return {
      reviewed: {
        ...reviewed,
        report: { ...withoutPorted(report, ported), port: summary },
      },
    };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const notes = [
      ...report.notes,
      'The edit could not be ported. The log of the run says why.',
    ];
    return {
      reviewed: { ...reviewed, report: { ...report, notes } },
      failure: error,
    };
  }
}
