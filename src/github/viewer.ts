import type { Client } from './client.js';
import { unlessFailed } from './errors.js';

/** The login that the token writes as. GraphQL calls this user the viewer. */
export async function fetchViewer(client: Client): Promise<string> {
  // GraphQL answers for every kind of token, while the REST API answers only
  // for a person's token.
  const answer = await unlessFailed(
    client.graphql<{ viewer: { login: string } }>('{ viewer { login } }'),
    'forbidden',
    'missing',
  );
  if (answer?.viewer) return answer.viewer.login;

  const user = await unlessFailed(
    client.octokit.rest.users.getAuthenticated(),
    'forbidden',
    'missing',
  );
  return user?.data.login ?? 'github-actions[bot]';
}
