import { ContentError, UsageError } from '../../model/errors.js';
import { matching } from '../../model/patterns.js';
import { endingOf, formatOf } from '../../model/value/parse.js';
import { semverOf } from '../../model/version/copy-name.js';
import { type Level, makeLevel, releaseOf } from '../../model/version/level.js';
import { levelOrder } from '../../model/version/order.js';
import { readDotted, readLevel } from '../../model/version/spelling.js';
import { quote } from '../../model/words.js';
import {
  type Composition,
  type Copies,
  loadedCellsAt,
} from '../../source/compose/composition.js';
import { isHidden } from '../../source/selection.js';
import { commitStore } from '../../store/commit-store.js';
import { requireCommit } from '../../store/git/commits.js';
import type { Repository } from '../../store/git/run.js';
import { localTags } from '../../store/git/tags.js';
import { resolveInside } from '../../store/links.js';
import { joinPath } from '../../store/paths.js';
import { blaming, readFile } from '../../store/read-file.js';
import { MODES, type Store } from '../../store/store.js';
import { walk } from '../../store/walk.js';

/** Where one full copy is. */
export interface Origin {
  /** Its folder or tag, as the user knows it. */
  label: string;
  version: Level;
  store: Store;
  folder: string;
}

export interface Copy extends Pick<Origin, 'label' | 'version'> {
  files: Map<string, Buffer>;
  executables: Set<string>;
  /**
   * The name of its folder. Absent when it comes from a tag, or has none of its
   * own.
   */
  folder?: string;
}

/** What an import passes over, each with its reason. */
export type Skipped = string[];

/**
 * The level that a copy's name stands for: also `version-29.7`, `v1_2` and
 * `2.0-beta`.
 */
export function levelNamed(name: string): Level | undefined {
  const bare = name
    .replace(/^(?:(?:version|ver|release|rel|api|docs?)[-_ .]?)?v?(?=\d)/i, '')
    .replace(/^[\d_]+$/, (digits) => digits.replaceAll('_', '.'));
  return (
    readDotted(bare) ??
    readDotted(
      bare.replace(
        /^(\d+)(\.\d+)?-(?=[a-z])/i,
        (_, major: string, minor = '.0') => `${major}${minor}.0-`,
      ),
    )
  );
}

const versionOf = (level: Level): Level =>
  level.numbers.length < 3
    ? releaseOf(level)
    : makeLevel(level.numbers, level.prerelease, level.build);

export function findCopies(
  store: Store,
  start: string,
  skipped: Skipped,
): Origin[] {
  function visit(folder: string, label: string, level: Level): Origin[] {
    const entries = store
      .list(folder)
      .filter(({ name }) => !isHidden(name, true));
    const inner = entries.map(({ name, kind }) =>
      kind === 'folder' && (level.numbers.length < 3 || label.includes('/'))
        ? readLevel(name, level)
        : undefined,
    );
    // `1/2/3/` is one copy, unless there are files on the way.
    if (
      entries.length === 0 ||
      inner.some((each) => typeof each !== 'object')
    ) {
      return [{ label, version: versionOf(level), store, folder }];
    }
    return entries.flatMap(({ name }, at) =>
      visit(joinPath(folder, name), `${label}/${name}`, inner[at] as Level),
    );
  }
  return store.list(start).flatMap(({ name }) => {
    const level = levelNamed(name);
    const folder =
      level && blaming(name, () => resolveInside(store, joinPath(start, name)));
    if (level && folder !== undefined && store.kind(folder) === 'folder') {
      return visit(folder, name, level);
    }
    const why = /^\D*(?:\d+[._-])*0\d/.test(name)
      ? ', since no number of a version starts with 0'
      : '';
    if (name !== '.git') {
      skipped.push(`${quote(name)} is no version's folder${why}`);
    }
    return [];
  });
}

