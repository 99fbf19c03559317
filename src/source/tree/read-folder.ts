import type { Config } from '../../model/config/settings.js';
import { ContentError } from '../../model/errors.js';
import { entryOf } from '../../model/maps.js';
import { refuseLfsPointer } from '../../model/value/damage.js';
import { endingOf } from '../../model/value/parse.js';
import { type Level, ROOT } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { requireHeapFor } from '../../store/heap.js';
import { joinPath } from '../../store/paths.js';
import { MODES, type Store } from '../../store/store.js';
import { type Found, walk } from '../../store/walk.js';
import { brokenContent, fileContent, type Reading } from '../content.js';
import { type Declaration, emptyTree, type Tree } from '../declaration.js';
import { isHidden, select } from '../selection.js';
import { badLevel } from './bad-level.js';
import { trapsOfFolder } from './traps.js';

/** What a folder makes of the names in it. */
interface Scope {
  level: Level;
  /** The folders between the level (or its group folder) and here. */
  below: string;
  group?: string;
}

/**
 * A file's path below its level. Many levels have the same ones, so each is
 * taken apart once.
 */
interface FileName {
  output: string;
  stem: string;
  ending: string;
}

function fileNameOf(output: string): FileName {
  const cut = output.length - endingOf(output).length;
  return {
    output,
    stem: output.slice(0, cut).normalize(),
    ending: output.slice(cut).normalize(),
  };
}

function declare(
  { output, stem, ending }: FileName,
  file: string,
  scope: Scope,
  reading: Reading,
  config: Config,
): Declaration {
  const format = reading === 'json' || reading === 'yaml' ? reading : undefined;
  const isGroupsOwn = scope.group !== undefined && stem === config.defaultName;
  const name = (isGroupsOwn ? scope.group : stem) + (format ? '' : ending);
  const folderGroup = isGroupsOwn ? undefined : scope.group;
  return {
    name,
    level: scope.level,
    file,
    output,
    folderGroup,
    content: brokenContent(format),
  };
}

/** The scope inside a folder, or nothing when its files are not read. */
function enter(
  found: Found,
  scope: Scope,
  tree: Tree,
  ignored: boolean,
  config: Config,
): Scope | undefined {
  const direct = scope.below === '' && scope.group === undefined;
  const level = direct ? readLevel(found.name, scope.level) : undefined;
  const place = { file: joinPath(tree.source, found.path), line: 1 };
  if (level === 'bad') {
    if (!ignored) tree.faults.push(badLevel(found.name, scope.level, place));
    return undefined;
  }
  if (level) {
    tree.levels.push({ level, ...place });
    return { level, below: '' };
  }
  const name = found.name.normalize();
  if (direct && Object.hasOwn(config.groups, name)) {
    return { ...scope, group: name };
  }
  return { ...scope, below: joinPath(scope.below, found.name) };
}

function isExecutable(store: Store, path: string): boolean {
  return (
    (store.modeOf?.(path) ?? store.modeOnDisk?.(path)) === MODES.executable
  );
}

/**
 * Reads the tree in a folder. `real` is where the source lies once links are
 * followed.
 */
export function readFolder(
  store: Store,
  source: string,
  real: string,
  config: Config,
): Tree {
  const tree = emptyTree(source, 'folder');
  const all = walk(store, real, (name) => isHidden(name, config.dotfiles));
  const { ignored, readingOf } = select(all, config);
  const scopes = new Map<Found | undefined, Scope | undefined>([
    [undefined, { level: ROOT, below: '' }],
  ]);
  const names = new Map<string, FileName>();
  const pending: {
    declaration: Declaration;
    real: string;
    reading: Reading;
  }[] = [];

  for (const found of all) {
    const scope = scopes.get(found.parent);
    const file = joinPath(source, found.path);
    if (
      !scope ||
      (!found.parent && (/^readme/i.test(found.name) || file === config.file))
    ) {
      continue;
    }
    const passed = ignored(found);
    if (found.folder) {
      scopes.set(found, enter(found, scope, tree, passed, config));
    }
    if (passed) {
      tree.ignored.push(file);
      continue;
    }
    const reading = readingOf(found);
    const output = joinPath(scope.below, found.name);
    const declaration = found.folder
      ? undefined
      : declare(
          entryOf(names, output, fileNameOf),
          file,
          scope,
          reading,
          config,
        );
    if (declaration) tree.declarations.push(declaration);
    if (declaration && !found.problem) {
      declaration.executable = isExecutable(store, found.real);
    }
    if (found.folder) {
      tree.traps.push(
        ...trapsOfFolder(
          store,
          found,
          scope.below === '' ? scope.level : undefined,
          file,
        ),
      );
    }
    if (found.problem) {
      tree.faults.push({
        rule: 'unreadable',
        message: found.problem,
        file,
        line: 1,
        declaration,
      });
    } else if (declaration) {
      pending.push({ declaration, real: found.real, reading });
    }
  }

  const files = store.read(pending.map((each) => each.real));
  pending.forEach(({ declaration, reading }, at) => {
    try {
      const bytes = files[at] as Buffer | Error;
      if (bytes instanceof Error) throw bytes;
      if (reading === 'json' || reading === 'yaml') {
        requireHeapFor(bytes, reading);
      }
      const content = fileContent(bytes, reading);
      // In a commit a pointer is normal, and it still tells whether the file
      // changed.
      if (!store.commit && typeof content.value === 'string') {
        refuseLfsPointer(content.value);
      }
      declaration.content = content;
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      tree.faults.push({
        rule: 'unreadable',
        message: error.message,
        file: declaration.file,
        line: error.line,
        declaration,
      });
    }
  });
  return tree;
}
