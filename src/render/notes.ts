// The sentences of a report that are neither findings nor changes.

import { listOf, quote } from '../model/words.js';
import type { PortSummary, Report } from '../review/report.js';

const MOST_NAMED_VERSIONS = 8;
const SHORT_COMMIT_LENGTH = 7;

function versionList(versions: readonly string[]): string {
  return listOf(versions.map(quote), MOST_NAMED_VERSIONS);
}

function portNotes(port: PortSummary): string[] {
  const { ported, conflicts, commit, barred } = port;
  const notes: string[] = [];
  if (commit !== undefined) {
    notes.push(
      `The edit was ported to ${versionList(ported)}, ` +
        `in commit ${commit.slice(0, SHORT_COMMIT_LENGTH)}.`,
    );
  } else if (barred !== undefined && ported.length > 0) {
    notes.push(
      `The edit fits ${versionList(ported)}, ` +
        `but is not committed there, because ${barred}.`,
    );
  }
  if (conflicts.length > 0) {
    notes.push(
      `The edit does not fit ${versionList(conflicts)}, ` +
        'so it must be made there by hand.',
    );
  }
  return notes;
}

export function notesOf({ notes, loosened, port }: Report): string[] {
  return [
    ...loosened.map((check) => `This change loosens a check: ${check}.`),
    ...(port ? portNotes(port) : []),
    ...notes,
  ];
}
