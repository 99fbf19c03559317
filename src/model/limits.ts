/**
 * These limits are far above real use. They keep a stranger's files from using
 * up a runner's memory or time.
 */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  /** The size of all files of a tree together. */
  treeBytes: 1024 * 1024 * 1024,
  /** How many files and folders one folder may hold, at any depth. */
  entries: 250_000,
  /** How much one git command may print, apart from files' contents. */
  listingBytes: 256 * 1024 * 1024,
  folderDepth: 64,
  /** How many symbolic links one path may pass through. */
  links: 40,
  /** How deep a value's lists and objects may be nested. */
  nesting: 200,
  /** How much the aliases of one YAML file may stand for. */
  aliasedValues: 1_000_000,
  aliasedCharacters: 64 * 1024 * 1024,
  patternLength: 1000,
  patternMs: 2000,
  /** How many files one JSON Schema may refer to. */
  schemaFiles: 500,
} as const;
