// Loads or reviews the tree or the copies that a command's flags point to.

import type { Finding } from '../model/findings.js';
import { plural } from '../model/words.js';
import { requireOneTree } from '../review/monorepo.js';
import { loadProject, type Project } from '../review/project.js';
import { reviewAll, type Reviews } from '../review/review-all.js';
import { inheritanceErrors } from '../review/rules/check.js';
import {
  baseStore,
  headStore,
  openWorkspace,
  optionsAt,
  touchedIn,
  type Workspace,
} from '../review/workspace.js';
import type { Store } from '../store/store.js';
import { NotFound } from './not-found.js';
import type { BaseFlags, TreeFlags } from './options.js';
import { sayFindings } from './print-report.js';

interface WorkspaceReviews extends Reviews {
  workspace: Workspace;
  head: Store;
  baseCommit?: string;
}

export async function reviewOf(
  flags: TreeFlags & BaseFlags,
): Promise<WorkspaceReviews> {
  const workspace = openWorkspace(flags);
  const head = headStore(workspace, flags.head);

  // The base is the merge base. Its branch may have moved on since then.
  let base: Store | undefined;
  let laterBase: Store | undefined;
  if (flags.base !== undefined) {
    base = baseStore(workspace, flags.base, head);
    const baseTip = headStore(workspace, flags.base);
    if (baseTip.commit !== base.commit) laterBase = baseTip;
  }

  const options = { ...optionsAt(workspace, head), laterBase };
  const touched = base && touchedIn(workspace, base, head);
  const reviews = await reviewAll(options, { head, base, touched });
  return { ...reviews, workspace, head, baseCommit: base?.commit };
}

/** Shows the errors among the findings, and ends the command. */
export function refuseBrokenTree(
  findings: readonly Finding[],
  versions: readonly string[],
): never {
  const errors = findings.filter(({ severity }) => severity === 'error');
  sayFindings(errors, versions);
  const count = plural(errors.length, 'error');
  throw new NotFound(`The tree has ${count}, so there is no composition.`);
}

/** For the commands whose answer means nothing while inheritance is broken. */
export function loadValidProject(
  flags: TreeFlags & BaseFlags,
): Project & { workspace: Workspace } {
  const workspace = openWorkspace(flags);
  const head = headStore(workspace, flags.head);
  const project = loadProject(head, optionsAt(workspace, head));
  requireOneTree(project);

  const errors = inheritanceErrors(project.composition);
  if (errors.length > 0) refuseBrokenTree(errors, project.composition.names);
  return { ...project, workspace };
}
