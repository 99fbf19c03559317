// Findings as the items of a Markdown list.

import { plural } from '../../model/words.js';
import {
  acceptLine,
  type FindingGroup,
  firstFinding,
  MOST_IDS_IN_LINE,
  type SeriesFinding,
} from '../digest/findings.js';
import { code, prose, smallLine } from '../markup.js';
import { type Context, placeLink, portAdvice } from './context.js';

const SIGNS = { error: '❌', warning: '⚠️', notice: '☑️' };

// These parts of a finding's message are in its group's message already.
const SAID_BY_GROUP = /^.* without a new major: | Keep it compatible, .*$/g;

/** Why the findings are accepted, or how they can be. */
function acceptanceHint(group: FindingGroup): string {
  const { id, accepted, standing } = firstFinding(group);
  if (accepted !== undefined) return smallLine(`Accepted: ${code(accepted)}`);
  if (id === undefined || standing) return '';

  const ids = new Set(group.findings.map((finding) => finding.id));
  if (ids.size > MOST_IDS_IN_LINE) {
    return smallLine(
      'If it is intended, accept it with the ids ' +
        'in the list of findings below.',
    );
  }
  const line = code(acceptLine(group.findings));
  return smallLine(`If it is intended, add this to the configuration: ${line}`);
}

function versionsClause(
  { rule, findings }: FindingGroup,
  { digest }: Context,
): string {
  const versions = digest.nameVersions(findings, code);
  if (versions === '') return '';
  if (rule !== 'missed-version') return `, in ${versions}`;
  // The message of a single missed edit names its versions.
  return findings.length === 1 ? '' : `, missing in ${versions}`;
}

export function groupItem(group: FindingGroup, context: Context): string {
  const { rule, severity, message, findings } = group;
  const first = firstFinding(group);
  const places = new Set(findings.map(({ file, line }) => `${file}:${line}`));

  let title = `${SIGNS[severity]} **${rule}** at ${placeLink(first, context)}`;
  if (places.size > 1) title += ` and ${plural(places.size - 1, 'more place')}`;
  title += versionsClause(group, context);
  if (first.standing) title += ' (also in the base)';

  let body = prose(message);
  if (rule === 'missed-version' && severity !== 'notice') {
    body += ` To carry it over, ${portAdvice('newer', context)}.`;
  }
  return `- ${title}<br>${body}${acceptanceHint(group)}`;
}

/** For a finding in a group of several, or a finding that the base has too. */
export function findingItem(finding: SeriesFinding, context: Context): string {
  const { rule, message, id, standing, accepted } = finding;
  let title = `**${rule}** at ${placeLink(finding, context)}`;
  const canBeAccepted = id !== undefined && !standing && accepted === undefined;
  if (canBeAccepted) title += ` (id ${code(id)})`;
  return `- ${title}: ${prose(message.replace(SAID_BY_GROUP, ''))}`;
}
