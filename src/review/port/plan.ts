// This folder ports an edit: it makes the edit of one version's copy in other
// versions too. Start at `planPort`, which works out what `port` writes.
// Nothing is written here.
//
// edits.ts finds the change's edits, and merge-file.ts makes one edit in
// another file, by its lines and by its values.

import type { Level } from '../../model/version/level.js';
import { ownName } from '../../model/version/own-name.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import {
  type CopyEdit,
  editsBetween,
  layerAt,
  preloadAttributes,
} from './edits.js';
import { mergeFile } from './merge-file.js';

export interface PortedFile {
  file: string;
  /** Absent to delete the file. */
  bytes?: Buffer;
  executable?: boolean;
}

export interface VersionPort {
  version: string;
  /** `lacks` is for a version that has none of the edited files. */
  outcome: 'ported' | 'has' | 'conflict' | 'lacks' | 'frozen';
  /**
   * For `ported`, what is written. For `conflict`, the files that the edit does
   * not fit.
   */
  files: PortedFile[];
}

/** Where a version lies, as seen from the version that is to take an edit. */
type Side = 'older' | 'newer';

interface Planning {
  head: Composition;
  frozen: ReadonlySet<string>;
  /**
   * The edits so far, by attribute and then by position. The change's own edits
   * come first, and the ported edits are added to them.
   */
  edits: Map<string, Map<number, CopyEdit>>;
  /** The sides from which a version may take an edit. */
  sourceSides: Side[];
  /** The outcome so far, by the version's position. */
  results: Map<number, VersionPort>;
}

// One pass carries an edit from version to version. When edits go both ways,
// further passes bring a version the edits that reached its neighbours after
// it.
const MOST_PASSES = 3;

/** The nearest edited version on each allowed side, the nearer first. */
function sourcesFor(
  { sourceSides }: Planning,
  edits: ReadonlyMap<number, CopyEdit>,
  target: number,
): CopyEdit[] {
  const byDistance = (one: CopyEdit, other: CopyEdit): number =>
    Math.abs(one.position - target) - Math.abs(other.position - target);
  const nearestFirst = [...edits.values()].sort(byDistance);

  const sources: CopyEdit[] = [];
  for (const side of sourceSides) {
    const nearest = nearestFirst.find(({ position }) =>
      side === 'older' ? position < target : position > target,
    );
    if (nearest) sources.push(nearest);
  }
  return sources.sort(byDistance);
}

/** What comes of porting one attribute's edits to one version. */
type Attempt =
  | { outcome: 'has' | 'lacks' | 'no-source' }
  | { outcome: 'conflict'; file: string }
  | { outcome: 'fits'; edit: CopyEdit };

/** An edit that leaves a version's file as it is. */
function emptyEdit(layer: Layer, position: number): CopyEdit {
  const { bytes } = layer.content;
  return {
    attribute: layer.name,
    position,
    layer,
    before: bytes,
    after: bytes,
  };
}

/** The layer of a file that a version does not have yet. */
function newLayer(
  head: Composition,
  version: Level,
  source: CopyEdit,
  edits: ReadonlyMap<number, CopyEdit>,
): Layer {
  // The first edit is the change's own. Only such an edit has a file that
  // exists, and so shows how the new file is named.
  const [authored] = [...edits.values()] as [CopyEdit];
  const file = head.layout.pathOf(version, authored.layer);
  return { ...source.layer, level: version, file };
}

/** Whether a source edit sets an executable bit that the target should take. */
function changesMode(
  source: CopyEdit,
  current: CopyEdit | undefined,
  existing: Layer | undefined,
): boolean {
  if (source.executable === undefined) return false;
  // A new file does not alter a file that the target has under that name.
  if (!source.before && existing) return false;
  return source.executable !== (current?.executable ?? existing?.executable);
}

function portAttribute(
  planning: Planning,
  attribute: string,
  position: number,
): Attempt {
  const { head } = planning;
  const version = head.versions[position] as Level;
  const edits = planning.edits.get(attribute) as Map<number, CopyEdit>;
  const existing = layerAt(head, attribute, position);
  let current = edits.get(position);
  const isEditedAlready = current !== undefined;
  if (!current && existing) current = emptyEdit(existing, position);

  // An unedited version takes the nearest edit. An edited version may have been
  // adapted by hand, so it takes what fits from either side, and has no
  // conflict.
  const candidates = sourcesFor(planning, edits, position);
  const [nearest] = candidates;
  if (!nearest) return { outcome: 'no-source' };
  if (!current && nearest.before && nearest.after) return { outcome: 'lacks' };
  const sources = isEditedAlready ? candidates : [nearest];

  let attempt: Attempt = { outcome: 'has' };
  for (const source of sources) {
    const layer = current?.layer ?? newLayer(head, version, source, edits);
    const own = ownName(source.layer.level.key, version.key);
    const merged = mergeFile(source, current?.after, { own });
    if (merged.outcome === 'conflict' && !isEditedAlready) {
      return { outcome: 'conflict', file: layer.file };
    }

    const after = merged.outcome === 'fits' ? merged.result : current?.after;
    const takesMode =
      after !== undefined && changesMode(source, current, existing);
    if (merged.outcome !== 'fits' && !takesMode) continue;

    current = {
      attribute,
      position,
      layer,
      before: current?.before,
      after,
      format: source.format,
      executable: takesMode ? source.executable : current?.executable,
    };
    attempt = { outcome: 'fits', edit: current };
  }
  return attempt;
}

