import * as core from '@actions/core';
import type { Checkout } from '../store/git/checkout.js';
import type { Remote } from '../store/git/scratch.js';
import type { Job } from './job.js';

/** Git's short form of an SSH address, as in `git@github.com:org/api`. */
const SHORT_SSH_HOST = /^([\w-]+@[\w.-]+):/;

/** Where git fetches from, and with what credentials. */
export function remoteOf(
  job: Job,
  token: string | undefined,
  checkout: Checkout | undefined,
): Remote {
  const url = mirrorOf(job, checkout) ?? `${job.serverUrl}/${job.repository}`;
  if (!token) return { url };

  const secret = Buffer.from(`x-access-token:${token}`).toString('base64');
  // The runner masks the token, but does not know this form of it.
  core.setSecret(secret);

  const header = `Authorization: Basic ${secret}`;
  return { url, credentials: { server: job.serverUrl, header } };
}

/**
 * A checkout that came from a mirror gets its base from that mirror too. A
 * mirror over SSH is not used, because its key may be gone by now.
 */
function mirrorOf(
  job: Job,
  checkout: Checkout | undefined,
): string | undefined {
  const origin = checkout?.origin;
  if (!origin || !/^(https?:|file:|\/)/.test(origin)) return undefined;
  return repositoryAt(job, origin) ? undefined : origin;
}

/**
 * The `owner/name` that a URL points at, in lower case. Returns undefined when
 * the URL is not on the job's server.
 */
export function repositoryAt(job: Job, url: string): string | undefined {
  const fullUrl = url.replace(SHORT_SSH_HOST, 'ssh://$1/');
  if (!URL.canParse(fullUrl)) return undefined;

  const { hostname, pathname } = new URL(fullUrl);
  if (hostname !== new URL(job.serverUrl).hostname) return undefined;
  return pathname.replace(/^\/|(\.git)?\/?$/g, '').toLowerCase();
}
