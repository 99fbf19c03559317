import type { RuleId } from '../../../model/config/rules.js';
import type { Config } from '../../../model/config/settings.js';
import type { Value } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import type { Cause, Change, Difference } from '../../diff/change.js';
import type { Problem } from '../rule.js';

/** What the guards need from outside the composition. */
export interface Surroundings {
  /** The versions that have a git tag. Asked only when `frozen` is `tags`. */
  tagged: () => ReadonlySet<string>;
  /**
   * The configuration at the tip of the base's branch, when the base is an
   * older commit of that branch.
   */
  laterConfig?: Config;
  /** Reads a data file that the configuration names. */
  readData: (path: string) => { file: string; value: Value } | undefined;
}

/** The base or the head by itself, with its surroundings. */
export interface GuardedSide extends Surroundings {
  composition: Composition;
}

/** What a guard may look at. */
export interface GuardContext extends GuardedSide {
  base?: Composition;
  difference: Difference;
  /** For copies with a base: the only files that the change can affect. */
  affected?: ReadonlySet<Layer>;
  /** For copies with a base: the edited schemas that lie outside the copies. */
  sharedSchemas?: ReadonlySet<string>;
}

export interface GuardProblem extends Omit<Problem, 'spans'>, Cause {
  versions: string[];
  /**
   * What tells this finding from all others. The finding's id is made from it,
   * so it must hold no line number.
   */
  content: Value;
}

export interface Guard {
  id: RuleId;
  find(context: GuardContext): Iterable<GuardProblem>;
}

/** Only the fields of the cause, out of a change or a problem. */
export function causeOf({ file, line, inBase }: Cause): Cause {
  return inBase ? { file, line, inBase } : { file, line };
}

/** A change as a part of a problem's `content`. */
export function contentOf(change: Change): Value {
  const { attribute, path, kind, before = null, after = null } = change;
  const content = [attribute, path, kind, before];
  if (change.executable !== undefined) return [...content, change.executable];
  if (change.respelled) return [...content, change.respelled.after];
  return [...content, after];
}

/** A breaking change as a part of a sentence. */
export function breakInWords(change: Change): string {
  const attribute = quote(change.attribute);
  const { path, kind, verdict } = change;
  if (verdict !== undefined) return `in ${attribute}, ${verdict}`;
  if (kind === 'removed') {
    return path === ''
      ? `${attribute} is gone`
      : `${attribute} lost ${quote(path)}`;
  }
  const subject = path === '' ? attribute : `${quote(path)} of ${attribute}`;
  return `${subject} has another type`;
}
