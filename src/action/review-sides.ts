import * as core from '@actions/core';
import type { Client } from '../github/client.js';
import { needsTree } from '../release/kinds.js';
import type { ProjectOptions } from '../review/project.js';
import { reviewAll, type Reviews } from '../review/review-all.js';
import { commitStore } from '../store/commit-store.js';
import { emptyStore } from '../store/empty-store.js';
import { readCheckout } from '../store/git/checkout.js';
import { fetchCommit } from '../store/git/fetch.js';
import { remoteBranchTip } from '../store/git/remote-refs.js';
import { createScratch, type Scratch } from '../store/git/scratch.js';
import { remoteTags } from '../store/git/tags.js';
import { touchedSince } from '../store/git/touched.js';
import type { Store } from '../store/store.js';
import { workStore } from '../store/work-store.js';
import { connectGit } from './connect.js';
import { type Inputs, wantsBump } from './inputs.js';
import type { Job } from './job.js';
import { findSides } from './sides/find.js';
import type { Base, Head, Means, Sides } from './sides/sides.js';
import { type Location, requireFiles } from './workspace.js';

export interface Step {
  inputs: Inputs;
  job: Job;
  client: Client;
  location: Location;
}

export interface Reviewed extends Reviews {
  sides: Sides;
  stores: { head: Store; base?: Store };
}

/** What is missing from the checkout will be fetched into `scratchFolder`. */
export function meansOf(
  { inputs, job, client, location }: Step,
  scratchFolder: string,
): Means {
  if (job.event !== 'pull_request_target') requireFiles(location.root);
  const checkout = readCheckout(location.root);
  let made: Scratch | undefined;
  const scratch = (): Scratch =>
    (made ??= createScratch(scratchFolder, {
      remote: connectGit(job, inputs.token, checkout),
      checkout,
      sampleId: checkout?.head ?? job.sha,
    }));
  return { job, client, checkout, scratch };
}

export function projectOptions(
  { inputs, location }: Step,
  means: Means,
): ProjectOptions {
  let listed: string[] | undefined;
  const tags = (): string[] => (listed ??= remoteTags(means.scratch()));
  const { configFile, source, copies, namespace, inheritance, bump } = inputs;
  const settings = inheritance === undefined ? undefined : { inheritance };
  const treeOptional = wantsBump(bump) && !needsTree(bump.kind);
  return {
    directory: location.directory,
    configFile,
    source,
    copies,
    namespace,
    settings,
    treeOptional,
    tags,
    tagPrefix: bump.tagPrefix,
  };
}

/** Finds both sides, and reviews one against the other. */
export async function reviewSides(step: Step, means: Means): Promise<Reviewed> {
  const sides = await findSides(means, step.inputs.baseRef);
  const head = await openHead(means, sides.head, step.location.root);
  const base = await openBase(means, sides.base, head);
  // A project that is to be written out must be read, changed or not.
  const writes = step.inputs.outputDir ?? step.inputs.htmlReport;
  const work = head.commit === undefined ? means.checkout : undefined;
  const commit = head.commit ?? work?.head;
  const touched =
    !writes && base?.commit && commit
      ? touchedSince(means.scratch(), base.commit, commit, work?.repository)
      : undefined;
  const laterBase = await openLaterBase(step, means, sides);
  const result = await reviewAll(
    { ...projectOptions(step, means), laterBase },
    { head, base, touched },
  );
  const notes = [
    ...(sides.base.note ? [sides.base.note] : []),
    ...result.report.notes,
  ];
  return {
    ...result,
    sides,
    stores: { head, base },
    report: { ...result.report, notes },
  };
}

async function openHead(
  { scratch, checkout }: Means,
  head: Head,
  root: string,
): Promise<Store> {
  if (!head.fromObjects || !head.commit) {
    return workStore(root, checkout?.repository);
  }
  await fetchCommit(scratch(), head.commit);
  return commitStore(scratch(), head.commit);
}

/**
 * The tip of the branch that a pull request goes into. GitHub's test merge has
 * it already, and the payload's may lag.
 */
async function openLaterBase(
  { job }: Step,
  { scratch }: Means,
  { head, base }: Sides,
): Promise<Store | undefined> {
  const pullRequest = job.payload.pull_request;
  const isTestMerge =
    head.commit === job.sha && head.commit !== pullRequest?.head.sha;
  if (
    !pullRequest ||
    pullRequest.merged ||
    isTestMerge ||
    base.kind !== 'commit'
  ) {
    return undefined;
  }
  const tip =
    remoteBranchTip(scratch(), pullRequest.base.ref) ?? pullRequest.base.sha;
  if (tip === base.commit) return undefined;
  await fetchCommit(scratch(), tip);
  return commitStore(scratch(), tip);
}

export async function openBase(
  { scratch }: Means,
  base: Base,
  head: Store,
): Promise<Store | undefined> {
  if (base.kind === 'none') return undefined;
  if (base.kind === 'empty') return emptyStore();
  core.info(`Comparing with ${base.commit.slice(0, 7)}, ${base.reason}.`);
  await fetchCommit(scratch(), base.commit);
  return commitStore(scratch(), base.commit, head);
}
