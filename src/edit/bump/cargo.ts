import semver from 'semver';
import { quote } from '../../model/words.js';
import { joinPath, parentOf, pathFrom } from '../../store/paths.js';
import { blaming, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { toPointer } from '../../model/value/pointer.js';
import { type Value, valueAt } from '../../model/value/value.js';
import { type Document, type Spot, spotIn } from './editors/editor.js';
import { openToml, type Toml } from './editors/toml.js';
import { exists, expand, type Target } from './targets.js';
import { openText } from './version-text.js';

function readToml(store: Store, file: string): Toml {
  return blaming(file, () => openToml(openText(readFile(store, file) ?? Buffer.alloc(0)).text));
}

const listAt = (value: Value, ...path: string[]): Value[] => [valueAt(value, path) ?? []].flat();

/** The crates that the manifest has as path dependencies, which are members without being listed. */
function pathDependencies({ value, ranges }: Toml): string[][] {
  const keys = [...ranges.keys()].filter((pointer) => /dependencies\/[^/]+\/path$/.test(pointer));
  return keys
    .map((pointer) => pointer.split('/').slice(1, -1))
    .filter((path) => valueAt(value, path) !== undefined);
}

function membersOf(store: Store, file: string): string[] {
  const manifest = readToml(store, file);
  const { value } = manifest;
  return [
    ...listAt(value, 'workspace', 'members'),
    ...pathDependencies(manifest).map((path) => valueAt(value, [...path, 'path'])),
  ]
    .filter((folder) => typeof folder === 'string')
    .map((folder) => pathFrom(parentOf(file), `${folder}/Cargo.toml`))
    .filter((member) => !/^(?:\.\.)?\//.test(member))
    .flatMap((member) => expand(store, { file: member }))
    .map((member) => member.file);
}

/** The crates whose version is the one that the manifest states. */
function ownCrates(store: Store, file: string): Value[] {
  const { value } = readToml(store, file);
  const [own, shared] = [
    valueAt(value, ['package', 'version']),
    valueAt(value, ['workspace', 'package', 'version']),
  ];
  const names = listAt(value, 'package', 'name').filter(() => own !== undefined);
  if (shared === undefined || (typeof own === 'string' && own !== shared)) return names;
  const heirs = membersOf(store, file)
    .map((member) => readToml(store, member).value)
    .filter((member) => valueAt(member, ['package', 'version', 'workspace']) === true);
  return [...names, ...heirs.flatMap((member) => listAt(member, 'package', 'name'))];
}

/** Our crates' entries: those with no `source`, and the `name version` by which others may name them. */
function findInLock({ text }: Document, crates: Value[]): Spot[] {
  const { value, ranges, at } = openToml(text);
  const packages = listAt(value, 'package');
  const isOurs = (entry: Value): boolean =>
    crates.includes(valueAt(entry, ['name']) ?? null) && !valueAt(entry, ['source']);
  const references = packages
    .filter(isOurs)
    .map((entry) => [valueAt(entry, ['name']), valueAt(entry, ['version'])].map(String).join(' '));
  return packages.flatMap((entry, index) => [
    ...(isOurs(entry) ? at(['package', index, 'version']) : []),
    ...listAt(entry, 'dependencies').flatMap((dependency, position) => {
      const range = ranges.get(toPointer(['package', index, 'dependencies', position]));
      const named = range && typeof dependency === 'string' && references.includes(dependency);
      return named ? spotIn(text, text.indexOf(' ', range[0]), range[1]) : [];
    }),
  ]);
}

/** The Cargo.lock beside a manifest, or that of the workspace above it. */
export function cargoLock(store: Store, file: string): Target[] {
  for (let folder = parentOf(file); ; folder = parentOf(folder)) {
    const lock = joinPath(folder, 'Cargo.lock');
    if (exists(store, lock)) {
      const crates = ownCrates(store, file);
      return [{ file: lock, optional: true, find: (document) => findInLock(document, crates) }];
    }
    if (folder === '') return [];
  }
}

/** Requirements are not the package's version, so they stay; but one that the new version fails stops the build. */
export function pinWarnings(store: Store, file: string, version: string): string[] {
  const crates = ownCrates(store, file);
  return [...new Set([file, ...membersOf(store, file)])].flatMap((member) => {
    const manifest = readToml(store, member);
    return pathDependencies(manifest).flatMap((path) => {
      const [required, crate = path.at(-1) ?? ''] = ['version', 'package'].map((key) =>
        valueAt(manifest.value, [...path, key]),
      );
      // To Cargo, a bare version means `^`.
      if (
        typeof required !== 'string' ||
        !crates.includes(crate) ||
        semver.satisfies(version, required.replace(/^(?=\d)/, '^').replaceAll(',', ' '))
      )
        return [];
      return `${quote(member)} requires ${quote(`${path.at(-1)} ${required}`)}, which ${version} does not meet. Add a \`pattern\` or a marker for it.`;
    });
  });
}
