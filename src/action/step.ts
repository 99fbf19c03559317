import * as core from '@actions/core';
import { type Client, createClient } from '../github/client.js';
import { type Checkout, readCheckout } from '../store/git/checkout.js';
import { createScratch, type Scratch } from '../store/git/scratch.js';
import { remoteOf } from './git-remote.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import { locate, type Location, requireFiles } from './workspace.js';

/** What this step of the workflow was given, and what it works with. */
export interface Step {
  inputs: Inputs;
  job: Job;
  location: Location;
  client: Client;
  /** Absent when the workspace holds files but no git repository. */
  checkout?: Checkout;
  /**
   * The repository that commits are fetched into, so that the checkout stays as
   * it is. It is created on first use, since a run without a base needs none.
   */
  scratch: () => Scratch;
}

export function createStep(
  inputs: Inputs,
  job: Job,
  scratchFolder: string,
): Step {
  const location = locate(job.workspace, inputs.workingDirectory);
  if (job.event !== 'pull_request_target') requireFiles(location.root);
  const checkout = readCheckout(location.root);

  const client = createClient({
    token: inputs.token,
    repository: job.repository,
    apiUrl: job.apiUrl,
    graphqlUrl: job.graphqlUrl,
    log: core.info,
  });

  let created: Scratch | undefined;
  function scratch(): Scratch {
    created ??= createScratch(scratchFolder, {
      remote: remoteOf(job, inputs.token, checkout),
      checkout,
      sampleId: checkout?.head ?? job.sha,
    });
    return created;
  }

  return { inputs, job, location, client, checkout, scratch };
}
