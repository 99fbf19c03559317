import { ContentError } from '../../../model/errors.js';
import { type Value, valueAt } from '../../../model/value/value.js';
import { joinPath, parentOf } from '../../../store/paths.js';
import type { Store } from '../../../store/store.js';
import { editorMatching, type Occurrence } from '../editors/editor.js';
import { openToml } from '../editors/toml.js';
import {
  filesAt,
  filesNamed,
  filesUpFrom,
  isNamed,
  listAt,
  readText,
  readWith,
  stringsAt,
} from '../read-files.js';
import type { Spelling } from '../spelling.js';
import type { Target } from '../targets.js';
import {
  type BumpContext,
  dependentTarget,
  type Ecosystem,
  lineBefore,
} from './ecosystem.js';
import { pythonCode } from './python-code.js';

const PYPROJECT = 'pyproject.toml';

// How PEP 440 writes each name of a prerelease.
const STAGES = new Map([
  ['a', 'a'],
  ['alpha', 'a'],
  ['b', 'b'],
  ['beta', 'b'],
  ['c', 'rc'],
  ['rc', 'rc'],
  ['pre', 'rc'],
  ['preview', 'rc'],
  ['dev', '.dev'],
]);
// Matches `1.3`, `1.3.0rc1` and `1.3.0.post1.dev2+local`.
const NORMAL_VERSION =
  /^\d+(?:\.\d+)*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?(?:\+[a-z\d.]+)?$/;
