import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import type { Config } from '../../model/config/settings.js';
import { homeOf, type ProjectOptions } from '../../review/project.js';
import { resolveInside } from '../../store/links.js';
import { joinPath, pathFrom } from '../../store/paths.js';
import { blaming, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { lineAt } from '../../model/value/lines.js';
import { exists, expand, type Target, targetOf } from './targets.js';
import { spotsIn } from './find-version.js';
import { openText, versionsIn } from './version-text.js';

/** Which files a bump reads and writes. */
export interface BumpFiles {
  from: Target;
  targets: Target[];
  changelog?: string;
}

/** What flags or inputs say, from the working directory. */
export interface FileChoices {
  from?: string;
  files?: readonly string[];
}

const KNOWN = [
  ...[
    'package.json',
    'composer.json',
    'Cargo.toml',
    'pyproject.toml',
    'pom.xml',
    'Chart.yaml',
    'pubspec.yaml',
  ],
  ...['*.csproj', 'gradle.properties', 'VERSION', 'version.txt', 'bower.json', 'CITATION.cff'],
  ...['openapi.yaml', 'openapi.yml', 'openapi.json'],
];

export interface Stated {
  version: string;
  file: string;
  line: number;
}

/** The version that a target holds, or nothing when its file is missing. */
export function readStated(store: Store, target: Target): Stated | undefined {
  const { file } = target;
  return blaming(file, () => {
    const bytes = readFile(store, file);
    if (!bytes) return undefined;
    const { text } = openText(bytes);
    const spots = spotsIn({ path: file, text }, target);
    const [version] = versionsIn(text, spots);
    return version === undefined ? undefined : { version, file, line: lineAt(text, spots[0]?.start ?? 0) };
  });
}

export function requireStated(store: Store, target: Target): Stated {
  const stated = readStated(store, target);
  if (stated) return stated;
  throw new UsageError(
    `${quote(target.file)} does not exist, so there is no version to start from. Correct \`from\`.`,
    target.place,
  );
}

/** In an earlier commit, a file that is missing or broken only means that there was no version yet. */
export function earlierVersion(store: Store, target: Target): string | undefined {
  try {
    return readStated(store, target)?.version;
  } catch (error) {
    if (error instanceof UsageError && error.place) return undefined;
    throw error;
  }
}

function manifestsIn(store: Store, folder: string): Target[] {
  const real = blaming(folder, () => resolveInside(store, folder));
  const names = (real === '' || store.kind(real) === 'folder' ? store.list(real) : [])
    .map(({ name }) => name)
    .sort();
  const isNamed = (name: string, known: string): boolean =>
    known.startsWith('*') ? name.toLowerCase().endsWith(known.slice(1)) : name === known;
  const files = KNOWN.flatMap((known) => names.filter((name) => isNamed(name, known))).map((name) =>
    joinPath(folder, name),
  );
  return files.filter((file) => exists(store, file)).map((file) => ({ file }));
}

/** A monorepo's project need not have a version. */
export function hasVersion(
  store: Store,
  config: Config,
  options: ProjectOptions,
  { files = [] }: FileChoices,
): boolean {
  if (config.bump?.from ?? config.bump?.files) return true;
  const named = files.flatMap((file) => expand(store, targetOf(file, options.directory)));
  return (
    named.length > 0 ||
    manifestsIn(store, homeOf(config, options)).some((each) => readStated(store, { ...each, optional: true }))
  );
}

function detect(store: Store, folder: string, listed: Target[]): Target {
  const known = manifestsIn(store, folder);
  const found = known.find((each) => readStated(store, { ...each, optional: true })) ?? listed[0] ?? known[0];
  if (found) return found;
  throw new UsageError(
    'No file here holds a version. Add a package.json or a VERSION file, or name one as `from` under `bump`.',
  );
}

/** Flags and inputs win over the configuration. Files named by them are the only ones written. */
export function chooseFiles(
  store: Store,
  config: Config,
  options: ProjectOptions,
  choices: FileChoices,
): BumpFiles {
  const home = homeOf(config, options);
  const { from: configured, files = [], changelog } = config.bump ?? {};
  const named = choices.files?.map((file) => targetOf(file, options.directory)) ?? [];
  const listed = files.map((file, at) => targetOf(file, home, config.placeOf(['bump', 'files', at])));
  const present = (named.length > 0 ? named : listed).flatMap((target) => expand(store, target));
  const manifest = present.find(({ file }) => file === joinPath(options.directory, 'package.json'));
  const chosen =
    (choices.from === undefined ? undefined : targetOf(choices.from, options.directory)) ??
    (configured && targetOf(configured, home, config.placeOf(['bump', 'from'])));
  const from = chosen
    ? (expand(store, chosen)[0] ?? chosen)
    : ((named.length > 0 ? (manifest ?? present[0]) : undefined) ?? detect(store, home, present));
  const log = changelog === undefined ? undefined : pathFrom(home, changelog);
  return {
    from,
    targets: named.length > 0 ? named : [from, ...listed],
    changelog: log && blaming(log, () => resolveInside(store, log)),
  };
}
