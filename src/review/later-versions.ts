// A branch may be older than a freeze, and change a frozen version in a way
// that only shows once it is merged.

import type { Config } from '../model/config/settings.js';
import type { Finding } from '../model/findings.js';
import { keysOfBoth } from '../model/maps.js';
import { equal } from '../model/value/equal.js';
import { formatOf } from '../model/value/parse.js';
import { ownName } from '../model/version/own-name.js';
import { listOf, quote } from '../model/words.js';
import type { Composition } from '../source/compose/composition.js';
import type { Content } from '../source/declaration.js';
import { overlay } from '../store/memory-store.js';
import type { Store } from '../store/store.js';
import { type FileEdit, mergeFile } from './port/merge-file.js';
import { type ProjectOptions, tryLoadConfig } from './project.js';
import type { BothSides, Review } from './types.js';

/** The files that the change edits, each with its bytes on both sides. */
function editsOf({ base, head }: Required<BothSides>): Map<string, FileEdit> {
  const byFile = ({ tree }: Composition): Map<string, Content> =>
    new Map(tree.declarations.map(({ file, content }) => [file, content]));
  const bytesOf = (content: Content | undefined): Buffer | undefined =>
    content?.source ?? content?.bytes;
  const [was, is] = [byFile(base), byFile(head)];
  const edits = new Map<string, FileEdit>();
  for (const file of keysOfBoth(was, is)) {
    const [earlier, later] = [was.get(file), is.get(file)];
    if (earlier?.id !== undefined && earlier.id === later?.id) continue;
    const edit = {
      before: bytesOf(earlier),
      after: bytesOf(later),
      format: formatOf(file),
    };
    if (!equal(edit.before, edit.after)) edits.set(file, edit);
  }
  return edits;
}

/**
 * The later base with the change's edits. An edit that collides cannot be
 * merged, so it is left out.
 */
function mergedInto(later: Store, edits: ReadonlyMap<string, FileEdit>): Store {
  const files = new Map<string, Buffer | undefined>();
  for (const [file, edit] of edits) {
    const [found] = later.kind(file) === 'file' ? later.read([file]) : [];
    const merged = mergeFile(edit, found instanceof Error ? undefined : found, {
      own: ownName('', ''),
    });
    if (merged.outcome === 'fits') files.set(file, merged.result);
  }
  return overlay(later, files);
}

/**
 * Makes the merge in memory, and gives the findings of `frozen-changed` that
 * the review of the branch alone does not have.
 */
export function laterFrozenFindings(
  options: ProjectOptions,
  { series, report }: Review,
  review: (head: Store, base: Store, config: Config) => Review,
): Finding[] {
  const { laterBase } = options;
  const config = laterBase && tryLoadConfig(laterBase, options);
  if (!laterBase || config?.frozen === undefined) return [];
  const sides = series
    .filter((each) => each.report.impact !== 'none')
    .map((each) => each.composed());
  const edits = new Map(
    sides.flatMap(({ base, head }) =>
      base ? [...editsOf({ base, head })] : [],
    ),
  );
  if (edits.size === 0) return [];
  const accept = [
    ...(config.accept ?? []),
    ...(sides[0]?.head.config.accept ?? []),
  ];
  const isFrozen = ({ rule }: Finding): boolean => rule === 'frozen-changed';
  const known = new Set(
    report.findings.filter(isFrozen).map(({ file }) => file),
  );
  const { findings } = review(mergedInto(laterBase, edits), laterBase, {
    ...config,
    accept,
  }).report;
  return findings.filter(
    (finding) => isFrozen(finding) && !known.has(finding.file),
  );
}

/**
 * Git carries an edit into a file that was moved meanwhile, where it may be
 * frozen. Nothing here can follow it.
 */
export function movedMeanwhile(
  { laterBase }: ProjectOptions,
  { report }: Review,
  base: Store,
): string[] {
  const files = [...new Set(report.changes.map(({ file }) => file))];
  const moved = files.filter(
    (file) =>
      laterBase &&
      base.kind(file) === 'file' &&
      laterBase.kind(file) === undefined,
  );
  if (moved.length === 0) return [];
  return [
    `the base's branch has moved or removed ${listOf(moved.map(quote), 3)}, so its guards cannot see this edit until it is merged into this branch`,
  ];
}
