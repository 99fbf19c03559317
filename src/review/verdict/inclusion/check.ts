// What the check of a keyword is, and what it may ask of the prover.

import { alwaysApplied, possiblyApplied } from '../in-place.js';
import type { Node } from '../node.js';
import type { Sameness } from '../same.js';
import type { Gap } from './gap.js';
import type { Shape } from './shape.js';

export type UnsentFlag = 'readOnly' | 'writeOnly';

/** How the place where a schema is used changes what its keywords mean. */
export interface ProverOptions {
  /**
   * For OpenAPI: the flag of the properties that are not sent, which is
   * `readOnly` in a request and `writeOnly` in a response.
   */
  unsentFlag?: UnsentFlag;
  /**
   * For OpenAPI: clients tell alternatives apart by name, so an alternative of
   * `oneOf` need not fail all the others.
   */
  namedAlternatives?: boolean;
  isKubernetes?: boolean;
}

export interface Prover extends ProverOptions, Sameness {
  /** The gaps between the values that pass all of `inner`, and `outer`. */
  checkSchemas(inner: readonly Node[], outer: Node): Gap[];
  /** The gaps between the values of a shape, and `outer`. */
  checkShape(shape: Shape, outer: Node): Gap[];
  /** Whether it is proved that no value of a shape passes a schema. */
  isDisjoint(shape: Shape, schema: Node): boolean;
  /** Returns nothing when the pattern is not a regular expression. */
  matches(pattern: string, text: string): boolean | undefined;
}

/** Checks a shape against some keywords of the outer schema. */
export type Check = (shape: Shape, outer: Node, prover: Prover) => Gap[];

/**
 * Which schema of a proof is being read. In doubt, the inner schema is read as
 * demanding the least and the outer one as demanding the most, so that a wrong
 * guess can only add a gap.
 */
export type ProofSide = 'inner' | 'outer';

/**
 * The schemas whose properties and items are exempt from a schema's
 * `unevaluatedProperties` and `unevaluatedItems`. Returns nothing when they are
 * not all known.
 */
export function evaluatingSchemas(
  schema: Node,
  side: ProofSide,
): Node[] | undefined {
  return side === 'outer' ? alwaysApplied(schema) : possiblyApplied(schema);
}
