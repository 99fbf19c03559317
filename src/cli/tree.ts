import { UsageError } from '../base/errors.js';
import type { Finding } from '../base/findings.js';
import { nearest } from '../base/suggest.js';
import { plural, quote } from '../base/words.js';
import { inheritanceErrors } from '../check/check.js';
import type { Composition } from '../compose/composition.js';
import { renderFindings } from '../report/text.js';
import { loadProject, type Project } from '../review/project.js';
import { type Review, review } from '../review/review.js';
import { baseStore, headStore, openWorkspace } from '../review/workspace.js';
import { selectVersions } from '../version/select.js';
import { readVersion } from '../version/spelling.js';
import { NotFound } from './not-found.js';
import type { BaseFlags, TreeFlags } from './options.js';
import { hasColour } from './terminal.js';

export function reviewOf(flags: TreeFlags & BaseFlags): Review {
  const workspace = openWorkspace(flags);
  const head = headStore(workspace, flags.head);
  return review(
    workspace.options,
    head,
    flags.base === undefined ? undefined : baseStore(workspace, flags.base, head),
  );
}

/** Shows the errors, and gives what to throw. */
export function brokenTree(findings: readonly Finding[], versions: readonly string[]): NotFound {
  const errors = findings.filter(({ severity }) => severity === 'error');
  process.stderr.write(renderFindings(errors, versions, hasColour(process.stderr)));
  return new NotFound(`The tree has ${plural(errors.length, 'error')}, so there is no composition.`);
}

/** For the commands whose answer means nothing while inheritance is broken. */
export function soundProject(flags: TreeFlags & BaseFlags): Project & { root: string } {
  const workspace = openWorkspace(flags);
  const project = loadProject(headStore(workspace, flags.head), workspace.options);
  const errors = inheritanceErrors(project.composition);
  if (errors.length === 0) return { ...project, root: workspace.root };
  throw brokenTree(errors, project.composition.names);
}

export function positionsOf({ versions, names }: Composition, wanted: string): number[] {
  const positions = selectVersions(versions, wanted);
  if (positions.length > 0) return positions;
  const likely = readVersion(wanted) && nearest(wanted, names, 2);
  const hint = likely ? ` Did you mean ${quote(likely)}?` : '';
  throw new NotFound(
    `No version matches ${quote(wanted)}. The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`,
  );
}

export function positionOf(composition: Composition, version: string): number {
  if (!readVersion(version))
    throw new UsageError(`${quote(version)} is no version. Write all three numbers, as in \`1.2.0\`.`);
  return positionsOf(composition, version)[0] as number;
}
