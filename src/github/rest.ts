import { Octokit } from '@octokit/rest';
import { graphqlUrlOf } from './access.js';
import { type Client, createClient } from './client.js';

export interface RestOptions {
  token: string;
  apiUrl: string;
  /** `owner/name` */
  repository: string;
  log: (line: string) => void;
}

/** A client for any CI. */
export function connectRest({
  token,
  apiUrl,
  repository,
  log,
}: RestOptions): Client {
  const [owner = '', repo = ''] = repository.split('/');
  const silent = (): void => undefined;
  const octokit = new Octokit({
    auth: token,
    baseUrl: apiUrl,
    userAgent: 'semverist-action',
    log: { debug: silent, info: silent, warn: silent, error: silent },
  });
  return createClient(octokit.request, {
    owner,
    repo,
    graphqlUrl: graphqlUrlOf(apiUrl),
    log,
  });
}
