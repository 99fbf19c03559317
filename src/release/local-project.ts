// Plans the bump of one project in the working tree.

import {
  type BumpFiles,
  chooseFiles,
  type FileChoices,
  requireStated,
} from '../edit/bump/files.js';
import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { quote } from '../model/words.js';
import {
  loadConfig,
  type ProjectOptions,
  tagPrefixOf,
} from '../review/project.js';
import { review } from '../review/review.js';
import type { Review } from '../review/types.js';
import {
  baseStore,
  requireRepository,
  type Workspace,
} from '../review/workspace.js';
import { commitStore } from '../store/commit-store.js';
import { emptyStore } from '../store/empty-store.js';
import { findCommit, requireCommit } from '../store/git/commits.js';
import type { Store } from '../store/store.js';
import {
  type History,
  lastRelease,
  lastStableRelease,
  messagesSince,
  versionInCommit,
} from './history.js';
import { followsImpact, isExactVersion, needsTree } from './bump-kinds.js';
import { readReleaseDiffs } from './release-diffs.js';
import {
  headCommit,
  highestTagAbove,
  localHistory,
  readHistory,
} from './local-history.js';
import {
  type BumpPlan,
  decideVersion,
  endsPrereleases,
  releaseNotesOf,
  planBump,
  type PlanRequest,
  today,
} from './plan.js';

export interface ProjectBumpRequest extends FileChoices {
  kind: string;
  base?: string;
  preid?: string;
}

/** A project, with the bump that is asked for. */
interface ProjectBump {
  request: ProjectBumpRequest;
  workspace: Workspace;
  store: Store;
  options: ProjectOptions;
  config: Config;
  files: BumpFiles;
  /** Absent outside a repository, and before the first commit. */
  history?: History;
  /**
   * Whether the bump counts from the base or from the last release, and so
   * cannot do without the history. Other bumps count from the stated version.
   */
  needsHistory: boolean;
}

interface StartingPoint {
  /** The commit that the working tree is compared with. */
  commit?: string;
  /** The version to count from, in place of the version in the files. */
  released?: string;
}

interface ChangesSince {
  reviewed?: Review;
  messages?: string[];
}

const SHORT_COMMIT_LENGTH = 7;

function openProject(
  workspace: Workspace,
  store: Store,
  options: ProjectOptions,
  request: ProjectBumpRequest,
): ProjectBump {
  const config = loadConfig(store, options);
  const files = chooseFiles(store, config, options, request);
  const needsHistory =
    request.base !== undefined || followsImpact(request.kind);

  let history: History | undefined;
  const head = workspace.repository && findCommit(workspace.repository, 'HEAD');
  if (needsHistory || head !== undefined) {
    const repository = requireRepository(workspace);
    history = localHistory(repository, options, tagPrefixOf(config, options));
  }
  return {
    request,
    workspace,
    store,
    options,
    config,
    files,
    history,
    needsHistory,
  };
}

async function startingPoint(project: ProjectBump): Promise<StartingPoint> {
  const { workspace, store, files, history, needsHistory } = project;
  const { kind, base } = project.request;
  const stated = requireStated(store, files.from).version;
  if (!history) return {};

  if (base !== undefined) {
    const { commit } = baseStore(workspace, base, emptyStore());
    const baseTip = requireCommit(history.repository, base);
    return { commit, released: versionInCommit(history, baseTip, files.from) };
  }

  if (!isExactVersion(kind)) {
    const tagPrefix = tagPrefixOf(project.config, project.options);
    const tag = highestTagAbove(history, tagPrefix, stated);
    if (tag) return { commit: tag.commit, released: tag.version };
  }

  // A changelog lists what came after the last release, whatever the bump is.
  if (!needsHistory && files.changelog === undefined) return {};
  const release = await readHistory(
    () => lastRelease(history, headCommit(history), files.from),
    { isRequired: needsHistory },
  );
  return {
    commit: release?.commit,
    released: needsHistory ? release?.version : undefined,
  };
}

