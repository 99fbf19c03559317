// Looks through a repository for versions that could be watched.

import { DEFAULT_SOURCE } from '../../model/config/settings.js';
import { compareText } from '../../model/order.js';
import { liesIn } from '../../model/paths.js';
import {
  type Candidate,
  candidatesAmong,
  pathsUnder,
} from '../../source/copies/discover.js';
import { isIncidental } from '../../source/copies/folder-names.js';
import { joinPath, parentOf, pathFrom } from '../../store/paths.js';
import type { Store } from '../../store/store.js';
import {
  copiesSetup,
  nestedCopiesSetup,
  projectsSetup,
  type Setup,
  treeSetup,
} from './setups.js';
import { type FolderKind, kindOfFolder, nestedFolders } from './trees.js';

export interface Choice {
  /** The pattern of some copies, or the folder of a tree. */
  label: string;
  /** Reads files, so it is only called for the choice that is taken. */
  setUp: () => Setup;
}

interface Survey {
  /** The likeliest choice is first. */
  choices: Choice[];
  /** The patterns that lie among tests, vendored code and the like. */
  passedOver: string[];
}

/** Where a survey looks. Its paths all start at `directory`. */
interface Scope {
  store: Store;
  directory: string;
  /** The folder that the user named, or else the empty path. */
  within: string;
  paths: string[];
}

interface FoundTree {
  folder: string;
  kind: FolderKind;
}

// With more folders than this that each have versions, the repository is a
// registry of many series, and no monorepo.
const MOST_PROJECTS = 100;
const NESTED_CONFIG = /\/semverist\.(?:ya?ml|json)$/;
// Matches `packages/api/versions/1.0.0/`, with the group `packages/api`.
const NESTED_VERSIONS = /^(.+?)\/versions\/v?\d[^/]*\//;
// Matches `docs/{version}/` and `{version}/`, but not `docs/v{version}/`. The
// group is the folder.
const PLAIN_VERSION_FOLDERS = /^([^{]*?)\/?(?<=^|\/)\{version\}\/$/;

function expectedTreeFolder({ within }: Scope): string {
  return within || DEFAULT_SOURCE;
}

function kindOf(scope: Scope, folder: string): FolderKind {
  const isExpected = folder === expectedTreeFolder(scope);
  return kindOfFolder(
    scope.store,
    pathFrom(scope.directory, folder),
    isExpected,
  );
}

/**
 * Trees are searched for on their own. The search for copies would miss them,
 * because their folders are bare numbers and their versions share few files.
 */
function findTrees(scope: Scope): FoundTree[] {
  const { within, paths } = scope;
  const folders = new Set<string>();
  const expected = expectedTreeFolder(scope);
  if (paths.some((path) => liesIn(path, expected))) folders.add(expected);
  for (const folder of nestedFolders(paths)) {
    if (within !== '' || !isIncidental(folder.split('/'))) folders.add(folder);
  }

  return [...folders]
    .map((folder) => ({ folder, kind: kindOf(scope, folder) }))
    .filter(({ kind }) => kind !== 'copies');
}

/** The folders with their own configuration, or a tree in their `versions/`. */
function findProjects({ store, directory, paths }: Scope): string[] {
  const configured = new Set(
    paths.filter((path) => NESTED_CONFIG.test(path)).map(parentOf),
  );
  const withVersions = paths
    .map((path) => NESTED_VERSIONS.exec(path)?.[1])
    .filter((folder) => folder !== undefined);
  const folders = [...new Set([...configured, ...withVersions])].filter(
    (folder) => !isIncidental(folder.split('/')),
  );
  if (folders.length > MOST_PROJECTS) return [];

  const hasTree = (folder: string): boolean => {
    const source = pathFrom(directory, joinPath(folder, DEFAULT_SOURCE));
    return kindOfFolder(store, source, true) === 'tree';
  };
  return folders
    .filter((folder) => configured.has(folder) || hasTree(folder))
    .sort(compareText);
}

function treeChoice({ folder, kind }: FoundTree): Choice {
  const source = folder || '.';
  return {
    label: `${source}/`,
    setUp: () =>
      kind === 'tree' ? treeSetup(source) : nestedCopiesSetup(source),
  };
}

function copiesChoice(scope: Scope, { pattern, parts }: Candidate): Choice {
  function setUp(): Setup {
    // What looks like copies may turn out to be a tree once its files are read.
    const folder = PLAIN_VERSION_FOLDERS.exec(pattern)?.[1];
    if (folder !== undefined && kindOf(scope, folder) === 'tree') {
      return treeSetup(folder || '.');
    }
    return copiesSetup(scope.store, scope.directory, [pattern], parts);
  }
  return { label: pattern, setUp };
}

function liesInTree(
  { pattern }: Candidate,
  trees: readonly FoundTree[],
): boolean {
  return trees.some(({ folder }) =>
    pattern.startsWith(joinPath(folder, '{version}/')),
  );
}

/**
 * Looks under the folder `within`. That path and the paths of the choices start
 * at `directory`.
 */
export function survey(store: Store, directory: string, within = ''): Survey {
  const paths = pathsUnder(store, pathFrom(directory, within)).map((path) =>
    joinPath(within, path),
  );
  const scope = { store, directory, within, paths };
  const candidates = candidatesAmong(paths);
  const trees = findTrees(scope);
  const projects = within === '' ? findProjects(scope) : [];

  const choices: Choice[] =
    projects.length > 1
      ? [{ label: 'projects', setUp: () => projectsSetup(projects) }]
      : trees.map(treeChoice);
  const passedOver: string[] = [];
  for (const candidate of candidates) {
    if (liesInTree(candidate, trees)) continue;
    // Nothing is passed over in a folder that the user named.
    if (candidate.isIncidental && within === '') {
      passedOver.push(candidate.pattern);
    } else {
      choices.push(copiesChoice(scope, candidate));
    }
  }
  return { choices, passedOver };
}
