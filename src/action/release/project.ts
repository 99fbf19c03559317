import {
  type BumpFiles,
  chooseFiles,
  hasVersion,
} from '../../edit/bump/files.js';
import { readRef } from '../../github/refs.js';
import { UsageError } from '../../model/errors.js';
import type { History } from '../../release/history.js';
import { tagPrefixOf } from '../../review/project.js';
import type { ReviewedProject } from '../../review/review-all.js';
import { commitStore } from '../../store/commit-store.js';
import { fetchCommit, fetchDepth } from '../../store/git/fetch.js';
import type { Store } from '../../store/store.js';
import type { BumpInputs } from '../inputs.js';
import type { Reviewed } from '../review-sides.js';
import type { Step } from '../step.js';

/**
 * A project of a monorepo, or the repository's single tree, together with the
 * step that bumps it.
 */
export interface Project extends Step {
  /** The inputs, with the project's own tag prefix. */
  bump: BumpInputs & { tagPrefix: string };
  reviewed: Reviewed;
  part: ReviewedProject;
  history: History;
}

/**
 * All the projects of a run. They share the step and the repository, so work
 * that is done once for all of them is done with the first.
 */
export type Projects = readonly [Project, ...Project[]];

/** The depth that git takes to mean the whole history. */
export const WHOLE_HISTORY = 2 ** 31 - 1;

/** Each further fetch of the same commits goes to the next of these depths. */
const DEPTHS = [20, 200, 2000, WHOLE_HISTORY];

export function createProject(
  step: Step,
  reviewed: Reviewed,
  part: ReviewedProject,
): Project {
  const tagPrefix = tagPrefixOf(part.config, part.options);
  const fetchCounts = new Map<string, number>();

  const history: History = {
    repository: step.scratch(),
    folder: part.name === undefined ? undefined : part.options.directory,
    deepen: (commits) => fetchDeeper(step, commits, fetchCounts),
    tagged: (version) => fetchTaggedCommit(step, tagPrefix + version),
  };
  const bump = { ...step.inputs.bump, tagPrefix };
  return { ...step, bump, reviewed, part, history };
}

async function fetchDeeper(
  { scratch }: Step,
  commits: string[],
  fetchCounts: Map<string, number>,
): Promise<void> {
  const key = commits.join();
  const earlierFetches = fetchCounts.get(key) ?? 0;
  fetchCounts.set(key, earlierFetches + 1);

  const depth = DEPTHS[earlierFetches];
  const isFetched =
    depth !== undefined && (await fetchDepth(scratch(), commits, depth));
  if (!isFetched) {
    throw new UsageError(
      'The history since the last release cannot be fetched. Push again to start a fresh run.',
    );
  }
}

async function fetchTaggedCommit(
  { client, scratch }: Step,
  tag: string,
): Promise<string | undefined> {
  const commit = await readRef(client, `tags/${tag}`);
  if (commit !== undefined) await fetchCommit(scratch(), commit);
  return commit;
}

export function isInMonorepo({ part }: Project): boolean {
  return part.name !== undefined;
}

/** A project of a monorepo need not have a version. */
export function isVersioned(project: Project, store: Store): boolean {
  const { part, bump } = project;
  if (!isInMonorepo(project)) return true;
  return hasVersion(store, part.config, part.options, bump);
}

export function versionFilesOf(
  { part, bump }: Project,
  store: Store,
): BumpFiles {
  const chosen = chooseFiles(store, part.config, part.options, {
    files: bump.files,
  });

  // The next run reads the version from `from`, so that file is written even
  // when the input `bump-files` leaves it out.
  return { ...chosen, targets: [chosen.from, ...chosen.targets] };
}

export async function storeAt(
  { scratch, reviewed }: Project,
  commit: string,
): Promise<Store> {
  await fetchCommit(scratch(), commit);
  return commitStore(scratch(), commit, reviewed.stores.head);
}
