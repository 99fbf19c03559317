// The prover's words. To show that one schema (the inner) allows nothing that
// another (the outer) refuses, it splits the inner one into shapes and checks
// each against the outer one. What it cannot show is a gap.

import type { Demand } from '../../../model/config/verdict-rules.js';
import type { Path, Value } from '../../../model/value/value.js';
import { componentName, identityOf } from '../components.js';
import type { Node } from '../node.js';
import type { Sameness } from '../same.js';
import { mayBeRuledOut } from './doubt.js';

export const KINDS = [
  'null',
  'boolean',
  'integer',
  'fraction',
  'string',
  'array',
  'object',
] as const;
export type Kind = (typeof KINDS)[number];

/**
 * The steps of a gap's place that stand for every item of a list, and for every
 * property that is not named.
 */
export const ANY_ITEM = '[]';
export const ANY_KEY = '*';

/**
 * Values of one kind that a schema may allow. Leaving something out only makes
 * it larger, so what holds for a shape holds for the schema's values too.
 */
export interface Shape {
  kind: Kind;
  /** Set when it is this one value. */
  value?: Value;
  /**
   * The schemas that its values pass. Their own keywords count; their
   * references and lists are unfolded.
   */
  atoms: readonly Node[];
  /** The schemas that its values fail. */
  nots: readonly Node[];
  /** The alternatives that it stands for. */
  choices: readonly { branches: Node[]; chosen: Node }[];
  /**
   * For `null`: a schema that it passes only by being `nullable`. That schema
   * is no atom, since its keywords do not count.
   */
  nullableBy?: Node;
  /** Set when something was left out. */
  vague?: boolean;
  /** Set while it is being refined, so that this does not start again. */
  settled?: boolean;
}

/** A gap may be there only in some documents: "when `/kind` is `a`". */
export interface Condition {
  joint: 'when' | 'unless';
  /**
   * How many steps above the gap the object stands that the condition is about.
   */
  depth: number;
  property?: string;
  words: string;
}

/** A demand of the outer schema that the inner one does not meet. */
export interface Gap {
  demand: Demand | 'deprecation';
  /** The innermost component that both schemas have around it. */
  component?: string;
  /** Where in a document, from that component on. */
  at: readonly string[];
  conditions: readonly Condition[];
  /** Follows the words. */
  remark?: string;
  /**
   * In words, when the outer schema is the new one, and when it is the old one.
   */
  tighter: string;
  looser: string;
  /** False when it could be neither proved nor disproved. */
  sure: boolean;
  /**
   * An `optional` gap is a new optional property. A `harmless` one refuses no
   * value, as a new default does not.
   */
  soft?: 'optional' | 'harmless';
  /**
   * For an `optional` gap: something that the property demands. It is seldom
   * asked for.
   */
  demands?: () => Gap[];
  outer: Node;
  keyword: Path;
  inner: readonly Node[];
  /** For a property that only one of the schemas has: its own schema. */
  declaration?: Node;
  /** The name or value in a list that it is about. */
  about?: Value;
}

/** What a schema's keywords mean where it is used. */
export interface Reading {
  /** The flag of the properties that are not sent in this direction. */
  hidden?: 'readOnly' | 'writeOnly';
  /**
   * Alternatives are kinds of their own that clients tell apart by name, as in
   * OpenAPI.
   */
  namedAlternatives?: boolean;
  isKubernetes?: boolean;
}

/** The keywords' checks call back into this for what lies inside them. */
export interface Prover extends Reading, Sameness {
  /** Whether what passes all of `inner` passes `outer`. No gap means proof. */
  covers(inner: readonly Node[], outer: Node): Gap[];
  /** The same for a shape. */
  check(shape: Shape, outer: Node): Gap[];
  /** Whether no value of a shape can pass a schema. */
  disjoint(shape: Shape, node: Node): boolean;
  /** Nothing when the pattern is no regular expression. */
  matches(pattern: string, text: string): boolean | undefined;
}

