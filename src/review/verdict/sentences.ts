// Turns observations into verdicts. One change is one sentence, however many
// operations it reaches and however many values it adds.

import { groupBy } from '../../model/maps.js';
import { fingerprint } from '../../model/value/equal.js';
import type { Value } from '../../model/value/value.js';
import { listOf, plural, quote } from '../../model/words.js';
import { rankOf, type Weighed } from './policy.js';
import { quoteValue } from './quote-values.js';
import type { Use, Verdict, VerdictPlace } from './verdict.js';

const MOST_NAMED_VALUES = 6;

function useInWords({ operation, part, status = '' }: Use): string {
  switch (part) {
    case 'response':
      return `the ${quote(status)} response of ${quote(operation)}`;
    case 'request':
      return `the request of ${quote(operation)}`;
    case 'operation':
      return quote(operation);
  }
}

/** Such as "1 request and 3 responses", or "2 responses of `GET /jobs`". */
function usesInWords(uses: readonly Use[]): string {
  const byPart = groupBy(uses, ({ part }) => part);
  const counts = listOf(
    [...byPart].map(([part, { length }]) => plural(length, part)),
  );
  const [operation = '', ...others] = new Set(uses.map((use) => use.operation));
  return others.length === 0 ? `${counts} of ${quote(operation)}` : counts;
}

function valuesInWords(
  values: readonly Value[],
  noun: string | undefined,
): string {
  const list = listOf(values.map(quoteValue), MOST_NAMED_VALUES);
  if (noun === undefined || list === '') return list;
  return values.length > 1 ? `the ${noun}s ${list}` : `the ${noun} ${list}`;
}

function sentenceOf(
  { subject, words, noun, condition }: Weighed,
  values: readonly Value[],
  uses: readonly Use[],
): string {
  const predicate = [words, valuesInWords(values, noun), condition]
    .filter(Boolean)
    .join(' ');
  const [use] = uses;
  if (!use) return `${subject ?? 'the document'} ${predicate}`;

  const where = uses.length > 1 ? usesInWords(uses) : useInWords(use);
  if (subject) return `${subject} ${predicate}, in ${where}`;
  if (uses.length > 1) return `each of ${where} ${predicate}`;
  // It is the operation that requires something, and not its request.
  if (use.part === 'request' && words.startsWith('now requires')) {
    return `${quote(use.operation)} ${predicate}`;
  }
  return `${where} ${predicate}`;
}

function useKey(use: Use | undefined): string {
  return use ? `${use.operation}\0${use.part}\0${use.status}` : '';
}

function topicKey(observation: Weighed): string {
  const { use, subject, topic, words, condition, about } = observation;
  const value = fingerprint(about);
  return [useKey(use), subject, topic ?? words, condition, value].join('\0');
}

function worseOf(one: Weighed, other: Weighed): Weighed {
  return rankOf(other) < rankOf(one) ? other : one;
}

/**
 * One edit may be observed twice. A changed type, for example, is both narrower
 * and wider than before.
 */
function worstOfEachTopic(observations: readonly Weighed[]): Weighed[] {
  const byTopic = groupBy(observations, topicKey);
  return [...byTopic.values()].map((group) => group.reduce(worseOf));
}

function placeKey({ node, keyword }: VerdictPlace): string {
  return [node.document.name, ...node.path, ...keyword].join('/');
}

/**
 * Observations with the same key become one sentence. The key leaves out the
 * use, so an edit that reaches a request and a response is one change. It has
 * the place, so the same words about two edits each keep their own line.
 */
function changeKey(observation: Weighed): string {
  const { impact, subject, words, condition, about } = observation;
  const [place] = observation.places;
  const where = place && !observation.isOfComponent ? placeKey(place) : '';
  // Only among major changes does a message say whether it is sure.
  const weight = impact === 'major' ? rankOf(observation) : impact;
  const value = observation.listsValues ? 'listed' : fingerprint(about);
  return [weight, subject, words, condition, value, where].join('\0');
}

function distinctBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

function verdictOf(group: readonly Weighed[]): Verdict {
  const first = group[0] as Weighed;
  const { rule, removalRule, impact, sure, listsValues } = first;

  const uses = distinctBy(
    group.flatMap(({ use }) => use ?? []),
    useKey,
  );
  const values = distinctBy(
    group.map(({ about }) => about).filter((value) => value !== undefined),
    fingerprint,
  );
  const placesInFirstUse = group
    .filter(({ use }) => useKey(use) === useKey(first.use))
    .flatMap(({ places }) => places);

  const sentence = sentenceOf(first, listsValues ? values : [], uses);
  const isPossibleBreak = impact === 'major' && !sure;
  return {
    rule: removalRule ?? rule,
    impact,
    sure,
    message: isPossibleBreak ? `possibly breaking: ${sentence}` : sentence,
    places: [...new Set(placesInFirstUse)],
    about: values,
  };
}

/** The breaking changes come first. */
export function verdictsFrom(observations: readonly Weighed[]): Verdict[] {
  const changes = groupBy(worstOfEachTopic(observations), changeKey);
  return [...changes.values()]
    .map(verdictOf)
    .sort((one, other) => rankOf(one) - rankOf(other));
}
