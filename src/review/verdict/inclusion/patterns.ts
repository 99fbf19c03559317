// Runs the regular expressions of `pattern` and `patternProperties`.

import { getOrCreate } from '../../../model/maps.js';
import { withinTime } from '../../../model/patterns.js';
import type { Prover } from './check.js';

type MatchesByText = Map<string, boolean | undefined>;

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

/** The matcher throws a `UsageError` when a pattern takes too long. */
export function patternMatcher(): Prover['matches'] {
  const cache = new Map<string, MatchesByText>();
  return (pattern, text) => {
    const byText = getOrCreate(cache, pattern, (): MatchesByText => new Map());
    return getOrCreate(byText, text, () =>
      withinTime({ text: pattern }, () => compile(pattern)?.test(text)),
    );
  };
}
