// Plans a bump of the working tree, for the command line and the library.

import { withEdits } from '../edit/bump/edits.js';
import { type FileChoices, hasVersion } from '../edit/bump/files.js';
import { splitPointer } from '../edit/bump/targets.js';
import { listProjects } from '../review/monorepo.js';
import { loadConfig } from '../review/project.js';
import type { Review } from '../review/types.js';
import {
  headStore,
  type Location,
  openWorkspace,
  pathIn,
  type Workspace,
} from '../review/workspace.js';
import { checkBumpKind, needsTree } from './bump-kinds.js';
import { planProjectBump, type ProjectBumpRequest } from './local-project.js';
import type { BumpPlan } from './plan.js';

interface LocalRequest extends ProjectBumpRequest, Location {
  tagPrefix?: string;
}

export interface ProjectPlan extends BumpPlan {
  /** Set in a monorepo. */
  project?: string;
}

interface LocalBump {
  root: string;
  /** A monorepo has a plan for each project that has a version. */
  plans: ProjectPlan[];
  /** Set when a tree is broken. There are no plans then. */
  broken?: Review;
}

/**
 * The files that the request names may lie outside the current folder, so they
 * help to decide where the workspace's root is.
 */
function openWorkspaceFor(request: LocalRequest): Workspace {
  const { from, files = [] } = request;
  const targets = from === undefined ? files : [from, ...files];
  const paths = targets.map((target) => splitPointer(target)[0]);
  return openWorkspace(request, paths);
}

/** Makes the file of `FILE` or `FILE#/pointer` relative to the workspace. */
function targetIn(workspace: Workspace, target: string): string {
  const [file, ...pointer] = splitPointer(target);
  return [pathIn(workspace, file), ...pointer].join('#');
}

export async function planLocalBump(request: LocalRequest): Promise<LocalBump> {
  const workspace = openWorkspaceFor(request);
  const { root } = workspace;
  const choices: FileChoices = {
    from: request.from && targetIn(workspace, request.from),
    files: request.files?.map((target) => targetIn(workspace, target)),
    learn: request.learn,
  };
  checkBumpKind(request.kind, request.preid);

  const disk = headStore(workspace);
  const rootOptions = {
    ...workspace.options,
    tagPrefix: request.tagPrefix,
    treeOptional: !needsTree(request.kind),
  };
  const namesFiles = choices.from !== undefined || choices.files !== undefined;
  const projects = namesFiles
    ? [{ name: undefined, options: rootOptions }]
    : await listProjects(disk, loadConfig(disk, rootOptions), rootOptions);

  const plans: ProjectPlan[] = [];
  for (const { name, options } of projects) {
    // Projects may share a file, such as a lock file, so each project sees the
    // edits that are planned for the projects before it.
    const earlierEdits = plans.flatMap(({ edits }) => edits);
    const store = withEdits(disk, earlierEdits);
    if (name !== undefined) {
      const config = loadConfig(store, options);
      if (!hasVersion(store, config, options, choices)) continue;
    }

    const { plan, broken } = await planProjectBump(workspace, store, options, {
      ...request,
      ...choices,
    });
    if (!plan) return { root, plans: [], broken };
    plans.push({ ...plan, project: name });
  }
  return { root, plans };
}
