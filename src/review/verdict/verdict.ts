// The data on the way to a verdict. judge.ts describes that way.

import type {
  RemovalRuleId,
  VerdictRuleId,
} from '../../model/config/verdict-rules.js';
import type { Path, Value } from '../../model/value/value.js';
import type { Node } from './node.js';

/**
 * A keyword of a schema, in the old or the new version. The keyword may be
 * absent from that version.
 */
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
  /** Replaces `rule` when the thing that is gone was deprecated. */
  removalRule?: RemovalRuleId;
  /** What the sentence is about. Absent when it is about the whole `use`. */
  subject?: string;
  /** The rest of the sentence, such as "no longer allows `null`". */
  words: string;
  /** Follows the words and their values, as "when `kind` is `a`" does. */
  condition?: string;
  use?: Use;
  /** False when the change could be neither proved nor disproved. */
  sure: boolean;
  /**
   * Where the edit behind the change may be. The first place is where the
   * demand is written.
   */
  places: VerdictPlace[];
  /** The property name or the listed value that the change is about. */
  about?: Value;
  /**
   * Set when `about` completes the words, so that several values can share a
   * sentence: "gains `done` and `lost`".
   */
  listsValues?: boolean;
  /** Stands before those values, as in "the alternative `Cat`". */
  noun?: string;
  /**
   * Set when the subject is a component, which is the same thing wherever it is
   * used.
   */
  isOfComponent?: boolean;
  /**
   * Of the observations with one subject and one topic, only the worst is
   * reported. By default, the topic is `words`.
   */
  topic?: string;
  /**
   * Set when the change is minor by its rule, but may still make a valid
   * document invalid. The policy `strict` counts such a change as major.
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

/** An observation that is sure, unless `details` says otherwise. */
export function observed(
  rule: VerdictRuleId,
  nodes: readonly (Node | undefined)[],
  words: string,
  details: Partial<Observation> = {},
): Observation {
  return { rule, words, sure: true, places: placesOf(nodes), ...details };
}
