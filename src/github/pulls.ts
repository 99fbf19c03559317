import { firstLines } from '../model/words.js';
import type { Client } from './client.js';

const PULLS = '/repos/{owner}/{repo}/pulls';
const BODY_LIMIT = 65_000;

export interface OpenPull {
  number: number;
  title: string;
  body: string | null;
}

export interface WantedPull {
  /** As `owner:branch`. */
  head: string;
  base: string;
  title: string;
  body: string;
}

export async function findOpenPull(
  client: Client,
  head: string,
): Promise<OpenPull | undefined> {
  return (
    await client.send<OpenPull[]>(`GET ${PULLS}`, { head, state: 'open' })
  ).data[0];
}

/**
 * Opens the pull request, or brings the open one up to date. Returns its
 * number.
 */
export function syncPull(client: Client, wanted: WantedPull): Promise<number> {
  const { head, base, title } = wanted;
  const body = firstLines(wanted.body, BODY_LIMIT);
  return client.retrying(async () => {
    const open = await findOpenPull(client, head);
    if (!open) {
      const branch = head.slice(head.indexOf(':') + 1);
      return (
        await client.send<OpenPull>(`POST ${PULLS}`, {
          head: branch,
          base,
          title,
          body,
        })
      ).data.number;
    }
    if (open.title !== title || open.body !== body) {
      await client.send(`PATCH ${PULLS}/{pull_number}`, {
        pull_number: open.number,
        title,
        body,
      });
    }
    return open.number;
  });
}

export async function closePull(client: Client, number: number): Promise<void> {
  await client.retrying(() =>
    client.send(`PATCH ${PULLS}/{pull_number}`, {
      pull_number: number,
      state: 'closed',
    }),
  );
}
