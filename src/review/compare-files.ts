// Judges the change between two files, outside any tree or repository.

import type { Direction, VerdictImpacts } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { equal } from '../model/value/equal.js';
import { toPointer } from '../model/value/pointer.js';
import { valueAt } from '../model/value/value.js';
import { listOf } from '../model/words.js';
import { highestImpact, type Impact } from './diff/change.js';
import { openDocument } from './open-document.js';
import { judgeDocuments } from './verdict/judge.js';
import {
  languageOfEnding,
  languageOfValue,
  LANGUAGES,
} from './verdict/languages/index.js';
import { isOtherLanguage } from './verdict/languages/json-schema-marks.js';
import { jsonSchema } from './verdict/languages/json-schema.js';
import {
  isJudged,
  type JudgedLanguage,
  type Language,
} from './verdict/languages/language.js';
import type { Node } from './verdict/node.js';
import type { Verdict, VerdictPlace } from './verdict/verdict.js';

/** One change of meaning between two files. */
export interface CompatibilityChange {
  /** The id of its kind, such as `response-enum-value-added`. */
  rule: string;
  message: string;
  impact: Impact;
  breaking: boolean;
  /** Set when it could be neither proved nor disproved that it breaks. */
  possibly: boolean;
  /**
   * Where it is written: in the later version, or for what is gone in the
   * earlier one.
   */
  file: string;
  line: number;
  /** The same place, as a JSON pointer into that file. */
  path: string;
}

export interface Compatibility {
  breaking: boolean;
  impact: Impact;
  changes: CompatibilityChange[];
}

export interface CompareOptions {
  /** Counts a new optional property of a JSON Schema as breaking. */
  strict?: boolean;
  direction?: Direction;
  /** For the id of a kind of change, the impact that it is to have. */
  verdicts?: VerdictImpacts;
}

function refuseUnjudged(language: Language | undefined): void {
  if (language && !isJudged(language)) {
    throw new UsageError(
      `${language.name} is recognised but not judged. Compare the files with a tool for that language.`,
    );
  }
}

/**
 * Any object is a JSON Schema, so one that has no marks of a language is taken
 * for that.
 */
function languageOfBoth(before: Node, after: Node): JudgedLanguage {
  const [earlier = jsonSchema, later = jsonSchema] = [before, after].map(
    ({ value }) => languageOfValue(value),
  );
  for (const language of [earlier, later]) refuseUnjudged(language);
  if (earlier !== later || !isJudged(later)) {
    throw new UsageError(
      `One file is ${earlier.name} and the other is ${later.name}. Compare two of a kind.`,
    );
  }
  if (
    later === jsonSchema &&
    isOtherLanguage(before.value) &&
    isOtherLanguage(after.value)
  ) {
    const known = listOf(
      LANGUAGES.filter(isJudged).map(({ name }) => name),
      Infinity,
      'nor',
    );
    throw new UsageError(
      `The files are neither ${known}, so they cannot be judged. As versions of a tree, \`semverist diff\` compares them as data.`,
    );
  }
  return later;
}

/**
 * Of a verdict's places, one that is really written. A property that is gone
 * has none in the later version.
 */
function writtenPlace({ places }: Verdict, after: Node): VerdictPlace {
  const written = places.filter(
    ({ node, keyword }) =>
      valueAt(node.document.value, [...node.path, ...keyword]) !== undefined,
  );
  const inLater = written.find(({ node }) => node.library === after.library);
  if (inLater) return inLater;

  const candidates = written.length > 0 ? written : places;
  return candidates[0] ?? { node: after, keyword: [] };
}

function changeOf(verdict: Verdict, after: Node): CompatibilityChange {
  const { rule, message, impact, sure } = verdict;
  const { node, keyword } = writtenPlace(verdict, after);
  const path = [...node.path, ...keyword];
  return {
    rule,
    message,
    impact,
    breaking: impact === 'major',
    possibly: impact === 'major' && !sure,
    file: node.document.name,
    line: node.document.lineOf?.(path) ?? 1,
    path: toPointer(path),
  };
}

/**
 * Judges the change between two files of one schema language, as `semverist
 * compat` does. `true` in place of the options stands for `{ strict: true }`.
 *
 * @example
 * const { breaking, changes } = compareFiles('old.yaml', 'new.yaml', {
 *   direction: 'full',
 * });
 */
export function compareFiles(
  beforeFile: string,
  afterFile: string,
  options: CompareOptions | boolean = {},
): Compatibility {
  for (const file of [beforeFile, afterFile]) {
    refuseUnjudged(languageOfEnding(file));
  }
  const before = openDocument(beforeFile);
  const after = openDocument(afterFile, before.document);
  const policy = typeof options === 'boolean' ? { strict: options } : options;
  const verdicts = judgeDocuments(
    languageOfBoth(before, after),
    [before, after],
    policy,
  );
  const changes = verdicts.map((verdict) => changeOf(verdict, after));
  const impact = highestImpact([
    equal(before.value, after.value) ? 'none' : 'patch',
    ...changes.map((change) => change.impact),
  ]);
  return { breaking: impact === 'major', impact, changes };
}
