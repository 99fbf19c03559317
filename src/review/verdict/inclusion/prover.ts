import { UsageError } from '../../../model/errors.js';
import { entryOf } from '../../../model/maps.js';
import { withinTime } from '../../../model/patterns.js';
import type { Node } from '../node.js';
import type { Same } from '../same.js';
import { type Gap, gap, hasHard, type Policy, proves, type Prover, type Shape } from './gap.js';
import { checkKeywords } from './keywords.js';
import { bareShape, EVERYTHING, narrow } from './narrow.js';
import { isEmpty, refine } from './refine.js';

const MOST_STEPS = 400_000;
const DEEPEST = 250;
const MOST_GAPS = 200;

class TooHard extends Error {}

/** A schema that many paths lead to is one gap, under the first of them. Soft ones must not crowd out the rest. */
function distinct(gaps: readonly Gap[]): Gap[] {
  const kept = new Map<string, Gap>();
  for (const each of gaps) {
    const key = `${each.outer.id} ${each.soft} ${each.tighter} ${each.outer.value === false ? each.at.at(-1) : ''}`;
    if (!kept.has(key) || (each.sure && !kept.get(key)?.sure)) kept.set(key, each);
  }
  const rank = ({ soft }: Gap): number => (soft === 'harmless' ? 2 : soft ? 1 : 0);
  return [...kept.values()].sort((one, other) => rank(one) - rank(other)).slice(0, MOST_GAPS);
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

export type Inclusion = (inner: readonly Node[], outer: Node) => Gap[];

/** Proves that what passes some schemas passes another. What it cannot prove is a gap, so it never calls a break safe. */
export function inclusion(policy: Policy, same: Same): Inclusion {
  const known = new Map<string, Gap[]>();
  const matched = new Map<string, Map<string, boolean | undefined>>();
  const exact = !policy.namedAlternatives;
  /** The keys of `known`, in the order in which they were started. */
  const trail: string[] = [];
  const assumed = new Set<string>();
  const open = new Set<string>();
  let budget = MOST_STEPS;
  let steps = 0;
  let depth = 0;

  function covers(inner: readonly Node[], outer: Node): Gap[] {
    const key = `${inner.map(({ id }) => id).join()} ${outer.id}`;
    const answer = known.get(key);
    if (answer && open.has(key)) assumed.add(key);
    if (answer) return answer;
    // A recursive schema is assumed to hold while it is being proved.
    const start = trail.push(key);
    known.set(key, []);
    open.add(key);
    const shapes = inner.some((node) => same(node, outer))
      ? []
      : inner.reduce((each, node) => narrow(each, node, exact), [...EVERYTHING]);
    const gaps = distinct(shapes.flatMap((shape) => check(shape, outer)));
    open.delete(key);
    // What was proved from an assumption that failed is forgotten.
    if (assumed.delete(key) && !proves(gaps)) {
      for (const later of trail.splice(start)) {
        if (hasHard(known.get(later) ?? [])) trail.push(later);
        else known.delete(later);
      }
    }
    known.set(key, gaps);
    return gaps;
  }

  function check(shape: Shape, outer: Node): Gap[] {
    if (++steps > budget || depth > DEEPEST) throw new TooHard();
    if (outer.value === true || shape.atoms.some((atom) => same(atom, outer))) return [];
    depth++;
    let gaps = checkKeywords(shape, outer, prover);
    const smaller =
      proves(gaps) || shape.settled || shape.atoms.length === 0 ? undefined : refine(shape, prover);
    const retried = smaller?.flatMap((each) => check(each, outer));
    // Single integers make a proof, but a poor explanation.
    if (retried && (!hasHard(retried) || smaller?.[0]?.value === shape.value)) gaps = retried;
    depth--;
    return gaps;
  }

  const prover: Prover = {
    ...policy,
    same,
    covers,
    check,
    disjoint: (shape, node) =>
      shape.nots.some((not) => proves(covers([node], not))) ||
      narrow([shape], node, exact).every((each) => isEmpty(each, prover)),
    matches: (pattern, text) =>
      entryOf(
        entryOf(matched, pattern, () => new Map<string, boolean | undefined>()),
        text,
        () => withinTime({ text: pattern }, () => compile(pattern)?.test(text)),
      ),
  };

  return (inner, outer) => {
    steps = 0;
    try {
      return covers(inner, outer);
    } catch (error) {
      // A UsageError here is a pattern that took too long.
      if (!(error instanceof TooHard || error instanceof UsageError || error instanceof RangeError))
        throw error;
      for (const each of [known, assumed, open]) each.clear();
      [trail.length, depth] = [0, 0];
      // Giving up is costly too, and a hostile file could make it happen for every schema.
      budget /= error instanceof UsageError ? Infinity : 2;
      const words = 'changed in a way that is too involved to judge';
      return [gap({ ...bareShape('object'), atoms: inner }, outer, [], [words, words], { sure: false })];
    }
  };
}
