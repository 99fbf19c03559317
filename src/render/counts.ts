import { plural } from '../model/words.js';

/**
 * Turns `{ changed: 2, added: 0, removed: 1 }` into "2 versions changed" and
 * "1 removed". Only the first phrase has the noun.
 */
export function countPhrases(
  counts: Record<string, number>,
  noun: string,
): string[] {
  const phrases: string[] = [];
  for (const [verb, count] of Object.entries(counts)) {
    if (count <= 0) continue;
    const subject = phrases.length === 0 ? plural(count, noun) : count;
    phrases.push(`${subject} ${verb}`);
  }
  return phrases;
}
