import type { Config, Direction } from '../../model/config/settings.js';
import { VERDICT_RULES } from '../../model/config/verdict-rules.js';
import { listOf, quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { policyFor } from '../verdict/policy.js';

const MOST_NAMES = 3;

/**
 * Whether a kind of change can count as a break. If `verdicts` does not set the
 * kind, it can when it is a break in either direction.
 */
function canBreak({ verdicts }: Config, id: string): boolean {
  const setting = verdicts?.[id];
  if (setting !== undefined) return setting === 'major';

  if (!Object.hasOwn(VERDICT_RULES, id)) return true;
  const usual = VERDICT_RULES[id as keyof typeof VERDICT_RULES];
  return usual.backward !== 'minor' || usual.forward !== 'minor';
}

function milderKinds(earlier: Config, later: Config): string[] {
  return Object.keys({ ...earlier.verdicts, ...later.verdicts })
    .filter((id) => canBreak(earlier, id) && !canBreak(later, id))
    .map((id) => `${quote(id)} no longer counts as a break`);
}

function directionOf({ name, output, file }: Layer, config: Config): Direction {
  return policyFor(config, [name, output, file]).direction ?? 'backward';
}

function lostDirections(base: Composition, later: Config): string[] {
  const earlier = base.config;
  if (JSON.stringify(earlier.direction) === JSON.stringify(later.direction)) {
    return [];
  }

  const names = new Set<string>();
  for (const layer of base.layers) {
    const before = directionOf(layer, earlier);
    const after = directionOf(layer, later);
    if (after !== before && after !== 'full') names.add(quote(layer.name));
  }
  if (names.size === 0) return [];

  const attributes = listOf([...names], MOST_NAMES);
  return [`\`direction\` changes for ${attributes}`];
}

/**
 * What the base's `verdicts` and `direction` count as a break, and the head's
 * do not.
 */
export function milderVerdicts(base: Composition, later: Config): string[] {
  return [...milderKinds(base.config, later), ...lostDirections(base, later)];
}
