import { fromPointer, toPointer } from '../../../model/value/pointer.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { type Occurrence, versionBetween } from '../editors/editor.js';
import { openToml, type Toml } from '../editors/toml.js';
import {
  filesAt,
  filesNamed,
  filesUpFrom,
  isNamed,
  listAt,
  readWith,
  stringsAt,
} from '../read-files.js';
import { SEMVER } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  type BumpContext,
  dependentTarget,
  type Ecosystem,
} from './ecosystem.js';
import { mustFollow, versionInRequirement } from './requirements.js';

const MANIFEST = 'Cargo.toml';
const LOCK = 'Cargo.lock';
// Matches the pointer `/dev-dependencies/widget/path`.
const PATH_OF_DEPENDENCY = /dependencies\/[^/]+\/path$/;

function readToml(store: Store, file: string): Toml {
  return readWith(store, file, openToml);
}

/**
 * The keys of each dependency that has a `path`, such as `['dependencies',
 * 'widget']`. Such a crate is a member of the workspace without being listed.
 */
function pathDependencies({ value, ranges }: Toml): string[][] {
  return [...ranges.keys()]
    .filter((pointer) => PATH_OF_DEPENDENCY.test(pointer))
    .map((pointer) => fromPointer(pointer).slice(0, -1))
    .filter((keys) => valueAt(value, keys) !== undefined);
}

function membersOf(store: Store, file: string): string[] {
  const manifest = readToml(store, file);
  const listed = stringsAt(manifest.value, 'workspace', 'members');
  const required = pathDependencies(manifest).flatMap((keys) =>
    stringsAt(manifest.value, ...keys, 'path'),
  );
  return [...listed, ...required].flatMap((folder) =>
    filesAt(store, parentOf(file), `${folder}/${MANIFEST}`),
  );
}

/** Every manifest of the workspace that a manifest belongs to. */
function workspaceOf(store: Store, file: string): string[] {
  const isTop = (manifest: string): boolean =>
    valueAt(readToml(store, manifest).value, ['workspace']) !== undefined;
  const top = filesUpFrom(store, parentOf(file), MANIFEST).find(isTop);

  const found = new Set([file, top ?? file]);
  // The loop also visits the manifests that it adds.
  for (const manifest of found) {
    for (const member of membersOf(store, manifest)) found.add(member);
  }
  return [...found];
}

/** The names of the crates that take their version from a manifest. */
function cratesOf(store: Store, file: string): Value[] {
  const { value } = readToml(store, file);
  const packageVersion = valueAt(value, ['package', 'version']);
  const sharedVersion = valueAt(value, ['workspace', 'package', 'version']);
  const names =
    packageVersion === undefined ? [] : listAt(value, 'package', 'name');

  // When the two versions differ, only the package's version is bumped.
  const differs =
    typeof packageVersion === 'string' && packageVersion !== sharedVersion;
  if (sharedVersion === undefined || differs) return names;

  const inheritsVersion = (member: Value): boolean =>
    valueAt(member, ['package', 'version', 'workspace']) === true;
  const inheriting = workspaceOf(store, file)
    .map((member) => readToml(store, member).value)
    .filter(inheritsVersion)
    .flatMap((member) => listAt(member, 'package', 'name'));
  return [...names, ...inheriting];
}

/** Where a name is ambiguous, a lock file refers to `widget 1.2.3`. */
function referenceTo(entry: Value): string {
  const fields = [valueAt(entry, ['name']), valueAt(entry, ['version'])];
  return fields.map(String).join(' ');
}

/**
 * The versions in our crates' entries, and in the references to those entries.
 * An entry with a `source` is a crate from elsewhere, whatever its name.
 */
function findInLock(text: string, crates: Value[]): Occurrence[] {
  const lock = openToml(text);
  const entries = listAt(lock.value, 'package');
  const isOurs = (entry: Value): boolean =>
    crates.includes(valueAt(entry, ['name']) ?? null) &&
    !valueAt(entry, ['source']);
  const references: Value[] = entries.filter(isOurs).map(referenceTo);

  const found: Occurrence[] = [];
  for (const [index, entry] of entries.entries()) {
    const path = ['package', index];
    if (isOurs(entry)) found.push(...lock.findAt([...path, 'version']));

    const dependencies = listAt(entry, 'dependencies');
    for (const [position, dependency] of dependencies.entries()) {
      const pointer = toPointer([...path, 'dependencies', position]);
      const range = lock.ranges.get(pointer);
      if (!range || !references.includes(dependency)) continue;

      const [start, end] = range;
      found.push(...versionBetween(text, text.indexOf(' ', start), end));
    }
  }
  return found;
}

function requirementTargets(
  bump: BumpContext,
  file: string,
  crates: Value[],
): Target[] {
  const manifest = readToml(bump.store, file);
  const pointers: string[] = [];
  for (const keys of pathDependencies(manifest)) {
    const [written] = stringsAt(manifest.value, ...keys, 'version');
    // A dependency that is renamed has the crate's real name under `package`.
    const [realName] = stringsAt(manifest.value, ...keys, 'package');
    const name = realName ?? keys.at(-1);
    if (written === undefined || name === undefined) continue;
    if (!crates.includes(name)) continue;

    // To Cargo, a bare version means `^`.
    const range = written.replace(/^(?=\d)/, '^').replaceAll(',', ' ');
    if (mustFollow(bump, { file, name, written, range })) {
      pointers.push(toPointer([...keys, 'version']));
    }
  }
  if (pointers.length === 0) return [];

  const find = (text: string): Occurrence[] =>
    pointers.flatMap((pointer) => {
      const offsets = manifest.ranges.get(pointer);
      return offsets ? versionInRequirement(text, ...offsets) : [];
    });
  return [dependentTarget(file, 'it requires a crate that is bumped', find)];
}

function dependents(bump: BumpContext): Target[] {
  const { store } = bump;
  const bumped = bump.files.filter((file) => isNamed(file, MANIFEST));
  const crates = bumped.flatMap((file) => cratesOf(store, file));
  const manifests = new Set(bumped.flatMap((file) => workspaceOf(store, file)));

  const locks = new Set<string>();
  for (const file of bumped) {
    const [nearest] = filesUpFrom(store, parentOf(file), LOCK);
    if (nearest !== undefined) locks.add(nearest);
  }

  const inManifests = [...manifests].flatMap((file) =>
    requirementTargets(bump, file, crates),
  );
  const inLocks = [...locks].map((lock) =>
    dependentTarget(lock, 'it locks a crate that is bumped', (text) =>
      findInLock(text, crates),
    ),
  );
  return [...inManifests, ...inLocks];
}

export const cargo: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, MANIFEST),
  spellingAt: ({ path }) =>
    isNamed(path, MANIFEST) || isNamed(path, LOCK) ? SEMVER : undefined,
  dependents,
};
