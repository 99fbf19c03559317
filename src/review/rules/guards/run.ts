import { createHash } from 'node:crypto';
import type { Finding } from '../../../model/findings.js';
import { fingerprint } from '../../../model/value/equal.js';
import type { Value } from '../../../model/value/value.js';
import { breakingChange } from './breaking-change.js';
import { danglingRef } from './dangling-ref.js';
import { frozenChanged } from './frozen-changed.js';
import type { Guard, Guarded } from './guard.js';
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

/** It starts with a letter, so that YAML never reads it as a number. */
export function findingId(content: Value): string {
  const hash = createHash('sha256').update(fingerprint(content)).digest();
  return `${'abcdef'[hash.readUInt8(8) % 6]}${hash.toString('hex').slice(0, 7)}`;
}

/**
 * The strictest of all who freeze something, since switching the rule off would
 * be a way for a change to unfreeze itself.
 */
function frozenSeverity({ composition, base, laterConfig }: Guarded): Strength {
  let strictest = composition.config;
  for (const config of [base?.config, laterConfig]) {
    if (
      config?.frozen !== undefined &&
      isWeaker(strictest, config, frozenChanged.id)
    ) {
      strictest = config;
    }
  }
  return severityOf(strictest, frozenChanged.id);
}

/**
 * The findings of the rules that judge a composition and never prevent one.
 * Given `rules`, only of those.
 */
export function runGuards(
  guarded: Guarded,
  rules?: ReadonlySet<string>,
): Finding[] {
  const { config } = guarded.composition;
  const reasons = new Map(config.accept?.map(({ id, reason }) => [id, reason]));
  return GUARDS.filter(({ id }) => rules?.has(id) ?? true).flatMap((guard) => {
    const severity =
      guard === frozenChanged
        ? frozenSeverity(guarded)
        : severityOf(config, guard.id);
    if (severity === 'off') return [];
    return Array.from(
      guard.find(guarded),
      ({ content, message, file, line, inBase, versions, mild }): Finding => {
        const id = findingId([guard.id, content]);
        const accepted = reasons.get(id);
        const finding = {
          rule: guard.id,
          severity: mild ? 'warning' : severity,
          message,
          file,
          line,
          ...(inBase && { inBase }),
          versions,
          id,
        };
        return accepted === undefined
          ? finding
          : { ...finding, severity: 'notice', accepted };
      },
    );
  });
}
