import { createContext, Script } from 'node:vm';
import picomatch from 'picomatch';
import { codeOf, UsageError } from './errors.js';
import { LIMITS } from './limits.js';
import type { Place } from './findings.js';
import { quote } from './words.js';

/**
 * A glob or regular expression from the configuration or a file, with the place
 * to blame for it.
 */
export interface Pattern {
  text: string;
  /** What an error calls the pattern, in place of quoting `text`. */
  name?: string;
  /** Whether `text` is a regular expression. Otherwise it is a glob. */
  regex?: boolean;
  place?: Place;
}

let sandbox: { script: Script; context: { work?: () => unknown } } | undefined;

/**
 * Runs work that a hostile pattern could keep busy for years, and throws a
 * UsageError when it takes too long. The work runs inside a `vm` script,
 * because nothing but a script's timeout can stop a regular expression.
 */
export function withinTime<T>(pattern: Pattern, work: () => T): T {
  sandbox ??= { script: new Script('work()'), context: createContext({}) };
  sandbox.context.work = work;
  try {
    return sandbox.script.runInContext(sandbox.context, {
      timeout: LIMITS.patternMs,
    }) as T;
  } catch (error) {
    if (codeOf(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const subject = pattern.name ?? `The pattern ${quote(pattern.text)}`;
    const seconds = LIMITS.patternMs / 1000;
    throw new UsageError(
      `${subject} takes more than ${seconds} s to match. Use fewer wildcards or nested repeats.`,
      pattern.place,
    );
  }
}

export function isGlob(text: string): boolean {
  return /[*?[\]{}()\\]/.test(text);
}

function matcherOf({ text, regex }: Pattern): (name: string) => boolean {
  if (!regex) {
    return picomatch(text.normalize(), {
      dot: true,
      nonegate: true,
      windows: false,
    });
  }
  const expression = new RegExp(text);
  return (name) => expression.test(name);
}

/**
 * The names that match a pattern. A name such as `[id]` always matches itself,
 * though as a glob it means something else.
 */
export function matching(
  pattern: Pattern,
  names: ReadonlySet<string>,
): string[] {
  const plain = pattern.text.normalize();
  if (!pattern.regex && !isGlob(plain)) {
    return names.has(plain) ? [plain] : [];
  }
  return withinTime(pattern, () => {
    const matches = matcherOf(pattern);
    return [...names].filter((name) => name === plain || matches(name));
  });
}
