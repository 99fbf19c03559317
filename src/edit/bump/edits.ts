// This folder works out which bytes a bump changes. It writes nothing, so one
// bad file stops the whole bump. release/ decides what the new version is.
//
// Start at `planEdits` below. It gathers the targets, which are the places that
// hold the version. files.ts chooses the first targets, and ecosystems/ and
// learn.ts add more. The editors in editors/ find the version in each target,
// and file-edits.ts replaces it.

import { groupBy } from '../../model/maps.js';
import { listOf, quote } from '../../model/words.js';
import { resolveInside } from '../../store/links.js';
import { overlay } from '../../store/memory-store.js';
import type { Store } from '../../store/store.js';
import type { Edit } from '../write-files.js';
import type { Section } from './changelog.js';
import type { BumpContext } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { changelogEdit, versionEdit } from './file-edits.js';
import { type BumpFiles, tryReadVersion } from './files.js';
import { findVersions } from './find-version.js';
import { isLeftBehind, learnedTargets } from './learn.js';
import type { ReleaseDiff } from './release-diff.js';
import { readWith } from './read-files.js';
import { expand, namesOnlyFile, type Target } from './targets.js';

export interface BumpEdits {
  edits: Edit[];
  /** Why each of those files is written. */
  reasons: Record<string, string>;
  notices: string[];
  warnings: string[];
}

// A warning names at most this many files.
const MOST_LISTED = 20;

function filesOf(targets: readonly Target[]): string[] {
  return [...new Set(targets.map(({ file }) => file))];
}

function namedTargets(
  files: BumpFiles,
  { store, warnings }: BumpContext,
): Target[] {
  return files.targets.flatMap((written) => {
    const found = expand(store, written);
    if (found.length === 0) {
      warnings.push(
        `${quote(written.file)} does not exist, so it was skipped.`,
      );
    }
    const reason =
      written.file === files.from.file
        ? 'it holds the version'
        : 'it is listed among the files to bump';
    return found.map((target) => ({ ...target, reason }));
  });
}

function memberTargets(
  targets: readonly Target[],
  { store, current }: BumpContext,
): Target[] {
  return targets.filter(namesOnlyFile).flatMap(({ file }) => {
    const members = ECOSYSTEMS.flatMap(
      (ecosystem) => ecosystem.members?.(store, file, current) ?? [],
    );
    const reason = `it is in the workspace of ${file}, with the same version`;
    return members.map((member) => ({ file: member, reason }));
  });
}

function offsetsOf(target: Target, { store, current }: BumpContext): number[] {
  const occurrences = readWith(store, target.file, (text) =>
    findVersions({ path: target.file, text, current }, target),
  );
  return occurrences.map(({ start }) => start);
}

/**
 * Whether a target is the version of its file itself. `Chart.yaml#/version` is,
 * and `Chart.yaml#/appVersion` is not.
 */
function isOwnVersion(target: Target, bump: BumpContext): boolean {
  if (namesOnlyFile(target)) return true;

  const { file } = target;
  const namedOffsets = offsetsOf(target, bump);
  if (tryReadVersion(bump.store, { file }) === undefined) return false;
  const usualOffsets = offsetsOf({ file, optional: true }, bump);
  return usualOffsets.some((offset) => namedOffsets.includes(offset));
}

/** Names every place that we know of and that still says the old version. */
function warnOfLeftBehind(
  { store, current, warnings }: BumpContext,
  edited: Store,
  learned: readonly Target[],
  versionFiles: readonly string[],
): void {
  const listed = (files: string[]): string =>
    listOf(files.map(quote), MOST_LISTED);

  const unlearned = filesOf(
    learned.filter((target) => isLeftBehind(target, store, edited)),
  );
  if (unlearned.length > 0) {
    warnings.push(
      `The last release also changed the version in ${listed(unlearned)}. ` +
        'To bump such places too, set `bump.learn: true` or pass `--learn`.',
    );
  }

  const unlisted = [...new Set(versionFiles)].filter(
    (file) =>
      !unlearned.includes(file) && tryReadVersion(edited, { file }) === current,
  );
  if (unlisted.length > 0) {
    warnings.push(
      `${quote(current)} is also the version in ${listed(unlisted)}. ` +
        "If that is this project's, add it to `bump.files`.",
    );
  }
}

/**
 * A store as it will be after some edits. Projects can share a file, such as a
 * lock file, so each project is planned on top of the edits before it.
 */
export function withEdits(store: Store, edits: readonly Edit[]): Store {
  if (edits.length === 0) return store;
  const contents = new Map(
    edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)]),
  );
  return overlay(store, contents);
}

/**
 * The versions are edited first, then the checksums of those files, and then
 * the changelog. A file that is edited twice keeps its first reason.
 */
function editsFor(
  targets: readonly Target[],
  bump: BumpContext,
  changelog: string | undefined,
  section: Section,
): Pick<BumpEdits, 'edits' | 'reasons'> {
  const { store } = bump;
  const edits = new Map<string, Edit>();
  const reasons = new Map<string, string>();
  const editedStore = (): Store => withEdits(store, [...edits.values()]);
  function add(edit: Edit, reason: string): void {
    edits.set(edit.file, edit);
    if (!reasons.has(edit.file)) reasons.set(edit.file, reason);
  }

  const byFile = groupBy(targets, ({ file }) => resolveInside(store, file));
  for (const [file, targetsInFile] of byFile) {
    const edit = versionEdit(file, targetsInFile, bump);
    if (edit) add(edit, targetsInFile[0]?.reason ?? '');
  }

  for (const ecosystem of ECOSYSTEMS) {
    for (const edit of ecosystem.finalEdits?.(bump, editedStore()) ?? []) {
      add(edit, 'it has a checksum of a file that is bumped');
    }
  }

  if (changelog !== undefined) {
    const edit = changelogEdit(editedStore(), changelog, section);
    if (edit) add(edit, 'it is the changelog');
  }
  return { edits: [...edits.values()], reasons: Object.fromEntries(reasons) };
}

/** Plans the bump from `current` to the version of `section`. */
export function planEdits(
  store: Store,
  files: BumpFiles,
  current: string,
  section: Section,
  releaseDiffs: readonly ReleaseDiff[] = [],
): BumpEdits {
  const bump: BumpContext = {
    store,
    files: [],
    current,
    version: section.version,
    notices: [],
    warnings: [],
  };
  const changesVersion = section.version !== current;

  // Members and learned places are looked for even when they are not bumped,
  // so that a warning can name them.
  const named = namedTargets(files, bump);
  const members = memberTargets(named, bump);
  const learned = changesVersion
    ? learnedTargets(releaseDiffs, bump, files)
    : [];
  const targets = [...named];
  if (files.movesMembers) targets.push(...members);
  if (files.learns) targets.push(...learned);

  bump.files = filesOf(targets.filter((target) => isOwnVersion(target, bump)));
  const dependents = ECOSYSTEMS.flatMap(
    (ecosystem) => ecosystem.dependents?.(bump) ?? [],
  );
  const { edits, reasons } = editsFor(
    [...targets, ...dependents],
    bump,
    files.changelog,
    section,
  );

  if (changesVersion) {
    const versionFiles = [...files.otherVersionFiles, ...filesOf(members)];
    warnOfLeftBehind(bump, withEdits(store, edits), learned, versionFiles);
  }
  return {
    edits,
    reasons,
    notices: [...new Set(bump.notices)],
    warnings: bump.warnings,
  };
}
