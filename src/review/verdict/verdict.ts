// A verdict is made in three steps. A language observes what changed, the
// policy weighs each observation, and observations that are one change to the
// reader become one sentence.

import type {
  RemovalRuleId,
  VerdictRuleId,
} from '../../model/config/verdict-rules.js';
import type { Path, Value } from '../../model/value/value.js';
import type { Node } from './node.js';

/** A keyword of a schema, in either version. It need not be written there. */
export interface VerdictPlace {
  node: Node;
  keyword: Path;
}

/** Where an API uses the thing that changed. */
export interface Use {
  /** Such as `POST /orders`. */
  operation: string;
  part: 'operation' | 'request' | 'response';
  status?: string;
}

/** One change of meaning in one use, before anything is said of its impact. */
export interface Observation {
  rule: VerdictRuleId;
  /** Stands in place of `rule` when what is gone was deprecated. */
  removalRule?: RemovalRuleId;
  /** What the sentence is about. Absent when that is the use itself. */
  subject?: string;
  /** The rest of the sentence. */
  words: string;
  /** Follows the words and their values, as "when `kind` is `a`" does. */
  condition?: string;
  use?: Use;
  /** False when it could be neither proved nor disproved. */
  sure: boolean;
  /**
   * Where the edit behind it may be. The first is where the demand is written.
   */
  places: VerdictPlace[];
  /** The item of a list that it is about. */
  about?: Value;
  /**
   * Set when `about` completes the words, so that several such values can share
   * a sentence.
   */
  listsValues?: boolean;
  /** Stands before those values: "the alternative `Cat`". */
  noun?: string;
  /**
   * Set when the subject is a component, which is the same thing wherever it is
   * used.
   */
  isOfComponent?: boolean;
  /**
   * Of the observations with one subject and one topic, only the worst is told.
   * The words are the topic by default.
   */
  topic?: string;
  /**
   * Set when a document that was valid may be no longer, though the rule calls
   * the change minor.
   */
  breaksStrictly?: boolean;
}

export type VerdictImpact = 'major' | 'minor' | 'patch';

/** A change of meaning, as a sentence that a reviewer can check. */
export interface Verdict {
  rule: VerdictRuleId | RemovalRuleId;
  impact: VerdictImpact;
  /** False when it is only possibly breaking. */
  sure: boolean;
  message: string;
  places: VerdictPlace[];
  about: Value[];
}

export function placesOf(
  nodes: readonly (Node | undefined)[],
  keyword: Path = [],
): VerdictPlace[] {
  return nodes.flatMap((node) => (node ? [{ node, keyword }] : []));
}

/** An observation that is sure, unless `more` says otherwise. */
export function observed(
  rule: VerdictRuleId,
  nodes: readonly (Node | undefined)[],
  words: string,
  more: Partial<Observation> = {},
): Observation {
  return { rule, words, sure: true, places: placesOf(nodes), ...more };
}
