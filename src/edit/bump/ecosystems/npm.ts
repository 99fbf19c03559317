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
import {
  filesAt,
  filesNamed,
  foldersUpFrom,
  isNamed,
  readText,
  readWith,
  stringsAt,
} from '../read-files.js';
import { SEMVER } from '../spelling.js';
import { exists, type Target } from '../targets.js';
import {
  type BumpContext,
  dependentTarget,
  type Ecosystem,
} from './ecosystem.js';
import { mustFollow, versionInRequirement } from './requirements.js';

const MANIFEST = 'package.json';
const NPM_LOCKS = ['package-lock.json', 'npm-shrinkwrap.json'];
const PNPM_LOCK = 'pnpm-lock.yaml';
const SECTIONS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];

interface Workspace {
  folder: string;
  /** The manifest in that folder, and the manifests of the members. */
  manifests: string[];
}

/** An entry of a manifest, such as `widget` under `devDependencies`. */
interface Dependency {
  file: string;
  section: string;
  name: string;
}

function readData(store: Store, file: string): Value | undefined {
  if (!exists(store, file)) return undefined;
  const format = formatOf(file) ?? 'json';
  return readWith(store, file, (text) => parseData(text, format).value);
}

/** The workspace whose top is a folder. */
function workspaceAt(store: Store, folder: string): Workspace | undefined {
  const top = joinPath(folder, MANIFEST);
  const manifest = readData(store, top);
  const pnpmConfig = readData(store, joinPath(folder, 'pnpm-workspace.yaml'));
  const globs = [
    ...stringsAt(manifest, 'workspaces'),
    ...stringsAt(manifest, 'workspaces', 'packages'),
    ...stringsAt(pnpmConfig, 'packages'),
  ];
  if (globs.length === 0) return undefined;

  const manifestsOf = (glob: string): string[] =>
    filesAt(store, folder, `${glob}/${MANIFEST}`);
  const excluded = globs
    .filter((glob) => glob.startsWith('!'))
    .flatMap((glob) => manifestsOf(glob.slice(1)));
  const members = globs
    .filter((glob) => !glob.startsWith('!'))
    .flatMap(manifestsOf);

  const manifests = new Set([top, ...members]);
  for (const file of excluded) manifests.delete(file);
  return { folder, manifests: [...manifests] };
}

/** The nearest workspace that a manifest belongs to. */
function workspaceOf(store: Store, file: string): Workspace | undefined {
  for (const folder of foldersUpFrom(parentOf(file))) {
    const workspace = workspaceAt(store, folder);
    if (workspace?.manifests.includes(file)) return workspace;
  }
  return undefined;
}

/** The workspaces that some manifests belong to, each once. */
function workspacesOf(store: Store, files: readonly string[]): Workspace[] {
  const workspaces: Workspace[] = [];
  for (const file of files) {
    if (workspaces.some(({ manifests }) => manifests.includes(file))) continue;
    const workspace = workspaceOf(store, file);
    if (workspace) workspaces.push(workspace);
  }
  return workspaces;
}

/** The dependencies on a bumped package whose range must follow the bump. */
function dependenciesToRewrite(
  bump: BumpContext,
  { manifests }: Workspace,
): Dependency[] {
  const { store, files } = bump;
  const bumpedNames = manifests
    .filter((file) => files.includes(file))
    .flatMap((file) => stringsAt(readData(store, file), 'name'));

  return manifests.flatMap((file) => {
    const manifest = readData(store, file);
    const isRewritten = ({ section, name }: Dependency): boolean =>
      stringsAt(manifest, section, name).some((written) => {
        const range = written.replace(/^workspace:/, '');
        return mustFollow(bump, { file, name, written, range });
      });
    const possible = SECTIONS.flatMap((section) =>
      bumpedNames.map((name) => ({ file, section, name })),
    );
    return possible.filter(isRewritten);
  });
}

/** A target for the ranges at some paths of a JSON or YAML file. */
function rangesTarget(
  file: string,
  paths: readonly string[][],
  reason: string,
): Target {
  return dependentTarget(file, reason, (text) => {
    const { outline } = openData(text, formatOf(file) ?? 'json');
    return paths.flatMap((path) => {
      const span = partAt(outline, path)?.span;
      return span ? versionInRequirement(text, ...span) : [];
    });
  });
}