export type Check = (shape: Shape, outer: Node, prover: Prover) => Gap[];

/** Every schema that a shape came by. */
export function schemasOf({ atoms, nullableBy }: Shape): readonly Node[] {
  return nullableBy ? [...atoms, nullableBy] : atoms;
}

function demandOfKeyword(keyword: string): Demand {
  if (keyword === 'type' || keyword === 'pattern' || keyword === 'format') {
    return keyword;
  }
  if (keyword === 'enum' || keyword === 'const') return 'enum';
  return /^(?:min|max|exclusive)/.test(keyword) ? 'bound' : 'constraint';
}

export function gap(
  shape: Shape,
  outer: Node,
  keyword: string | Path,
  [tighter, looser]: [tighter: string, looser: string],
  more: Partial<Gap> = {},
): Gap {
  const path = typeof keyword === 'string' ? [keyword] : keyword;
  const name = String(path[0]);
  return {
    demand: demandOfKeyword(name),
    at: [],
    conditions: [],
    tighter,
    looser,
    sure: !shape.vague && !mayBeRuledOut(shape, name, more.about),
    outer,
    keyword: path,
    inner: schemasOf(shape),
    ...more,
  };
}

/**
 * The gaps of a part, as gaps of the whole. What lies in a component is told
 * from there, whatever leads to it.
 */
export function inside(step: string, gaps: readonly Gap[]): Gap[] {
  return gaps.map((each) =>
    each.component === undefined ? { ...each, at: [step, ...each.at] } : each,
  );
}

export function unsure(gaps: readonly Gap[]): Gap[] {
  return gaps.map((each) => ({ ...each, sure: false }));
}

/**
 * Where no publisher would see a new optional property, it counts by what it
 * demands.
 */
export function strictly(gaps: readonly Gap[]): Gap[] {
  return gaps.flatMap((each) => {
    if (each.soft === undefined) return [each];
    const [first] = strictly(each.demands?.() ?? []);
    if (!first) return [];
    if (first.component !== undefined) return [first];
    return [
      { ...first, component: each.component, at: [...each.at, ...first.at] },
    ];
  });
}

export function hasHard(gaps: readonly Gap[]): boolean {
  return gaps.some(({ soft }) => !soft);
}

export function proves(gaps: readonly Gap[]): boolean {
  return gaps.every(({ soft }) => soft === 'harmless');
}

/** Those of the gaps that are only about defaults and deprecations. */
export function annotationsIn(gaps: readonly Gap[]): Gap[] {
  return gaps.filter(
    ({ demand }) =>
      demand === 'default' ||
      demand === 'defaultValue' ||
      demand === 'deprecation',
  );
}

export function under(
  condition: Omit<Condition, 'depth'>,
  gaps: readonly Gap[],
): Gap[] {
  return gaps.map((each) =>
    each.component === undefined
      ? {
          ...each,
          conditions: [
            ...each.conditions,
            { ...condition, depth: each.at.length },
          ],
        }
      : each,
  );
}

/**
 * Gaps that are about something other than the value itself, such as "in its
 * properties' names".
 */
export function concerning(words: string, gaps: readonly Gap[]): Gap[] {
  return gaps.map((each) =>
    each.component === undefined ? { ...each, remark: words } : each,
  );
}

/**
 * When the inner schema has its own version of a component, the component
 * itself has changed, and its gaps are told by its name.
 */
export function inComponent(
  component: Node,
  inner: readonly Node[],
  gaps: Gap[],
  { namedAlternatives }: Prover,
): Gap[] {
  // A JSON Schema that is a whole file is judged by itself too, and its
  // pointers are the clearer names.
  if (
    gaps.length === 0 ||
    (component.path.length === 0 && !namedAlternatives)
  ) {
    return gaps;
  }
  if (!inner.some((node) => identityOf(node) === identityOf(component))) {
    return gaps;
  }
  const name = componentName(component);
  return gaps.map((each) =>
    each.component === undefined ? { ...each, component: name } : each,
  );
}
