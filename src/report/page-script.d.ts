/** The bundle of src/page, and its style sheet. scripts/bundle.mjs writes this module. */
export const SCRIPT: string;
export const STYLE: string;
