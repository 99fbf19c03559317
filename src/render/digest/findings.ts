// Findings as a reader sees them: those of one rule with one cause are a group,
// which is shown once.

import {
  type Finding,
  SEVERITIES,
  type Severity,
} from '../../model/findings.js';
import { groupBy } from '../../model/maps.js';
import { plural, quote } from '../../model/words.js';
import type { Report } from '../../review/report.js';
import { versionIds, withoutVersionName } from './keys.js';

/** A finding, with the name of its series where there are several series. */
export type SeriesFinding = Finding & { project?: string };

export interface FindingGroup {
  rule: string;
  severity: Severity;
  /** A message for all the findings together. */
  message: string;
  /** There is always at least one. */
  findings: SeriesFinding[];
}

/** The line that shows a group has room for this many ids to accept. */
export const MOST_IDS_IN_LINE = 2;

// The table of changes shows each break and each missed edit, so each of these
// rules needs only one group.
const RULES_SHOWN_IN_TABLE = [
  'semver-violation',
  'breaking-change',
  'missed-version',
];

/**
 * Whether a finding is only mentioned in passing, because the base has it too.
 * An error never is, since a tree with an error cannot be composed.
 */
export function isPreexisting({ standing, severity }: Finding): boolean {
  return standing === true && severity !== 'error';
}

/** Findings of different kinds are never in one group. */
function kindKey({ rule, severity, accepted }: Finding): string {
  return `${rule} ${severity} ${accepted}`;
}

/** Of a dangling reference, only the missing target matters. */
function subjectOf({ rule, message }: Finding): string {
  if (rule !== 'dangling-ref') return message;
  const target = /(?:refers to|target of) (`[^`]*`)/.exec(message)?.[1];
  return target ?? message;
}

function causeKey(finding: Finding, areCopies: boolean): string {
  const { rule, message, file, versions } = finding;
  const kind = kindKey(finding);
  // Each file that does not parse must be mended by itself, even when the
  // parser has the same message for all of them.
  if (rule === 'unreadable' && !areCopies) return `${kind} ${file}`;
  if (RULES_SHOWN_IN_TABLE.includes(rule)) return kind;
  if (rule === 'frozen-changed' && message.startsWith('This changes')) {
    return areCopies ? kind : `${kind} ${file}`;
  }

  const withoutLineNumbers = subjectOf(finding).replace(/:\d+`/g, '`');
  return `${kind} ${withoutVersionName(withoutLineNumbers, versions)}`;
}

function semverViolationMessage(first: Finding, versionCount: number): string {
  const areSeveral = versionCount > 1;
  const subject = areSeveral
    ? `${versionCount} versions break the one before`
    : first.message.replace(/ without a new major.*/s, '');
  return (
    `${subject} without a new major. Keep ${areSeveral ? 'them' : 'it'} ` +
    'compatible, or move the changes to a new major.'
  );
}

function messageOfGroup(findings: readonly SeriesFinding[]): string {
  const first = findings[0] as SeriesFinding;
  if (findings.length === 1) return first.message;

  const versionCount = new Set(versionIds(findings)).size;
  if (first.rule === 'semver-violation') {
    return semverViolationMessage(first, versionCount);
  }
  if (first.rule === 'breaking-change') {
    const versions =
      versionCount > 1
        ? `${versionCount} existing versions`
        : quote(first.versions[0] ?? '');
    return (
      `${findings.length} changes break the clients of ${versions}. ` +
      'Keep them compatible, or make them in a new version.'
    );
  }
  if (first.rule === 'missed-version') {
    return (
      `The edits of ${plural(findings.length, 'file')} are not in every ` +
      'later version where they fit. Whoever upgrades loses them.'
    );
  }
  return first.message;
}

export function firstFinding({ findings }: FindingGroup): SeriesFinding {
  return findings[0] as SeriesFinding;
}

export function groupOf(findings: SeriesFinding[]): FindingGroup {
  const { rule, severity } = findings[0] as SeriesFinding;
  return { rule, severity, message: messageOfGroup(findings), findings };
}

/** By severity. Within a severity, what the base has too comes last. */
function compareGroups(one: FindingGroup, other: FindingGroup): number {
  const bySeverity =
    SEVERITIES.indexOf(one.severity) - SEVERITIES.indexOf(other.severity);
  if (bySeverity !== 0) return bySeverity;

  const isInBase = (group: FindingGroup): boolean =>
    firstFinding(group).standing === true;
  return Number(isInBase(one)) - Number(isInBase(other));
}

/** Groups all findings of a report but those that are only counted. */
export function groupNewFindings(report: Report): FindingGroup[] {
  const areCopies = report.copies === true;
  const findings = report.findings.filter((finding) => !isPreexisting(finding));
  const byCause = groupBy(findings, (finding) => causeKey(finding, areCopies));

  // One line of a tree can be at fault for several attributes.
  const byPlace = groupBy(byCause.values(), (sameCause) => {
    const first = sameCause[0] as Finding;
    return `${kindKey(first)} ${first.file}:${first.line}`;
  });
  return [...byPlace.values()]
    .map((samePlace) => groupOf(samePlace.flat()))
    .sort(compareGroups);
}

/** For example, "3 findings that the base has too: dangling-ref". */
export function preexistingLine(findings: readonly Finding[]): string {
  const byRule = groupBy(findings, ({ rule }) => rule);
  const counts = [...byRule].map(([rule, ofRule]) =>
    byRule.size > 1 ? `${ofRule.length} ${rule}` : rule,
  );
  const total = plural(findings.length, 'finding');
  return `${total} that the base has too: ${counts.join(', ')}`;
}

/** The line of configuration that accepts some findings as intended. */
export function acceptLine(findings: readonly Finding[]): string {
  const ids = new Set(findings.flatMap(({ id }) => id ?? []));
  const entries = [...ids].map((id) => `{ id: ${id}, reason: "say why" }`);
  return `accept: [${entries.join(', ')}]`;
}
