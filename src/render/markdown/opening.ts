// The lines above the findings: new versions, the impact, the bump and notes.

import { quote } from '../../model/words.js';
import type { Report } from '../../review/report.js';
import type { Digest } from '../digest/digest.js';
import { versionsListed } from '../digest/version-names.js';
import { code, prose } from '../markup.js';
import { portCommand } from '../port-command.js';
import { versionStepText } from '../summary.js';
import type { Context } from './context.js';

// Any further notes share one line. None is dropped, since it may say that a
// check is loosened.
const NOTES_WITH_OWN_LINE = 2;

export function notesBlocks(notes: readonly string[]): string[] {
  if (notes.length === 0) return [];
  const sharedLine = notes.slice(NOTES_WITH_OWN_LINE).join(' ');
  const lines = [...notes.slice(0, NOTES_WITH_OWN_LINE), sharedLine]
    .filter((line) => line !== '')
    .map((line) => `> ${prose(line)}`);
  return [lines.join('<br>\n')];
}

function factsOf(report: Report, { nameVersions }: Digest): string[] {
  const facts: string[] = [];
  if (report.impact !== 'none') facts.push(`Impact: **${report.impact}**`);
  const changed = versionsListed(report, 'changed');
  if (changed.length > 0) facts.push(`Changed: ${nameVersions(changed, code)}`);
  const removed = versionsListed(report, 'removed');
  if (removed.length > 0) facts.push(`Removed: ${nameVersions(removed, code)}`);
  return facts;
}

export function openingBlocks(report: Report, context: Context): string[] {
  const { bump, port } = report;
  const { digest, baseRef } = context;
  const blocks: string[] = [];

  if (digest.newVersions.length > 0) {
    blocks.push(digest.newVersions.map(prose).join('<br>\n'));
  }
  const facts = factsOf(report, digest);
  if (facts.length > 0) blocks.push(facts.join(' · '));
  if (bump) {
    blocks.push(
      `**Version** ${code(versionStepText(bump))}: ${prose(bump.reason)}`,
    );
  }

  const notes = [...digest.notes];
  if (port?.barred !== undefined && port.ported.length > 0) {
    const command = quote(portCommand(port.to, baseRef));
    notes.push(`To port it yourself, run ${command}.`);
  }
  return [...blocks, ...notesBlocks(notes)];
}
