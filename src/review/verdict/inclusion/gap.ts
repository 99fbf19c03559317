// A gap is a demand of the outer schema that the inner schema is not proved to
// meet. A check makes the gap where it finds it, and each check around that one
// adds its own part of the path, or its condition.

import type { Demand } from '../../../model/config/verdict-rules.js';
import { getOrCreate } from '../../../model/maps.js';
import { fingerprint } from '../../../model/value/equal.js';
import type { Path, Value } from '../../../model/value/value.js';
import { componentName, identityOf } from '../components.js';
import type { Node } from '../node.js';
import type { ProverOptions } from './check.js';
import { mayBeRuledOut } from './doubt.js';
import { originsOf, type Shape } from './shape.js';
import type { Wording } from './wording.js';

/** The step of a gap's path that stands for every item of a list. */
export const ANY_ITEM = '[]';
/** The step of a gap's path that stands for every unnamed property. */
export const ANY_KEY = '*';

/** Limits a gap to some documents, as in "when `/kind` is `a`". */
export interface Condition {
  conjunction: 'when' | 'unless';
  /** How many steps above the gap the value lies that the condition tests. */
  stepsUp: number;
  /** Set when the condition tests one property of that value. */
  property?: string;
  /** Such as "is `a`". */
  words: string;
}

export interface Gap extends Wording {
  demand: Demand | 'deprecation';
  /** The innermost component that lies around the gap in both schemas. */
  component?: string;
  /** Where the gap is in a value, counted from `component` if that is set. */
  path: readonly string[];
  conditions: readonly Condition[];
  /** Follows the wording, as "in its properties' names" does. */
  remark?: string;
  /** False when the gap could be neither proved nor disproved. */
  sure: boolean;
  /**
   * A gap is hard unless this is set. A `harmless` gap refuses no value: a new
   * default is an example. An `optional` gap is a new optional property, which
   * refuses only the documents that used its name for something else.
   */
  soft?: 'optional' | 'harmless';
  /**
   * For an `optional` gap: finds something that the new property demands. It is
   * a function because the answer is costly and seldom needed.
   */
  findDemands?: () => Gap[];
  outer: Node;
  /** Where the demand is written, within `outer`. */
  keyword: Path;
  inner: readonly Node[];
  /** For a property that only one of the two schemas has: its schema. */
  declaration?: Node;
  /** The property name or the listed value that the gap is about. */
  about?: Value;
}

interface GapDetails
  extends
    Wording,
    Partial<
      Pick<
        Gap,
        'demand' | 'sure' | 'soft' | 'findDemands' | 'declaration' | 'about'
      >
    > {
  keyword: string | Path;
}

function demandOfKeyword(keyword: string): Demand {
  if (keyword === 'type' || keyword === 'pattern' || keyword === 'format') {
    return keyword;
  }
  if (keyword === 'enum' || keyword === 'const') return 'enum';
  return /^(?:min|max|exclusive)/.test(keyword) ? 'bound' : 'constraint';
}

/**
 * Unless the details say otherwise, the demand follows from the keyword, and
 * the gap is sure if nothing that the shape ignores could rule it out.
 */
export function newGap(shape: Shape, outer: Node, details: GapDetails): Gap {
  const keyword =
    typeof details.keyword === 'string' ? [details.keyword] : details.keyword;
  const name = String(keyword[0]);
  const sure =
    details.sure ??
    (!shape.isApproximate && !mayBeRuledOut(shape, name, details.about));
  return {
    demand: demandOfKeyword(name),
    path: [],
    conditions: [],
    outer,
    inner: originsOf(shape),
    ...details,
    keyword,
    sure,
  };
}

/** Whether some gaps refuse no value at all. */
export function isProof(gaps: readonly Gap[]): boolean {
  return gaps.every(({ soft }) => soft === 'harmless');
}

export function hasHardGap(gaps: readonly Gap[]): boolean {
  return gaps.some(({ soft }) => !soft);
}

/** Whether some gaps show for certain that a value is refused. */
export function isDisproof(gaps: readonly Gap[]): boolean {
  return gaps.some(({ sure, soft }) => sure && !soft);
}

