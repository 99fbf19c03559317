import { ContentError } from '../../../model/errors.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { joinPath, parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { onlyLevelAt } from '../editors/brackets.js';
import {
  type Document,
  editorMatching,
  firstOf,
  type Spot,
  spotsMatching,
} from '../editors/editor.js';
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
const NORMAL =
  /^\d+(?:\.\d+)*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?(?:\+[a-z\d.]+)?$/;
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

const normalName = (name: string): string =>
  name.toLowerCase().replace(/[-_.]+/g, '-');

function findInCode({ path, text }: Document): Spot[] {
  // Blanked, not cut, so that the offsets hold: an assignment in a docstring is
  // only an example.
  const code = text.replace(/#.*|("""|''')[^]*?\1/g, (passed) =>
    passed.replace(/./g, ' '),
  );
  const sources = [
    String.raw`^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?${STRING}`,
    String.raw`^(?:VERSION|version) *(?::[^=\n]*)?= *${STRING}`,
  ];
  const assigned = firstOf(sources, (source) => spotsMatching(code, source));
  return assigned.length === 0 && isNamed(path, 'setup.py')
    ? findInSetupCall(code)
    : assigned;
}

/**
 * The `version` argument of `setup()`, or of the `dict()` that is unpacked into
 * that call.
 */
function findInSetupCall(code: string): Spot[] {
  const argumentsOf = (opening: RegExp): string => {
    const call = opening.exec(code);
    return call ? onlyLevelAt(code, call.index + call[0].length) : '';
  };
  const direct = argumentsOf(/(?<!def )\bsetup\(/);
  const unpacked = /\*\*(\w+)/.exec(direct)?.[1];
  const indirect = unpacked
    ? argumentsOf(new RegExp(String.raw`\b${unpacked} *= *dict\(`))
    : '';
  return firstOf([direct, indirect], (text) =>
    spotsMatching(text, String.raw`\bversion *= *${STRING}`),
  );
}

/** The files that a module such as `widget.about` may be. */
function moduleFiles(store: Store, folder: string, module: string): string[] {
  const path = module.replaceAll('.', '/');
  return ['', 'src/']
    .flatMap((top) => [`${top}${path}/__init__.py`, `${top}${path}.py`])
    .flatMap((file) => filesAt(store, folder, file));
}

/**
 * A manifest that does not parse is reported if the version is read from it.
 */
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
    /^version *= *(attr|file): *(\S+)/m.exec(
      readText(store, joinPath(folder, 'setup.cfg')),
    ) ?? [];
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
  const isFlit = stringsAt(value, 'build-system', 'build-backend').some(
    (backend) => backend.startsWith('flit'),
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
    return isLocal &&
      stringsAt(entry, 'name').some((name) => names.includes(normalName(name)))
      ? at(['package', index, 'version'])
      : [];
  });
}

/**
 * The manifests that may pin a project: its own, for its extras, and those of
 * its uv workspace.
 */
function manifestsAround(store: Store, project: string): string[] {
  const above = foldersUpFrom(parentOf(project)).flatMap((folder) =>
    filesNamed(store, folder, 'pyproject.toml'),
  );
  const members = above.flatMap((manifest) => {
    const globs = stringsAt(
      readWith(store, manifest, tryToml),
      'tool',
      'uv',
      'workspace',
      'members',
    );
    const listed = globs.flatMap((glob) =>
      filesAt(store, parentOf(manifest), `${glob}/pyproject.toml`),
    );
    return manifest === project || listed.includes(project)
      ? [manifest, ...listed]
      : [];
  });
  return [...new Set(members)];
}

/**
 * Requirements such as `"widget[cli]==1.2.3"`, which no other version of the
 * project meets.
 */
function findPins(
  text: string,
  names: readonly string[],
  current: string,
): Spot[] {
  const pins = [
    ...text.matchAll(/["']([\w.-]+) *(?:\[[^\]]*\])? *== *([\w.+!]+)/g),
  ];
  return pins
    .filter(
      ([, name = '', pinned = '']) =>
        names.includes(normalName(name)) &&
        pinned === PEP_440.write(current, pinned),
    )
    .map(({ 0: whole, 2: pinned = '', index }) => ({
      start: index + whole.length - pinned.length,
      end: index + whole.length,
    }));
}

function dependentsOf({ store, current }: Move, file: string): Target[] {
  const folders = foldersUpFrom(parentOf(file));
  const [project] = folders.flatMap((folder) =>
    filesNamed(store, folder, 'pyproject.toml'),
  );
  const [lock] = folders.flatMap((folder) =>
    filesNamed(store, folder, 'uv.lock'),
  );
  if (
    !project ||
    (file !== project && !dynamicHomes(store, parentOf(project)).includes(file))
  ) {
    return [];
  }
  const names = stringsAt(
    readWith(store, project, openToml).value,
    'project',
    'name',
  ).map(normalName);
  const pinning = manifestsAround(store, project).map((manifest) =>
    dependent(manifest, `it pins the project of ${project}`, (text) =>
      findPins(text, names, current),
    ),
  );
  if (!lock) return pinning;
  return [
    ...pinning,
    dependent(lock, `it locks the project of ${project}`, (text) =>
      findInLock(text, names),
    ),
  ];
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
      /\.pyi?$/i.test(document.path) &&
      /version\w* *(?::[^=]*)?= *["']$/i.test(lineBefore(document, spot));
    return isManifest || isAssigned ? PEP_440 : undefined;
  },
  dependents: (move) => move.files.flatMap((file) => dependentsOf(move, file)),
};
