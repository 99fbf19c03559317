import { rmSync } from 'node:fs';
import * as core from '@actions/core';
import { readCheckout } from '../git/checkout.js';
import { fetchCommit } from '../git/fetch.js';
import { createScratch, type Scratch } from '../git/scratch.js';
import type { Client } from '../github/client.js';
import { type Review, review } from '../review/review.js';
import { commitStore } from '../source/commit-store.js';
import { emptyStore } from '../source/empty-store.js';
import { folderStore } from '../source/folder-store.js';
import type { Store } from '../source/store.js';
import { connectGit } from './connect.js';
import type { Inputs } from './inputs.js';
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

export interface Reviewed extends Review {
  sides: Sides;
}

/** Finds both sides, fetches what is missing into `scratchFolder`, and reviews one against the other. */
export async function reviewSides(step: Step, scratchFolder: string): Promise<Reviewed> {
  const { inputs, job, client, location } = step;
  if (job.event !== 'pull_request_target') requireFiles(location.root);
  const checkout = readCheckout(location.root);
  let made: Scratch | undefined;
  const scratch = (): Scratch =>
    (made ??= createScratch(scratchFolder, {
      remote: connectGit(job, inputs.token, checkout),
      checkout,
      sampleId: checkout?.head ?? job.sha,
    }));
  const means = { job, client, checkout, scratch };

  try {
    const sides = await findSides(means, inputs.baseRef);
    const head = await openHead(means, sides.head, location.root);
    const base = await openBase(means, sides.base, head);
    const { configFile, source, inheritance } = inputs;
    const result = review({ directory: location.directory, configFile, source, inheritance }, head, base);
    const notes = [...(sides.base.note ? [sides.base.note] : []), ...result.report.notes];
    return { ...result, sides, report: { ...result.report, notes } };
  } finally {
    rmSync(scratchFolder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function openHead({ scratch }: Means, head: Head, root: string): Promise<Store> {
  if (!head.fromObjects || !head.commit) return folderStore(root);
  await fetchCommit(scratch(), head.commit);
  return commitStore(scratch(), head.commit);
}

async function openBase({ scratch }: Means, base: Base, head: Store): Promise<Store | undefined> {
  if (base.kind === 'none') return undefined;
  if (base.kind === 'empty') return emptyStore();
  core.info(`Comparing with ${base.commit.slice(0, 7)}, ${base.reason}.`);
  await fetchCommit(scratch(), base.commit);
  return commitStore(scratch(), base.commit, head);
}
