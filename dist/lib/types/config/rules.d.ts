import type { Severity } from '../base/findings.js';
/** With one of these, there is no telling what the tree means, so they are always errors. */
export declare const FIXED_RULES: readonly ["unreadable", "duplicate", "bad-version"];
/** The rules of broken inheritance that the configuration can set. Their errors stop `compose` too. */
export declare const INHERITANCE_RULES: readonly ["type-conflict", "dangling-delete", "empty-stub", "unknown-member", "vanishes", "unused", "redundant"];
export declare const SETTABLE_RULES: readonly ["type-conflict", "dangling-delete", "empty-stub", "unknown-member", "vanishes", "unused", "redundant"];
export type RuleId = (typeof FIXED_RULES)[number] | (typeof SETTABLE_RULES)[number];
export type RuleSettings = Partial<Record<RuleId, Severity | 'off'>>;
