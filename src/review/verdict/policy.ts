// How much each observed change weighs, by its rule and the project's settings.

import type {
  Config,
  Direction,
  VerdictImpacts,
} from '../../model/config/settings.js';
import {
  VERDICT_RULES,
  type Weight,
} from '../../model/config/verdict-rules.js';
import { matching } from '../../model/patterns.js';
import type { Observation, VerdictImpact } from './verdict.js';

export interface Policy {
  direction?: Direction;
  verdicts?: VerdictImpacts;
  /** Counts a new optional property as breaking. */
  strict?: boolean;
}

export interface Weighed extends Observation {
  impact: VerdictImpact;
}

const HEAVIEST_FIRST: Weight[] = ['major', 'possibly', 'minor'];

/** The weight by the table of rules, whatever `verdicts` sets. */
export function usualWeight(
  { rule, breaksStrictly }: Pick<Observation, 'rule' | 'breaksStrictly'>,
  policy: Policy,
): Weight {
  const { direction = 'backward', strict } = policy;
  const { backward, forward } = VERDICT_RULES[rule];

  const weights: Weight[] = [];
  if (direction !== 'forward') {
    weights.push(strict && breaksStrictly ? 'major' : backward);
  }
  if (direction !== 'backward') weights.push(forward);
  return HEAVIEST_FIRST.find((weight) => weights.includes(weight)) ?? 'minor';
}

function configuredImpact(
  { rule, removalRule }: Observation,
  { verdicts = {} }: Policy,
): VerdictImpact | undefined {
  const ofRemoval = removalRule ? verdicts[removalRule] : undefined;
  return ofRemoval ?? verdicts[rule];
}

export function weigh(observation: Observation, policy: Policy): Weighed {
  const configured = configuredImpact(observation, policy);
  if (configured !== undefined) return { ...observation, impact: configured };

  const weight = usualWeight(observation, policy);
  if (weight === 'possibly') {
    return { ...observation, impact: 'major', sure: false };
  }
  return { ...observation, impact: weight };
}

/** A lower rank is worse: sure breaks, then possible breaks, then the rest. */
export function rankOf({
  impact,
  sure,
}: Pick<Weighed, 'impact' | 'sure'>): number {
  const level = impact === 'major' && !sure ? 'possibly' : impact;
  return [...HEAVIEST_FIRST, 'patch'].indexOf(level);
}

/**
 * The policy that a configuration has for one document, which may go by several
 * names. The first glob that matches counts.
 */
export function policyFor(
  { direction, verdicts, placeOf }: Config,
  names: readonly string[],
): Policy {
  if (typeof direction !== 'object') return { direction, verdicts };

  const glob = Object.keys(direction).find((text) => {
    const pattern = { text, place: placeOf(['direction', text]) };
    return matching(pattern, new Set(names)).length > 0;
  });
  return {
    direction: glob === undefined ? undefined : direction[glob],
    verdicts,
  };
}
