/** By code unit, so that the order is the same in every locale. */
export function compareText(one: string, other: string): number {
  if (one < other) return -1;
  return one > other ? 1 : 0;
}

/**
 * A binary search for the first item that passes a test. All items that fail
 * must come before all that pass. If none passes, it gives the list's length.
 */
export function firstIndex<T>(
  items: readonly T[],
  test: (item: T) => boolean,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
