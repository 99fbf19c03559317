import type { RuleId } from '../model/config/rules.js';
import type { Place } from '../model/findings.js';
import type { Format } from '../model/value/parse.js';
import type { Path, Value } from '../model/value/value.js';
import type { Level } from '../model/version/level.js';

/**
 * What a declaration says, wherever it stands. Two sides of a comparison share
 * it for the same bytes.
 */
export interface Content {
  state: 'content' | 'stub' | 'delete' | 'broken';
  /**
   * For a copy: equal for equal bytes that are read in the same way, so that
   * they need not be read to be compared.
   */
  id?: string;
  /** For a copy that is taken as text: why it could not be read as data. */
  problem?: { message: string; line: number; isTemplate: boolean };
  /** Absent for text and bytes. */
  format?: Format;
  /** Without `$local` and `$members`. Present when the state is `content`. */
  value?: Value;
  /** The value with its `Spelled` scalars, when it has any. */
  spelled?: Value;
  /** Whether the value may hold `$delete` or `$replace`. */
  marked?: boolean;
  /** Whether it may hold a `$ref`. */
  refers?: boolean;
  documents?: boolean;
  local?: boolean;
  members?: string[];
  /** The file's bytes, when the value is all that they say. */
  bytes?: Buffer;
  /** For data: the bytes of the file that it is written in. */
  source?: Buffer;
  lineOf: (path: Path) => number;
}

/** One attribute, default or group, written at one level. */
export interface Declaration {
  name: string;
  level: Level;
  /** From the repository's root. */
  file: string;
  /** The file's path in a version that is written out. */
  output: string;
  /** The group whose folder it lies in. */
  folderGroup?: string;
  /** In an object source: the keys that lead to it. */
  at?: readonly string[];
  /** Absent in an object source. */
  executable?: boolean;
  content: Content;
}

export interface WrittenLevel extends Place {
  level: Level;
  at?: readonly string[];
}

/** A fault found while reading, before there are versions to name. */
export interface Fault extends Place {
  rule: RuleId;
  message: string;
  declaration?: Declaration;
}

export interface Tree {
  /** The source's path, from the repository's root. For copies, the pattern. */
  source: string;
  form: 'folder' | 'object' | 'missing' | 'copies';
  /** Every spelling of every level. */
  levels: WrittenLevel[];
  declarations: Declaration[];
  faults: Fault[];
  /** What could be read, but is likely not meant so. */
  traps: Fault[];
  /** The files that the configuration passes over. */
  ignored: string[];
}

export function emptyTree(source: string, form: Tree['form']): Tree {
  return {
    source,
    form,
    levels: [],
    declarations: [],
    faults: [],
    traps: [],
    ignored: [],
  };
}

export function placeIn(declaration: Declaration, path: Path = []): Place {
  return { file: declaration.file, line: declaration.content.lineOf(path) };
}

/** What a content says, with the spellings that readers tell apart. */
export function spelledIn({ spelled, value }: Content): Value | undefined {
  return spelled ?? value;
}
