/**
 * Consecutive versions, by their positions in the version order. `to` is the
 * first one after them.
 */
export interface Span {
  from: number;
  to: number;
}

/** The same versions as sorted spans that neither overlap nor touch. */
export function joinSpans(spans: Iterable<Span>): Span[] {
  const joined: Span[] = [];
  for (const { from, to } of [...spans].sort(
    (one, other) => one.from - other.from,
  )) {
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

export function within<T>(items: readonly T[], spans: Iterable<Span>): T[] {
  const found: T[] = [];
  for (const { from, to } of joinSpans(spans)) {
    for (let at = from; at < to; at++) found.push(items[at] as T);
  }
  return found;
}

/**
 * Some of the versions as stretches of consecutive ones: `[first, last]`, or
 * `[only]`.
 */
export function stretchesOf(
  some: readonly string[],
  positions: ReadonlyMap<string, number>,
): string[][] {
  const stretches: string[][] = [];
  let expected = NaN;
  for (const version of some) {
    const position = positions.get(version) ?? NaN;
    const last = stretches.at(-1);
    if (last && position === expected) last[1] = version;
    else stretches.push([version]);
    expected = position + 1;
  }
  return stretches;
}