export function isAboutDefault({ demand }: Gap): boolean {
  return demand === 'default' || demand === 'defaultValue';
}

/** The gaps that are about defaults and deprecations. */
export function onlyAnnotations(gaps: readonly Gap[]): Gap[] {
  return gaps.filter(
    (gap) => isAboutDefault(gap) || gap.demand === 'deprecation',
  );
}

export function asUnsure(gaps: readonly Gap[]): Gap[] {
  return gaps.map((gap) => ({ ...gap, sure: false }));
}

/**
 * Drops harmless gaps, and replaces each new optional property by something
 * that it demands. This is for places where no author would say that a property
 * was added, such as inside a new `then`.
 */
export function asHardGaps(gaps: readonly Gap[]): Gap[] {
  return gaps.flatMap((gap) => {
    if (gap.soft === undefined) return [gap];

    const [demand] = asHardGaps(gap.findDemands?.() ?? []);
    if (!demand) return [];
    if (demand.component !== undefined) return [demand];
    const path = [...gap.path, ...demand.path];
    return [{ ...demand, component: gap.component, path }];
  });
}

/**
 * A gap in a component is reported once, under the component's name. So nothing
 * is added to it of the way that led to the component.
 */
function updateOutsideComponents(
  gaps: readonly Gap[],
  update: (gap: Gap) => Gap,
): Gap[] {
  return gaps.map((gap) => (gap.component === undefined ? update(gap) : gap));
}

/** Turns the gaps of a property or an item into gaps of its parent. */
export function inside(step: string, gaps: readonly Gap[]): Gap[] {
  return updateOutsideComponents(gaps, (gap) => ({
    ...gap,
    path: [step, ...gap.path],
  }));
}

export function withCondition(
  condition: Omit<Condition, 'stepsUp'>,
  gaps: readonly Gap[],
): Gap[] {
  return updateOutsideComponents(gaps, (gap) => ({
    ...gap,
    conditions: [...gap.conditions, { ...condition, stepsUp: gap.path.length }],
  }));
}

export function withRemark(remark: string, gaps: readonly Gap[]): Gap[] {
  return updateOutsideComponents(gaps, (gap) => ({ ...gap, remark }));
}

/**
 * Puts gaps under the name of a component of the outer schema, provided that
 * the inner schema has the same component. Only then has the component itself
 * changed, and not just the place that refers to it.
 */
export function inComponent(
  component: Node,
  inner: readonly Node[],
  gaps: Gap[],
  { namedAlternatives }: ProverOptions,
): Gap[] {
  if (gaps.length === 0) return gaps;
  // A JSON Schema that is a whole file is also judged by itself, and there a
  // pointer is clearer than the file's name.
  if (component.path.length === 0 && !namedAlternatives) return gaps;

  const identity = identityOf(component);
  if (!inner.some((schema) => identityOf(schema) === identity)) return gaps;
  const name = componentName(component);
  return updateOutsideComponents(gaps, (gap) => ({ ...gap, component: name }));
}

const gapKeys = new WeakMap<Gap, string>();

function keyOf(gap: Gap): string {
  return getOrCreate(gapKeys, gap, () => {
    const { outer, soft, tighter, about, path, component } = gap;
    // One `false` can stand for many properties, so there the path matters.
    // Within a component, the path does not depend on the way that led there.
    const pathMatters = outer.value === false || component !== undefined;
    const place = pathMatters ? path.join('/') : '';
    const value = fingerprint(about);
    return [outer.id, soft, tighter, value, component, place].join(' ');
  });
}

/**
 * When several paths lead to the same gap, keeps the first that is sure, or
 * else the first of all.
 */
export function distinctGaps(gaps: readonly Gap[]): Gap[] {
  const kept = new Map<string, Gap>();
  for (const gap of gaps) {
    const key = keyOf(gap);
    const earlier = kept.get(key);
    if (!earlier || (gap.sure && !earlier.sure)) kept.set(key, gap);
  }
  return [...kept.values()];
}
