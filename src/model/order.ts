/** By code unit, so that the order is the same in every locale. */
export function compareText(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

/**
 * The index of the first item that passes a test which fails for a prefix of
 * the list and passes after it.
 */
export function firstIndex<T>(
  items: readonly T[],
  test: (item: T) => boolean,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
