// Whether two schemas are written alike, with all that they refer to. Most of a
// large document is, and needs no proof.

import { getOrCreate } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import {
  isObject,
  type Path,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import { formOfSubschemas, partsIn, pathTo } from './grammar.js';
import { child, field, idOf, type Node } from './node.js';
import { referenceOf, resolve, resolveAt } from './references.js';
import { variantsOf } from './variants.js';

type Pair = [Node, Node];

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
  const form = formOfSubschemas(keyword);
  if (!form) {
    return equal(field(one, keyword), field(other, keyword)) ? [] : undefined;
  }
  const ofOne = child(one, keyword);
  const ofOther = child(other, keyword);
  if (
    !ofOne ||
    !ofOther ||
    Array.isArray(ofOne.value) !== Array.isArray(ofOther.value)
  ) {
    return undefined;
  }
  if (form !== 'map' && !Array.isArray(ofOne.value)) return [[ofOne, ofOther]];
  const keys = Object.keys(ofOne.value ?? {});
  if (keys.length !== Object.keys(ofOther.value ?? {}).length) return undefined;
  const pairs: Pair[] = [];
  for (const key of keys) {
    const counterpart = child(ofOther, key);
    if (!counterpart) return undefined;
    pairs.push([child(ofOne, key) as Node, counterpart]);
  }
  return pairs;
}

function pairsOfVariants(one: Node, other: Node): Pair[] | undefined {
  const ofOne = variantsOf(one);
  const ofOther = variantsOf(other);
  if (ofOne?.size !== ofOther?.size) return undefined;
  const pairs: Pair[] = [];
  for (const [value, variant] of ofOne ?? []) {
    const counterpart = ofOther?.get(value);
    if (!counterpart) return undefined;
    pairs.push([variant, counterpart]);
  }
  return pairs;
}

function pairsOfTargets(one: Node, other: Node): Pair[] | undefined {
  const ofOne = resolve(one);
  const ofOther = resolve(other);
  if (ofOne?.kind === 'found' && ofOther?.kind === 'found') {
    return [[ofOne.node, ofOther.node]];
  }
  return ofOne?.kind === ofOther?.kind &&
    referenceOf(one) === referenceOf(other)
    ? []
    : undefined;
}

function leadsOut(value: ValueObject): boolean {
  return LEADING_OUT.some((keyword) => value[keyword] !== undefined);
}

/**
 * In two schemas that are written alike, only the parts that lead elsewhere can
 * differ in what they demand. A plain `$ref` counts as the pair of its targets,
 * so a large schema comes down to the few definitions that it names.
 */
function pairsLeadingOut(one: Node, other: Node): Pair[] {
  const pairs: Pair[] = [];

  function visit(value: Value | undefined, path: Path, hasId: boolean): void {
    if (!isObject(value)) return;

    // Below an id, a reference starts from that id and not from `one`.
    const isBelowId =
      hasId || (path.length > 0 && idOf(value, one.dialect) !== undefined);
    if (leadsOut(value)) {
      const targets = isBelowId ? undefined : plainTargets(value, one, other);
      if (!targets) {
        pairs.push([
          child(one, ...path) as Node,
          child(other, ...path) as Node,
        ]);
        return;
      }
      pairs.push(targets);
    }
    for (const inner of partsIn(value, 'schema')) {
      // A definition demands nothing until it is referred to.
      if (NO_DEMANDS.has(inner.key)) continue;
      visit(inner.value, pathTo(inner, path), isBelowId);
    }
  }

  visit(one.value, [], false);
  return pairs;
}

/**
 * Where a schema's `$ref` leads from each of two places. Nothing when it leads
 * elsewhere in another way too, or when a target is not found.
 */
function plainTargets(
  schema: ValueObject,
  one: Node,
  other: Node,
): Pair | undefined {
  const { $ref } = schema;
  const ways = LEADING_OUT.filter((keyword) => schema[keyword] !== undefined);
  if (typeof $ref !== 'string' || ways.length > 1) return undefined;

  const oneTarget = resolveAt(one, $ref);
  const otherTarget = resolveAt(other, $ref);
  if (oneTarget.kind !== 'found' || otherTarget.kind !== 'found') {
    return undefined;
  }
  return [oneTarget.node, otherTarget.node];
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
interface Comparison {
  pair: Pair;
  /** Absent when the two differ in themselves. */
  parts?: Comparison[];
  /** The pairs that this one is a part of. */
  wholes: Comparison[];
  isVisited: boolean;
  same: boolean;
  identical: boolean;
}

/** When a pair differs, so does every pair that it is a part of. */
function spread(start: Comparison, quality: 'same' | 'identical'): void {
  const pending = [start];
  for (let comparison = pending.pop(); comparison; comparison = pending.pop()) {
    if (!comparison[quality]) continue;
    comparison[quality] = false;
    for (const whole of comparison.wholes) pending.push(whole);
  }
}

/** Each pair of schemas is looked at once, however many others lead to it. */
export function sameness(): Sameness {
  const comparisons = new Map<Node, Map<Node, Comparison>>();

  function comparisonOf([one, other]: Pair): Comparison {
    const ofOne = getOrCreate(
      comparisons,
      one,
      () => new Map<Node, Comparison>(),
    );
    return getOrCreate(ofOne, other, () => ({
      pair: [one, other],
      wholes: [],
      isVisited: false,
      same: true,
      identical: true,
    }));
  }

  function visit(comparison: Comparison): void {
    const [one, other] = comparison.pair;
    comparison.isVisited = true;
    comparison.parts = partsOfPair(one, other)?.map(comparisonOf);
    for (const part of comparison.parts ?? []) part.wholes.push(comparison);

    const same = comparison.parts?.every((part) => part.same) ?? false;
    const identical =
      same &&
      ANNOTATIONS.every((key) => equal(field(one, key), field(other, key))) &&
      comparison.parts?.every((part) => part.identical);
    if (!same) spread(comparison, 'same');
    if (!identical) spread(comparison, 'identical');
  }

  function compared(one: Node, other: Node): Comparison {
    // The answer is the same both ways round.
    const start =
      comparisons.get(other)?.get(one) ?? comparisonOf([one, other]);
    const pending = [start];
    for (
      let comparison = pending.pop();
      comparison;
      comparison = pending.pop()
    ) {
      if (comparison.isVisited) continue;
      visit(comparison);
      for (const part of comparison.parts ?? []) pending.push(part);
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
