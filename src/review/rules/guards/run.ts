// The guards judge what the versions say and how a change alters them. Unlike
// the rules of inheritance, they never stop a composition, and each of their
// findings has an id by which the configuration can accept it.
//
// Each guard is one file of this folder, and one line in `GUARDS`. guard.ts has
// the types that they share.

import { createHash } from 'node:crypto';
import type { Finding, Severity } from '../../../model/findings.js';
import { fingerprint } from '../../../model/value/equal.js';
import type { Value } from '../../../model/value/value.js';
import { breakingChange } from './breaking-change.js';
import { danglingRef } from './dangling-ref.js';
import { frozenChanged } from './frozen-changed.js';
import {
  causeOf,
  type Guard,
  type GuardContext,
  type GuardProblem,
} from './guard.js';
import { missedVersion } from './missed-version.js';
import { schemaInvalid } from './schema-invalid.js';
import { semverViolation } from './semver-violation.js';
import { isWeaker, severityOf, type Strength } from './severity.js';

const GUARDS: Guard[] = [
  frozenChanged,
  danglingRef,
  schemaInvalid,
  semverViolation,
  breakingChange,
  missedVersion,
];

const ID_LETTERS = 'abcdef';
const ID_DIGITS = 7;
/** The byte of the hash that picks the letter. It lies past the digits. */
const LETTER_BYTE = 8;

/** An id starts with a letter, so that YAML never reads it as a number. */
function findingId(content: Value): string {
  const hash = createHash('sha256').update(fingerprint(content)).digest();
  const letter = ID_LETTERS[hash.readUInt8(LETTER_BYTE) % ID_LETTERS.length];
  return `${letter}${hash.toString('hex').slice(0, ID_DIGITS)}`;
}

/**
 * The strictest severity in the head's configuration and in any other that
 * freezes something. Otherwise a change could unfreeze a version by switching
 * the rule off.
 */
function frozenSeverity(context: GuardContext): Strength {
  let strictest = context.composition.config;
  for (const config of [context.base?.config, context.laterConfig]) {
    if (config?.frozen === undefined) continue;
    if (isWeaker(strictest, config, frozenChanged.id)) strictest = config;
  }
  return severityOf(strictest, frozenChanged.id);
}

function findingOf(
  guard: Guard,
  problem: GuardProblem,
  severity: Severity,
): Finding & { id: string } {
  return {
    rule: guard.id,
    severity: problem.mild ? 'warning' : severity,
    message: problem.message,
    ...causeOf(problem),
    versions: problem.versions,
    id: findingId([guard.id, problem.content]),
  };
}

/** The findings of all guards, or only of the guards that `rules` names. */
export function runGuards(
  context: GuardContext,
  rules?: ReadonlySet<string>,
): Finding[] {
  const { config } = context.composition;
  const reasons = new Map(config.accept?.map(({ id, reason }) => [id, reason]));

  const findings: Finding[] = [];
  for (const guard of GUARDS) {
    if (rules && !rules.has(guard.id)) continue;
    const severity =
      guard === frozenChanged
        ? frozenSeverity(context)
        : severityOf(config, guard.id);
    if (severity === 'off') continue;

    for (const problem of guard.find(context)) {
      const finding = findingOf(guard, problem, severity);
      const reason = reasons.get(finding.id);
      if (reason !== undefined) {
        finding.severity = 'notice';
        finding.accepted = reason;
      }
      findings.push(finding);
    }
  }
  return findings;
}
