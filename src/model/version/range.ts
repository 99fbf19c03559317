import { isPrerelease, type Level } from './level.js';
import { compareNumbers, levelOrder } from './order.js';

/** No version is below this one, so the range matches nothing. */
export const EMPTY_RANGE = '<0.0.0-0';

/** Splits a list into runs, in which `belongTogether` holds for neighbours. */
function runsOf<T>(
  items: readonly T[],
  belongTogether: (one: T, other: T) => boolean,
): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && belongTogether(run.at(-1) as T, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function haveSameNumbers(one: Level, other: Level): boolean {
  return compareNumbers(one, other) === 0;
}

function clauseOf(run: readonly Level[]): string {
  const first = run[0] as Level;
  const last = run.at(-1) as Level;
  return run.length === 1 ? first.key : `>=${first.key} <=${last.key}`;
}

/**
 * The clauses that match a run of consecutive versions. `>=1.0.0 <=3.0.0` does
 * not match 2.0.0-rc, because a clause matches the prereleases of a release
 * only when it names one of them. So those prereleases get a clause of their
 * own.
 */
function clausesOf(run: readonly Level[]): string[] {
  const ends = [run[0] as Level, run.at(-1) as Level];
  const named = ends.filter(isPrerelease);
  const missed = run.filter(
    (version) =>
      isPrerelease(version) &&
      !named.some((end) => haveSameNumbers(end, version)),
  );
  return [run, ...runsOf(missed, haveSameNumbers)].map(clauseOf);
}

/**
 * A semver range that matches the versions in `some`, and no other of `all`.
 */
export function rangeOf(all: readonly Level[], some: readonly Level[]): string {
  const chosen = new Set(some);
  // A range knows only semver's order, not the configured order.
  const runs = runsOf(
    all.toSorted(levelOrder()),
    (one, other) => chosen.has(one) === chosen.has(other),
  );
  const chosenRuns = runs.filter(([first]) => chosen.has(first as Level));
  return chosenRuns.flatMap(clausesOf).join(' || ') || EMPTY_RANGE;
}
