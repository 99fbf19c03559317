// Where each value of a JSON or YAML text is written, as offsets in that text.

export interface Syntax {
  /**
   * A `stream` is the list of a YAML file's several documents. A `leaf` is only
   * ever replaced whole: a scalar, an alias, or a value with a custom tag.
   */
  kind: 'map' | 'list' | 'stream' | 'leaf';
  /** Whether it stands between brackets, which YAML calls flow style. */
  isFlow: boolean;
  start: number;
  end: number;
  entries: SyntaxEntry[];
}

/** A key with its value, an item of a list, or a document of a stream. */
export interface SyntaxEntry {
  key?: string;
  /** The offset of its key or its dash. */
  start: number;
  keyEnd?: number;
  /** The offset after its colon or its dash, or `start` if it has neither. */
  afterMark: number;
  node: Syntax;
}

export function leaf(start: number, end: number): Syntax {
  return { kind: 'leaf', isFlow: false, start, end, entries: [] };
}
