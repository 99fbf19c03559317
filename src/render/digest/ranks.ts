// The order of the rows: what breaks comes first, then what is new, then the
// rest.

import { type Change, isBreaking } from '../../review/diff/change.js';

export const RANKS = {
  breaks: 0,
  mayBreak: 1,
  newFile: 2,
  /** The change has a verdict, and breaks nothing. */
  compatible: 3,
  addition: 4,
  removal: 5,
  other: 6,
  /** The change is to a description, a title or an example. */
  prose: 7,
};

const PROSE_PATH =
  /\/(?:descriptions?|summary|title|examples?|\$comment)(?:\/|$)/;

export function rankOf(change: Change, areCopies: boolean): number {
  const { kind, path, impact, verdict, diff } = change;
  if (isBreaking(change, areCopies)) {
    return verdict?.startsWith('possibly') ? RANKS.mayBreak : RANKS.breaks;
  }
  if (kind === 'added' && path === '') return RANKS.newFile;
  if (verdict !== undefined) return RANKS.compatible;
  if (impact === 'patch' && PROSE_PATH.test(path)) return RANKS.prose;
  const onlyAddsLines = diff !== undefined && !/^-/m.test(diff);
  if (kind === 'added' || onlyAddsLines) return RANKS.addition;
  return kind === 'removed' ? RANKS.removal : RANKS.other;
}

export function breaksOrMayBreak({ rank }: { rank: number }): boolean {
  return rank === RANKS.breaks || rank === RANKS.mayBreak;
}
