// npm, pnpm and Yarn, with their workspaces.

import { posix } from 'node:path';
import { partAt } from '../../../model/value/outline.js';
import { formatOf, parseData } from '../../../model/value/parse.js';
import { toPointer } from '../../../model/value/pointer.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { joinPath, parentOf, splitsOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { openData } from '../editors/data.js';
import { SEMVER } from '../spelling.js';
import { exists, type Target } from '../targets.js';
import {
  dependent,
  type Ecosystem,
  filesAt,
  filesNamed,
  foldersUpFrom,
  isNamed,
  type Move,
  readText,
  readWith,
  stringsAt,
} from './ecosystem.js';
import { mustFollow, spotOfRequirement } from './requirements.js';

const SECTIONS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];
const NPM_LOCKS = ['package-lock.json', 'npm-shrinkwrap.json'];

interface Workspace {
  folder: string;
  /** The top's own, and its members'. */
  manifests: string[];
}

/** A range in one member's manifest that must move. */
interface Following {
  file: string;
  section: string;
  name: string;
}

function readData(store: Store, file: string): Value | undefined {
  return exists(store, file)
    ? readWith(
        store,
        file,
        (text) => parseData(text, formatOf(file) ?? 'json').value,
      )
    : undefined;
}

function workspaceAt(store: Store, folder: string): Workspace | undefined {
  const top = joinPath(folder, 'package.json');
  const manifest = readData(store, top);
  const globs = [
    ...stringsAt(manifest, 'workspaces'),
    ...stringsAt(manifest, 'workspaces', 'packages'),
    ...stringsAt(
      readData(store, joinPath(folder, 'pnpm-workspace.yaml')),
      'packages',
    ),
  ];
  if (globs.length === 0) return undefined;
  const manifestsOf = (glob: string): string[] =>
    filesAt(store, folder, `${glob}/package.json`);
  const excluded = new Set(
    globs
      .filter((glob) => glob.startsWith('!'))
      .flatMap((glob) => manifestsOf(glob.slice(1))),
  );
  const members = globs
    .filter((glob) => !glob.startsWith('!'))
    .flatMap(manifestsOf);
  return {
    folder,
    manifests: [...new Set([top, ...members])].filter(
      (file) => !excluded.has(file),
    ),
  };
}

function workspaceOf(store: Store, file: string): Workspace | undefined {
  for (const folder of foldersUpFrom(parentOf(file))) {
    const workspace = workspaceAt(store, folder);
    if (workspace?.manifests.includes(file)) return workspace;
  }
  return undefined;
}

function rangesToFollow(move: Move, { manifests }: Workspace): Following[] {
  const { store, files } = move;
  const names = manifests
    .filter((file) => files.includes(file))
    .flatMap((file) => stringsAt(readData(store, file), 'name'));
  return manifests.flatMap((file) => {
    const manifest = readData(store, file);
    const all = SECTIONS.flatMap((section) =>
      names.map((name) => ({ file, section, name })),
    );
    return all.filter(({ section, name }) =>
      stringsAt(manifest, section, name).some((written) =>
        mustFollow(move, {
          file,
          name,
          written,
          range: written.replace(/^workspace:/, ''),
        }),
      ),
    );
  });
}

function rangesAt(
  file: string,
  paths: readonly string[][],
  reason: string,
): Target {
  return dependent(file, reason, (text) => {
    const { outline } = openData(text, formatOf(file) ?? 'json');
    return paths.flatMap((path) =>
      spotOfRequirement(text, ...(partAt(outline, path)?.span ?? [0, 0])),
    );
  });
}

function workspaceTargets(move: Move, workspace: Workspace): Target[] {
  const { store, warnings } = move;
  const ranges = rangesToFollow(move, workspace);
  if (ranges.length === 0) return [];
  const folderOf = (file: string): string =>
    posix.relative(`/${workspace.folder}`, `/${parentOf(file)}`);
  const inNpmLock = ranges.flatMap(({ file, section, name }) => [
    ['packages', folderOf(file), section, name],
    [
      'dependencies',
      ...stringsAt(readData(store, file), 'name'),
      'requires',
      name,
    ],
  ]);
  const inPnpmLock = ranges.flatMap(({ file, section, name }) => [
    ['importers', folderOf(file) || '.', section, name, 'specifier'],
    ['importers', folderOf(file) || '.', 'specifiers', name],
  ]);
  // The first Yarn does not lock a workspace's own packages.
  const others = filesNamed(
    store,
    workspace.folder,
    'yarn.lock',
    'bun.lock',
  ).filter((file) => readText(store, file).includes('@workspace:'));
  for (const file of others) {
    warnings.push(
      `${quote(file)} still has the old ranges of the workspace. Run an install to bring it up to date.`,
    );
  }
  const locked = 'it locks a range that follows';
  return [
    ...ranges.map(({ file, section, name }) =>
      rangesAt(
        file,
        [[section, name]],
        'it depends on a package that is bumped',
      ),
    ),
    ...filesNamed(store, workspace.folder, ...NPM_LOCKS).map((file) =>
      rangesAt(file, inNpmLock, locked),
    ),
    ...filesNamed(store, workspace.folder, 'pnpm-lock.yaml').map((file) =>
      rangesAt(file, inPnpmLock, locked),
    ),
  ];
}

/**
 * The files beside a manifest that repeat its version, and a member's entry in
 * the lock file of a folder above.
 */
function companionsOf(store: Store, manifest: string): Target[] {
  const folder = parentOf(manifest);
  const reason = `it repeats the version of ${manifest}`;
  const above = splitsOf(folder).flatMap(({ above: top, below: member }) =>
    filesNamed(store, top, ...NPM_LOCKS).map((file) => ({
      file,
      pointer: toPointer(['packages', member, 'version']),
    })),
  );
  const beside = filesNamed(store, folder, ...NPM_LOCKS, 'bower.json').map(
    (file) => ({ file }),
  );
  return [...beside, ...above].map((target) => ({
    ...target,
    reason,
    optional: true,
  }));
}

/** A package.json that only holds a project's tools. */
export function isTooling(store: Store, file: string): boolean {
  const manifest = isNamed(file, 'package.json')
    ? readData(store, file)
    : undefined;
  return (
    valueAt(manifest, ['private']) === true &&
    valueAt(manifest, ['version']) === '0.0.0'
  );
}

export const npm: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'package.json'),
  spellingAt: ({ path }) =>
    ['package.json', ...NPM_LOCKS, 'pnpm-lock.yaml'].some((name) =>
      isNamed(path, name),
    )
      ? SEMVER
      : undefined,
  members(store, file, current) {
    if (!isNamed(file, 'package.json')) return [];
    const all = [
      ...(workspaceAt(store, parentOf(file))?.manifests ?? []),
      ...filesNamed(store, parentOf(file), 'lerna.json'),
    ];
    return all.filter(
      (each) =>
        each !== file &&
        valueAt(readData(store, each), ['version']) === current,
    );
  },
  dependents(move) {
    const { store } = move;
    const moved = move.files.filter((file) => isNamed(file, 'package.json'));
    const workspaces: Workspace[] = [];
    for (const file of moved) {
      const workspace = workspaces.some(({ manifests }) =>
        manifests.includes(file),
      )
        ? undefined
        : workspaceOf(store, file);
      if (workspace) workspaces.push(workspace);
    }
    return [
      ...moved.flatMap((file) => companionsOf(store, file)),
      ...workspaces.flatMap((workspace) => workspaceTargets(move, workspace)),
    ];
  },
};
