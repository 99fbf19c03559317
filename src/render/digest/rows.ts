// Changes as a reader sees them: one row for each edit, wherever it is repeated
// or inherited.

import { groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { fingerprint } from '../../model/value/equal.js';
import { isObject, keysOf, type Value } from '../../model/value/value.js';
import { ownName } from '../../model/version/own-name.js';
import {
  type Change,
  type ChangeKind,
  isBreaking,
} from '../../review/diff/change.js';
import { isListItem, parentPointer } from './describe.js';
import { contrast, lineContrasts, lineEdits } from './excerpts.js';

/** A change, with its series where there are several. */
export type SeriesChange = Change & { project?: string };

export interface Row {
  /**
   * `items` are several items of one list, and `renamed` is a removal and an
   * addition of the same value.
   */
  form: 'single' | 'items' | 'renamed';
  /** What the edit does in one place. */
  parts: SeriesChange[];
  /** That, in every place. */
  changes: SeriesChange[];
  attributes: string[];
  rank: number;
  verdict?: string;
  /** Set when this row stands for several that a reader would take for one. */
  gathered?: { by: Likeness; rows: Row[] };
}

/**
 * What gathered rows share: all their words, their verdict, an edit that is
 * made in several places, or being prose.
 */
export type Likeness = 'words' | 'verdict' | 'edit' | 'prose';

/** What breaks comes first, then what is new, then the rest. */
export const RANKS = {
  breaks: 0,
  mayBreak: 1,
  newFile: 2,
  newMeaning: 3,
  addition: 4,
  removal: 5,
  other: 6,
  note: 7,
};

const NOTE_PATH =
  /\/(?:descriptions?|summary|title|examples?|\$comment)(?:\/|$)/;

function rankOf(change: Change, areCopies: boolean): number {
  const { kind, path, impact, verdict, diff } = change;
  if (isBreaking(change, areCopies)) {
    return verdict?.startsWith('possibly') ? RANKS.mayBreak : RANKS.breaks;
  }
  if (kind === 'added' && path === '') return RANKS.newFile;
  if (verdict !== undefined) return RANKS.newMeaning;
  if (impact === 'patch' && NOTE_PATH.test(path)) return RANKS.note;
  const onlyAdds = diff !== undefined && !/^-/m.test(diff);
  if (kind === 'added' || onlyAdds) return RANKS.addition;
  return kind === 'removed' ? RANKS.removal : RANKS.other;
}

const withoutPositions = (pointer: string): string =>
  pointer.replace(/\/\d{1,2}(?=\/|$)/g, '/*');

/**
 * The same for the same edit in any copy, whatever stands around it and
 * whichever version it names.
 */
function signatureOf(change: Change): string {
  const { path, kind, before, after, diff, executable, versions } = change;
  const { replace } = ownName(versions[0] ?? '', '{version}');
  if (path === '' && kind !== 'changed') return kind;
  if (diff !== undefined) {
    const edits = lineEdits(diff);
    return replace(
      JSON.stringify(
        lineContrasts(edits)?.map(({ differing }) => differing) ?? edits,
      ),
    );
  }
  const place = isListItem(change) ? parentPointer(path) : path;
  const areTexts = typeof before === 'string' && typeof after === 'string';
  const values = areTexts
    ? contrast(before, after).differing.join('\0')
    : `${fingerprint(before)} ${fingerprint(after)}`;
  return replace(`${withoutPositions(place)} ${kind} ${executable} ${values}`);
}

/**
 * In a tree, one line is one edit, whatever each attribute had there before.
 */
function editKey(change: Change, areCopies: boolean): string {
  const { path, kind, after, file, line, inBase } = change;
  if (areCopies || (path === '' && kind !== 'changed')) {
    return signatureOf(change);
  }
  return JSON.stringify([
    file,
    line,
    inBase,
    withoutPositions(path),
    isListItem(change)
      ? fingerprint(change.before ?? after)
      : fingerprint(after),
  ]);
}

export const reachOf = (changes: readonly SeriesChange[]): string =>
  [
    ...new Set(
      changes.flatMap(({ project, versions }) =>
        versions.map((version) => `${project} ${version}`),
      ),
    ),
  ]
    .sort()
    .join();

const filesOf = (changes: readonly SeriesChange[]): string =>
  [...new Set(changes.map(({ file }) => file))].sort().join();

type Group = SeriesChange[];

/** Takes out each removal that has an addition of the same value beside it. */
function takeRenames(
  groups: Set<Group>,
  keyOf: (group: Group, value?: Value) => string | undefined,
): Group[][] {
  const keyed = (kind: ChangeKind): Map<string | undefined, Group[]> =>
    groupBy(
      [...groups].filter(([first]) => first?.kind === kind),
      (group) => keyOf(group, group[0]?.before ?? group[0]?.after),
    );
  const added = keyed('added');
  const renames: Group[][] = [];
  for (const [key, [removal, ...more]] of keyed('removed')) {
    const [addition, ...rivals] = added.get(key) ?? [];
    if (
      key === undefined ||
      !removal ||
      !addition ||
      more.length + rivals.length > 0
    ) {
      continue;
    }
    groups.delete(removal);
    groups.delete(addition);
    renames.push([removal, addition]);
  }
  return renames;
}

function rowOf(form: Row['form'], groups: Group[], areCopies: boolean): Row {
  const changes = groups.flat();
  const ranks = changes.map((change) => rankOf(change, areCopies));
  const rank = ranks.reduce((least, each) => Math.min(least, each));
  const named = form === 'renamed' ? (groups[1] as Group) : changes;
  return {
    form,
    // The newest version is the one that a reviewer knows best.
    parts: groups.map(
      (group) => (areCopies ? group.at(-1) : group[0]) as SeriesChange,
    ),
    changes,
    attributes: [...new Set(named.map(({ attribute }) => attribute))].sort(
      compareText,
    ),
    rank,
    verdict: changes[ranks.indexOf(rank)]?.verdict,
  };
}

export function rowsOf(
  changes: readonly SeriesChange[],
  areCopies: boolean,
): Row[] {
  const isWholeFile = ({ path, kind }: Change): boolean =>
    path === '' && kind !== 'changed';
  const files = new Set(changes.filter(isWholeFile).map((change) => [change]));
  const movedFiles = takeRenames(files, (group, value) =>
    isEmptyValue(value) ? undefined : `${reachOf(group)} ${fingerprint(value)}`,
  );
  const fileGroups = [
    ...groupBy(
      [...files].flat(),
      (change) => `${change.kind} ${change.project} ${change.attribute}`,
    ).values(),
  ];
  const alikeFiles = groupBy(
    fileGroups,
    (group) => `${group[0]?.kind} ${group[0]?.verdict} ${reachOf(group)}`,
  );

  const edits = new Set(
    groupBy(
      changes.filter((change) => !isWholeFile(change)),
      (change) => editKey(change, areCopies),
    ).values(),
  );
  const siblingKey = (group: Group): string =>
    `${filesOf(group)} ${parentPointer(group[0]?.path ?? '')}`;
  const renamedKeys = takeRenames(edits, (group, value) =>
    isListItem(group[0] as Change)
      ? undefined
      : `${siblingKey(group)} ${fingerprint(value)}`,
  );
  const lists = groupBy(edits, (group) =>
    isListItem(group[0] as Change)
      ? `${siblingKey(group)} ${reachOf(group)}`
      : group,
  );

  const rows = [
    ...[...movedFiles, ...renamedKeys].map((groups) =>
      rowOf('renamed', groups, areCopies),
    ),
    ...[...alikeFiles.values()].map((groups) =>
      rowOf('single', [groups.flat()], areCopies),
    ),
    ...[...lists.values()].map((groups) =>
      rowOf(groups.length > 1 ? 'items' : 'single', groups, areCopies),
    ),
  ];
  return rows.sort((one, other) => one.rank - other.rank);
}

function isEmptyValue(value: Value | undefined): boolean {
  return (
    value === '' ||
    value === null ||
    (isObject(value) && keysOf(value).length === 0)
  );
}
