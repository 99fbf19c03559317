// No editor knows that a README's snippet or an image's tag holds our version.
// But the commit that last changed the version shows it, so `bump.learn` takes
// its targets from that commit.

import { lineAt } from '../../model/value/lines.js';
import { listOf, quote } from '../../model/words.js';
import type { Store } from '../../store/store.js';
import type { BumpContext } from './ecosystems/ecosystem.js';
import type { BumpFiles } from './files.js';
import { maskVersions, type ReleaseDiff } from './release-diff.js';
import { isOtherPackage, ourPackageNames } from './other-packages.js';
import { readText } from './read-files.js';
import { relocate } from './relocate.js';
import { namesPrerelease } from './spelling.js';
import { exists, type Target } from './targets.js';

// Matches `CHANGELOG.md`, `docs/release-notes.rst` and `NEWS`.
const CHANGELOG_FILE =
  /(?:^|\/)(?:change-?logs?|changes|history|news|release[-_]?notes|releases)(?:[-_.][^/]*)?$/i;
// Matches `Cargo.lock`, `package-lock.json` and `go.sum`.
const LOCK_FILE =
  /[.-]lock(?:\.\w+)?$|\.lockb$|\.locked$|npm-shrinkwrap\.json$|go\.sum$/i;
const SHORT_HASH_LENGTH = 7;

function isRelevant(
  diff: ReleaseDiff,
  { store, current, version }: BumpContext,
): boolean {
  if (!exists(store, diff.file)) return false;
  // The ecosystems bump our own entries in a lock file. All the other entries
  // are other packages.
  if (LOCK_FILE.test(diff.file)) return false;
  // What follows only the stable releases waits for the next stable release.
  const isBetweenPrereleases =
    namesPrerelease(current) && namesPrerelease(version);
  return !isBetweenPrereleases || namesPrerelease(diff.version);
}

function withoutOtherPackages(
  diff: ReleaseDiff,
  ourNames: readonly string[],
): ReleaseDiff {
  const isOurs = (index: number): boolean =>
    !isOtherPackage(diff, index, ourNames);
  return {
    ...diff,
    places: diff.places.filter(({ line }) => isOurs(line)),
    doubtful: diff.doubtful.filter(isOurs),
    added: diff.added.filter(isOurs),
  };
}

function hasRewrittenPlace(
  { places, lines }: ReleaseDiff,
  text: string,
): boolean {
  const linesNow = new Set(text.split('\n').map(maskVersions));
  return places.some(
    ({ line }) => !linesNow.has(maskVersions(lines[line] ?? '')),
  );
}

/** Names the places in a file that the release wrote and we do not follow. */
function noteUnfollowed(
  diff: ReleaseDiff,
  text: string,
  foundCount: number,
  { current, notices }: BumpContext,
): void {
  const file = quote(diff.file);
  const lineOf = (index: number): string => diff.lines[index] ?? '';

  const doubtful = diff.doubtful.map(lineOf);
  if (diff.version !== current) {
    // If the release added a line that is gone by now, then perhaps every
    // release adds such a line.
    const added = diff.added.map(lineOf);
    doubtful.push(...added.filter((line) => !text.includes(line)));
  }
  if (doubtful.length > 0) {
    const lines = listOf(
      doubtful.map((line) => quote(line.trim())),
      3,
    );
    notices.push(
      `In ${file}, the last release wrote ${lines} over something ` +
        'that was not our version, so that place is not followed.',
    );
  }

  // After a stable release, its places may have moved on to a snapshot. They
  // are lost only if more than their version has changed.
  const hasLostPlace =
    diff.version === current
      ? foundCount < diff.places.length
      : hasRewrittenPlace(diff, text);
  if (hasLostPlace) {
    notices.push(
      `The last release wrote its version at a place in ${file} ` +
        'that does not say it now, so that place stays as it is.',
    );
  }
}

/**
 * The places that followed the last release and still say its version. What
 * cannot be followed is named in a notice.
 */
export function learnedTargets(
  diffs: readonly ReleaseDiff[],
  bump: BumpContext,
  files: BumpFiles,
): Target[] {
  const relevant = diffs.filter((diff) => isRelevant(diff, bump));
  const ourNames = ourPackageNames(bump, [
    files.from.file,
    ...relevant.map(({ file }) => file),
  ]);

  const targets: Target[] = [];
  for (const diff of relevant) {
    const { file } = diff;
    if (CHANGELOG_FILE.test(file)) {
      if (files.learns && files.changelog === undefined) {
        bump.notices.push(
          `The last release also wrote in ${quote(file)}, ` +
            'which stays as it is. `bump.changelog` would keep it.',
        );
      }
      continue;
    }

    const ours = withoutOtherPackages(diff, ourNames);
    const text = readText(bump.store, file);
    const found = relocate(ours, text, bump.current);
    if (files.learns) noteUnfollowed(ours, text, found.length, bump);
    if (found.length === 0) continue;

    const commit = diff.commit.slice(0, SHORT_HASH_LENGTH);
    const reason = `it followed the version in commit ${commit}`;
    targets.push({ file, reason, optional: true, find: () => found });
  }
  return targets;
}

/** Whether a learned target has a line that no edit has changed. */
export function isLeftBehind(
  { file, find }: Target,
  store: Store,
  edited: Store,
): boolean {
  const text = readText(store, file);
  const linesBefore = text.split('\n');
  const linesAfter = readText(edited, file).split('\n');
  const occurrences = find?.({ path: file, text }) ?? [];
  return occurrences.some(({ start }) => {
    const index = lineAt(text, start) - 1;
    return linesBefore[index] === linesAfter[index];
  });
}
