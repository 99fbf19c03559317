import type { Client } from './client.js';
import { failedAs } from './errors.js';

/** The login that the token writes as, spelled as the REST API spells a comment's author. */
export async function fetchViewer(client: Client): Promise<string> {
  // GraphQL answers for every kind of token, and `GET /user` only for a person's.
  const answer = await unlessRefused(client.graphql<{ viewer: { login: string } }>('{ viewer { login } }'));
  if (answer?.viewer) return answer.viewer.login;
  const user = await unlessRefused(client.send<{ login: string }>('GET /user'));
  return user?.data.login ?? 'github-actions[bot]';
}

async function unlessRefused<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (failedAs(error, 'forbidden', 'missing')) return undefined;
    throw error;
  }
}
