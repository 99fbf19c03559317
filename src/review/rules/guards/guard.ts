import type { Config } from '../../../model/config/settings.js';
import type { Value } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import type { Cause, Change, Difference } from '../../diff/change.js';
import type { Problem, Rule } from '../rule.js';

/** What the rules that judge a composition may look at. */
export interface Guarded {
  composition: Composition;
  base?: Composition;
  difference: Difference;
  /** For copies with a base: the only files that the change can affect. */
  affected?: ReadonlySet<Layer>;
  /** The versions that have a git tag. Asked only when `frozen` is `tags`. */
  tagged: () => ReadonlySet<string>;
  /**
   * The configuration at the tip of the base's branch, when the base is an
   * older commit of it.
   */
  laterConfig?: Config;
  /** A data file that the configuration names. */
  readData: (path: string) => { file: string; value: Value } | undefined;
}

export interface GuardProblem extends Omit<Problem, 'spans'>, Cause {
  versions: string[];
  /**
   * What makes it this finding and no other. Its id is made from this, so
   * nothing in it may be a line number.
   */
  content: Value;
}

export interface Guard extends Omit<Rule, 'find'> {
  find(guarded: Guarded): Iterable<GuardProblem>;
}

export function causeOf({ file, line, inBase }: Cause): Cause {
  return { file, line, ...(inBase && { inBase }) };
}

export function contentOf({
  attribute,
  path,
  kind,
  before = null,
  after = null,
  executable,
  respelled,
}: Change): Value {
  return [
    attribute,
    path,
    kind,
    before,
    executable ?? respelled?.after ?? after,
  ];
}

/** What the guards need from outside the composition. */
export type Surroundings = Pick<Guarded, 'tagged' | 'readData' | 'laterConfig'>;

export function breakInWords({
  attribute,
  path,
  kind,
  verdict,
}: Change): string {
  if (verdict !== undefined) return `in ${quote(attribute)}, ${verdict}`;
  if (path === '') {
    return `${quote(attribute)} ${kind === 'removed' ? 'is gone' : 'has another type'}`;
  }
  return kind === 'removed'
    ? `${quote(attribute)} lost ${quote(path)}`
    : `${quote(path)} of ${quote(attribute)} has another type`;
}
