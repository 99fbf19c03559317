import * as core from '@actions/core';
import type { Checkout } from '../store/git/checkout.js';
import type { Remote } from '../store/git/scratch.js';
import { type Client, createClient } from '../github/client.js';
import { quickFetch } from './fetch.js';
import type { Job } from './job.js';

export function connectApi(job: Job, token: string | undefined): Client {
  const [owner = '', repo = ''] = job.repository.split('/');
  const fetch = quickFetch();
  return createClient(
    async (route, parameters) => {
      // Loaded on first use, since many runs make no call.
      const { GitHub } = await import('@actions/github/lib/utils');
      // Its own `fetch` honours the runner's proxy, but ours starts sooner.
      const proxied = Object.keys(process.env).some((name) =>
        /^https?_proxy$/i.test(name),
      );
      const options = {
        auth: token,
        userAgent: 'semverist-action',
        ...(!proxied && { request: { fetch } }),
      };
      return new GitHub(options).request(route, parameters);
    },
    { owner, repo, graphqlUrl: job.graphqlUrl, log: core.info },
  );
}

export function connectGit(
  job: Job,
  token: string | undefined,
  checkout: Checkout | undefined,
): Remote {
  const url = mirrorOf(job, checkout) ?? `${job.serverUrl}/${job.repository}`;
  if (!token) return { url };
  const secret = Buffer.from(`x-access-token:${token}`).toString('base64');
  // The runner masks the token, but does not know this form of it.
  core.setSecret(secret);
  return {
    url,
    credentials: {
      server: job.serverUrl,
      header: `Authorization: Basic ${secret}`,
    },
  };
}

/**
 * A checkout that came from a mirror gets its base there too. Not over SSH,
 * whose key may be gone.
 */
function mirrorOf(
  job: Job,
  checkout: Checkout | undefined,
): string | undefined {
  const origin = checkout?.origin;
  if (!origin || !/^(https?:|file:|\/)/.test(origin)) return undefined;
  return repositoryAt(job, origin) ? undefined : origin;
}

/** The `owner/name`, in lower case, of a URL on the job's server. */
export function repositoryAt(job: Job, url: string): string | undefined {
  const full = url.replace(/^([\w-]+@[\w.-]+):/, 'ssh://$1/');
  if (!URL.canParse(full)) return undefined;
  const { hostname, pathname } = new URL(full);
  if (hostname !== new URL(job.serverUrl).hostname) return undefined;
  return pathname.replace(/^\/|(\.git)?\/?$/g, '').toLowerCase();
}
