// This folder turns a store's files into a composition, which knows every
// attribute of every version. tree/ reads an inheriting tree, and compose/
// works out what each of its versions inherits. copies/ makes the same kind of
// composition from full copies, so that later steps can treat both alike.
//
// Start with the types below, which are what reading produces.

import type { RuleId } from '../model/config/rules.js';
import type { Place } from '../model/findings.js';
import type { Format } from '../model/value/parse.js';
import type { Path, Value } from '../model/value/value.js';
import type { Level } from '../model/version/level.js';

/**
 * How a tree's file is read. `literal` is text that is never taken for a stub
 * or a `$delete`.
 */
export type Reading = Format | 'text' | 'literal';

/**
 * What a declaration says, apart from its name and its level. Files with the
 * same bytes share one `Content`, even across the two sides of a comparison.
 */
export interface Content {
  /**
   * A `stub` is an empty file, which declares an attribute and adds nothing to
   * its value. `delete` is a file that says only `$delete`. `broken` is a file
   * that could not be read.
   */
  state: 'content' | 'stub' | 'delete' | 'broken';
  /**
   * For a copy. Two files have the same id when they have the same bytes and
   * are read in the same way, so they can be compared without being read.
   */
  id?: string;
  /** For a copy that is taken as text: why it could not be read as data. */
  problem?: { message: string; line: number; isTemplate: boolean };
  /** Absent for text and for binary files. */
  format?: Format;
  /** Without `$local` and `$members`. Present when the state is `content`. */
  value?: Value;
  /** The value with its `Spelled` scalars, when it has any. */
  spelled?: Value;
  /** Whether the value may hold `$delete` or `$replace`. */
  marked?: boolean;
  /** Whether the value may hold a `$ref`. */
  refers?: boolean;
  /** Whether the value is the list of a YAML file's several documents. */
  documents?: boolean;
  /** The value of `$local`. */
  local?: boolean;
  /** The value of `$members`. */
  members?: string[];
  /**
   * The file's bytes, if they can be copied out in place of the value. They
   * cannot when the file has `$local`, for example, or holds a whole tree.
   */
  bytes?: Buffer;
  /** For data: the bytes of the whole file that the value is written in. */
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
  /** Only for a file in a tree's folder. */
  reading?: Reading;
  content: Content;
}

/** A folder or a key that stands for a level. */
export interface WrittenLevel extends Place {
  level: Level;
  /** In an object source: the keys that lead to it. */
  at?: readonly string[];
}

/** A fault found while reading, before there are versions to name. */
export interface Fault extends Place {
  rule: RuleId;
  message: string;
  declaration?: Declaration;
}

/** Everything that was read from a source. Nothing in it is merged yet. */
export interface Tree {
  /** The source's path, from the repository's root. For copies, the pattern. */
  source: string;
  form: 'folder' | 'object' | 'missing' | 'copies';
  /** A level is listed twice if it is written twice, as `1/2` and `1.2`. */
  levels: WrittenLevel[];
  declarations: Declaration[];
  faults: Fault[];
  /** What could be read, but is likely not meant so. */
  likelyMistakes: Fault[];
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
    likelyMistakes: [],
    ignored: [],
  };
}

export function unreadable(
  file: string,
  { message, line }: { message: string; line: number },
  declaration?: Declaration,
): Fault {
  return { rule: 'unreadable', message, file, line, declaration };
}

export function placeIn(declaration: Declaration, path: Path = []): Place {
  return { file: declaration.file, line: declaration.content.lineOf(path) };
}
