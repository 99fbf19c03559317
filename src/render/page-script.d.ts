/**
 * The bundle of src/render/page, and its style sheet. scripts/bundle.mjs writes
 * this module.
 */
export const SCRIPT: string;
export const STYLE: string;
