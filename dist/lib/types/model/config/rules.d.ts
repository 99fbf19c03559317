/** Every rule, with its severity unless the configuration sets another. */
export declare const DEFAULT_SEVERITIES: {
    readonly unreadable: "error";
    readonly duplicate: "error";
    readonly 'bad-version': "error";
    readonly 'type-conflict': "error";
    readonly 'dangling-delete': "error";
    readonly 'empty-stub': "error";
    readonly 'unknown-member': "warning";
    readonly vanishes: "warning";
    readonly unused: "warning";
    readonly redundant: "warning";
    readonly 'unread-marker': "warning";
    readonly 'empty-key': "warning";
    readonly 'ambiguous-key': "warning";
    readonly 'replaced-stream': "warning";
    readonly 'looks-like-version': "warning";
    readonly 'missing-submodule': "warning";
    readonly 'frozen-changed': "error";
    readonly 'dangling-ref': "error";
    readonly 'schema-invalid': "error";
    readonly 'semver-violation': "warning";
    readonly 'missed-version': "warning";
    readonly 'breaking-change': "warning";
};
export type RuleId = keyof typeof DEFAULT_SEVERITIES;
/**
 * After a finding of these rules there is no telling what the tree means, so
 * they are always errors.
 */
export declare const FIXED_RULES: readonly RuleId[];
export declare const SETTABLE_RULES: ("unreadable" | "duplicate" | "bad-version" | "type-conflict" | "dangling-delete" | "empty-stub" | "unknown-member" | "vanishes" | "unused" | "redundant" | "unread-marker" | "empty-key" | "ambiguous-key" | "replaced-stream" | "looks-like-version" | "missing-submodule" | "frozen-changed" | "dangling-ref" | "schema-invalid" | "semver-violation" | "missed-version" | "breaking-change")[];
export type RuleSettings = Partial<Record<RuleId, 'error' | 'warning' | 'off'>>;
