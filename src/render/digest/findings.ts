// Findings as a reader sees them: those of one rule and one cause are one item.

import {
  type Finding,
  SEVERITIES,
  type Severity,
} from '../../model/findings.js';
import { groupBy } from '../../model/maps.js';
import { ownName } from '../../model/version/own-name.js';
import { plural, quote } from '../../model/words.js';

export type SeriesFinding = Finding & { project?: string };

export interface Item {
  rule: string;
  severity: Severity;
  /** Of all the findings together. */
  message: string;
  findings: SeriesFinding[];
}

/**
 * A tree cannot be composed while it has an error, so that is never out of the
 * way.
 */
export function isBackground({ standing, severity }: Finding): boolean {
  return standing === true && severity !== 'error';
}

function causeOf(
  { rule, severity, message, file, versions, accepted }: Finding,
  areCopies: boolean,
): string {
  const kind = `${rule} ${severity} ${accepted}`;
  // Each file that does not parse must be mended by itself, though the parser
  // says the same of all.
  if (rule === 'unreadable' && !areCopies) return `${kind} ${file}`;
  // The table has each break, and each missed edit.
  if (
    ['semver-violation', 'breaking-change', 'missed-version'].includes(rule)
  ) {
    return kind;
  }
  if (rule === 'frozen-changed' && message.startsWith('This changes')) {
    return areCopies ? kind : `${kind} ${file}`;
  }
  const reference =
    rule === 'dangling-ref'
      ? /(?:refers to|target of) (`[^`]*`)/.exec(message)?.[1]
      : undefined;
  const said = (reference ?? message).replace(/:\d+`/g, '`');
  return `${kind} ${ownName(versions[0] ?? '', '{version}').replace(said)}`;
}

function messageOfAll(findings: readonly SeriesFinding[]): string {
  const [first] = findings as [SeriesFinding];
  const versions = new Set(
    findings.flatMap(({ project, versions: each }) =>
      each.map((version) => `${project} ${version}`),
    ),
  );
  if (findings.length === 1) return first.message;
  if (first.rule === 'semver-violation') {
    const subject =
      versions.size > 1
        ? `${versions.size} versions break the one before`
        : first.message.replace(/ without a new major.*/s, '');
    return `${subject} without a new major. Keep ${versions.size > 1 ? 'them' : 'it'} compatible, or move the changes to a new major.`;
  }
  if (first.rule === 'breaking-change') {
    const whose =
      versions.size > 1
        ? `${versions.size} existing versions`
        : quote(first.versions[0] ?? '');
    return `${findings.length} changes break the clients of ${whose}. Keep them compatible, or make them in a new version.`;
  }
  if (first.rule === 'missed-version') {
    return `The edits of ${plural(findings.length, 'file')} are not in every later version where they fit. Whoever upgrades loses them.`;
  }
  return first.message;
}

export function itemsOf(
  findings: readonly SeriesFinding[],
  areCopies: boolean,
): Item[] {
  const byCause = groupBy(findings, (finding) => causeOf(finding, areCopies));
  // One line of a tree can be at fault for several attributes.
  const byPlace = groupBy(
    byCause.values(),
    ([first]) =>
      `${first?.rule} ${first?.severity} ${first?.accepted} ${first?.file}:${first?.line}`,
  );
  const items = [...byPlace.values()].map((groups) => {
    const all = groups.flat();
    const { rule, severity } = all[0] as Finding;
    return { rule, severity, message: messageOfAll(all), findings: all };
  });
  const rank = ({ severity, findings: [first] }: Item): number =>
    2 * SEVERITIES.indexOf(severity) + (first?.standing ? 1 : 0);
  return items.sort((one, other) => rank(one) - rank(other));
}

/** "11 findings that the base has too: 11 dangling-ref". */
export function backgroundLine(findings: readonly Finding[]): string {
  const rules = [...groupBy(findings, ({ rule }) => rule)];
  const counts = rules.map(([rule, { length }]) =>
    rules.length > 1 ? `${length} ${rule}` : rule,
  );
  return `${plural(findings.length, 'finding')} that the base has too: ${counts.join(', ')}`;
}

/** The entries of `accept` that take some findings as intended. */
export function acceptLine(findings: readonly Finding[]): string {
  const ids = new Set(findings.flatMap(({ id }) => id ?? []));
  return `accept: [${[...ids].map((id) => `{ id: ${id}, reason: "say why" }`).join(', ')}]`;
}
