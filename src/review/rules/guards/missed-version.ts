// An edit of one copy that would fit the later versions too was probably
// forgotten there.

import { ownName } from '../../../model/version/own-name.js';
import { listOf, quote } from '../../../model/words.js';
import {
  cellAt,
  cellsAt,
  type Composition,
} from '../../../source/compose/composition.js';
import {
  type CopyEdit,
  editsBetween,
  layerAt,
  preloadAttributes,
} from '../../port/edits.js';
import { editFits } from '../../port/fits.js';
import { frozenVersions } from './frozen-changed.js';
import {
  causeOf,
  contentOf,
  type Guard,
  type GuardContext,
  type GuardProblem,
} from './guard.js';

// How many of the earlier versions are tried, the nearest first, before `port`
// is offered.
const EARLIER_TRIED = 2;

// In some projects, each version holds only the files that it needs. So a new
// or deleted file is missed only in a version that has this share of the files.
const LEAST_SHARE_OF_FILES = 0.8;

const MOST_NAMED_VERSIONS = 4;

function hasMostFiles(
  head: Composition,
  source: number,
  target: number,
): boolean {
  const cells = cellsAt(head, source);
  const shared = cells.filter(({ name }) => cellAt(head, name, target));
  if (shared.length === 0) return false;
  // The 1 is for the new file, which the target cannot have yet.
  return shared.length + 1 >= cells.length * LEAST_SHARE_OF_FILES;
}

/** Whether an edit could be made in the version at a position too. */
function fits(
  { composition: head, difference }: GuardContext,
  edit: CopyEdit,
  position: number,
): boolean {
  const target = layerAt(head, edit.attribute, position);
  const isWholeFile = !edit.before || !edit.after;
  const applies = isWholeFile
    ? hasMostFiles(head, edit.position, position)
    : target !== undefined;
  if (!applies) return false;

  // The author of a new version has just chosen where it says its own name, so
  // the edit is not adapted to that name.
  const source = edit.layer.level.key;
  const version = head.names[position] as string;
  const isNew = difference.versions.added.includes(version);
  const own = ownName(source, isNew ? source : version);
  return editFits(edit, target?.content.bytes, own);
}

/**
 * The edits of each attribute that the change really alters, in version order.
 * A file that was only reformatted is not missed anywhere.
 */
function realEdits(context: GuardContext): CopyEdit[][] {
  const { composition, base, difference } = context;
  if (!base?.copies || !composition.copies) return [];
  if (difference.versions.changed.length === 0) return [];

  const changedFiles = new Set(
    difference.changes
      .filter(({ executable }) => executable === undefined)
      .map(({ file }) => file),
  );
  const altered = [...editsBetween(base, composition)].filter(([, edits]) =>
    edits.some(({ layer }) => changedFiles.has(layer.file)),
  );

  preloadAttributes(
    composition,
    altered.map(([attribute]) => attribute),
  );
  return altered.map(([, edits]) => edits);
}

function problemOf(
  { difference }: GuardContext,
  edit: CopyEdit,
  versions: string[],
): GuardProblem | undefined {
  const changes = difference.changes.filter(
    ({ file }) => file === edit.layer.file,
  );
  const [first] = changes;
  if (!first || versions.length === 0) return undefined;

  const source = edit.layer.level.key;
  const later = listOf(versions.map(quote), MOST_NAMED_VERSIONS);
  const message =
    `This edit of ${quote(edit.attribute)} is in ${quote(source)}, but not ` +
    `in the later ${later}, where it fits too. Whoever upgrades loses it.`;
  return {
    message,
    ...causeOf(first),
    versions,
    content: [source, ...changes.map(contentOf)],
  };
}

export const missedVersion: Guard = {
  id: 'missed-version',
  *find(context) {
    const { composition, base } = context;
    const editsByAttribute = realEdits(context);
    if (!base || editsByAttribute.length === 0) return;
    const frozen = frozenVersions(context, base);

    for (const edits of editsByAttribute) {
      for (const [index, edit] of edits.entries()) {
        // The search ends at the next version that has an edit of its own. That
        // edit is taken to be this edit, adapted by hand.
        const start = edit.position + 1;
        const end = edits[index + 1]?.position;
        const laterVersions = composition.names.slice(start, end);
        const missed = laterVersions.filter(
          (name, offset) =>
            !frozen.has(name) && fits(context, edit, start + offset),
        );
        const problem = problemOf(context, edit, missed);
        if (problem) yield problem;
      }
    }
  },
};

/**
 * The nearest version before the edited ones that an edit would fit too. Most
 * such edits are new features, so this is only a hint and no finding.
 */
export function earlierFit(context: GuardContext): string | undefined {
  const { composition, base } = context;
  const editsByAttribute = realEdits(context);
  if (!base || editsByAttribute.length === 0) return undefined;
  const frozen = frozenVersions(context, base);

  for (const edits of editsByAttribute) {
    const earliest = edits[0] as CopyEdit;
    const unfrozen = [...composition.names.entries()]
      .slice(0, earliest.position)
      .filter(([, name]) => !frozen.has(name));
    for (const [position, name] of unfrozen.slice(-EARLIER_TRIED).reverse()) {
      if (fits(context, earliest, position)) return name;
    }
  }
  return undefined;
}