/** The files of an earlier pass, brought up to date with more edits. */
function withEdits(
  earlier: readonly PortedFile[],
  edits: readonly CopyEdit[],
): PortedFile[] {
  const files = new Map(earlier.map((ported) => [ported.file, ported]));
  for (const { layer, after, executable } of edits) {
    files.set(layer.file, { file: layer.file, bytes: after, executable });
  }
  return [...files.values()];
}

/**
 * Ports all edits to one version, and tells whether that changed the version.
 */
function portVersion(planning: Planning, position: number): boolean {
  const { head, frozen, edits, results } = planning;
  const version = head.names[position] as string;
  const earlier = results.get(position);
  if (earlier?.outcome === 'frozen') return false;

  const outcomes = new Set<Attempt['outcome']>();
  const conflicts: PortedFile[] = [];
  const newEdits: CopyEdit[] = [];
  for (const attribute of edits.keys()) {
    const attempt = portAttribute(planning, attribute, position);
    outcomes.add(attempt.outcome);
    if (attempt.outcome === 'conflict') conflicts.push({ file: attempt.file });
    if (attempt.outcome === 'fits') newEdits.push(attempt.edit);
  }

  function conclude(
    outcome: VersionPort['outcome'],
    files: PortedFile[] = [],
  ): void {
    results.set(position, { version, outcome, files });
  }

  const needsEdits = conflicts.length > 0 || newEdits.length > 0;
  if (needsEdits && frozen.has(version)) {
    conclude('frozen');
    return false;
  }

  const wasPorted = earlier?.outcome === 'ported';
  if (needsEdits && conflicts.length === 0) {
    for (const edit of newEdits) edits.get(edit.attribute)?.set(position, edit);
    conclude('ported', withEdits(wasPorted ? earlier.files : [], newEdits));
    return true;
  }

  // What an earlier pass has ported stays so.
  if (wasPorted) return false;
  if (conflicts.length > 0) conclude('conflict', conflicts);
  else if (outcomes.has('has')) conclude('has');
  else if (outcomes.has('lacks')) conclude('lacks');
  return false;
}

function sourceSidesFor(to: string): Side[] {
  if (to === 'newer') return ['older'];
  if (to === 'older') return ['newer'];
  return ['older', 'newer'];
}

/** The positions of the versions to port to, in the order to try them in. */
function targetsOf(
  head: Composition,
  to: string,
  authored: readonly number[],
): number[] {
  const all = [...head.names.keys()];
  if (to === 'newer') return all;
  if (to === 'older') return all.reverse();

  // From the edited versions outwards, so that each takes the edit from its
  // neighbour.
  const distance = (position: number): number =>
    Math.min(...authored.map((edited) => Math.abs(edited - position)));
  const chosen = to === 'all' ? all : head.scheme.select(head.versions, to);
  return chosen.sort((one, other) => distance(one) - distance(other));
}

/**
 * `to` is `newer`, `older`, `all` or a range. A version takes all of the edits
 * or none.
 */
export function planPort(
  base: Composition,
  head: Composition,
  to: string,
  frozen: ReadonlySet<string>,
): VersionPort[] {
  const planning: Planning = {
    head,
    frozen,
    edits: new Map(),
    sourceSides: sourceSidesFor(to),
    results: new Map(),
  };
  const authored = new Set<number>();
  for (const [attribute, edits] of editsBetween(base, head)) {
    const byPosition = new Map(edits.map((edit) => [edit.position, edit]));
    planning.edits.set(attribute, byPosition);
    for (const position of byPosition.keys()) authored.add(position);
  }
  const targets = targetsOf(head, to, [...authored]);
  preloadAttributes(head, [...planning.edits.keys()]);

  const passes = planning.sourceSides.length === 1 ? 1 : MOST_PASSES;
  for (let pass = 0; pass < passes; pass++) {
    let hasChanged = false;
    for (const position of targets) {
      if (portVersion(planning, position)) hasChanged = true;
    }
    if (!hasChanged) break;
  }

  const inOrder = [...planning.results].sort(([one], [other]) => one - other);
  return inOrder.map(([, result]) => result);
}
