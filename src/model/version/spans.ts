/**
 * Consecutive versions, by their positions in the version order. `to` is the
 * first position after them.
 */
export interface Span {
  from: number;
  to: number;
}

/** The same versions as sorted spans that neither overlap nor touch. */
export function joinSpans(spans: Iterable<Span>): Span[] {
  const sorted = [...spans].sort((one, other) => one.from - other.from);
  const joined: Span[] = [];
  for (const { from, to } of sorted) {
    const last = joined.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else if (from < to) joined.push({ from, to });
  }
  return joined;
}

export function overlap(one: readonly Span[], other: readonly Span[]): boolean {
  return one.some(({ from, to }) =>
    other.some((span) => span.from < to && from < span.to),
  );
}

/** The items whose positions lie in any of the spans, in order. */
export function itemsInSpans<T>(
  items: readonly T[],
  spans: Iterable<Span>,
): T[] {
  const found: T[] = [];
  for (const { from, to } of joinSpans(spans)) {
    for (let position = from; position < to; position++) {
      found.push(items[position] as T);
    }
  }
  return found;
}

/**
 * Groups versions into stretches of consecutive versions, each as `[first,
 * last]` or `[only]`. `positions` gives each version's place among all of them.
 */
export function stretchesOf(
  some: readonly string[],
  positions: ReadonlyMap<string, number>,
): string[][] {
  const stretches: string[][] = [];
  let previous: number | undefined;
  for (const version of some) {
    const position = positions.get(version);
    const stretch = stretches.at(-1);
    const isNext = previous !== undefined && position === previous + 1;
    if (stretch && isNext) stretch[1] = version;
    else stretches.push([version]);
    previous = position;
  }
  return stretches;
}

/** The positions at which any of some spans starts or ends. */
export function bordersOf(spans: readonly Span[]): Set<number> {
  const borders = new Set<number>();
  for (const { from, to } of spans) {
    borders.add(from);
    borders.add(to);
  }
  return borders;
}
