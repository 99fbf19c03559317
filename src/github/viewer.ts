import type { Client } from './client.js';
import { unlessFailed } from './errors.js';

/**
 * The login that the token writes as, spelled as the REST API spells a
 * comment's author.
 */
export async function fetchViewer(client: Client): Promise<string> {
  // GraphQL answers for every kind of token, and `GET /user` only for a
  // person's.
  const answer = await unlessFailed(
    client.graphql<{ viewer: { login: string } }>('{ viewer { login } }'),
    'forbidden',
    'missing',
  );
  if (answer?.viewer) return answer.viewer.login;
  const user = await unlessFailed(
    client.send<{ login: string }>('GET /user'),
    'forbidden',
    'missing',
  );
  return user?.data.login ?? 'github-actions[bot]';
}
