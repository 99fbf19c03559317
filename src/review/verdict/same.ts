import { equal } from '../../model/value/equal.js';
import { isObject, type Value } from '../../model/value/value.js';
import { holdsSchemas } from './grammar.js';
import { child, type Node } from './node.js';
import { referenceOf, resolve } from './references.js';
import { variantsOf } from './variants.js';

export type Same = (one: Node, other: Node) => boolean;

type Pair = [Node, Node];

// These demand nothing. A reference counts by what it leads to.
const NOTE =
  /^(?:\$(?:id|schema|comment|anchor|defs|ref|dynamicRef|recursiveRef)|id|title|description|examples?|default|deprecated|definitions)$/;

const demandsOf = (value: Value): string[] => Object.keys(value ?? {}).filter((key) => !NOTE.test(key));

/** The pairs of schemas under a keyword, or nothing when the two differ in form. */
function pairsUnder(one: Node, other: Node, keyword: string): Pair[] | undefined {
  const [mine, theirs] = [child(one, keyword), child(other, keyword)];
  const form = holdsSchemas(keyword);
  if (!mine || !theirs || Array.isArray(mine.value) !== Array.isArray(theirs.value)) return undefined;
  if (!form) return equal(mine.value, theirs.value) ? [] : undefined;
  if (form !== 'map' && !Array.isArray(mine.value)) return [[mine, theirs]];
  const keys = Object.keys(mine.value ?? {});
  const pairs = keys.map((key) => [child(mine, key), child(theirs, key)]);
  return keys.length === Object.keys(theirs.value ?? {}).length && pairs.flat().every(Boolean)
    ? (pairs as Pair[])
    : undefined;
}

/** What else must be the same for two schemas to be, or nothing when they differ in themselves. */
function conditionsOf([one, other]: Pair): Pair[] | undefined {
  if (!isObject(one.value) || !isObject(other.value)) return equal(one.value, other.value) ? [] : undefined;
  const keys = demandsOf(one.value);
  if (one.dialect !== other.dialect || keys.length !== demandsOf(other.value).length) return undefined;
  const parts = keys.map((key) => pairsUnder(one, other, key));
  const [variants, others] = [variantsOf(one), variantsOf(other)];
  if (variants?.size !== others?.size) return undefined;
  for (const [name, variant] of variants ?? [])
    parts.push(others?.has(name) ? [[variant, others.get(name) as Node]] : undefined);
  const [mine, theirs] = [resolve(one), resolve(other)];
  if (mine?.kind === 'found' && theirs?.kind === 'found') parts.push([[mine.node, theirs.node]]);
  else if (mine?.kind !== theirs?.kind || referenceOf(one) !== referenceOf(other)) return undefined;
  return parts.every((each) => each !== undefined) ? parts.flat() : undefined;
}

/** Tells whether two schemas make the same demands in the same words, and so does all that they refer to. */
export function sameness(): Same {
  const known = new Map<string, boolean>();
  const keyOf = ([one, other]: Pair): string => `${one.id} ${other.id}`;
  return (...start) => {
    const answer = known.get(keyOf(start));
    if (answer !== undefined) return answer;
    const pending = new Map<string, { pair: Pair; from?: string }>([[keyOf(start), { pair: start }]]);
    for (const [key, { pair }] of pending) {
      if (known.get(key) === true) continue;
      const conditions = known.has(key) ? undefined : conditionsOf(pair);
      if (!conditions) {
        for (let at: string | undefined = key; at !== undefined; at = pending.get(at)?.from)
          known.set(at, false);
        return false;
      }
      for (const each of conditions)
        if (!pending.has(keyOf(each))) pending.set(keyOf(each), { pair: each, from: key });
    }
    for (const key of pending.keys()) known.set(key, true);
    return true;
  };
}
