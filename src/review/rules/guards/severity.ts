import {
  DEFAULT_SEVERITIES,
  type RuleId,
} from '../../../model/config/rules.js';
import type { Config } from '../../../model/config/settings.js';

const STRENGTHS = ['off', 'warning', 'error'] as const;

export type Strength = (typeof STRENGTHS)[number];

export function severityOf({ rules, copies }: Config, rule: RuleId): Strength {
  const configured = rules[rule];
  if (configured) return configured;

  // In a tree, an edit of a parent is meant to reach the existing versions, and
  // `frozen` says where it must not.
  if (rule === 'breaking-change' && copies === undefined) return 'off';
  return DEFAULT_SEVERITIES[rule];
}

export function isWeaker(config: Config, than: Config, rule: RuleId): boolean {
  return (
    STRENGTHS.indexOf(severityOf(config, rule)) <
    STRENGTHS.indexOf(severityOf(than, rule))
  );
}
