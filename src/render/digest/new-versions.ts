// Each new version in one sentence, against the version before it.

import { entryOf } from '../../model/maps.js';
import { listOf, plural, quote } from '../../model/words.js';
import { isBreaking, unjudgedIn } from '../../review/diff/change.js';
import type { ProjectReport } from '../../review/report.js';
import { parentOf } from '../../store/paths.js';
import { gatheredRows } from './gather.js';
import { RANKS, rowsOf, type SeriesChange } from './rows.js';

const MOST_SENTENCES = 3;

interface NewVersion {
  label: string;
  before?: string;
  changes: SeriesChange[];
}

function fileCounts(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): string {
  const real = changes.filter(({ ownVersion }) => !ownVersion);
  const keyOf = ({ project, versions, attribute }: SeriesChange): string =>
    `${project} ${versions[0]} ${attribute}`;
  const whole = real.filter(
    ({ path, kind }) => path === '' && kind !== 'changed',
  );
  const moved = rowsOf(whole, areCopies).filter(
    ({ form }) => form === 'renamed',
  ).length;
  const counts = {
    added: whole.filter(({ kind }) => kind === 'added').length - moved,
    removed: whole.filter(({ kind }) => kind === 'removed').length - moved,
    // Where the pattern has the version in the file's name, that is no news.
    renamed:
      moved +
      changes.filter(
        ({ renamedFrom, file }) =>
          renamedFrom !== undefined && parentOf(renamedFrom) !== parentOf(file),
      ).length,
    changed: new Set(
      real
        .filter(({ path, kind }) => path !== '' || kind === 'changed')
        .map(keyOf),
    ).size,
  };
  const parts = Object.entries(counts).filter(([, count]) => count > 0);
  return listOf(
    parts.map(
      ([verb, count], at) =>
        `${at === 0 ? plural(count, areCopies ? 'file' : 'attribute') : count} ${verb}`,
    ),
  );
}

function breaksOf(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): string {
  const rows = gatheredRows(
    changes.filter((change) => isBreaking(change, areCopies)),
    areCopies,
  );
  const unsure = rows.filter(({ rank }) => rank === RANKS.mayBreak).length;
  const sure = rows.length - unsure;
  const unjudged = unjudgedIn(changes);
  if (rows.length === 0) {
    return unjudged.length > 0
      ? `${listOf(unjudged)} is not judged`
      : 'no break found';
  }
  if (sure === 0) return `${plural(unsure, 'change')} may break`;
  return `${plural(sure, 'change breaks', 'changes break')}${unsure > 0 ? `, and ${unsure} more may` : ''}`;
}

function comparison(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): string {
  const counts = fileCounts(changes, areCopies);
  return counts === ''
    ? 'the same'
    : `${counts}; ${breaksOf(changes, areCopies)}`;
}

/** The sentences have their versions between backticks. */
export function newVersionSentences(
  series: readonly Partial<ProjectReport>[],
  areCopies: boolean,
): string[] {
  const all = series.flatMap(({ project, versions, changes = [] }) => {
    const byVersion = new Map<string, SeriesChange[]>();
    for (const change of changes) {
      for (const version of change.versions) {
        entryOf(byVersion, version, () => []).push({
          ...change,
          project,
          versions: [version],
        });
      }
    }
    return (versions?.added ?? []).map((version): NewVersion => ({
      label: quote(project === undefined ? version : `${project} ${version}`),
      before: versions?.all[versions.all.indexOf(version) - 1],
      changes: byVersion.get(version) ?? [],
    }));
  });
  if (all.length > MOST_SENTENCES) {
    return [
      `${all.length} versions are new. Each against the one before it, in all: ${comparison(
        all.flatMap(({ changes }) => changes),
        areCopies,
      )}.`,
    ];
  }
  return all.map(({ label, before, changes }) =>
    before === undefined
      ? `${label} is the first version, with ${plural(changes.length, areCopies ? 'file' : 'attribute')}.`
      : `${label} is new. Against ${quote(before)}: ${comparison(changes, areCopies)}.`,
  );
}
