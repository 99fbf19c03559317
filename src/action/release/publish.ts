// Makes a version's tag and its release. Each is left alone when it exists.

import * as core from '@actions/core';
import { isAbove, namesPrerelease } from '../../edit/bump/spelling.js';
import { failedAs, GitHubError } from '../../github/errors.js';
import { createRef } from '../../github/refs.js';
import { createRelease, hasRelease } from '../../github/release.js';
import { printable, quote } from '../../model/words.js';
import type { Release } from '../../release/history.js';
import type { Publication } from '../../release/release-plan.js';
import { errorWithAdvice } from '../advice.js';
import { shortId } from '../short-id.js';
import { isDefaultBranch } from './branch.js';
import type { ProjectOnBranch } from './since-release.js';
import { taggedVersions, tagOf, tagTakenError } from './tags.js';

const WORKFLOWS_CAUSE =
  "GitHub also refuses this token when the commit's workflows differ from the default branch's.";

/** Notes take a review to write, so they are asked for only when needed. */
type ReadNotes = () => Promise<string> | string;

export async function publish(
  project: ProjectOnBranch,
  publication: Publication,
  readNotes: ReadNotes,
): Promise<void> {
  const { version, tagged, isOwn } = publication;
  const tag = tagOf(project, version);

  try {
    if (project.bump.tag && !tagged) await makeTag(project, publication);
    if (project.bump.release) {
      await makeRelease(project, publication, readNotes);
    }
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    warnOrThrow(error, publication, tag);
    return;
  }

  if (!isOwn && !tagged) {
    core.notice(
      `${quote(tag)} came with an earlier push, and is only now tagged. The output \`released\` is true in that push's run.`,
    );
  }
}

async function makeTag(
  project: ProjectOnBranch,
  { version, commit }: Release,
): Promise<void> {
  const tag = tagOf(project, version);
  const taggedCommit = await createRef(project.client, `tags/${tag}`, commit);
  if (taggedCommit !== commit) throw tagTakenError(tag);

  core.info(`Tagged ${shortId(commit)} as ${quote(tag)}.`);
}

async function makeRelease(
  project: ProjectOnBranch,
  { version, commit }: Release,
  readNotes: ReadNotes,
): Promise<void> {
  const tag = tagOf(project, version);
  if (await hasRelease(project.client, tag)) return;

  await createRelease(project.client, {
    tag,
    commit,
    notes: await readNotes(),
    prerelease: namesPrerelease(version),
    latest: isLatest(project, version),
  });
  core.info(`Released ${quote(tag)}.`);
}

/** Only the default branch's highest stable version is marked as latest. */
function isLatest(project: ProjectOnBranch, version: string): boolean {
  const { branch } = project;
  if (namesPrerelease(version)) return false;
  if (branch.name !== undefined && !isDefaultBranch(project, branch.name)) {
    return false;
  }

  const hasHigherStable = taggedVersions(project, branch).some(
    (tag) => !namesPrerelease(tag.version) && isAbove(tag.version, version),
  );
  return !hasHigherStable;
}

/**
 * When GitHub refuses the run's own release, the step fails. When it refuses an
 * earlier version, that is only a warning, or it would block every later
 * release.
 */
function warnOrThrow(
  error: GitHubError,
  { commit, tagged, isOwn }: Publication,
  tag: string,
): void {
  const command = `git tag ${tag} ${commit} && git push origin ${tag}`;
  const otherCause = tagged
    ? WORKFLOWS_CAUSE
    : `${WORKFLOWS_CAUSE} To tag it yourself, run \`${command}\`.`;

  const isRefusal = failedAs(error, 'forbidden', 'missing', 'rejected');
  if (isOwn || !isRefusal) {
    const task = { description: `publish ${quote(tag)}`, otherCause };
    throw errorWithAdvice(task, error);
  }

  const warning = `The earlier version ${quote(tag)} cannot be published: ${error.message}. ${otherCause}`;
  core.warning(printable(warning));
}
