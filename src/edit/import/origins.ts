// Finds where the copies to import are: in folders, or in git's tags.

import { UsageError } from '../../model/errors.js';
import { matching } from '../../model/patterns.js';
import { type Level, makeLevel, releaseOf } from '../../model/version/level.js';
import { levelOrder } from '../../model/version/order.js';
import { readDotted, readLevel } from '../../model/version/spelling.js';
import { quote } from '../../model/words.js';
import { isHidden } from '../../source/selection.js';
import { commitStore } from '../../store/commit-store.js';
import { requireCommit } from '../../store/git/commits.js';
import type { Repository } from '../../store/git/run.js';
import { localTags } from '../../store/git/tags.js';
import { resolveInside } from '../../store/links.js';
import { joinPath } from '../../store/paths.js';
import { blamingFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';

/** Where one full copy is. */
export interface Origin {
  /** Its folder or tag, as the user knows it. */
  label: string;
  version: Level;
  store: Store;
  folder: string;
}

/** What an import passes over, each with its reason. */
export type Skipped = string[];

// Matches what stands before the number in `v1`, `version-1` and `docs_v1`.
const NAME_PREFIX =
  /^(?:(?:version|ver|release|rel|api|docs?)[-_ .]?)?v?(?=\d)/i;
// Matches the `2-` of `2-beta` and the `2.1-` of `2.1-beta`.
const SHORT_PRERELEASE = /^(\d+)(\.\d+)?-(?=[a-z])/i;
// Matches `01`, `v1.02` and `2024-01`.
const LEADING_ZERO = /^\D*(?:\d+[._-])*0\d/;
// Matches a glob of tags from its first wildcard or digit on.
const AFTER_TAG_PREFIX = /[*?[{\d].*/s;

/** The level that a name like `version-29.7`, `v1_2` or `2.0-beta` means. */
function levelNamed(name: string): Level | undefined {
  let bare = name.replace(NAME_PREFIX, '');
  if (/^[\d_]+$/.test(bare)) bare = bare.replaceAll('_', '.');

  const withAllNumbers = bare.replace(
    SHORT_PRERELEASE,
    (_, major: string, minor = '.0') => `${major}${minor}.0-`,
  );
  return readDotted(bare) ?? readDotted(withAllNumbers);
}

function hasAllNumbers({ numbers }: Level): boolean {
  return numbers.length >= 3;
}

/** A copy that is named `1.2` is the version 1.2.0. */
function versionOf(level: Level): Level {
  if (!hasAllNumbers(level)) return releaseOf(level);
  return makeLevel(level.numbers, level.prerelease, level.build);
}

/**
 * A folder that holds nothing but levels, as `1/` holds `1/2/`, has a copy in
 * each of them. Any other folder is one copy.
 */
function copiesInFolder(
  store: Store,
  folder: string,
  label: string,
  level: Level,
): Origin[] {
  const entries = store
    .list(folder)
    .filter(({ name }) => !isHidden(name, true));
  const asOneCopy = [{ label, version: versionOf(level), store, folder }];
  const mayHoldLevels = !hasAllNumbers(level) || label.includes('/');
  if (entries.length === 0 || !mayHoldLevels) return asOneCopy;

  const innerLevels = new Map<string, Level>();
  for (const { name, kind } of entries) {
    const inner = kind === 'folder' ? readLevel(name, level) : undefined;
    if (typeof inner !== 'object') return asOneCopy;
    innerLevels.set(name, inner);
  }
  return [...innerLevels].flatMap(([name, inner]) =>
    copiesInFolder(store, joinPath(folder, name), `${label}/${name}`, inner),
  );
}

export function findCopies(
  store: Store,
  start: string,
  skipped: Skipped,
): Origin[] {
  return store.list(start).flatMap(({ name }) => {
    const level = levelNamed(name);
    if (level) {
      const path = joinPath(start, name);
      const folder = blamingFile(name, () => resolveInside(store, path));
      if (store.kind(folder) === 'folder') {
        return copiesInFolder(store, folder, name, level);
      }
    }

    if (name !== '.git') {
      const why = LEADING_ZERO.test(name)
        ? ', since a version cannot have a number that starts with 0'
        : '';
      skipped.push(`${quote(name)} is not a version's folder${why}`);
    }
    return [];
  });
}

/** The folder at `path` in each tag that a glob matches. */
export function findTagged(
  repository: Repository,
  glob: string,
  path: string,
  skipped: Skipped,
): Origin[] {
  const prefix = glob.replace(AFTER_TAG_PREFIX, '');
  const tags = matching({ text: glob }, new Set(localTags(repository)));

  const origins: Origin[] = [];
  for (const tag of tags) {
    const level = levelNamed(tag) ?? levelNamed(tag.slice(prefix.length));
    if (!level) {
      skipped.push(`the tag ${quote(tag)} is not a version`);
      continue;
    }

    // The store of the tag before lends the blobs that both tags have.
    const commit = requireCommit(repository, `refs/tags/${tag}`);
    const store = commitStore(repository, commit, origins.at(-1)?.store);
    const folder = blamingFile(path, () => resolveInside(store, path));
    if (store.kind(folder) === 'folder') {
      origins.push({ label: tag, version: versionOf(level), store, folder });
    } else {
      skipped.push(`the tag ${quote(tag)} has no folder ${quote(path)}`);
    }
  }
  return origins;
}

/** Sorts copies by version, and refuses two copies of the same version. */
export function inOrder<T extends Pick<Origin, 'label' | 'version'>>(
  origins: readonly T[],
): T[] {
  const compare = levelOrder();
  const sorted = origins.toSorted((one, other) =>
    compare(one.version, other.version),
  );

  for (const [index, { label, version }] of sorted.entries()) {
    const previous = sorted[index - 1];
    if (previous?.version.key !== version.key) continue;
    throw new UsageError(
      `${quote(previous.label)} and ${quote(label)} are both ${version.key}. ` +
        'Rename one, or move it away.',
    );
  }
  return sorted;
}
