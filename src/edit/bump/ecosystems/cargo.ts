import { fromPointer, toPointer } from '../../../model/value/pointer.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { type Spot, spotIn } from '../editors/editor.js';
import { openToml, type Toml } from '../editors/toml.js';
import { SEMVER } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  dependent,
  type Ecosystem,
  filesAt,
  filesNamed,
  foldersUpFrom,
  isNamed,
  type Move,
  readWith,
  stringsAt,
} from './ecosystem.js';
import { mustFollow, spotOfRequirement } from './requirements.js';

function readToml(store: Store, file: string): Toml {
  return readWith(store, file, openToml);
}

const listAt = (value: Value, ...path: string[]): Value[] =>
  [valueAt(value, path) ?? []].flat();

/**
 * The crates that the manifest has as path dependencies, which are members
 * without being listed.
 */
function pathDependencies({ value, ranges }: Toml): string[][] {
  const keys = [...ranges.keys()].filter((pointer) =>
    /dependencies\/[^/]+\/path$/.test(pointer),
  );
  return keys
    .map((pointer) => fromPointer(pointer).slice(0, -1))
    .filter((path) => valueAt(value, path) !== undefined);
}

function membersOf(store: Store, file: string): string[] {
  const manifest = readToml(store, file);
  const folders = [
    ...stringsAt(manifest.value, 'workspace', 'members'),
    ...pathDependencies(manifest).flatMap((path) =>
      stringsAt(manifest.value, ...path, 'path'),
    ),
  ];
  return folders.flatMap((folder) =>
    filesAt(store, parentOf(file), `${folder}/Cargo.toml`),
  );
}

/** Every manifest of the workspace that a manifest belongs to. */
function workspaceOf(store: Store, file: string): Set<string> {
  const top = foldersUpFrom(parentOf(file))
    .flatMap((folder) => filesNamed(store, folder, 'Cargo.toml'))
    .find(
      (each) =>
        valueAt(readToml(store, each).value, ['workspace']) !== undefined,
    );
  const found = new Set([file, top ?? file]);
  for (const manifest of found) {
    for (const member of membersOf(store, manifest)) found.add(member);
  }
  return found;
}

/** The crates whose version is the one that the manifest states. */
function ownCrates(store: Store, file: string): Value[] {
  const { value } = readToml(store, file);
  const [own, shared] = [
    valueAt(value, ['package', 'version']),
    valueAt(value, ['workspace', 'package', 'version']),
  ];
  const names = listAt(value, 'package', 'name').filter(
    () => own !== undefined,
  );
  if (shared === undefined || (typeof own === 'string' && own !== shared)) {
    return names;
  }
  const heirs = [...workspaceOf(store, file)]
    .map((member) => readToml(store, member).value)
    .filter(
      (member) => valueAt(member, ['package', 'version', 'workspace']) === true,
    );
  return [
    ...names,
    ...heirs.flatMap((member) => listAt(member, 'package', 'name')),
  ];
}

/**
 * Our crates' entries: those with no `source`, and the `name version` by which
 * others may name them.
 */
function findInLock(text: string, crates: Value[]): Spot[] {
  const { value, ranges, at } = openToml(text);
  const packages = listAt(value, 'package');
  const isOurs = (entry: Value): boolean =>
    crates.includes(valueAt(entry, ['name']) ?? null) &&
    !valueAt(entry, ['source']);
  const references = packages
    .filter(isOurs)
    .map((entry) =>
      [valueAt(entry, ['name']), valueAt(entry, ['version'])]
        .map(String)
        .join(' '),
    );
  return packages.flatMap((entry, index) => [
    ...(isOurs(entry) ? at(['package', index, 'version']) : []),
    ...listAt(entry, 'dependencies').flatMap((dependency, position) => {
      const range = ranges.get(
        toPointer(['package', index, 'dependencies', position]),
      );
      const named =
        range &&
        typeof dependency === 'string' &&
        references.includes(dependency);
      return named ? spotIn(text, text.indexOf(' ', range[0]), range[1]) : [];
    }),
  ]);
}

function requirementsIn(move: Move, file: string, crates: Value[]): Target[] {
  const manifest = readToml(move.store, file);
  const pointers = pathDependencies(manifest).flatMap((path) => {
    const [written] = stringsAt(manifest.value, ...path, 'version');
    const [name = path.at(-1) ?? ''] = stringsAt(
      manifest.value,
      ...path,
      'package',
    );
    if (written === undefined || !crates.includes(name)) return [];
    // To Cargo, a bare version means `^`.
    const range = written.replace(/^(?=\d)/, '^').replaceAll(',', ' ');
    return mustFollow(move, { file, name, written, range })
      ? [toPointer([...path, 'version'])]
      : [];
  });
  const find = (text: string): Spot[] =>
    pointers.flatMap((pointer) =>
      spotOfRequirement(text, ...(manifest.ranges.get(pointer) ?? [0, 0])),
    );
  return pointers.length > 0
    ? [dependent(file, 'it requires a crate that is bumped', find)]
    : [];
}

export const cargo: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'Cargo.toml'),
  spellingAt: ({ path }) =>
    isNamed(path, 'Cargo.toml') || isNamed(path, 'Cargo.lock')
      ? SEMVER
      : undefined,
  dependents(move) {
    const { store } = move;
    const moved = move.files.filter((file) => isNamed(file, 'Cargo.toml'));
    const crates = moved.flatMap((file) => ownCrates(store, file));
    const manifests = new Set(
      moved.flatMap((file) => [...workspaceOf(store, file)]),
    );
    const locks = new Set(
      moved.flatMap((file) =>
        foldersUpFrom(parentOf(file))
          .flatMap((folder) => filesNamed(store, folder, 'Cargo.lock'))
          .slice(0, 1),
      ),
    );
    return [
      ...[...manifests].flatMap((file) => requirementsIn(move, file, crates)),
      ...[...locks].map((file) =>
        dependent(file, 'it locks a crate that is bumped', (text) =>
          findInLock(text, crates),
        ),
      ),
    ];
  },
};
