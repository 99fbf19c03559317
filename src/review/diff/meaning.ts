// Two documents are judged as a whole, but the report lists single edits. This
// file gives each verdict to the edits that most likely caused it.

import { equal } from '../../model/value/equal.js';
import { rankOf } from '../verdict/policy.js';
import type { Verdict } from '../verdict/verdict.js';
import type { Change } from './change.js';
import type { Delta } from './values.js';

/** The keywords that only document a schema or an API. */
const NOTE_KEYWORDS = new Set([
  'description',
  'title',
  'summary',
  '$comment',
  'example',
  'examples',
  'externalDocs',
  'operationId',
  'tags',
]);

/** Under these keywords, a key such as `title` is a name and no keyword. */
const NAME_HOLDERS = new Set([
  'properties',
  'definitions',
  '$defs',
  'schemas',
  'headers',
]);

/** Whether an edit changes only documentation. */
function isNote({ afterPath, beforePath, before, after }: Delta): boolean {
  const path = after === undefined ? beforePath : afterPath;
  if (path[0] === 'info') return true;

  const isInNote = path.some(
    (step, index) =>
      NOTE_KEYWORDS.has(String(step)) &&
      !NAME_HOLDERS.has(String(path[index - 1])),
  );
  return isInNote && (before ?? after) !== undefined;
}

// How near an edit is to where a verdict is written. In `unrelated` and
// `inSameSchema`, each step that their paths share adds 1.
const NEARNESS = {
  /** The edit changes only documentation. */
  note: -1,
  unrelated: 0,
  /** The edit is to another keyword of the verdict's schema. */
  inSameSchema: 1000,
  /** One of the two paths starts with the other. */
  onTheWay: 2000,
  /** As `onTheWay`, and the edit has a value that the verdict is about. */
  sameValue: 3000,
};

// Full copies often spell every reference anew, which seldom is the cause.
const REFERENCE_PENALTY = 0.5;

/** Where in a document a verdict is written. */
interface KeywordPath {
  steps: string[];
  /** How many of the steps lead to the schema that has the keyword. */
  schemaDepth: number;
}

interface Edit {
  delta: Delta;
  isNote: boolean;
  /** The edit's paths, before and after. */
  paths: string[][];
  /** The verdicts that it has been given so far. */
  verdicts: Verdict[];
}

function nearnessOfPath(
  edited: readonly string[],
  { steps, schemaDepth }: KeywordPath,
): number {
  let shared = 0;
  while (shared < steps.length && steps[shared] === edited[shared]) shared++;
  if (shared === steps.length || shared === edited.length) {
    return NEARNESS.onTheWay;
  }

  const rank =
    shared >= schemaDepth ? NEARNESS.inSameSchema : NEARNESS.unrelated;
  const penalty = edited.at(-1) === '$ref' ? REFERENCE_PENALTY : 0;
  return rank + shared - penalty;
}

function nearness(
  edit: Edit,
  verdict: Verdict,
  keywordPaths: readonly KeywordPath[],
): number {
  if (edit.isNote) return NEARNESS.note;

  let best = NEARNESS.unrelated;
  for (const keywordPath of keywordPaths) {
    for (const path of edit.paths) {
      best = Math.max(best, nearnessOfPath(path, keywordPath));
    }
  }
  if (best !== NEARNESS.onTheWay) return best;

  const { before, after } = edit.delta;
  const hasSameValue = verdict.about.some(
    (value) => equal(value, before) || equal(value, after),
  );
  return hasSameValue ? NEARNESS.sameValue : best;
}

function nearestEdits(
  edits: readonly Edit[],
  verdict: Verdict,
  attribute: string,
): Edit[] {
  const keywordPaths = verdict.places
    .filter(({ node }) => node.document.name === attribute)
    .map(({ node: { path }, keyword }) => ({
      steps: [...path, ...keyword].map(String),
      schemaDepth: path.length,
    }));
  const scores = edits.map((edit) => nearness(edit, verdict, keywordPaths));

  let best = NEARNESS.note;
  for (const score of scores) best = Math.max(best, score);
  if (best === NEARNESS.note && keywordPaths.length === 0) return [];

  // Below `onTheWay` the cause is a guess, so only one edit gets the verdict.
  const nearest = edits.filter((_, index) => scores[index] === best);
  return best >= NEARNESS.onTheWay ? nearest : nearest.slice(0, 1);
}

export type Meaning = Pick<Change, 'impact' | 'verdict' | 'rule' | 'unjudged'>;

/** An edit is reported with the worst of its verdicts. */
export function meaningOf(verdicts: readonly Verdict[]): Meaning {
  const [worst] = verdicts.toSorted(
    (one, other) => rankOf(one) - rankOf(other),
  );
  if (!worst) return { impact: 'patch' };

  const { impact, rule, message } = worst;
  const asBad = verdicts.filter((verdict) => verdict.impact === impact);
  const more = asBad.length - 1;
  return {
    impact,
    rule,
    verdict: more > 0 ? `${message} (and ${more} more)` : message,
  };
}

/**
 * The meaning of each delta. Each verdict goes to the edits nearest to it, and
 * an edit that gets no verdict is a patch.
 */
export function meaningsOf(
  deltas: readonly Delta[],
  verdicts: readonly Verdict[],
  attribute: string,
): Meaning[] {
  const edits = deltas.map((delta): Edit => ({
    delta,
    isNote: isNote(delta),
    paths: [delta.beforePath.map(String), delta.afterPath.map(String)],
    verdicts: [],
  }));
  for (const verdict of verdicts) {
    for (const edit of nearestEdits(edits, verdict, attribute)) {
      edit.verdicts.push(verdict);
    }
  }
  return edits.map((edit) => meaningOf(edit.verdicts));
}
