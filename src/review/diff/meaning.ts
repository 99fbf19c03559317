import { equal } from '../../model/value/equal.js';
import type { Value } from '../../model/value/value.js';
import { rankOf } from '../verdict/policy.js';
import type { Verdict } from '../verdict/verdict.js';
import type { Change } from './change.js';
import type { Delta } from './values.js';

const NOTES =
  /^(?:description|title|summary|\$comment|examples?|externalDocs|operationId|tags)$/;

function isNote({ afterPath, beforePath, before, after }: Delta): boolean {
  const path = after === undefined ? beforePath : afterPath;
  const isKeyword = (step: string | number, at: number): boolean =>
    NOTES.test(String(step)) &&
    !/^(?:properties|definitions|\$defs|schemas|headers)$/.test(
      String(path[at - 1]),
    );
  return (
    path[0] === 'info' ||
    (path.some(isKeyword) && (before ?? after) !== undefined)
  );
}

// How near an edit is to where a verdict is written. Within a rank, each shared
// step of their paths adds 1.
const NEARNESS = {
  note: -1,
  unrelated: 0,
  inSameSchema: 1000,
  onTheWay: 2000,
  sameValue: 3000,
};
// Full copies often spell every reference anew, which seldom is the cause.
const REFERENCE_PENALTY = 0.5;

/**
 * A verdict's place in one document: the steps to its keyword, of which the
 * first `depth` lead to its schema.
 */
interface Spot {
  steps: string[];
  depth: number;
}

function nearnessOfPath(
  edited: readonly string[],
  { steps, depth }: Spot,
): number {
  let shared = 0;
  while (shared < steps.length && steps[shared] === edited[shared]) shared++;
  if (shared === steps.length || shared === edited.length) {
    return NEARNESS.onTheWay;
  }
  const rank = shared >= depth ? NEARNESS.inSameSchema : NEARNESS.unrelated;
  return rank + shared - (edited.at(-1) === '$ref' ? REFERENCE_PENALTY : 0);
}

/** `paths` are the edit's own, before and after. */
function nearness(
  delta: Delta,
  paths: readonly string[][],
  spots: readonly Spot[],
  about: readonly Value[],
): number {
  let best = NEARNESS.unrelated;
  for (const spot of spots) {
    for (const path of paths) best = Math.max(best, nearnessOfPath(path, spot));
  }
  const isAboutIt =
    best === NEARNESS.onTheWay &&
    about.some(
      (value) => equal(value, delta.before) || equal(value, delta.after),
    );
  return isAboutIt ? NEARNESS.sameValue : best;
}

export type Meaning = Pick<Change, 'impact' | 'verdict' | 'rule' | 'unjudged'>;

/** An edit is told by the worst of its verdicts. */
export function meaningOf(verdicts: readonly Verdict[]): Meaning {
  const [worst] = [...verdicts].sort(
    (one, other) => rankOf(one) - rankOf(other),
  );
  if (!worst) return { impact: 'patch' };
  const { impact, rule, message } = worst;
  const more = verdicts.filter((each) => each.impact === impact).length - 1;
  return {
    impact,
    rule,
    verdict: more > 0 ? `${message} (and ${more} more)` : message,
  };
}

/**
 * Gives each verdict to the edits nearest to it. An edit that gets none changes
 * no meaning.
 */
export function meaningsOf(
  deltas: readonly Delta[],
  verdicts: readonly Verdict[],
  attribute: string,
): Meaning[] {
  const given = deltas.map((): Verdict[] => []);
  const edits = deltas.map((delta) => ({
    delta,
    note: isNote(delta),
    paths: [delta.beforePath.map(String), delta.afterPath.map(String)],
  }));
  for (const verdict of verdicts) {
    const spots = verdict.places
      .filter(({ node }) => node.document.name === attribute)
      .map(({ node: { path }, keyword }) => ({
        steps: [...path, ...keyword].map(String),
        depth: path.length,
      }));
    const scores = edits.map(({ delta, note, paths }) =>
      note ? NEARNESS.note : nearness(delta, paths, spots, verdict.about),
    );
    const best = scores.reduce(
      (most, score) => Math.max(most, score),
      NEARNESS.note,
    );
    if (best === NEARNESS.note && spots.length === 0) continue;
    const nearest =
      best >= NEARNESS.onTheWay
        ? [...scores.keys()].filter((at) => scores[at] === best)
        : [scores.indexOf(best)];
    for (const at of nearest) given[at]?.push(verdict);
  }
  return given.map(meaningOf);
}
