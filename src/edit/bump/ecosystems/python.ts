import { ContentError } from '../../../model/errors.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { joinPath, parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { type Document, editorMatching, firstOf, type Spot, spotsMatching } from '../editors/editor.js';
import { openToml } from '../editors/toml.js';
import type { Spelling } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  dependent,
  type Ecosystem,
  filesAt,
  filesNamed,
  foldersUpFrom,
  isNamed,
  lineBefore,
  type Move,
  readText,
  readWith,
  stringsAt,
} from './ecosystem.js';

const STAGES: Record<string, string> = {
  a: 'a',
  alpha: 'a',
  b: 'b',
  beta: 'b',
  c: 'rc',
  rc: 'rc',
  pre: 'rc',
  preview: 'rc',
  dev: '.dev',
};
const NORMAL = /^\d+(?:\.\d+)*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?(?:\+[a-z\d.]+)?$/;
const STRING = String.raw`(["'][^"'\n]*["'])`;

// `1.3.0-0` is a post-release there, which sorts above 1.3.0.
const PEP_440: Spelling = {
  rule: 'Python (PEP 440) names a prerelease `alpha`, `beta`, `rc` or `dev`',
  write(version) {
    if (NORMAL.test(version)) return version;
    const [, numbers, stage = '', count = '0'] =
      /^([\d.]*\d)[-.]?([a-z]+)(?:\.?(\d+))?$/i.exec(version) ?? [];
    return Object.hasOwn(STAGES, stage.toLowerCase())
      ? `${numbers}${STAGES[stage.toLowerCase()]}${count}`
      : undefined;
  },
};

const normalName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-');

function findInCode({ path, text }: Document): Spot[] {
  // Blanked, not cut, so that the offsets hold: an assignment in a docstring is only an example.
  const code = text.replace(/#.*|("""|''')[^]*?\1/g, (passed) => passed.replace(/./g, ' '));
  const sources = [
    String.raw`^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?${STRING}`,
    String.raw`^(?:VERSION|version) *(?::[^=\n]*)?= *${STRING}`,
    ...(isNamed(path, 'setup.py') ? [String.raw`[(,]\s*version *= *${STRING}`] : []),
  ];
  return firstOf(sources, (source) => spotsMatching(code, source));
}

/** The files that a module such as `widget.about` may be. */
function moduleFiles(store: Store, folder: string, module: string): string[] {
  const path = module.replaceAll('.', '/');
  return ['', 'src/']
    .flatMap((top) => [`${top}${path}/__init__.py`, `${top}${path}.py`])
    .flatMap((file) => filesAt(store, folder, file));
}

/** A manifest that does not parse is reported if the version is read from it. */
function tryToml(text: string): Value | undefined {
  try {
    return openToml(text).value;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** The files that a build backend is told to read the version from. */
function dynamicHomes(store: Store, folder: string): string[] {
  const value = readWith(store, joinPath(folder, 'pyproject.toml'), tryToml);
  const [, kind, named = ''] =
    /^version *= *(attr|file): *(\S+)/m.exec(readText(store, joinPath(folder, 'setup.cfg'))) ?? [];
  const paths = [
    ...stringsAt(value, 'tool', 'hatch', 'version', 'path'),
    ...stringsAt(value, 'tool', 'pdm', 'version', 'path'),
    ...stringsAt(value, 'tool', 'setuptools', 'dynamic', 'version', 'file'),
    ...(kind === 'file' ? [named] : []),
  ];
  const attributes = [
    ...stringsAt(value, 'tool', 'setuptools', 'dynamic', 'version', 'attr'),
    ...(kind === 'attr' ? [named] : []),
  ];
  const isFlit = stringsAt(value, 'build-system', 'build-backend').some((backend) =>
    backend.startsWith('flit'),
  );
  const flitModules = [
    ...stringsAt(value, 'tool', 'flit', 'module', 'name'),
    ...stringsAt(value, 'project', 'name'),
  ];
  const modules = [
    ...attributes.map((each) => each.replace(/\.\w+$/, '')),
    ...(isFlit ? flitModules.map((name) => name.replaceAll('-', '_')) : []),
  ];
  return [
    ...paths.flatMap((path) => filesAt(store, folder, path)),
    ...modules.flatMap((module) => moduleFiles(store, folder, module)),
  ];
}

function findInLock(text: string, names: readonly string[]): Spot[] {
  const { value, at } = openToml(text);
  return [valueAt(value, ['package']) ?? []].flat().flatMap((entry, index) => {
    const isLocal = ['editable', 'virtual', 'directory'].some(
      (kind) => valueAt(entry, ['source', kind]) !== undefined,
    );
    return isLocal && stringsAt(entry, 'name').some((name) => names.includes(normalName(name)))
      ? at(['package', index, 'version'])
      : [];
  });
}

function lockTargets({ store }: Move, file: string): Target[] {
  const folders = foldersUpFrom(parentOf(file));
  const [project] = folders.flatMap((folder) => filesNamed(store, folder, 'pyproject.toml'));
  const [lock] = folders.flatMap((folder) => filesNamed(store, folder, 'uv.lock'));
  if (!project || !lock || (file !== project && !dynamicHomes(store, parentOf(project)).includes(file)))
    return [];
  const names = stringsAt(readWith(store, project, openToml).value, 'project', 'name').map(normalName);
  return [dependent(lock, `it locks the project of ${project}`, (text) => findInLock(text, names))];
}

export const python: Ecosystem = {
  homes: (store, folder) => [
    ...filesNamed(store, folder, 'pyproject.toml'),
    ...dynamicHomes(store, folder),
    ...filesNamed(store, folder, 'setup.cfg', 'setup.py'),
  ],
  editors: [
    { handles: /\.pyi?$/i, find: findInCode },
    editorMatching(
      /(?:^|\/)setup\.cfg$/i,
      String.raw`^\[metadata\]\s*\n(?:(?!\[).*\r?\n)*?version *[=:] *(.*)`,
    ),
  ],
  spellingAt(document, spot) {
    const isManifest = ['pyproject.toml', 'setup.cfg', 'uv.lock'].some((name) =>
      isNamed(document.path, name),
    );
    const isAssigned =
      /\.pyi?$/i.test(document.path) && /version\w* *(?::[^=]*)?= *["']$/i.test(lineBefore(document, spot));
    return isManifest || isAssigned ? PEP_440 : undefined;
  },
  dependents: (move) => move.files.flatMap((file) => lockTargets(move, file)),
};
