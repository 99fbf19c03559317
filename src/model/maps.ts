/** A Map or a WeakMap. */
interface MapLike<K, V> {
  get(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V): unknown;
}

/** The value of a key in a map. A missing value is made and stored first. */
export function getOrCreate<K, V>(
  map: MapLike<K, V>,
  key: K,
  make: (key: K) => NoInfer<V>,
): V {
  const found = map.get(key);
  if (found !== undefined || map.has(key)) return found as V;
  const made = make(key);
  map.set(key, made);
  return made;
}

export function groupBy<K, V>(
  items: Iterable<V>,
  keyOf: (item: V) => K,
): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The keys that either map has, each once. */
export function keysOfBoth<K>(
  one: ReadonlyMap<K, unknown>,
  other: ReadonlyMap<K, unknown>,
): K[] {
  return [...new Set([...one.keys(), ...other.keys()])];
}
