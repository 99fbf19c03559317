/**
 * Whether a path or JSON pointer is another, or lies under it. The empty one
 * holds all.
 */
export function liesIn(path: string, outer: string): boolean {
  return outer === '' || path === outer || path.startsWith(`${outer}/`);
}
