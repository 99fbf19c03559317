import { isPrerelease, type Level } from './level.js';
import { compareNumbers, levelOrder } from './order.js';

function between(run: readonly Level[]): string {
  return run.length === 1
    ? `${run[0]?.key}`
    : `>=${run[0]?.key} <=${run.at(-1)?.key}`;
}

/** Neighbours for which `together` holds, in lists. */
function runsOf<T>(
  items: readonly T[],
  together: (one: T, other: T) => boolean,
): T[][] {
  const runs: T[][] = [];
  items.forEach((item, at) => {
    if (at > 0 && together(items[at - 1] as T, item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  });
  return runs;
}

/** A semver range that, of all these versions, matches exactly some. */
export function rangeOf(all: readonly Level[], some: readonly Level[]): string {
  const chosen = new Set(some);
  // A range knows only semver's order, not the configured one.
  const runs = runsOf(
    all.toSorted(levelOrder()),
    (one, other) => chosen.has(one) === chosen.has(other),
  );
  const clauses = runs
    .filter(([first]) => chosen.has(first as Level))
    .flatMap((run) => {
      // A range matches the prereleases of a release only when it names one of
      // them.
      const ends = [run[0], run.at(-1)].filter(
        (end) => end && isPrerelease(end),
      ) as Level[];
      const inner = run.filter(
        (version) =>
          isPrerelease(version) &&
          ends.every((end) => compareNumbers(end, version) !== 0),
      );
      return [
        run,
        ...runsOf(inner, (one, other) => compareNumbers(one, other) === 0),
      ].map(between);
    });
  return clauses.join(' || ') || '<0.0.0-0';
}
