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
import { blaming } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { configText, withLearning } from '../config-text.js';
import { type Edit, writeFiles } from '../write-files.js';
import {
  type Choice,
  copiesSetUp,
  type SetUp,
  survey,
  treeSetUp,
} from './survey.js';

const WORKFLOW = '.github/workflows/semverist.yml';

function workflowText(directory: string): string {
  const inputs =
    directory === ''
      ? ''
      : `        with:\n          working-directory: ${JSON.stringify(directory)}\n`;
  return `name: Versions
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
${inputs}`;
}

const MOST_CHOICES = 6;

export interface Dialogue {
  say(line: string): void;
  /**
   * Has a person pick one of some labels, and gives its position. Absent when
   * there is nobody to ask.
   */
  choose?: (labels: string[]) => Promise<number>;
}

/** A new tree, for a repository that keeps no versions yet. */
function emptyTreeSetUp(
  store: Store,
  directory: string,
  source: string,
): SetUp & { edits: Edit[] } {
  if (formatOf(source)) {
    throw new UsageError(
      `${quote(source)} does not exist. Write the tree in it first, or name a folder.`,
    );
  }
  const folder = pathFrom(directory, source);
  if (
    store.kind(folder) !== undefined &&
    filesUnder(store, folder).length > 0
  ) {
    throw new UsageError(
      `Found no versions, and ${quote(source)} holds other files. Name the copies with \`--copies PATTERN\`, or a new folder with \`--source\`.`,
    );
  }
  return {
    ...treeSetUp(source),
    found: `Found no versions, so a tree starts with an empty ${quote(`${source}/1.0.0`)}. If you keep full copies, delete it and semverist.yml, and run: semverist init --copies PATTERN`,
    edits: [{ file: `${folder}/1.0.0/.gitkeep`, bytes: Buffer.alloc(0) }],
  };
}

async function findSetUp(
  store: Store,
  { directory, source, copies }: ProjectOptions,
  dialogue: Dialogue,
): Promise<SetUp & { edits?: Edit[]; remarks?: string[] }> {
  if (copies && source !== undefined) {
    throw new UsageError('Give either `--copies` or `--source`.');
  }
  if (copies) return copiesSetUp(store, directory, copies);
  if (
    source !== undefined &&
    store.kind(pathFrom(directory, source)) === 'file'
  ) {
    return treeSetUp(source);
  }
  const { choices, passedOver } = survey(
    store,
    directory,
    source === undefined ? '' : pathFrom('', source),
  );
  const remarks =
    passedOver.length > 0
      ? [
          `Passed over, as tests, vendored code or the like: ${listOf(passedOver.map(quote), 3)}.`,
        ]
      : [];
  if (choices.length === 0) {
    return {
      ...emptyTreeSetUp(store, directory, source ?? DEFAULT_SOURCE),
      remarks,
    };
  }

  const labels = choices.map(({ label }) => label);
  const asks = dialogue.choose !== undefined && choices.length > 1;
  const chosen = asks
    ? await dialogue.choose?.(labels.slice(0, MOST_CHOICES))
    : 0;
  const others = labels.filter((_, at) => at !== chosen).map(quote);
  if (others.length > 0) {
    remarks.unshift(
      `Other candidates, which \`copies\` in semverist.yml can list too: ${listOf(others, MOST_CHOICES)}.`,
    );
  }
  return { ...(choices[chosen ?? 0] as Choice).setUp(), remarks };
}

/**
 * Writes a configuration and a workflow, each unless there is one. Tells
 * whether the configuration is new.
 */
export async function init(
  workspace: Workspace,
  dialogue: Dialogue,
): Promise<boolean> {
  const { root, options } = workspace;
  const store = headStore(workspace);
  const existing = findConfig(store, options.directory)?.file;
  const edits: Edit[] = [];
  if (existing === undefined) {
    const setUp = await findSetUp(store, options, dialogue).catch(
      (error: unknown) => {
        throw error instanceof ContentError
          ? new UsageError(
              `The files cannot be looked through. ${error.message}`,
            )
          : error;
      },
    );
    for (const line of [setUp.found, ...(setUp.remarks ?? [])]) {
      dialogue.say(line);
    }
    edits.push(
      {
        file: joinPath(options.directory, 'semverist.yml'),
        bytes: Buffer.from(configText(withLearning(setUp.settings))),
      },
      ...(setUp.edits ?? []),
    );
  } else {
    dialogue.say(`Kept ${existing}`);
    if ((options.copies ?? options.source) !== undefined) {
      dialogue.say(
        'The flag was not used. Edit that file, or delete it and run this again.',
      );
    }
  }
  if (store.kind(WORKFLOW)) {
    dialogue.say(`Kept ${WORKFLOW}`);
  } else {
    edits.push({
      file: WORKFLOW,
      bytes: Buffer.from(workflowText(options.directory)),
    });
  }
  writeFiles(
    root,
    edits.map(({ file, bytes }) => ({
      file: blaming(file, () => resolveInside(store, file)),
      bytes,
    })),
  );
  for (const { file } of edits) dialogue.say(`Wrote ${file}`);
  return existing === undefined;
}
