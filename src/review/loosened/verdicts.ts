import type { Config, Direction } from '../../model/config/settings.js';
import { VERDICT_RULES } from '../../model/config/verdict-rules.js';
import { listOf, quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import { policyFor } from '../verdict/policy.js';

const MOST_NAMES = 3;

/**
 * Whether a kind of change can count as a break. Unless it is set, it can if it
 * does in either direction.
 */
function canBreak({ verdicts }: Config, id: string): boolean {
  const setting = verdicts?.[id];
  if (setting !== undefined) return setting === 'major';
  const usual = Object.entries(VERDICT_RULES).find(
    ([each]) => each === id,
  )?.[1];
  return !usual || usual.backward !== 'minor' || usual.forward !== 'minor';
}

function milderKinds(earlier: Config, later: Config): string[] {
  return Object.keys({ ...earlier.verdicts, ...later.verdicts })
    .filter((id) => canBreak(earlier, id) && !canBreak(later, id))
    .map((id) => `${quote(id)} no longer counts as a break`);
}

function lostDirections(
  { config: earlier, layers }: Composition,
  later: Config,
): string[] {
  if (JSON.stringify(earlier.direction) === JSON.stringify(later.direction)) {
    return [];
  }
  const concerned = layers.filter(({ name, output, file }) => {
    const directionIn = (config: Config): Direction =>
      policyFor(config, [name, output, file]).direction ?? 'backward';
    return ![directionIn(earlier), 'full'].includes(directionIn(later));
  });
  const names = [...new Set(concerned.map(({ name }) => quote(name)))];
  return names.length > 0
    ? [
        `\`direction\` no longer guards the same readers of ${listOf(names, MOST_NAMES)}`,
      ]
    : [];
}

/**
 * What the base's `verdicts` and `direction` count as a break, and the head's
 * do not.
 */
export function milderVerdicts(base: Composition, later: Config): string[] {
  return [...milderKinds(base.config, later), ...lostDirections(base, later)];
}
