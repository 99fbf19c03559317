// Opens the head and the base that sides/ has chosen, and reviews the change.

import * as core from '@actions/core';
import { needsTree } from '../release/bump-kinds.js';
import type { ProjectOptions } from '../review/project.js';
import { reviewAll, type Reviews } from '../review/review-all.js';
import { commitStore } from '../store/commit-store.js';
import { emptyStore } from '../store/empty-store.js';
import { fetchCommit } from '../store/git/fetch.js';
import { remoteBranchTip } from '../store/git/remote-refs.js';
import { remoteTags } from '../store/git/tags.js';
import { type Touched, touchedSince } from '../store/git/touched.js';
import type { Store } from '../store/store.js';
import { workStore } from '../store/work-store.js';
import { wantsBump } from './inputs.js';
import { shortId } from './short-id.js';
import { findSides } from './sides/find.js';
import type { Base, Head, Sides } from './sides/sides.js';
import type { Step } from './step.js';

export interface Reviewed extends Reviews {
  sides: Sides;
  stores: { head: Store; base?: Store };
}

export async function reviewSides(step: Step): Promise<Reviewed> {
  const sides = await findSides(step);
  const head = await openHead(step, sides.head);
  const base = await openBase(step, sides.base, head);
  const touched = findTouched(step, sides.head, base);
  const laterBase = await openLaterBase(step, sides);

  const options = { ...projectOptions(step), laterBase };
  const reviews = await reviewAll(options, { head, base, touched });

  const notes = [...reviews.report.notes];
  if (sides.base.note) notes.unshift(sides.base.note);
  return {
    ...reviews,
    sides,
    stores: { head, base },
    report: { ...reviews.report, notes },
  };
}

export function projectOptions(step: Step): ProjectOptions {
  const { configFile, source, copies, namespace, inheritance, bump } =
    step.inputs;

  let listedTags: string[] | undefined;
  function tags(): string[] {
    listedTags ??= remoteTags(step.scratch());
    return listedTags;
  }

  return {
    directory: step.location.directory,
    configFile,
    source,
    copies,
    namespace,
    settings: inheritance === undefined ? undefined : { inheritance },
    treeOptional: wantsBump(bump) && !needsTree(bump.kind),
    tags,
    tagPrefix: bump.tagPrefix,
  };
}

async function openHead(
  { scratch, checkout, location }: Step,
  head: Head,
): Promise<Store> {
  if (!head.isReadFromGit || !head.commit) {
    return workStore(location.root, checkout?.repository);
  }

  await fetchCommit(scratch(), head.commit);
  return commitStore(scratch(), head.commit);
}

export async function openBase(
  { scratch }: Step,
  base: Base,
  head: Store,
): Promise<Store | undefined> {
  if (base.kind === 'none') return undefined;
  if (base.kind === 'empty') return emptyStore();

  core.info(`Comparing with ${shortId(base.commit)}, ${base.reason}.`);
  await fetchCommit(scratch(), base.commit);
  return commitStore(scratch(), base.commit, head);
}

/**
 * What the change touched, so that a monorepo can pass over its other projects.
 * Returns undefined when every project has to be read.
 */
function findTouched(
  { inputs, checkout, scratch }: Step,
  head: Head,
  base: Store | undefined,
): Touched | undefined {
  // A project that is to be written out must be read, changed or not.
  if (inputs.outputDir || inputs.htmlReport || !base?.commit) return undefined;

  if (head.commit) return touchedSince(scratch(), base.commit, head.commit);
  if (!checkout) return undefined;
  return touchedSince(
    scratch(),
    base.commit,
    checkout.head,
    checkout.repository,
  );
}

/**
 * The tip of the branch that a pull request goes into, when that is later than
 * the base. GitHub's test merge holds the tip already.
 */
async function openLaterBase(
  { job, scratch }: Step,
  { head, base }: Sides,
): Promise<Store | undefined> {
  const pullRequest = job.payload.pull_request;
  if (!pullRequest || pullRequest.merged) return undefined;

  const isTestMerge =
    head.commit === job.sha && head.commit !== pullRequest.head.sha;
  if (isTestMerge || base.kind !== 'commit') return undefined;

  // The remote is asked first, because the payload's `base.sha` may lag.
  const tip =
    remoteBranchTip(scratch(), pullRequest.base.ref) ?? pullRequest.base.sha;
  if (tip === base.commit) return undefined;

  await fetchCommit(scratch(), tip);
  return commitStore(scratch(), tip);
}
