// Reads from history what the last release did to each file.

import { type Lesson, lessonOf } from '../edit/bump/lesson.js';
import { isUnfinished } from '../edit/bump/spelling.js';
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

// A commit that names its version in more files than this is no release, but an
// import or a new copy.
const MOST_FILES = 300;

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

function lessonsOfChange(history: History, change: VersionChange): Lesson[] {
  const { repository, folder = '' } = history;
  const { commit, parent, version } = change;
  const files = editsMentioning(
    repository,
    parent,
    commit,
    version.split('.', 2).join('.'),
  ).filter((file) => liesIn(file, folder));
  if (files.length > MOST_FILES) return [];
  const [before, after] = [
    textsIn(repository, parent, files),
    textsIn(repository, commit, files),
  ];
  return files.flatMap((file, at) => {
    const [was, is] = [before[at], after[at]];
    return was === undefined || is === undefined
      ? []
      : [lessonOf(file, [was, is], change)];
  });
}

/**
 * After a prerelease such as a snapshot, the last stable release has its own
 * lessons: a README names only those.
 */
export async function readLessons(
  history: History,
  tip: string,
  from: Target,
): Promise<Lesson[]> {
  const last = await versionChangeAt(history, tip, from);
  if (!last) return [];
  const stable = isUnfinished(last.version)
    ? await stableChangeAt(history, last.parent, from)
    : undefined;
  return [
    ...lessonsOfChange(history, last),
    ...(stable ? lessonsOfChange(history, stable) : []),
  ];
}
