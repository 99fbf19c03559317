// Runs the rules of inheritance, which check a tree by itself. Each rule is one
// file in inheritance/, and one line in `RULES`.

import { DEFAULT_SEVERITIES } from '../../model/config/rules.js';
import { type Finding, SEVERITIES } from '../../model/findings.js';
import { compareText } from '../../model/order.js';
import { itemsInSpans } from '../../model/version/spans.js';
import type { Composition } from '../../source/compose/composition.js';
import { auditOf } from './audit.js';
import { ambiguousKey } from './inheritance/ambiguous-key.js';
import { badVersion } from './inheritance/bad-version.js';
import { danglingDelete } from './inheritance/dangling-delete.js';
import { duplicate } from './inheritance/duplicate.js';
import { emptyKey } from './inheritance/empty-key.js';
import { emptyStub } from './inheritance/empty-stub.js';
import { redundant } from './inheritance/redundant.js';
import { replacedStream } from './inheritance/replaced-stream.js';
import { looksLikeVersion, missingSubmodule } from './inheritance/traps.js';
import { typeConflict } from './inheritance/type-conflict.js';
import { unknownMember } from './inheritance/unknown-member.js';
import { unreadMarker } from './inheritance/unread-marker.js';
import { unreadable } from './inheritance/unreadable.js';
import { unused } from './inheritance/unused.js';
import { vanishes } from './inheritance/vanishes.js';
import type { Rule, RuleContext } from './rule.js';

const RULES: Rule[] = [
  unreadable,
  duplicate,
  badVersion,
  typeConflict,
  danglingDelete,
  emptyStub,
  unknownMember,
  vanishes,
  unused,
  redundant,
  unreadMarker,
  emptyKey,
  ambiguousKey,
  replacedStream,
  looksLikeVersion,
  missingSubmodule,
];

/** Errors first, then by place. */
export function compareFindings(one: Finding, other: Finding): number {
  return (
    SEVERITIES.indexOf(one.severity) - SEVERITIES.indexOf(other.severity) ||
    compareText(one.file, other.file) ||
    one.line - other.line ||
    compareText(one.message, other.message)
  );
}

function findAll(
  composition: Composition,
  { errorsOnly }: { errorsOnly: boolean },
): Finding[] {
  // A copy inherits nothing.
  if (composition.copies) return [];

  const context: RuleContext = { composition, audit: auditOf(composition) };
  const findings: Finding[] = [];
  for (const rule of RULES) {
    const configured = composition.config.rules[rule.id];
    if (configured === 'off') continue;
    const usual = configured ?? DEFAULT_SEVERITIES[rule.id];
    if (errorsOnly && usual !== 'error') continue;

    for (const { message, file, line, spans, mild } of rule.find(context)) {
      const severity = mild && configured === undefined ? 'warning' : usual;
      if (errorsOnly && severity !== 'error') continue;
      const versions = itemsInSpans(composition.names, spans);
      findings.push({ rule: rule.id, severity, message, file, line, versions });
    }
  }
  return findings.sort(compareFindings);
}

/** Every finding of broken inheritance. */
export function checkInheritance(composition: Composition): Finding[] {
  return findAll(composition, { errorsOnly: false });
}

/** Only the findings that stop a composition. */
export function inheritanceErrors(composition: Composition): Finding[] {
  return findAll(composition, { errorsOnly: true });
}