// Matches `1.3.0-beta.2`, with the groups `1.3.0`, `beta` and `2`.
const NAMED_PRERELEASE = /^([\d.]*\d)[-.]?([a-z]+)(?:\.?(\d+))?$/i;
// Matches `"widget[cli]==1.2.3`, with the groups `widget` and `1.2.3`.
const PIN = /["']([\w.-]+) *(?:\[[^\]]*\])? *== *([\w.+!]+)/g;
// Matches a text that ends in `__version__ = "` or `version: str = "`.
const ENDS_IN_ASSIGNMENT = /version\w* *(?::[^=]*)?= *["']$/i;
// Matches `version = 1.2.3` in the `[metadata]` section of setup.cfg.
const SETUP_CFG_VERSION = String.raw`^\[metadata\]\s*\n(?:(?!\[).*\r?\n)*?version *[=:] *(.*)`;
// Matches `version = attr: widget.__version__` and `version = file: VERSION`.
const SETUP_CFG_DIRECTIVE = /^version *= *(attr|file): *(\S+)/m;

// A prerelease needs a name, because Python takes `1.3.0-0` for a post-release,
// which sorts above 1.3.0.
const PEP_440: Spelling = {
  rule: 'Python (PEP 440) names a prerelease `alpha`, `beta`, `rc` or `dev`',
  write(version) {
    if (NORMAL_VERSION.test(version)) return version;

    const [, numbers, name = '', count = '0'] =
      NAMED_PRERELEASE.exec(version) ?? [];
    const stage = STAGES.get(name.toLowerCase());
    return stage === undefined ? undefined : `${numbers}${stage}${count}`;
  },
};

/** To Python, `My_Widget` and `my-widget` are the same package. */
function normalName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

/**
 * Gives nothing for a manifest that does not parse. That error is reported
 * elsewhere, if the version is read from the manifest.
 */
function tryToml(text: string): Value | undefined {
  try {
    return openToml(text).value;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** The files that a module such as `widget.about` may be. */
function moduleFiles(store: Store, folder: string, module: string): string[] {
  const path = module.replaceAll('.', '/');
  return ['', 'src/']
    .flatMap((top) => [`${top}${path}/__init__.py`, `${top}${path}.py`])
    .flatMap((file) => filesAt(store, folder, file));
}

/** Flit reads the version from the project's top module. */
function flitModules(manifest: Value | undefined): string[] {
  const backends = stringsAt(manifest, 'build-system', 'build-backend');
  if (!backends.some((backend) => backend.startsWith('flit'))) return [];

  const names = [
    ...stringsAt(manifest, 'tool', 'flit', 'module', 'name'),
    ...stringsAt(manifest, 'project', 'name'),
  ];
  return names.map((name) => name.replaceAll('-', '_'));
}

/** The files that a build backend is told to read the version from. */
function dynamicVersionFiles(store: Store, folder: string): string[] {
  const manifest = readWith(store, joinPath(folder, PYPROJECT), tryToml);
  const setuptools = ['tool', 'setuptools', 'dynamic', 'version'];
  const paths = [
    ...stringsAt(manifest, 'tool', 'hatch', 'version', 'path'),
    ...stringsAt(manifest, 'tool', 'pdm', 'version', 'path'),
    ...stringsAt(manifest, ...setuptools, 'file'),
  ];
  const attributes = stringsAt(manifest, ...setuptools, 'attr');

  const setupCfg = readText(store, joinPath(folder, 'setup.cfg'));
  const [, directive, argument = ''] = SETUP_CFG_DIRECTIVE.exec(setupCfg) ?? [];
  if (directive === 'file') paths.push(argument);
  if (directive === 'attr') attributes.push(argument);

  // The attribute `widget.about.__version__` is in the module `widget.about`.
  const modules = [
    ...attributes.map((attribute) => attribute.replace(/\.\w+$/, '')),
    ...flitModules(manifest),
  ];
  return [
    ...paths.flatMap((path) => filesAt(store, folder, path)),
    ...modules.flatMap((module) => moduleFiles(store, folder, module)),
  ];
}

/** The entries of uv.lock that have one of our names and a local source. */
function findInLock(text: string, names: readonly string[]): Occurrence[] {
  const lock = openToml(text);
  return listAt(lock.value, 'package').flatMap((entry, index) => {
    const isLocal = ['editable', 'virtual', 'directory'].some(
      (kind) => valueAt(entry, ['source', kind]) !== undefined,
    );
    const isOurs = stringsAt(entry, 'name').some((name) =>
      names.includes(normalName(name)),
    );
    return isLocal && isOurs ? lock.findAt(['package', index, 'version']) : [];
  });
}

function workspaceMembers(store: Store, file: string): string[] {
  const manifest = readWith(store, file, tryToml);
  const globs = stringsAt(manifest, 'tool', 'uv', 'workspace', 'members');
  return globs.flatMap((glob) =>
    filesAt(store, parentOf(file), `${glob}/${PYPROJECT}`),
  );
}

/**
 * The manifests that may pin a project. Its own manifest may do so in an extra,
 * and so may the other manifests of its uv workspace.
 */
function manifestsAround(store: Store, project: string): string[] {
  const manifests: string[] = [];
  for (const top of filesUpFrom(store, parentOf(project), PYPROJECT)) {
    const workspace = [top, ...workspaceMembers(store, top)];
    if (workspace.includes(project)) manifests.push(...workspace);
  }
  return [...new Set(manifests)];
}

/**
 * Requirements such as `"widget[cli]==1.2.3"`, which no other version of the
 * project meets.
 */
function findPins(
  text: string,
  names: readonly string[],
  current: string,
): Occurrence[] {
  const found: Occurrence[] = [];
  for (const match of text.matchAll(PIN)) {
    const [pin, name = '', pinned = ''] = match;
    if (!names.includes(normalName(name))) continue;
    if (pinned !== PEP_440.write(current, pinned)) continue;

    const end = match.index + pin.length;
    found.push({ start: end - pinned.length, end });
  }
  return found;
}

function dependentsOf({ store, current }: BumpContext, file: string): Target[] {
  const [project] = filesUpFrom(store, parentOf(file), PYPROJECT);
  const [lock] = filesUpFrom(store, parentOf(file), 'uv.lock');
  if (!project) return [];
  const holdsProjectVersion =
    file === project ||
    dynamicVersionFiles(store, parentOf(project)).includes(file);
  if (!holdsProjectVersion) return [];

  const { value } = readWith(store, project, openToml);
  const names = stringsAt(value, 'project', 'name').map(normalName);
  const targets = manifestsAround(store, project).map((manifest) =>
    dependentTarget(manifest, `it pins the project of ${project}`, (text) =>
      findPins(text, names, current),
    ),
  );
  if (lock) {
    const reason = `it locks the project of ${project}`;
    targets.push(
      dependentTarget(lock, reason, (text) => findInLock(text, names)),
    );
  }
  return targets;
}

export const python: Ecosystem = {
  versionFiles: (store, folder) => [
    ...filesNamed(store, folder, PYPROJECT),
    ...dynamicVersionFiles(store, folder),
    ...filesNamed(store, folder, 'setup.cfg', 'setup.py'),
  ],
  editors: [
    pythonCode,
    editorMatching(/(?:^|\/)setup\.cfg$/i, SETUP_CFG_VERSION),
  ],
  spellingAt(document, occurrence) {
    const isManifest = [PYPROJECT, 'setup.cfg', 'uv.lock'].some((name) =>
      isNamed(document.path, name),
    );
    const isAssigned =
      pythonCode.handles.test(document.path) &&
      ENDS_IN_ASSIGNMENT.test(lineBefore(document, occurrence));
    return isManifest || isAssigned ? PEP_440 : undefined;
  },
  dependents: (bump) => bump.files.flatMap((file) => dependentsOf(bump, file)),
};
