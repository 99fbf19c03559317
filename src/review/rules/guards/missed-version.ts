import { ownName } from '../../../model/version/own-name.js';
import { listOf, quote } from '../../../model/words.js';
import {
  cellAt,
  cellsAt,
  type Composition,
} from '../../../source/compose/composition.js';
import { type CopyEdit, editsBetween, layerAt } from '../../port/edits.js';
import { mergeFile } from '../../port/merge-file.js';
import { frozenVersions } from './frozen-changed.js';
import { causeOf, contentOf, type Guard, type Guarded } from './guard.js';

// Parsing a large description in every later version would cost far more than
// the review itself.
const MOST_PARSED_BYTES = 50_000;
// How many of the earlier versions are tried, the nearest first, before `port`
// is offered.
const EARLIER_TRIED = 2;
// Where versions hold only the files that they need, a new or deleted file is
// that version's own affair.
const SHARED_FILES = 0.8;

function hasMostFiles(
  head: Composition,
  source: number,
  target: number,
): boolean {
  const cells = cellsAt(head, source);
  const shared = cells.filter(({ name }) => cellAt(head, name, target));
  return shared.length + 1 >= cells.length * SHARED_FILES && shared.length > 0;
}

function fits(
  { composition: head, difference }: Guarded,
  edit: CopyEdit,
  position: number,
): boolean {
  const target = layerAt(head, edit.attribute, position);
  const isWholeFile = !edit.before || !edit.after;
  if (isWholeFile ? !hasMostFiles(head, edit.position, position) : !target) {
    return false;
  }
  const source = edit.layer.level.key;
  const name = head.names[position] as string;
  // A change that adds a version has just chosen where that one says its own
  // name.
  const own = ownName(
    source,
    difference.versions.added.includes(name) ? source : name,
  );
  return (
    mergeFile(edit, target?.content.bytes, {
      own,
      mostParsedBytes: MOST_PARSED_BYTES,
    }).outcome === 'fits'
  );
}

/**
 * The edits that change what a version says. A reformatted file is not missed
 * anywhere.
 */
function realEdits({ composition, base, difference }: Guarded): CopyEdit[][] {
  if (
    !base?.copies ||
    !composition.copies ||
    difference.versions.changed.length === 0
  ) {
    return [];
  }
  const changed = new Set(
    difference.changes
      .filter(({ executable }) => executable === undefined)
      .map(({ file }) => file),
  );
  const all = [...editsBetween(base, composition).values()].filter((edits) =>
    edits.some(({ layer }) => changed.has(layer.file)),
  );
  const namesakes = all.flatMap(
    ([first]) => composition.attributes.get(first?.attribute ?? '') ?? [],
  );
  composition.copies.preload(namesakes.map(({ own }) => own.layer));
  return all;
}

export const missedVersion: Guard = {
  id: 'missed-version',
  *find(guarded) {
    const { composition, base, difference } = guarded;
    const all = realEdits(guarded);
    const frozen =
      base && all.length > 0 ? frozenVersions(guarded, base) : new Set();
    for (const edits of all) {
      for (const [at, edit] of edits.entries()) {
        // Up to the next version that has an edit of its own, which is taken to
        // be this one, adapted.
        const later = composition.names.slice(
          edit.position + 1,
          edits[at + 1]?.position,
        );
        const versions = later.filter(
          (name, step) =>
            !frozen.has(name) && fits(guarded, edit, edit.position + 1 + step),
        );
        const changes = difference.changes.filter(
          ({ file }) => file === edit.layer.file,
        );
        if (versions.length === 0 || !changes[0]) continue;
        const source = edit.layer.level.key;
        const message = `This edit of ${quote(edit.attribute)} is in ${quote(source)}, but not in the later ${listOf(versions.map(quote), 4)}, where it fits too. Whoever upgrades loses it.`;
        yield {
          message,
          ...causeOf(changes[0]),
          versions,
          content: [source, ...changes.map(contentOf)],
        };
      }
    }
  },
};

/**
 * The nearest version before the edited ones that an edit would fit too. Most
 * such edits are new features, so it is no finding.
 */
export function earlierFit(guarded: Guarded): string | undefined {
  const { composition, base } = guarded;
  const all = realEdits(guarded);
  const frozen =
    base && all.length > 0 ? frozenVersions(guarded, base) : new Set();
  for (const [edit] of all) {
    if (!edit) continue;
    const open = [...composition.names.keys()].filter(
      (at) => at < edit.position && !frozen.has(composition.names[at]),
    );
    const position = open
      .slice(-EARLIER_TRIED)
      .findLast((at) => fits(guarded, edit, at));
    if (position !== undefined) return composition.names[position];
  }
  return undefined;
}
