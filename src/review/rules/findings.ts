// This folder turns a composition and its changes into findings. Start at
// `findingsOf`.
//
// There are two kinds of rules. The rules of inheritance (check.ts and
// inheritance/) check that a tree can be composed. The guards (guards/) judge
// what the versions say and how they changed, and never stop a composition.

import type { Finding } from '../../model/findings.js';
import { checkInheritance, compareFindings } from './check.js';
import type { GuardContext, Surroundings } from './guards/guard.js';
import { runGuards } from './guards/run.js';
import { standingFindings } from './standing.js';
import { unreadableCopies } from './unreadable-copies.js';

/** These rules speak of a change, so a base by itself has no such findings. */
const RULES_OF_A_CHANGE = [
  'frozen-changed',
  'semver-violation',
  'breaking-change',
  'missed-version',
];

/**
 * Runs every rule, and marks the findings that the base has too.
 * `baseSurroundings` is what the base's own guards would see.
 */
export function findingsOf(
  context: GuardContext,
  baseSurroundings?: Surroundings,
): Finding[] {
  const { composition, base } = context;
  const ofSource = composition.copies
    ? unreadableCopies(context)
    : checkInheritance(composition);
  const findings = [...ofSource, ...runGuards(context)];

  const mayStand = findings.filter(
    ({ rule }) => !RULES_OF_A_CHANGE.includes(rule),
  );
  if (base && baseSurroundings && mayStand.length > 0) {
    const baseSide = { composition: base, ...baseSurroundings };
    for (const finding of standingFindings(mayStand, context, baseSide)) {
      finding.standing = true;
      // A tree with an error cannot be composed, whoever made the error. Copies
      // need no composing, so an old finding in them need not fail the run.
      if (composition.copies) finding.severity = 'notice';
    }
  }
  return findings.sort(compareFindings);
}
