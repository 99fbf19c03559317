// One change is one sentence, however many operations it reaches and however
// many values it adds.

import { groupBy } from '../../model/maps.js';
import { fingerprint } from '../../model/value/equal.js';
import type { Value } from '../../model/value/value.js';
import { listOf, plural, quote } from '../../model/words.js';
import { named } from './inclusion/wording.js';
import { rankOf, type Weighed } from './policy.js';
import type { Use, Verdict } from './verdict.js';

const MOST_VALUES = 6;

function useInWords({ operation, part, status = '' }: Use): string {
  if (part === 'response') {
    return `the ${quote(status)} response of ${quote(operation)}`;
  }
  return part === 'request'
    ? `the request of ${quote(operation)}`
    : quote(operation);
}

function useKey(use: Use | undefined): string {
  return use ? `${use.operation}\0${use.part}\0${use.status}` : '';
}

function countOfUses(uses: readonly Use[]): string {
  const parts = groupBy(uses, ({ part }) => part);
  const count = listOf(
    [...parts].map(([part, { length }]) => plural(length, part)),
  );
  const [operation = '', ...others] = new Set(uses.map((use) => use.operation));
  return others.length === 0 ? `${count} of ${quote(operation)}` : count;
}

function valuesInWords(
  values: readonly Value[],
  noun: string | undefined,
): string {
  const list = listOf(values.map(named), MOST_VALUES);
  return noun === undefined || list === ''
    ? list
    : `the ${noun}${values.length > 1 ? 's' : ''} ${list}`;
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
  if (uses.length > 1) {
    const count = countOfUses(uses);
    return subject
      ? `${subject} ${predicate}, in ${count}`
      : `each of ${count} ${predicate}`;
  }
  if (subject) return `${subject} ${predicate}, in ${useInWords(use)}`;
  const isOfOperation =
    use.part === 'request' && words.startsWith('now requires');
  return `${isOfOperation ? quote(use.operation) : useInWords(use)} ${predicate}`;
}

/**
 * A changed type, for example, is observed once as narrower and once as wider.
 */
function worstOfEachTopic(all: readonly Weighed[]): Weighed[] {
  const topicKey = ({
    use,
    subject,
    topic,
    words,
    condition,
    about,
  }: Weighed): string =>
    [useKey(use), subject, topic ?? words, condition, fingerprint(about)].join(
      '\0',
    );
  return [...groupBy(all, topicKey).values()].map((group) =>
    group.reduce((worst, each) =>
      rankOf(each) < rankOf(worst) ? each : worst,
    ),
  );
}

/**
 * The same words about two places are two changes, each with its own line. In a
 * request and a response they are one.
 */
function changeKey(each: Weighed): string {
  const {
    impact,
    subject,
    words,
    condition,
    about,
    listsValues,
    isOfComponent,
    places,
  } = each;
  const [place] = places;
  const where =
    place && !isOfComponent
      ? [place.node.document.name, ...place.node.path, ...place.keyword].join(
          '/',
        )
      : '';
  const weight = impact === 'major' ? rankOf(each) : impact;
  return [
    weight,
    subject,
    words,
    condition,
    listsValues || fingerprint(about),
    where,
  ].join('\0');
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
  const about = distinctBy(
    group.flatMap((each) => (each.about === undefined ? [] : [each.about])),
    fingerprint,
  );
  const sentence = sentenceOf(first, listsValues ? about : [], uses);
  return {
    rule: removalRule ?? rule,
    impact,
    sure,
    message:
      impact === 'major' && !sure ? `possibly breaking: ${sentence}` : sentence,
    places: [
      ...new Set(
        group
          .filter(({ use }) => useKey(use) === useKey(first.use))
          .flatMap(({ places }) => places),
      ),
    ],
    about,
  };
}

/** The breaking ones come first. */
export function verdictsFrom(observations: readonly Weighed[]): Verdict[] {
  const changes = groupBy(worstOfEachTopic(observations), changeKey);
  return [...changes.values()]
    .map(verdictOf)
    .sort((one, other) => rankOf(one) - rankOf(other));
}