/** Reads only as much as the kind of bump and the changelog need. */
async function changesSince(
  project: ProjectBump,
  since: string | undefined,
): Promise<ChangesSince> {
  const { store, options, config, files, history, needsHistory } = project;
  const { kind } = project.request;

  if (!history || since === undefined) {
    if (!needsTree(kind)) return {};
    const baseFiles = needsHistory ? emptyStore() : undefined;
    return { reviewed: review(options, store, baseFiles, config) };
  }

  const changes: ChangesSince = {};
  const hasChangelog = files.changelog !== undefined;
  const baseFiles = commitStore(history.repository, since, store);
  if (needsTree(kind) || hasChangelog) {
    changes.reviewed = review(options, store, baseFiles, config);
  }
  if (kind === 'commits' || hasChangelog) {
    changes.messages = await readHistory(
      () => messagesSince(history, since, 'HEAD'),
      { isRequired: needsHistory },
    );
  }
  return changes;
}

async function notesSinceStableRelease(
  project: ProjectBump,
  history: History,
): Promise<string | undefined> {
  const stable = await readHistory(
    () => lastStableRelease(history, headCommit(history), project.files.from),
    { isRequired: false },
  );
  if (!stable) return undefined;
  const { reviewed, messages } = await changesSince(project, stable.commit);
  return releaseNotesOf(reviewed?.report, messages);
}

/**
 * Refuses a plan whose new version has a tag already. An exact version is the
 * user's choice, so that plan only gets a warning.
 */
async function checkNotTagged(
  history: History,
  plan: BumpPlan,
  kind: string,
): Promise<void> {
  if (!plan.due || plan.version === plan.previousVersion) return;
  const tagged = await history.tagged(plan.version);
  if (tagged === undefined || plan.edits.length === 0) return;
  // A tag on HEAD only means that this very version is being built.
  if (tagged === findCommit(history.repository, 'HEAD')) return;

  const commit = tagged.slice(0, SHORT_COMMIT_LENGTH);
  const version = quote(plan.version);
  const message = `${version} has a tag already, on commit ${commit}.`;
  if (!isExactVersion(kind)) {
    throw new UsageError(
      `${message} Choose a larger step or an exact version.`,
    );
  }
  plan.warnings.push(message);
}

/** When the bump depends on a broken tree, gives that review and no plan. */
export async function planProjectBump(
  workspace: Workspace,
  store: Store,
  options: ProjectOptions,
  request: ProjectBumpRequest,
): Promise<{ plan?: BumpPlan; broken?: Review }> {
  const { kind, preid } = request;
  const project = openProject(workspace, store, options, request);
  const { config, files, history } = project;

  const { commit, released } = await startingPoint(project);
  const { reviewed, messages } = await changesSince(project, commit);
  if (reviewed?.broken && needsTree(kind)) return { broken: reviewed };

  // A version that no commit has yet is its own first release.
  const isFirstRelease = project.needsHistory && released === undefined;
  const planRequest: PlanRequest = {
    kind,
    preid,
    files,
    config,
    report: isFirstRelease && kind === 'auto' ? undefined : reviewed?.report,
    messages,
    released,
    settled: isFirstRelease,
    date: today(),
  };
  const { due, previousVersion, version } = decideVersion(store, planRequest);
  if (!history || !due) return { plan: planBump(store, planRequest) };

  planRequest.releaseDiffs = await readHistory(
    () => readReleaseDiffs(history, headCommit(history), files.from),
    { isRequired: files.learns },
  );
  const hasChangelog = files.changelog !== undefined;
  if (hasChangelog && endsPrereleases(previousVersion, version)) {
    planRequest.notes = await notesSinceStableRelease(project, history);
  }

  const plan = planBump(store, planRequest);
  await checkNotTagged(history, plan, kind);
  return { plan };
}
