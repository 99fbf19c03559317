// Works out what `port` writes: a change's edits, made in other versions too.
// Nothing is written here.

import type { Level } from '../../model/version/level.js';
import { ownName } from '../../model/version/own-name.js';
import type { Composition } from '../../source/compose/composition.js';
import { type CopyEdit, editsBetween, layerAt } from './edits.js';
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

interface Planning {
  head: Composition;
  /**
   * By attribute, then by position: the edits so far, the change's own and
   * those that are ported.
   */
  edits: Map<string, Map<number, CopyEdit>>;
  /** Which side of a target its sources may lie on. */
  steps: (1 | -1)[];
}

// An edit moves on from version to version in one pass. A second brings back
// what later versions add.
const MOST_PASSES = 3;

/** The nearest edited version on each allowed side, the nearer first. */
function sourcesFor(
  { steps }: Planning,
  edits: ReadonlyMap<number, CopyEdit>,
  target: number,
): CopyEdit[] {
  const distance = ({ position }: CopyEdit): number =>
    Math.abs(position - target);
  const byDistance = [...edits.values()].sort(
    (one, other) =>
      distance(one) - distance(other) || one.position - other.position,
  );
  const nearest = steps.flatMap(
    (step) =>
      byDistance.find(
        ({ position }) => Math.sign(position - target) === step,
      ) ?? [],
  );
  return nearest.sort((one, other) => distance(one) - distance(other));
}

type Attempt =
  | { outcome: 'has' | 'lacks' | 'none' }
  | { outcome: 'conflict'; file: string }
  | { outcome: 'fits'; edit: CopyEdit };

function portAttribute(
  planning: Planning,
  attribute: string,
  position: number,
): Attempt {
  const { head } = planning;
  const edits = planning.edits.get(attribute) as Map<number, CopyEdit>;
  const earlier = edits.get(position);
  const existing = layerAt(head, attribute, position);
  let current =
    earlier ??
    (existing && {
      attribute,
      position,
      layer: existing,
      before: existing.content.bytes,
      after: existing.content.bytes,
    });
  // A version with an edit of its own may have been adapted by hand, so it only
  // takes what fits.
  const sources = sourcesFor(planning, edits, position).slice(
    0,
    earlier ? undefined : 1,
  );
  if (sources.length === 0) return { outcome: 'none' };
  if (!current && sources[0]?.before && sources[0].after) {
    return { outcome: 'lacks' };
  }

  // The change's own edits come first. Only their files exist, to show how a
  // new one is named.
  const [authored] = [...edits.values()] as [CopyEdit];
  let isChanged = false;
  for (const source of sources) {
    const version = head.versions[position] as Level;
    const layer = current?.layer ?? {
      ...source.layer,
      level: version,
      file: head.layout.pathOf(version, authored.layer),
    };
    const merged = mergeFile(source, current?.after, {
      own: ownName(source.layer.level.key, version.key),
    });
    if (merged.outcome === 'conflict' && !earlier) {
      return { outcome: 'conflict', file: layer.file };
    }
    const after = merged.outcome === 'fits' ? merged.result : current?.after;
    const mode = current?.executable ?? existing?.executable;
    const takesMode =
      source.executable !== undefined &&
      source.executable !== mode &&
      after &&
      (source.before || !existing);
    if (merged.outcome !== 'fits' && !takesMode) continue;
    const executable = takesMode ? source.executable : current?.executable;
    current = {
      attribute,
      position,
      layer,
      before: current?.before,
      after,
      format: source.format,
      executable,
    };
    isChanged = true;
  }
  return isChanged && current
    ? { outcome: 'fits', edit: current }
    : { outcome: 'has' };
}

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
    Math.min(...authored.map((each) => Math.abs(each - position)));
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
  const own = editsBetween(base, head);
  const planning: Planning = {
    head,
    edits: new Map(
      [...own].map(([attribute, each]) => [
        attribute,
        new Map(each.map((edit) => [edit.position, edit])),
      ]),
    ),
    steps: to === 'newer' ? [-1] : to === 'older' ? [1] : [-1, 1],
  };
  const authored = [
    ...new Set([...own.values()].flat().map(({ position }) => position)),
  ];
  const targets = targetsOf(head, to, authored);
  head.copies?.preload(
    [...own.keys()].flatMap(
      (attribute) =>
        head.attributes.get(attribute)?.map((cell) => cell.own.layer) ?? [],
    ),
  );
  const results = new Map<number, VersionPort>();

  /** Tells whether it changed the version. */
  function portVersion(position: number): boolean {
    const version = head.names[position] as string;
    const earlier = results.get(position);
    if (earlier?.outcome === 'frozen') return false;
    const attempts = [...own.keys()].map((attribute) =>
      portAttribute(planning, attribute, position),
    );
    const conflicts = attempts.flatMap((each) =>
      each.outcome === 'conflict' ? [{ file: each.file }] : [],
    );
    const fitting = attempts.flatMap((each) =>
      each.outcome === 'fits' ? [each.edit] : [],
    );
    const isWanted = conflicts.length + fitting.length > 0;
    if (isWanted && frozen.has(version)) {
      results.set(position, { version, outcome: 'frozen', files: [] });
      return false;
    }
    if (conflicts.length > 0 && earlier?.outcome !== 'ported') {
      results.set(position, { version, outcome: 'conflict', files: conflicts });
    }
    if (conflicts.length > 0) return false;
    if (fitting.length === 0) {
      const outcome = (['has', 'lacks'] as const).find((each) =>
        attempts.some((attempt) => attempt.outcome === each),
      );
      if (outcome && earlier?.outcome !== 'ported') {
        results.set(position, { version, outcome, files: [] });
      }
      return false;
    }
    const files = new Map(
      earlier?.outcome === 'ported'
        ? earlier.files.map((each) => [each.file, each])
        : [],
    );
    for (const edit of fitting) {
      planning.edits.get(edit.attribute)?.set(position, edit);
      files.set(edit.layer.file, {
        file: edit.layer.file,
        bytes: edit.after,
        executable: edit.executable,
      });
    }
    results.set(position, {
      version,
      outcome: 'ported',
      files: [...files.values()],
    });
    return true;
  }

  const passes = planning.steps.length === 1 ? 1 : MOST_PASSES;
  for (let pass = 0; pass < passes; pass++) {
    if (!targets.map(portVersion).includes(true)) break;
  }
  return [...results]
    .sort(([one], [other]) => one - other)
    .map(([, result]) => result);
}
