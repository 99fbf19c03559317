import { type BumpFiles, chooseFiles, type FileChoices, hasVersion } from '../edit/bump/files.js';
import { splitPointer } from '../edit/bump/targets.js';
import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { partsOf } from '../review/parts.js';
import { loadConfig, type ProjectOptions, tagPrefixOf } from '../review/project.js';
import { review } from '../review/review.js';
import type { Review } from '../review/types.js';
import {
  baseStore,
  headStore,
  type Location,
  openWorkspace,
  pathIn,
  requireRepository,
  type Workspace,
} from '../review/workspace.js';
import { commitStore } from '../store/commit-store.js';
import { emptyStore } from '../store/empty-store.js';
import { findCommit, requireCommit } from '../store/git/commits.js';
import type { Repository } from '../store/git/run.js';
import type { Store } from '../store/store.js';
import { type History, lastRelease, messagesSince, versionInCommit } from './history.js';
import { checkKind, needsTree } from './kinds.js';
import { type BumpPlan, planBump, today, withEdits } from './plan.js';

export interface LocalRequest extends FileChoices, Location {
  kind: string;
  base?: string;
  preid?: string;
  tagPrefix?: string;
}

/** Files that a person or a program names may lie anywhere, so they have a say in where the workspace is. */
function locateFiles(request: LocalRequest): { workspace: Workspace; choices: FileChoices } {
  const { from, files } = request;
  const named = [...(from === undefined ? [] : [from]), ...(files ?? [])];
  const workspace = openWorkspace(
    request,
    named.map((target) => splitPointer(target)[0]),
  );
  const inside = (target: string): string =>
    splitPointer(target)
      .map((part, at) => (at === 0 ? pathIn(workspace, part) : part))
      .join('#');
  return { workspace, choices: { from: from && inside(from), files: files?.map(inside) } };
}

function localHistory(repository: Repository, config: Config, options: ProjectOptions): History {
  const tagPrefix = tagPrefixOf(config, options);
  return {
    repository,
    folder: options.projectName === undefined ? undefined : options.directory,
    deepen: () =>
      Promise.reject(
        new UsageError('The clone is too shallow to find what is new. Run `git fetch --unshallow --tags`.'),
      ),
    tagged: (version) => Promise.resolve(findCommit(repository, `refs/tags/${tagPrefix}${version}`)),
  };
}

/** The commit to compare with, and the version to count from. */
async function startOf(
  workspace: Workspace,
  history: History,
  { from }: BumpFiles,
  base?: string,
): Promise<{ commit?: string; version?: string }> {
  const { repository } = history;
  if (base === undefined) return (await lastRelease(history, requireCommit(repository, 'HEAD'), from)) ?? {};
  const { commit } = baseStore(workspace, base, emptyStore());
  return { commit, version: versionInCommit(history, requireCommit(repository, base), from) };
}

/** There is no plan when the tree that it depends on is broken. */
async function planProject(
  workspace: Workspace,
  store: Store,
  options: ProjectOptions,
  request: LocalRequest,
): Promise<{ plan?: BumpPlan; reviewed?: Review }> {
  const { kind, base, preid } = request;
  const config = loadConfig(store, options);
  const files = chooseFiles(store, config, options, request);
  const counts = base !== undefined || kind === 'auto' || kind === 'commits';
  const { repository } = workspace;
  // For a plain step, history only improves the changelog, so the step must not depend on it.
  const describes = !counts && files.changelog !== undefined && repository && findCommit(repository, 'HEAD');
  const history =
    counts || describes ? localHistory(requireRepository(workspace), config, options) : undefined;
  const optional = (error: unknown): undefined => {
    if (counts || !(error instanceof UsageError)) throw error;
    return undefined;
  };
  const start = history && (await startOf(workspace, history, files, base).catch(optional));
  const since = start?.commit;
  const logs = history && since && (kind === 'commits' || files.changelog !== undefined);
  const messages = logs ? await messagesSince(history, since, 'HEAD').catch(optional) : undefined;

  const earlier =
    history && since ? commitStore(history.repository, since, store) : counts ? emptyStore() : undefined;
  const reviewed =
    needsTree(kind) || (since && files.changelog !== undefined)
      ? review(options, store, earlier, config)
      : undefined;
  if (reviewed?.broken && needsTree(kind)) return { reviewed };
  const released = counts ? start?.version : undefined;
  // A version that no commit has yet is its own first release.
  const settled = counts && released === undefined;
  const report = settled && kind === 'auto' ? undefined : reviewed?.report;
  return {
    plan: planBump(store, { kind, preid, files, config, report, messages, released, settled, date: today() }),
  };
}

export interface LocalBump {
  root: string;
  /** One, or in a monorepo one for each project that has a version. */
  plans: (BumpPlan & { project?: string })[];
  /** Set in place of the plans when a tree is broken. */
  broken?: Review;
}

/** Plans a bump of the working tree. */
export async function planLocalBump(request: LocalRequest): Promise<LocalBump> {
  const { workspace, choices } = locateFiles(request);
  const { root } = workspace;
  checkKind(request.kind, request.preid);
  const disk = headStore(workspace);
  const options = {
    ...workspace.options,
    tagPrefix: request.tagPrefix,
    treeOptional: !needsTree(request.kind),
  };
  const named = choices.from !== undefined || choices.files !== undefined;
  const plans: LocalBump['plans'] = [];
  for (const part of named
    ? [{ name: undefined, options }]
    : await partsOf(disk, loadConfig(disk, options), options)) {
    const store = withEdits(
      disk,
      plans.flatMap(({ edits }) => edits),
    );
    if (part.name !== undefined && !hasVersion(store, loadConfig(store, part.options), part.options, choices))
      continue;
    const { plan, reviewed } = await planProject(workspace, store, part.options, { ...request, ...choices });
    if (!plan) return { root, plans: [], broken: reviewed };
    plans.push({ ...plan, project: part.name });
  }
  return { root, plans };
}
