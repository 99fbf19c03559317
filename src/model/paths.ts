/**
 * Whether a path or JSON pointer is `outer` or lies under it. Everything lies
 * under an empty `outer`.
 */
export function liesIn(path: string, outer: string): boolean {
  return outer === '' || path === outer || path.startsWith(`${outer}/`);
}
