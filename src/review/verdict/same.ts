// Whether two schemas are written alike, with all that they refer to. Most of a
// large document is, and needs no proof.

import { entryOf } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import {
  isObject,
  type Path,
  type Value,
  valueAt,
  type ValueObject,
} from '../../model/value/value.js';
import { holdsSchemas, partsIn } from './grammar.js';
import { child, field, type Node } from './node.js';
import { referenceOf, resolve } from './references.js';
import { variantsOf } from './variants.js';

export type Pair = [Node, Node];

export interface Sameness {
  /** Whether they make the same demands in the same words. */
  same(one: Node, other: Node): boolean;
  /** Whether their defaults and deprecations are the same too. */
  identical(one: Node, other: Node): boolean;
  /**
   * The pairs within them that differ in themselves, and not only in their
   * parts.
   */
  differences(one: Node, other: Node): Pair[];
}

const PROSE = [
  'title',
  'description',
  'markdownDescription',
  'example',
  'examples',
  'externalDocs',
  '$comment',
];
// A reference counts by what it leads to.
const STRUCTURE = [
  '$id',
  'id',
  '$schema',
  '$anchor',
  '$defs',
  'definitions',
  '$ref',
  '$dynamicRef',
  '$recursiveRef',
];
const ANNOTATIONS = ['default', 'deprecated', 'x-deprecated'];
const NO_DEMANDS = new Set([...PROSE, ...STRUCTURE, ...ANNOTATIONS]);
const LEADING_OUT = ['$ref', '$dynamicRef', '$recursiveRef', 'discriminator'];
const READ_EXTENSIONS =
  /^x-(?:nullable|extensible-enum|ms-enum|speakeasy-unknown-values|kubernetes-.*)$/;

export function demandsOf({ value }: Node): string[] {
  const isDemand = (key: string): boolean =>
    !NO_DEMANDS.has(key) &&
    (!key.startsWith('x-') || READ_EXTENSIONS.test(key));
  return isObject(value) ? Object.keys(value).filter(isDemand) : [];
}

/**
 * The pairs of schemas under a keyword, or nothing when the two differ in form.
 */
function pairsUnder(
  one: Node,
  other: Node,
  keyword: string,
): Pair[] | undefined {
  const form = holdsSchemas(keyword);
  if (!form) {
    return equal(field(one, keyword), field(other, keyword)) ? [] : undefined;
  }
  const mine = child(one, keyword);
  const theirs = child(other, keyword);
  if (
    !mine ||
    !theirs ||
    Array.isArray(mine.value) !== Array.isArray(theirs.value)
  ) {
    return undefined;
  }
  if (form !== 'map' && !Array.isArray(mine.value)) return [[mine, theirs]];
  const keys = Object.keys(mine.value ?? {});
  if (keys.length !== Object.keys(theirs.value ?? {}).length) return undefined;
  const pairs: Pair[] = [];
  for (const key of keys) {
    const counterpart = child(theirs, key);
    if (!counterpart) return undefined;
    pairs.push([child(mine, key) as Node, counterpart]);
  }
  return pairs;
}

function pairsOfVariants(one: Node, other: Node): Pair[] | undefined {
  const mine = variantsOf(one);
  const theirs = variantsOf(other);
  if (mine?.size !== theirs?.size) return undefined;
  const pairs: Pair[] = [];
  for (const [value, variant] of mine ?? []) {
    const counterpart = theirs?.get(value);
    if (!counterpart) return undefined;
    pairs.push([variant, counterpart]);
  }
  return pairs;
}

function pairsOfTargets(one: Node, other: Node): Pair[] | undefined {
  const mine = resolve(one);
  const theirs = resolve(other);
  if (mine?.kind === 'found' && theirs?.kind === 'found') {
    return [[mine.node, theirs.node]];
  }
  return mine?.kind === theirs?.kind && referenceOf(one) === referenceOf(other)
    ? []
    : undefined;
}

function leadsOut(value: ValueObject): boolean {
  return LEADING_OUT.some((keyword) => value[keyword] !== undefined);
}

/**
 * In two schemas that are written alike, only the parts that lead elsewhere can
 * differ in what they demand.
 */
