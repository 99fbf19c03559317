// How the grid and its legend show what an attribute is in one version.

import type { Mark } from '../../review/inspect/types.js';

export const SIGNS: Record<Mark, string> = {
  declared: '●',
  inherited: '○',
  deleted: '✕',
  absent: '',
  new: '+',
  changed: '●',
  same: '·',
};

/**
 * On the page, "changed" means changed by the commit. A copy that differs from
 * the version before therefore has other words, and another class.
 */
export function wordsOf(mark: Mark): string {
  if (mark === 'changed') return 'differs from the version before';
  if (mark === 'same') return 'same as the version before';
  return mark;
}

export function classOf(mark: Mark): string {
  return mark === 'changed' ? 'differs' : mark;
}
