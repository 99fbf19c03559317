import { withEdits } from '../edit/bump/edits.js';
import {
  type BumpFiles,
  chooseFiles,
  type FileChoices,
  hasVersion,
  requireStated,
} from '../edit/bump/files.js';
import { isAbove } from '../edit/bump/spelling.js';
import { splitPointer } from '../edit/bump/targets.js';
import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import { partsOf } from '../review/parts.js';
import {
  loadConfig,
  type ProjectOptions,
  tagPrefixOf,
} from '../review/project.js';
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
import { mergedTags } from '../store/git/tags.js';
import type { Store } from '../store/store.js';
import {
  type History,
  lastRelease,
  lastStableRelease,
  messagesSince,
  type Release,
  versionInCommit,
} from './history.js';
import { checkKind, followsImpact, isExact, needsTree } from './kinds.js';
import { readLessons } from './lessons.js';
import {
  type BumpPlan,
  decideVersion,
  endsPrereleases,
  notesOf,
  planBump,
  type PlanRequest,
  today,
} from './plan.js';

export interface LocalRequest extends FileChoices, Location {
  kind: string;
  base?: string;
  preid?: string;
  tagPrefix?: string;
}

/**
 * Files that a person or a program names may lie anywhere, so they have a say
 * in where the workspace is.
 */
function locateFiles(request: LocalRequest): {
  workspace: Workspace;
  choices: FileChoices;
} {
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
  return {
    workspace,
    choices: {
      from: from && inside(from),
      files: files?.map(inside),
      learn: request.learn,
    },
  };
}

function localHistory(
  repository: Repository,
  config: Config,
  options: ProjectOptions,
): History {
  const tagPrefix = tagPrefixOf(config, options);
  return {
    repository,
    folder: options.projectName === undefined ? undefined : options.directory,
    deepen: () =>
      Promise.reject(
        new UsageError(
          'The clone is too shallow to find what is new. Run `git fetch --unshallow --tags`.',
        ),
      ),
    tagged: (version) =>
      Promise.resolve(
        findCommit(repository, `refs/tags/${tagPrefix}${version}`),
      ),
  };
}

/**
 * A tag in the history may be above what the files say, as when releases are
 * only tagged.
 */
function higherTag(
  history: History,
  prefix: string,
  stated: string,
): Release | undefined {
  const versions = mergedTags(history.repository, 'HEAD')
    .filter((tag) => tag.startsWith(prefix))
    .map((tag) => tag.slice(prefix.length));
  const version = versions.reduce(
    (highest, each) => (isAbove(each, highest) ? each : highest),
    stated,
  );
  if (version === stated) return undefined;
  return {
    version,
    commit: requireCommit(history.repository, `refs/tags/${prefix}${version}`),
    tagged: true,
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
  if (base === undefined) {
    return (
      (await lastRelease(history, requireCommit(repository, 'HEAD'), from)) ??
      {}
    );
  }
  const { commit } = baseStore(workspace, base, emptyStore());
  return {
    commit,
    version: versionInCommit(history, requireCommit(repository, base), from),
  };
}

/**
 * Where history only improves the result, a clone that is too shallow is no
 * reason to stop.
 */
async function ifAtHand<T>(
  isNeeded: boolean,
  work: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (isNeeded || !(error instanceof UsageError)) throw error;
    return undefined;
  }
}

/** A tag on this very commit only says that it is being built. */
async function refuseTagged(
  history: History,
  plan: BumpPlan,
  kind: string,
): Promise<void> {
  const tagged =
    plan.due && plan.version !== plan.previousVersion
      ? await history.tagged(plan.version)
      : undefined;
  if (
    tagged === undefined ||
    tagged === findCommit(history.repository, 'HEAD') ||
    plan.edits.length === 0
  ) {
    return;
  }
  const message = `${quote(plan.version)} has a tag already, on commit ${tagged.slice(0, 7)}.`;
  if (!isExact(kind)) {
    throw new UsageError(
      `${message} Choose a larger step or an exact version.`,
    );
  }
  plan.warnings.push(message);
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
  const counts = base !== undefined || followsImpact(kind);
  const hasCommits =
    workspace.repository && findCommit(workspace.repository, 'HEAD');
  const history =
    counts || hasCommits
      ? localHistory(requireRepository(workspace), config, options)
      : undefined;
  const stated = requireStated(store, files.from).version;
  const tag =
    history && base === undefined && !isExact(kind)
      ? higherTag(history, tagPrefixOf(config, options), stated)
      : undefined;
  const needsStart = history && (counts || files.changelog !== undefined);
  const start =
    tag ??
    (needsStart
      ? await ifAtHand(counts, () => startOf(workspace, history, files, base))
      : undefined);

  async function changesSince(
    since: string | undefined,
  ): Promise<{ reviewed?: Review; messages?: string[] }> {
    const isTold = since !== undefined && files.changelog !== undefined;
    const readsLog =
      history && since !== undefined && (kind === 'commits' || isTold);
    let earlier = counts ? emptyStore() : undefined;
    if (history && since !== undefined) {
      earlier = commitStore(history.repository, since, store);
    }
    return {
      reviewed:
        needsTree(kind) || isTold
          ? review(options, store, earlier, config)
          : undefined,
      messages: readsLog
        ? await ifAtHand(counts, () => messagesSince(history, since, 'HEAD'))
        : undefined,
    };
  }

  const { reviewed, messages } = await changesSince(start?.commit);
  if (reviewed?.broken && needsTree(kind)) return { reviewed };
  const released = counts || tag ? start?.version : undefined;
  // A version that no commit has yet is its own first release.
  const settled = counts && released === undefined;
  const report = settled && kind === 'auto' ? undefined : reviewed?.report;
  const planned: PlanRequest = {
    kind,
    preid,
    files,
    config,
    report,
    messages,
    released,
    settled,
    date: today(),
  };
  const next = decideVersion(store, planned);
  if (!history || !next.due) return { plan: planBump(store, planned) };

  planned.lessons = await ifAtHand(files.learns, () =>
    readLessons(history, requireCommit(history.repository, 'HEAD'), files.from),
  );
  if (
    files.changelog !== undefined &&
    endsPrereleases(next.previousVersion, next.version)
  ) {
    const stable = await ifAtHand(false, () =>
      lastStableRelease(
        history,
        requireCommit(history.repository, 'HEAD'),
        files.from,
      ),
    );
    const all = stable && (await changesSince(stable.commit));
    planned.notes = all && notesOf(all.reviewed?.report, all.messages);
  }
  const plan = planBump(store, planned);
  await refuseTagged(history, plan, kind);
  return { plan };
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
    if (
      part.name !== undefined &&
      !hasVersion(store, loadConfig(store, part.options), part.options, choices)
    ) {
      continue;
    }
    const { plan, reviewed } = await planProject(
      workspace,
      store,
      part.options,
      { ...request, ...choices },
    );
    if (!plan) return { root, plans: [], broken: reviewed };
    plans.push({ ...plan, project: part.name });
  }
  return { root, plans };
}