/** The lock files of npm and pnpm repeat each member's ranges. */
function lockTargets(
  store: Store,
  { folder }: Workspace,
  dependencies: readonly Dependency[],
): Target[] {
  const npmPaths: string[][] = [];
  const pnpmPaths: string[][] = [];
  for (const { file, section, name } of dependencies) {
    const member = posix.relative(`/${folder}`, `/${parentOf(file)}`);
    const memberName = stringsAt(readData(store, file), 'name');
    // The second path of each pair is for the older formats of the lock file.
    npmPaths.push(
      ['packages', member, section, name],
      ['dependencies', ...memberName, 'requires', name],
    );
    pnpmPaths.push(
      ['importers', member || '.', section, name, 'specifier'],
      ['importers', member || '.', 'specifiers', name],
    );
  }

  const reason = 'it locks a range that follows';
  const npmLocks = filesNamed(store, folder, ...NPM_LOCKS);
  const pnpmLocks = filesNamed(store, folder, PNPM_LOCK);
  return [
    ...npmLocks.map((lock) => rangesTarget(lock, npmPaths, reason)),
    ...pnpmLocks.map((lock) => rangesTarget(lock, pnpmPaths, reason)),
  ];
}

function warnOfOtherLocks(
  { store, warnings }: BumpContext,
  { folder }: Workspace,
): void {
  for (const lock of filesNamed(store, folder, 'yarn.lock', 'bun.lock')) {
    // Yarn 1 does not lock a workspace's own packages.
    if (!readText(store, lock).includes('@workspace:')) continue;
    warnings.push(
      `${quote(lock)} still has the old ranges of the workspace. ` +
        'Run an install to bring it up to date.',
    );
  }
}

function workspaceTargets(bump: BumpContext, workspace: Workspace): Target[] {
  const dependencies = dependenciesToRewrite(bump, workspace);
  if (dependencies.length === 0) return [];

  warnOfOtherLocks(bump, workspace);
  const reason = 'it depends on a package that is bumped';
  const inManifests = dependencies.map(({ file, section, name }) =>
    rangesTarget(file, [[section, name]], reason),
  );
  return [...inManifests, ...lockTargets(bump.store, workspace, dependencies)];
}

/**
 * The files beside a manifest that repeat its version, and its entry in the
 * lock file of a folder above.
 */
function companionsOf(store: Store, manifest: string): Target[] {
  const folder = parentOf(manifest);
  const reason = `it repeats the version of ${manifest}`;
  const targets: Target[] = [];

  for (const file of filesNamed(store, folder, ...NPM_LOCKS, 'bower.json')) {
    targets.push({ file, reason, optional: true });
  }
  for (const { above, below: member } of splitsOf(folder)) {
    const pointer = toPointer(['packages', member, 'version']);
    for (const file of filesNamed(store, above, ...NPM_LOCKS)) {
      targets.push({ file, pointer, reason, optional: true });
    }
  }
  return targets;
}

/** Whether a file is a package.json that only lists a project's tools. */
export function isTooling(store: Store, file: string): boolean {
  if (!isNamed(file, MANIFEST)) return false;
  const manifest = readData(store, file);
  return (
    valueAt(manifest, ['private']) === true &&
    valueAt(manifest, ['version']) === '0.0.0'
  );
}

export const npm: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, MANIFEST),
  spellingAt({ path }) {
    const names = [MANIFEST, ...NPM_LOCKS, PNPM_LOCK];
    return names.some((name) => isNamed(path, name)) ? SEMVER : undefined;
  },
  members(store, file, current) {
    if (!isNamed(file, MANIFEST)) return [];
    const manifests = workspaceAt(store, parentOf(file))?.manifests ?? [];
    const lernaConfigs = filesNamed(store, parentOf(file), 'lerna.json');
    return [...manifests, ...lernaConfigs].filter(
      (other) =>
        other !== file &&
        valueAt(readData(store, other), ['version']) === current,
    );
  },
  dependents(bump) {
    const { store } = bump;
    const bumped = bump.files.filter((file) => isNamed(file, MANIFEST));
    const workspaces = workspacesOf(store, bumped);
    return [
      ...bumped.flatMap((file) => companionsOf(store, file)),
      ...workspaces.flatMap((workspace) => workspaceTargets(bump, workspace)),
    ];
  },
};
