import { DEFAULT_SEVERITIES, type RuleId } from '../../../model/config/rules.js';
import type { Config } from '../../../model/config/settings.js';

const STRENGTHS = ['off', 'warning', 'error'] as const;

export type Strength = (typeof STRENGTHS)[number];

export function severityOf({ rules }: Config, rule: RuleId): Strength {
  return rules[rule] ?? DEFAULT_SEVERITIES[rule];
}

export function isWeaker(config: Config, than: Config, rule: RuleId): boolean {
  return STRENGTHS.indexOf(severityOf(config, rule)) < STRENGTHS.indexOf(severityOf(than, rule));
}
