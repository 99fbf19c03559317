import type { Severity } from '../findings.js';

/** Every rule, with its severity unless the configuration sets another. */
export const DEFAULT_SEVERITIES = {
  unreadable: 'error',
  duplicate: 'error',
  'bad-version': 'error',
  'type-conflict': 'error',
  'dangling-delete': 'error',
  'empty-stub': 'error',
  'unknown-member': 'warning',
  vanishes: 'warning',
  unused: 'warning',
  redundant: 'warning',
  'unread-marker': 'warning',
  'empty-key': 'warning',
  'ambiguous-key': 'warning',
  'replaced-stream': 'warning',
  'looks-like-version': 'warning',
  'missing-submodule': 'warning',
  'frozen-changed': 'error',
  'dangling-ref': 'error',
  'schema-invalid': 'error',
  'semver-violation': 'warning',
  'missed-version': 'warning',
  'breaking-change': 'warning',
} as const satisfies Record<string, Severity>;

export type RuleId = keyof typeof DEFAULT_SEVERITIES;

/**
 * After a finding of these rules there is no telling what the tree means, so
 * they are always errors.
 */
export const FIXED_RULES: readonly RuleId[] = [
  'unreadable',
  'duplicate',
  'bad-version',
];

const RULE_IDS = Object.keys(DEFAULT_SEVERITIES) as RuleId[];

export const SETTABLE_RULES = RULE_IDS.filter(
  (rule) => !FIXED_RULES.includes(rule),
);

export type RuleSettings = Partial<Record<RuleId, 'error' | 'warning' | 'off'>>;
