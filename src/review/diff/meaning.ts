import { equal } from '../../model/value/equal.js';
import type { Path } from '../../model/value/value.js';
import type { Verdict } from '../verdict/verdict.js';
import type { Impact } from './change.js';
import type { Delta } from './values.js';

const NOTES = /^(?:description|title|summary|\$comment|examples?|externalDocs|deprecated|operationId|tags)$/;

function isNote({ afterPath, beforePath, before, after }: Delta): boolean {
  const path = after === undefined ? beforePath : afterPath;
  const isKeyword = (step: string | number, at: number): boolean =>
    NOTES.test(String(step)) &&
    !/^(?:properties|definitions|\$defs|schemas|headers)$/.test(String(path[at - 1]));
  return path[0] === 'info' || (path.some(isKeyword) && (before ?? after) !== undefined);
}

/** How near an edit is to where a verdict is written. */
function nearness(delta: Delta, { places, about }: Verdict, attribute: string): number {
  const scores = places
    .filter(({ document }) => document === attribute)
    .flatMap(({ path, keyword }) =>
      [delta.beforePath, delta.afterPath].map((edited: Path) => {
        const whole = [...path, ...keyword];
        const differsAt = whole.findIndex((step, at) => String(step) !== String(edited[at]));
        const onTheWay = differsAt < 0 || differsAt === edited.length;
        // Full copies often spell every reference anew, which seldom is the cause.
        if (!onTheWay)
          return (differsAt >= path.length ? 1000 : 0) + differsAt - (edited.at(-1) === '$ref' ? 0.5 : 0);
        return about !== undefined && (equal(about, delta.before) || equal(about, delta.after)) ? 3000 : 2000;
      }),
    );
  return isNote(delta) ? -1 : Math.max(0, ...scores);
}

export interface Meaning {
  impact: Impact;
  verdict?: string;
}

/** Gives each verdict to the edits nearest to it. An edit that gets none changes no meaning. */
export function meaningsOf(
  deltas: readonly Delta[],
  verdicts: readonly Verdict[],
  attribute: string,
): Meaning[] {
  const given = deltas.map((): Verdict[] => []);
  for (const verdict of verdicts) {
    const scores = deltas.map((delta) => nearness(delta, verdict, attribute));
    const best = scores.reduce((most, score) => Math.max(most, score), -1);
    if (best < 0 && !verdict.places.some(({ document }) => document === attribute)) continue;
    const nearest =
      best >= 2000 ? [...scores.keys()].filter((at) => scores[at] === best) : [scores.indexOf(best)];
    for (const at of nearest) given[at]?.push(verdict);
  }
  return given.map((all) => {
    const breaking = all.filter(({ impact }) => impact === 'major');
    const [first, ...more] = breaking.length > 0 ? breaking : all;
    if (!first) return { impact: 'patch' };
    return {
      impact: first.impact,
      verdict: first.message + (more.length > 0 ? ` (and ${more.length} more)` : ''),
    };
  });
}
