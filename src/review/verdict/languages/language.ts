import type { Path, Value } from '../../../model/value/value.js';
import type { Part } from '../grammar.js';
import type { Node } from '../node.js';
import type { Provers } from '../provers.js';
import type { Observation } from '../verdict.js';

/** What the comparisons of one run share. */
export interface Context {
  provers: Provers;
  /** Tells whether a sunset has passed. */
  now: Date;
}

/** A language for schemas or API descriptions. */
export interface Language {
  name: string;
  /** For a language in JSON or YAML: whether a document is written in it. */
  recognises?(value: Value | undefined): boolean;
  /** The endings of its files, where they would otherwise count as text. */
  endings?: readonly string[];
  /** For a language with `$ref`: what the top of a document is. */
  topPart?: Part;
  /**
   * Set when a file that a document refers to is judged as a part of that
   * document, and not by itself.
   */
  judgesReferencedFiles?: boolean;
  /** Whether a part of a file is in the language. By default, every part is. */
  holds?(file: Value, path: Path): boolean;
  /** Absent when the language is recognised but not judged. */
  compare?(before: Node, after: Node, context: Context): Observation[];
}

export type JudgedLanguage = Language & Required<Pick<Language, 'compare'>>;

export function isJudged(
  language: Language | undefined,
): language is JudgedLanguage {
  return language?.compare !== undefined;
}
