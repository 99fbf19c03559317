/**
 * All that decides what the page shows. It is kept in the address, so that a
 * link restores it.
 */
export interface View {
  search?: string;
  attribute?: string;
  version?: string;
  /** The version that `version` is compared with. */
  from?: string;
}

/**
 * What a change of the view does to the browser's history. Typing and the arrow
 * keys pass through many views, which the back button should not retrace, so
 * they replace the current entry.
 */
export type HistoryMethod = 'pushState' | 'replaceState';

/** Sets the fields that `changes` has, and keeps the rest of the view. */
export type ChangeView = (changes: View, method: HistoryMethod) => void;

const KEYS = ['search', 'attribute', 'version', 'from'] as const;

export function readView(): View {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const view: View = {};
  for (const key of KEYS) view[key] = parameters.get(key) ?? undefined;
  return view;
}

export function linkTo(view: View): string {
  const parameters = new URLSearchParams();
  for (const key of KEYS) {
    const value = view[key];
    if (value) parameters.set(key, value);
  }
  return `#${parameters.toString()}`;
}
