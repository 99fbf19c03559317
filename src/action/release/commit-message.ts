// Writes the message of a bump's commit, and knows such a message again.

import { escapeRegex } from '../../model/words.js';
import { subjectOf } from '../../release/commits.js';
import { isInMonorepo, type Project } from './project.js';

const PLACEHOLDER = '{version}';

/** Matches `1.2.0`, and also `api/v1.2.0, web/v3.0.0`. */
const VERSIONS_PATTERN = '\\S+(?:, \\S+)*';

/** Matches the ` (#12)` that a squash merge adds to a subject. */
const PULL_NUMBER_PATTERN = ' \\(#\\d+\\)';

/** In a monorepo, a message names the whole tag, which tells the project. */
export function versionInMessage(project: Project, version: string): string {
  return isInMonorepo(project) ? project.bump.tagPrefix + version : version;
}

export function fillMessage(template: string, versions: string[]): string {
  return template.split(PLACEHOLDER).join(versions.join(', '));
}

/** Whether we would write this message for some version, or a squash of it. */
export function isOurMessage({ bump }: Project, message: string): boolean {
  const subjectPattern = subjectOf(bump.commitMessage)
    .split(PLACEHOLDER)
    .map(escapeRegex)
    .join(VERSIONS_PATTERN);

  const pattern = new RegExp(`^${subjectPattern}(?:${PULL_NUMBER_PATTERN})?$`);
  return pattern.test(subjectOf(message));
}

/**
 * Whether any line of a message is our subject for this version. A squash merge
 * keeps no commits, but its message lists their subjects, each after a `* `.
 */
export function mentionsBumpTo(
  project: Project,
  version: string,
  message: string,
): boolean {
  const ourSubject = fillMessage(subjectOf(project.bump.commitMessage), [
    versionInMessage(project, version),
  ]);

  const squashMarks = new RegExp(`^\\* |${PULL_NUMBER_PATTERN}$`, 'g');
  return message
    .split('\n')
    .some((line) => line.replace(squashMarks, '').trim() === ourSubject);
}
