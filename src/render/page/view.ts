/**
 * All that decides what the page shows. It lives in the address, so a link
 * restores it.
 */
export interface View {
  search?: string;
  attribute?: string;
  version?: string;
  /** The version that `version` is compared with. */
  from?: string;
}

const KEYS = ['search', 'attribute', 'version', 'from'] as const;

export function readView(): View {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(
    KEYS.map((key) => [key, given.get(key) ?? undefined]),
  );
}

export function linkTo(view: View): string {
  return `#${new URLSearchParams(KEYS.flatMap((key) => (view[key] ? [[key, view[key]]] : []))).toString()}`;
}
