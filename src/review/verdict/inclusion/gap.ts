import type { Path, Value } from '../../../model/value/value.js';
import type { Node } from '../node.js';
import type { Same } from '../same.js';

export const KINDS = ['null', 'boolean', 'integer', 'fraction', 'string', 'array', 'object'] as const;
export type Kind = (typeof KINDS)[number];

/**
 * Values of one kind that a schema may allow. Leaving something out only makes it larger,
 * so what holds for a shape holds for the schema's values too.
 */
export interface Shape {
  kind: Kind;
  /** Set when it is this one value. */
  value?: Value;
  /** The schemas that its values pass. Their own keywords count; their references and lists are unfolded. */
  atoms: readonly Node[];
  /** The schemas that its values fail. */
  nots: readonly Node[];
  /** The alternatives that it stands for. */
  choices: readonly { branches: Node[]; chosen: Node }[];
  /** Set when something was left out. */
  vague?: boolean;
  /** Set while it is being refined, so that this does not start again. */
  settled?: boolean;
}

/** A demand of the outer schema that the inner one does not meet. */
export interface Gap {
  /** Where in a document; `*` is any item or key. */
  at: readonly string[];
  /** In words, when the outer schema is the new one, and when it is the old one. */
  tighter: string;
  looser: string;
  /** False when it could be neither proved nor disproved. */
  sure: boolean;
  /** A property that only the outer schema names, and does not require. A `harmless` one may hold anything. */
  soft?: 'optional' | 'harmless';
  outer: Node;
  keyword: Path;
  inner: readonly Node[];
  /** The name or value in a list that it is about. */
  about?: Value;
}

export interface Policy {
  /** The flag of the properties that are not sent in this direction. */
  hidden?: 'readOnly' | 'writeOnly';
  /** Alternatives are kinds of their own that clients tell apart by name, as in OpenAPI. */
  namedAlternatives?: boolean;
}

/** The keywords' checks call back into this for what lies inside them. */
export interface Prover extends Policy {
  same: Same;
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

export function gap(
  shape: Shape,
  outer: Node,
  keyword: string | Path,
  words: [tighter: string, looser: string],
  more: Partial<Gap> = {},
): Gap {
  const [tighter, looser] = words;
  return {
    at: [],
    tighter,
    looser,
    sure: !shape.vague,
    outer,
    keyword: [keyword].flat(),
    inner: shape.atoms,
    ...more,
  };
}

export const inside = (step: string, gaps: readonly Gap[]): Gap[] =>
  gaps.map((each) => ({ ...each, at: [step, ...each.at] }));

export const unsure = (gaps: readonly Gap[]): Gap[] => gaps.map((each) => ({ ...each, sure: false }));

/** Where no publisher would see a new optional property, one counts like any other demand. */
export const strictly = (gaps: readonly Gap[]): Gap[] =>
  gaps
    .filter(({ soft }) => soft !== 'harmless')
    .map((each) => ({
      ...each,
      soft: undefined,
      tighter: each.tighter.replace(/^has the new optional/, 'now constrains the'),
      looser: each.looser.replace(/^no longer has the optional/, 'no longer constrains the'),
    }));

export const hasHard = (gaps: readonly Gap[]): boolean => gaps.some(({ soft }) => !soft);

export const proves = (gaps: readonly Gap[]): boolean => gaps.every(({ soft }) => soft === 'harmless');

export function when(condition: string, gaps: readonly Gap[]): Gap[] {
  return gaps.map((each) => ({
    ...each,
    tighter: `${each.tighter} ${condition}`,
    looser: `${each.looser} ${condition}`,
  }));
}
