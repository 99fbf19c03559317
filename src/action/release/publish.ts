// Makes a version's tag and its release. Each is left alone when it exists.

import * as core from '@actions/core';
import { isAbove, isUnfinished } from '../../edit/bump/spelling.js';
import { createRef } from '../../github/commit.js';
import { failedAs, GitHubError } from '../../github/errors.js';
import { createRelease, hasRelease } from '../../github/release.js';
import { UsageError } from '../../model/errors.js';
import { printable, quote } from '../../model/words.js';
import type { Release } from '../../release/history.js';
import type { Publication } from '../../release/release-plan.js';
import type { Branch } from './branch.js';
import { type Context, isDefaultBranch } from './context.js';
import { taggedVersions } from './line.js';
import { refusalOf } from './refusal.js';

const WORKFLOWS =
  "GitHub also refuses this token when the commit's workflows differ from the default branch's.";

export interface Publishing {
  context: Context;
  branch: Branch;
  notes: () => Promise<string> | string;
}

export function tagTaken(tag: string): UsageError {
  return new UsageError(
    `The tag ${quote(tag)} is on another commit already. Raise the version past it, or delete the tag.`,
  );
}

function isLatest({ context, branch }: Publishing, version: string): boolean {
  if (
    isUnfinished(version) ||
    (branch.name !== undefined && !isDefaultBranch(context, branch.name))
  ) {
    return false;
  }
  return !taggedVersions(context, branch).some(
    (tag) => !isUnfinished(tag.version) && isAbove(tag.version, version),
  );
}

async function makeTagAndRelease(
  publishing: Publishing,
  { version, commit, tagged }: Release,
  tag: string,
): Promise<void> {
  const { bump, client } = publishing.context;
  if (bump.tag && !tagged) {
    if ((await createRef(client, `tags/${tag}`, commit)) !== commit) {
      throw tagTaken(tag);
    }
    core.info(`Tagged ${commit.slice(0, 7)} as ${quote(tag)}.`);
  }
  if (!bump.release || (await hasRelease(client, tag))) return;
  const notes = await publishing.notes();
  await createRelease(client, {
    tag,
    commit,
    notes,
    prerelease: isUnfinished(version),
    latest: isLatest(publishing, version),
  });
  core.info(`Released ${quote(tag)}.`);
}

/**
 * A refusal of the run's own release fails the step. That of an earlier one
 * must not block every later release.
 */
export async function publish(
  publishing: Publishing,
  publication: Publication,
): Promise<void> {
  const { version, commit, tagged, isOwn } = publication;
  const tag = publishing.context.bump.tagPrefix + version;
  try {
    await makeTagAndRelease(publishing, publication, tag);
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const byHand = tagged
      ? ''
      : ` To tag it yourself, run \`git tag ${tag} ${commit} && git push origin ${tag}\`.`;
    if (isOwn || !failedAs(error, 'forbidden', 'missing', 'rejected')) {
      throw refusalOf(
        `publish ${quote(tag)}`,
        { also: WORKFLOWS + byHand },
        error,
      );
    }
    core.warning(
      printable(
        `The earlier version ${quote(tag)} cannot be published: ${error.message}. ${WORKFLOWS}${byHand}`,
      ),
    );
    return;
  }
  if (!isOwn && !tagged) {
    core.notice(
      `${quote(tag)} came with an earlier push, and is only now tagged. The output \`released\` is true in that push's run.`,
    );
  }
}
