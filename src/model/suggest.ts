function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let i = 0; i < one.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < other.length; j++) {
      const swap = (row[j] ?? 0) + (one[i] === other[j] ? 0 : 1);
      next.push(Math.min(swap, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[other.length] ?? 0;
}

/** The known name that is fewest edits away, if no more than `most`. */
export function nearest(
  name: string,
  known: Iterable<string>,
  most = Infinity,
): string | undefined {
  const fold = (text: string): string => text.slice(0, 80).toLowerCase();
  let best: string | undefined;
  let least = most + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(fold(name), fold(candidate));
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}