function pairsLeadingOut(one: Node, other: Node): Pair[] {
  const pairs: Pair[] = [];
  function visit(value: Value | undefined, path: Path): void {
    if (!isObject(value)) return;
    if (leadsOut(value)) {
      pairs.push([child(one, ...path) as Node, child(other, ...path) as Node]);
      return;
    }
    for (const [steps] of partsIn(value, 'schema')) {
      if (!NO_DEMANDS.has(String(steps[0]))) {
        visit(valueAt(value, steps), [...path, ...steps]);
      }
    }
  }
  visit(one.value, []);
  return pairs;
}

/**
 * What else must be the same for two schemas to be, or nothing when they differ
 * in themselves.
 */
function partsOfPair(one: Node, other: Node): Pair[] | undefined {
  if (!isObject(one.value) || !isObject(other.value)) {
    return equal(one.value, other.value) ? [] : undefined;
  }
  const isWrittenAlike =
    one.dialect === other.dialect && equal(one.value, other.value);
  if (isWrittenAlike && !leadsOut(one.value)) {
    return pairsLeadingOut(one, other);
  }
  const keywords = demandsOf(one);
  if (
    one.dialect !== other.dialect ||
    keywords.length !== demandsOf(other).length
  ) {
    return undefined;
  }
  const parts: Pair[] = [];
  for (const keyword of keywords) {
    const pairs = pairsUnder(one, other, keyword);
    if (!pairs) return undefined;
    for (const pair of pairs) parts.push(pair);
  }
  const variants = pairsOfVariants(one, other);
  const targets = pairsOfTargets(one, other);
  return variants && targets && parts.concat(variants, targets);
}

/** A pair in the graph of all the pairs that have been compared. */
interface Link {
  pair: Pair;
  /** Absent when the two differ in themselves. */
  parts?: Link[];
  /** The pairs that this one is a part of. */
  wholes: Link[];
  isVisited: boolean;
  same: boolean;
  identical: boolean;
}

/** A difference is one of every pair that leads to it. */
function spread(start: Link, quality: 'same' | 'identical'): void {
  const pending = [start];
  for (let link = pending.pop(); link; link = pending.pop()) {
    if (!link[quality]) continue;
    link[quality] = false;
    for (const whole of link.wholes) pending.push(whole);
  }
}

/** Each pair is looked at once, however many others lead to it. */
export function sameness(): Sameness {
  const links = new Map<Node, Map<Node, Link>>();

  function linkOf([one, other]: Pair): Link {
    const ofOne = entryOf(links, one, () => new Map<Node, Link>());
    return entryOf(ofOne, other, () => ({
      pair: [one, other],
      wholes: [],
      isVisited: false,
      same: true,
      identical: true,
    }));
  }

  function visit(link: Link): void {
    const [one, other] = link.pair;
    link.isVisited = true;
    link.parts = partsOfPair(one, other)?.map(linkOf);
    for (const part of link.parts ?? []) part.wholes.push(link);
    const same = link.parts?.every((part) => part.same) ?? false;
    const identical =
      same &&
      ANNOTATIONS.every((key) => equal(field(one, key), field(other, key))) &&
      link.parts?.every((part) => part.identical);
    if (!same) spread(link, 'same');
    if (!identical) spread(link, 'identical');
  }

  function compared(one: Node, other: Node): Link {
    // The answer is the same both ways round.
    const start = links.get(other)?.get(one) ?? linkOf([one, other]);
    const pending = [start];
    for (let link = pending.pop(); link; link = pending.pop()) {
      if (link.isVisited) continue;
      visit(link);
      for (const part of link.parts ?? []) pending.push(part);
    }
    return start;
  }

  function differences(one: Node, other: Node): Pair[] {
    const start = compared(one, other);
    const found = new Set([start]);
    for (const { parts = [] } of found) {
      for (const part of parts) if (!part.same) found.add(part);
    }
    const pairs = [...found]
      .filter(({ parts }) => !parts)
      .map(({ pair }) => pair);
    return start.pair[0] === one
      ? pairs
      : pairs.map(([first, second]) => [second, first]);
  }

  return {
    same: (one, other) => compared(one, other).same,
    identical: (one, other) => compared(one, other).identical,
    differences,
  };
}
