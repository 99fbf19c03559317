import type { Severity } from '../base/findings.js';

/** With one of these, there is no telling what the tree means, so they are always errors. */
export const FIXED_RULES = ['unreadable', 'duplicate', 'bad-version'] as const;

/** The rules of broken inheritance that the configuration can set. Their errors stop `compose` too. */
export const INHERITANCE_RULES = [
  'type-conflict',
  'dangling-delete',
  'empty-stub',
  'unknown-member',
  'vanishes',
  'unused',
  'redundant',
] as const;

export const SETTABLE_RULES = [...INHERITANCE_RULES] as const;

export type RuleId = (typeof FIXED_RULES)[number] | (typeof SETTABLE_RULES)[number];

export type RuleSettings = Partial<Record<RuleId, Severity | 'off'>>;
