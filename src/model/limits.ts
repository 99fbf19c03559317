/**
 * These limits are far above real use. They keep a stranger's files from using
 * up a runner's memory or time.
 */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  treeBytes: 1024 * 1024 * 1024,
  entries: 250_000,
  listingBytes: 256 * 1024 * 1024,
  folderDepth: 64,
  links: 40,
  nesting: 200,
  aliasedValues: 1_000_000,
  aliasedCharacters: 64 * 1024 * 1024,
  patternLength: 1000,
  patternMs: 2000,
  schemaFiles: 500,
} as const;
