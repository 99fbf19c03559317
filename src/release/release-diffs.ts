// Reads from the history what the last release did to each file. With `learn`,
// the next bump edits the same places.

import { type ReleaseDiff, releaseDiffOf } from '../edit/bump/release-diff.js';
import { namesPrerelease } from '../edit/bump/spelling.js';
import type { Target } from '../edit/bump/targets.js';
import { liesIn } from '../model/paths.js';
import { tryDecode } from '../model/value/decode.js';
import { commitStore } from '../store/commit-store.js';
import type { Repository } from '../store/git/run.js';
import { editsMentioning } from '../store/git/touched.js';
import {
  type History,
  stableChangeAt,
  type VersionChange,
  versionChangeAt,
} from './history.js';

// A commit that writes its version into more files than this is not a release.
// It is an import or a new full copy.
const MOST_FILES = 300;

/** A file that cannot be read, or is not text, gives `undefined`. */
function textsIn(
  repository: Repository,
  commit: string,
  files: readonly string[],
): (string | undefined)[] {
  return commitStore(repository, commit)
    .read(files)
    .map((bytes) =>
      bytes instanceof Error ? undefined : tryDecode(bytes)?.text,
    );
}

function filesEditedBy(history: History, change: VersionChange): ReleaseDiff[] {
  const { repository, folder = '' } = history;
  const { commit, parent, version } = change;
  // Some places name only the first two numbers of the version.
  const majorAndMinor = version.split('.', 2).join('.');
  const edited = editsMentioning(repository, parent, commit, majorAndMinor);
  const files = edited.filter((file) => liesIn(file, folder));
  if (files.length > MOST_FILES) return [];

  const textsBefore = textsIn(repository, parent, files);
  const textsAfter = textsIn(repository, commit, files);
  return files.flatMap((file, index) => {
    const before = textsBefore[index];
    const after = textsAfter[index];
    if (before === undefined || after === undefined) return [];
    return [releaseDiffOf(file, [before, after], change)];
  });
}

/**
 * When the last version is a prerelease, such as a snapshot, the last stable
 * release is read too. A README often names only stable versions.
 */
export async function readReleaseDiffs(
  history: History,
  tip: string,
  from: Target,
): Promise<ReleaseDiff[]> {
  const last = await versionChangeAt(history, tip, from);
  if (!last) return [];

  const stable = namesPrerelease(last.version)
    ? await stableChangeAt(history, last.parent, from)
    : undefined;
  const changes = stable ? [last, stable] : [last];
  return changes.flatMap((change) => filesEditedBy(history, change));
}
