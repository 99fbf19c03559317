// Proves that what passes some schemas passes another. What it cannot prove is
// a gap, so it never calls a break safe.

import { UsageError } from '../../../model/errors.js';
import { entryOf } from '../../../model/maps.js';
import { withinTime } from '../../../model/patterns.js';
import { fingerprint } from '../../../model/value/equal.js';
import { identityOf } from '../components.js';
import type { Node } from '../node.js';
import { resolve } from '../references.js';
import { demandsOf, type Sameness } from '../same.js';
import { coversByAlternatives } from './alternatives.js';
import { checkAnnotations } from './annotations.js';
import {
  annotationsIn,
  type Gap,
  hasHard,
  inComponent,
  type Prover,
  proves,
  type Reading,
  type Shape,
} from './gap.js';
import { checkKeywords } from './keywords.js';
import { bareShape, everything, narrow } from './narrow.js';
import { isEmpty, refine } from './refine.js';
import { undecidedGaps } from './undecided.js';

const MOST_STEPS = 400_000;
const DEEPEST = 250;
// Handing on this many gaps costs about as much as one step.
const GAPS_IN_A_STEP = 20;

class TooHard extends Error {}

export type Inclusion = (inner: readonly Node[], outer: Node) => Gap[];

const keys = new WeakMap<Gap, string>();

function keyOf(gap: Gap): string {
  const { outer, soft, tighter, about, at, component } = gap;
  // One `false` stands for many properties. Any other schema is at one place of
  // its component.
  const place =
    outer.value === false || component !== undefined ? at.join('/') : '';
  return entryOf(keys, gap, () =>
    [outer.id, soft, tighter, fingerprint(about), component, place].join(' '),
  );
}

/** A schema that many paths lead to is one gap, under the first of them. */
function distinct(gaps: readonly Gap[]): Gap[] {
  const kept = new Map<string, Gap>();
  for (const each of gaps) {
    const earlier = kept.get(keyOf(each));
    if (!earlier || (each.sure && !earlier.sure)) kept.set(keyOf(each), each);
  }
  return [...kept.values()];
}

function compile(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // Many published patterns are valid only without the Unicode flag.
    }
  }
  return undefined;
}

/** Where a schema leads that is nothing but a reference. */
function plainTarget(node: Node): Node | undefined {
  const target = resolve(node);
  return target?.kind === 'found' && demandsOf(node).length === 0
    ? target.node
    : undefined;
}

