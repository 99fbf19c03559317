// This folder is `semverist init`, which finds the versions that a repository
// keeps and writes a configuration and a workflow for them.
//
// Start at `init` below. survey.ts lists what could be watched, trees.ts tells
// a tree from copies, and setups.ts gives the settings for the user's choice.

import { DEFAULT_SOURCE } from '../../model/config/settings.js';
import { ContentError, UsageError } from '../../model/errors.js';
import { formatOf } from '../../model/value/parse.js';
import { listOf, quote } from '../../model/words.js';
import type { ProjectOptions } from '../../review/project.js';
import { headStore, type Workspace } from '../../review/workspace.js';
import { findConfig } from '../../source/config-file.js';
import { filesUnder } from '../../store/files.js';
import { resolveInside } from '../../store/links.js';
import { joinPath, pathFrom } from '../../store/paths.js';
import { blamingFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { configText, withLearning } from '../config-text.js';
import { type Edit, writeFiles } from '../write-files.js';
import { copiesSetup, type Setup, treeSetup } from './setups.js';
import { type Choice, survey } from './survey.js';

interface Dialogue {
  say(line: string): void;
  /**
   * Lets a person pick one of some labels, and gives its index. Absent when
   * there is nobody to ask.
   */
  choose?: (labels: string[]) => Promise<number>;
}

interface InitPlan extends Setup {
  /** The files to write besides the configuration and the workflow. */
  edits?: Edit[];
  /** What else the user should know about the search. */
  remarks?: string[];
}

const WORKFLOW_FILE = '.github/workflows/semverist.yml';
const WORKFLOW = `name: Versions
on: pull_request
permissions:
  contents: read # to read the base
  pull-requests: write # to comment
jobs:
  semverist:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: org/semverist-action@v1
`;
const MOST_CHOICES = 6;

function workflowText(directory: string): string {
  if (directory === '') return WORKFLOW;
  return (
    WORKFLOW +
    '        with:\n' +
    `          working-directory: ${JSON.stringify(directory)}\n`
  );
}

/** A new tree, for a repository that keeps no versions yet. */
function planEmptyTree(
  store: Store,
  directory: string,
  source: string,
): InitPlan {
  if (formatOf(source)) {
    throw new UsageError(
      `${quote(source)} does not exist. ` +
        'Write the tree in it first, or name a folder.',
    );
  }

  const folder = pathFrom(directory, source);
  const hasFiles =
    store.kind(folder) !== undefined && filesUnder(store, folder).length > 0;
  if (hasFiles) {
    throw new UsageError(
      `Found no versions, and ${quote(source)} holds other files. ` +
        'Name the copies with `--copies PATTERN`, ' +
        'or a new folder with `--source`.',
    );
  }

  const firstLevel = quote(`${source}/1.0.0`);
  return {
    settings: treeSetup(source).settings,
    found:
      `Found no versions, so a tree starts with an empty ${firstLevel}. ` +
      'If you keep full copies, delete it and semverist.yml, ' +
      'and run: semverist init --copies PATTERN',
    edits: [{ file: `${folder}/1.0.0/.gitkeep`, bytes: Buffer.alloc(0) }],
  };
}

/** Asks when there is a choice and somebody to ask, or else takes the first. */
async function pickChoice(
  choices: readonly Choice[],
  dialogue: Dialogue,
): Promise<Choice> {
  let index = 0;
  if (dialogue.choose && choices.length > 1) {
    const labels = choices.slice(0, MOST_CHOICES).map(({ label }) => label);
    index = await dialogue.choose(labels);
  }
  return choices[index] as Choice;
}

async function planInit(
  store: Store,
  { directory, source, copies }: ProjectOptions,
  dialogue: Dialogue,
): Promise<InitPlan> {
  if (copies && source !== undefined) {
    throw new UsageError('Give either `--copies` or `--source`.');
  }
  if (copies) return copiesSetup(store, directory, copies);
  if (
    source !== undefined &&
    store.kind(pathFrom(directory, source)) === 'file'
  ) {
    return treeSetup(source);
  }

  const within = source === undefined ? '' : pathFrom('', source);
  const { choices, passedOver } = survey(store, directory, within);
  const remarks: string[] = [];
  if (passedOver.length > 0) {
    const listed = listOf(passedOver.map(quote), 3);
    remarks.push(
      `Passed over, as tests, vendored code or the like: ${listed}.`,
    );
  }
  if (choices.length === 0) {
    return {
      ...planEmptyTree(store, directory, source ?? DEFAULT_SOURCE),
      remarks,
    };
  }

  const chosen = await pickChoice(choices, dialogue);
  const others = choices.filter((choice) => choice !== chosen);
  if (others.length > 0) {
    const labels = others.map(({ label }) => quote(label));
    remarks.unshift(
      'Other candidates, which `copies` in semverist.yml can list too: ' +
        `${listOf(labels, MOST_CHOICES)}.`,
    );
  }
  return { ...chosen.setUp(), remarks };
}

/** Tells the user what was found, and gives the edits that configure it. */
async function configEdits(
  store: Store,
  options: ProjectOptions,
  dialogue: Dialogue,
): Promise<Edit[]> {
  let plan: InitPlan;
  try {
    plan = await planInit(store, options, dialogue);
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    throw new UsageError(
      `The files cannot be looked through. ${error.message}`,
    );
  }

  const { settings, found, remarks = [], edits = [] } = plan;
  for (const line of [found, ...remarks]) dialogue.say(line);
  const config = {
    file: joinPath(options.directory, 'semverist.yml'),
    bytes: Buffer.from(configText(withLearning(settings))),
  };
  return [config, ...edits];
}

/**
 * Writes a configuration and a workflow, and keeps either if it exists already.
 * Tells whether the configuration is new.
 */
export async function init(
  workspace: Workspace,
  dialogue: Dialogue,
): Promise<boolean> {
  const { root, options } = workspace;
  const store = headStore(workspace);
  const existingConfig = findConfig(store, options.directory)?.file;

  let edits: Edit[] = [];
  if (existingConfig === undefined) {
    edits = await configEdits(store, options, dialogue);
  } else {
    dialogue.say(`Kept ${existingConfig}`);
    if (options.copies !== undefined || options.source !== undefined) {
      dialogue.say(
        'The flag was not used. ' +
          'Edit that file, or delete it and run this again.',
      );
    }
  }

  if (store.kind(WORKFLOW_FILE)) {
    dialogue.say(`Kept ${WORKFLOW_FILE}`);
  } else {
    const bytes = Buffer.from(workflowText(options.directory));
    edits.push({ file: WORKFLOW_FILE, bytes });
  }

  const resolved = edits.map(({ file, bytes }) => ({
    file: blamingFile(file, () => resolveInside(store, file)),
    bytes,
  }));
  writeFiles(root, resolved);
  for (const { file } of edits) dialogue.say(`Wrote ${file}`);
  return existingConfig === undefined;
}
