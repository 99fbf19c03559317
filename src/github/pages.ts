import type { Client, Parameters } from './client.js';

/** The items of a list, from one page to its end. */
export async function listPages<T>(
  client: Client,
  route: string,
  parameters: Parameters,
  firstPage = 1,
): Promise<{ items: T[]; lastPage: number }> {
  const items: T[] = [];
  for (let page = firstPage; ; page++) {
    const { data, headers } = await client.send<T[]>(route, {
      ...parameters,
      per_page: 100,
      page,
    });
    items.push(...data);
    if (!String(headers.link).includes('rel="next"')) {
      return { items, lastPage: page };
    }
  }
}
