// The "Did you mean" of messages.

// Comparing two names takes the product of their lengths, so both are cut.
const COMPARED_LENGTH = 80;

/** The Levenshtein distance: how many characters to add, remove or replace. */
function editDistance(one: string, other: string): number {
  // A row has the distances from a prefix of `one` to each prefix of `other`.
  let above = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let row = 0; row < one.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < other.length; column++) {
      const mismatch = one[row] === other[column] ? 0 : 1;
      const byReplacing = (above[column] ?? 0) + mismatch;
      const byRemoving = (above[column + 1] ?? 0) + 1;
      const byAdding = (current[column] ?? 0) + 1;
      current.push(Math.min(byReplacing, byRemoving, byAdding));
    }
    above = current;
  }
  return above[other.length] ?? 0;
}

function comparable(name: string): string {
  return name.slice(0, COMPARED_LENGTH).toLowerCase();
}

/** The known name that is fewest edits away, and no more than `mostEdits`. */
export function nearestName(
  name: string,
  known: Iterable<string>,
  mostEdits = Infinity,
): string | undefined {
  let best: string | undefined;
  let editsToBeat = mostEdits + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= editsToBeat) continue;
    const edits = editDistance(comparable(name), comparable(candidate));
    if (edits < editsToBeat) {
      best = candidate;
      editsToBeat = edits;
    }
  }
  return best;
}