export function findTagged(
  repository: Repository,
  glob: string,
  path: string,
  skipped: Skipped,
): Origin[] {
  const prefix = glob.replace(/[*?[{\d].*/s, '');
  let previous: Store | undefined;
  return matching({ text: glob }, new Set(localTags(repository))).flatMap(
    (tag) => {
      const level = levelNamed(tag) ?? levelNamed(tag.slice(prefix.length));
      const store =
        level &&
        commitStore(
          repository,
          requireCommit(repository, `refs/tags/${tag}`),
          previous,
        );
      const folder = store && blaming(path, () => resolveInside(store, path));
      if (
        !level ||
        !store ||
        folder === undefined ||
        store.kind(folder) !== 'folder'
      ) {
        skipped.push(
          `the tag ${quote(tag)} ${level ? `has no folder ${quote(path)}` : 'is no version'}`,
        );
        return [];
      }
      previous = store;
      return [{ label: tag, version: versionOf(level), store, folder }];
    },
  );
}

export function inOrder<T extends Pick<Origin, 'label' | 'version'>>(
  origins: readonly T[],
): T[] {
  const compare = levelOrder();
  const sorted = origins.toSorted((one, other) =>
    compare(one.version, other.version),
  );
  sorted.forEach(({ label, version }, at) => {
    const before = sorted[at - 1];
    if (before?.version.key !== version.key) return;
    throw new UsageError(
      `${quote(before.label)} and ${quote(label)} are both ${version.key}. Rename one, or move it away.`,
    );
  });
  return sorted;
}

export function readCopy(
  { label, version, store, folder }: Origin,
  skipped: Skipped,
): Copy {
  const all = blaming(label, () => walk(store, folder, () => false));
  const parents = new Set(all.map(({ parent }) => parent));
  const files = all.filter((found) => {
    const shown = joinPath(label, found.path);
    if (found.problem) {
      throw new UsageError(found.problem, { file: shown, line: 1 });
    }
    const reason = found.folder
      ? !parents.has(found) && 'is an empty folder'
      : isHidden(found.name, true) && 'is a name that no tree reads';
    if (reason) skipped.push(`${quote(shown)} ${reason}`);
    return !found.folder && !reason;
  });
  const contents = store.read(files.map(({ real }) => real));
  const entries = files.map(({ path }, at): [string, Buffer] => {
    const bytes = contents[at] as Buffer | Error;
    if (bytes instanceof Error) {
      throw new UsageError(
        bytes instanceof ContentError ? bytes.message : String(bytes),
        {
          file: joinPath(label, path),
          line: 1,
        },
      );
    }
    return [path, bytes];
  });
  const executables = files.filter(
    ({ real }) =>
      (store.modeOf?.(real) ?? store.modeOnDisk?.(real)) === MODES.executable,
  );
  return {
    label,
    version,
    files: new Map(entries),
    executables: new Set(executables.map(({ path }) => path)),
    folder: store.commit ? undefined : label,
  };
}

/**
 * The copies of a pattern whose names are semver's. A file that has the version
 * in its name loses it.
 */
export function copiesIn(composition: Composition, skipped: Skipped): Copy[] {
  const copies = composition.names.flatMap((label, position): Copy[] => {
    const version = semverOf(label);
    if (!version) {
      skipped.push(`${quote(label)} is no semver version, as a tree's must be`);
      return [];
    }
    const files = new Map<string, Buffer>();
    const executables = new Set<string>();
    for (const {
      own: { layer },
    } of loadedCellsAt(composition, position)) {
      const ending = endingOf(layer.file);
      const path =
        formatOf(layer.file) && endingOf(layer.name) !== ending
          ? layer.name + ending
          : layer.name;
      if (layer.executable) executables.add(path);
      const bytes = blaming(layer.file, () =>
        readFile((composition.copies as Copies).series.store, layer.file),
      );
      if (bytes && !isHidden(path.slice(path.lastIndexOf('/') + 1), true)) {
        files.set(path, bytes);
      } else {
        skipped.push(`${quote(layer.file)} is no file that a tree reads`);
      }
    }
    const folder = /([^/]+)\/$/.exec(
      composition.layout.placeOf(composition.versions[position] as Level),
    )?.[1];
    return [
      {
        label,
        version,
        files,
        executables,
        folder: folder?.includes(label) ? folder : undefined,
      },
    ];
  });
  if (copies.length > 0) return inOrder(copies);
  throw new UsageError(
    `There is no copy to import: ${skipped[0]}. The copies can be watched where they lie.`,
  );
}
