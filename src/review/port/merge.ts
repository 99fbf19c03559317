// Every merge in this folder has three sides. The edit leads from the `base` to
// the `head`, and is to be made in the `target`.

/** The target already has the edit, takes it, or has no place for it. */
export type Merge<T> =
  { outcome: 'has' } | { outcome: 'fits'; result: T } | { outcome: 'conflict' };

export const HAS = { outcome: 'has' } as const;
export const CONFLICT = { outcome: 'conflict' } as const;

export function fitting<T>(result: T): Merge<T> {
  return { outcome: 'fits', result };
}
