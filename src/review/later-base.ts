// The base's branch may have frozen a version since the change's branch left
// it. An edit can then reach that version in a way that shows only after the
// merge. The "later base" is the tip of the base's branch.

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
import type { Report } from './report.js';
import type { BothSides, Review } from './types.js';

const MOST_NAMED_FILES = 3;

/** Reviews the result of the merge against the later base. */
export type MergeReviewer = (
  merged: Store,
  laterBase: Store,
  config: Config,
) => Review;

function contentsByFile({ tree }: Composition): Map<string, Content> {
  return new Map(tree.declarations.map(({ file, content }) => [file, content]));
}

function bytesOf(content: Content | undefined): Buffer | undefined {
  return content?.source ?? content?.bytes;
}

/** The files that the change edits, each with its bytes on both sides. */
function editsOf(sides: readonly BothSides[]): Map<string, FileEdit> {
  const edits = new Map<string, FileEdit>();
  for (const { base, head } of sides) {
    if (!base) continue;
    const inBase = contentsByFile(base);
    const inHead = contentsByFile(head);
    for (const file of keysOfBoth(inBase, inHead)) {
      const earlier = inBase.get(file);
      const later = inHead.get(file);
      if (earlier?.id !== undefined && earlier.id === later?.id) continue;

      const before = bytesOf(earlier);
      const after = bytesOf(later);
      if (equal(before, after)) continue;
      edits.set(file, { before, after, format: formatOf(file) });
    }
  }
  return edits;
}

function readIfFile(store: Store, file: string): Buffer | undefined {
  if (store.kind(file) !== 'file') return undefined;
  const [bytes] = store.read([file]);
  return bytes instanceof Error ? undefined : bytes;
}

/**
 * The later base with the change's edits. An edit that collides cannot be
 * merged, so it is left out.
 */
function mergedInto(
  laterBase: Store,
  edits: ReadonlyMap<string, FileEdit>,
): Store {
  // Each edit stays in its version, so there is no name to replace.
  const own = ownName('', '');
  const files = new Map<string, Buffer | undefined>();
  for (const [file, edit] of edits) {
    const merged = mergeFile(edit, readIfFile(laterBase, file), { own });
    if (merged.outcome === 'fits') files.set(file, merged.result);
  }
  return overlay(laterBase, files);
}

function frozenFindingsOf({ findings }: Report): Finding[] {
  return findings.filter(({ rule }) => rule === 'frozen-changed');
}

/**
 * Makes the merge in memory, and gives the findings of `frozen-changed` that
 * the review of the branch alone does not have.
 */
export function laterFrozenFindings(
  options: ProjectOptions,
  ofBranch: Review,
  reviewMerge: MergeReviewer,
): Finding[] {
  const { laterBase } = options;
  if (!laterBase) return [];
  const laterConfig = tryLoadConfig(laterBase, options);
  if (laterConfig?.frozen === undefined) return [];

  const sides = ofBranch.series
    .filter((series) => series.report.impact !== 'none')
    .map((series) => series.composed());
  const edits = editsOf(sides);
  if (edits.size === 0) return [];

  // After the merge, the findings that either side accepts are accepted.
  const acceptedInHead = sides[0]?.head.config.accept ?? [];
  const accept = [...(laterConfig.accept ?? []), ...acceptedInHead];
  const merged = mergedInto(laterBase, edits);
  const ofMerge = reviewMerge(merged, laterBase, { ...laterConfig, accept });

  const known = frozenFindingsOf(ofBranch.report);
  const knownFiles = new Set(known.map(({ file }) => file));
  const findings = frozenFindingsOf(ofMerge.report);
  return findings.filter(({ file }) => !knownFiles.has(file));
}

/**
 * If the base's branch has moved an edited file, git carries the edit to the
 * new place, where it may be frozen. The review cannot follow that, so it says
 * so.
 */
export function movedMeanwhile(
  { laterBase }: ProjectOptions,
  { report }: Review,
  base: Store,
): string[] {
  if (!laterBase) return [];
  const edited = new Set(report.changes.map(({ file }) => file));
  const moved = [...edited].filter(
    (file) => base.kind(file) === 'file' && laterBase.kind(file) === undefined,
  );
  if (moved.length === 0) return [];

  const files = listOf(moved.map(quote), MOST_NAMED_FILES);
  return [
    `the base's branch has moved or removed ${files}, so its guards cannot ` +
      'see this edit until it is merged into this branch',
  ];
}