export function inclusion(reading: Reading, sameness: Sameness): Inclusion {
  const exact = !reading.namedAlternatives;
  const known = new Map<string, Gap[]>();
  const matched = new Map<string, Map<string, boolean | undefined>>();
  /** The keys of `known`, in the order in which they were started. */
  let started: string[] = [];
  const assumed = new Set<string>();
  const open = new Set<string>();
  /** The checks that are under way, the innermost last. */
  let checking: { shape: Shape; outer: Node }[] = [];
  /**
   * A shape lives only as long as the proof that made it, so its answers share
   * that proof's assumptions.
   */
  const checks = new WeakMap<Shape, Map<Node, Gap[]>>();
  let budget = MOST_STEPS;
  let steps = 0;

  function spend(cost: number): void {
    steps += cost;
    if (steps > budget || checking.length > DEEPEST) throw new TooHard();
  }

  /**
   * Two references to one component need one proof, however many such pairs
   * there are.
   */
  function coversByTarget(own: Node, outer: Node): Gap[] | undefined {
    const ownTarget = plainTarget(own);
    const target = plainTarget(outer);
    if (!ownTarget || !target || identityOf(ownTarget) !== identityOf(target)) {
      return undefined;
    }
    const annotations = checkAnnotations(
      { ...bareShape('object'), atoms: [own, ownTarget] },
      outer,
    );
    return [
      ...annotations,
      ...inComponent(target, [ownTarget], covers([ownTarget], target), prover),
    ];
  }

  function coversByShapes(inner: readonly Node[], outer: Node): Gap[] {
    const shapes = inner.reduce(
      (each, node) => narrow(each, node, exact),
      everything(),
    );
    return shapes.flatMap((shape) => check(shape, outer));
  }

  function prove(inner: readonly Node[], outer: Node): Gap[] {
    const [own, ...more] = inner;
    const byParts =
      own && more.length === 0
        ? (coversByTarget(own, outer) ??
          coversByAlternatives(own, outer, prover))
        : undefined;
    const gaps = byParts ?? coversByShapes(inner, outer);
    spend(gaps.length / GAPS_IN_A_STEP);
    return distinct(gaps);
  }

  /** What was proved from an assumption that failed is forgotten. */
  function forgetSince(position: number): void {
    for (const key of started.splice(position)) {
      if (hasHard(known.get(key) ?? [])) started.push(key);
      else known.delete(key);
    }
  }

  function covers(inner: readonly Node[], outer: Node): Gap[] {
    if (inner.some((node) => sameness.identical(node, outer))) return [];
    const key = `${inner.map(({ id }) => id).join()} ${outer.id}`;
    const answer = known.get(key);
    if (answer && open.has(key)) assumed.add(key);
    if (answer) return answer;
    // A recursive schema is assumed to hold while it is being proved.
    const position = started.push(key);
    known.set(key, []);
    open.add(key);
    const gaps = prove(inner, outer);
    open.delete(key);
    if (assumed.delete(key) && !proves(gaps)) forgetSince(position);
    known.set(key, gaps);
    return gaps;
  }

  function checkClosely(shape: Shape, outer: Node): Gap[] {
    const gaps = checkKeywords(shape, outer, prover);
    if (shape.atoms.some((atom) => sameness.same(atom, outer))) {
      return annotationsIn(gaps);
    }
    if (proves(gaps) || shape.settled || shape.atoms.length === 0) return gaps;
    const smaller = refine(shape, prover);
    const retried = smaller?.flatMap((each) => check(each, outer));
    // Single integers make a proof, but a poor explanation.
    const isBetter =
      retried && (!hasHard(retried) || smaller?.[0]?.value === shape.value);
    return isBetter ? retried : gaps;
  }

  function check(shape: Shape, outer: Node): Gap[] {
    spend(1);
    if (
      outer.value === true ||
      shape.atoms.some((atom) => sameness.identical(atom, outer))
    ) {
      return [];
    }
    // In OpenAPI a parent may list the children that build on it, and so lead
    // back to itself.
    if (
      !exact &&
      checking.some((each) => each.shape === shape && each.outer === outer)
    ) {
      return [];
    }
    const checked = entryOf(checks, shape, () => new Map<Node, Gap[]>());
    checking.push({ shape, outer });
    const gaps = entryOf(checked, outer, () => checkClosely(shape, outer));
    checking.pop();
    return gaps;
  }

  function disjoint(shape: Shape, node: Node): boolean {
    if (shape.nots.some((not) => proves(covers([node], not)))) return true;
    return narrow([shape], node, exact).every((each) => isEmpty(each, prover));
  }

  function matches(pattern: string, text: string): boolean | undefined {
    const byText = entryOf(
      matched,
      pattern,
      () => new Map<string, boolean | undefined>(),
    );
    return entryOf(byText, text, () =>
      withinTime({ text: pattern }, () => compile(pattern)?.test(text)),
    );
  }

  const prover: Prover = {
    ...reading,
    ...sameness,
    covers,
    check,
    disjoint,
    matches,
  };

  /** Nothing when the budget ran out. */
  function attempt(inner: readonly Node[], outer: Node): Gap[] | undefined {
    steps = 0;
    try {
      return covers(inner, outer);
    } catch (error) {
      // A UsageError here is a pattern that took too long, and a RangeError is
      // a stack that is too deep.
      const timedOut = error instanceof UsageError;
      if (!(
        timedOut ||
        error instanceof TooHard ||
        error instanceof RangeError
      )) {
        throw error;
      }
      for (const each of [known, assumed, open]) each.clear();
      started = [];
      checking = [];
      // Giving up is costly too, and a hostile file could make it happen for
      // every schema.
      budget = timedOut ? 0 : budget / 2;
      return undefined;
    }
  }

  return (inner, outer) =>
    attempt(inner, outer) ?? undecidedGaps(inner, outer, sameness);
}
