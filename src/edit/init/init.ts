import { join, posix } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import { DEFAULT_SOURCE } from '../../model/config/settings.js';
import { type Edit, writeFiles } from '../write-files.js';
import { loadProject } from '../../review/project.js';
import type { Workspace } from '../../review/workspace.js';
import { findConfig } from '../../source/config-file.js';
import { folderStore } from '../../store/folder-store.js';
import { resolveInside } from '../../store/links.js';
import { overlay } from '../../store/memory-store.js';
import { joinPath, pathFrom } from '../../store/paths.js';
import { blaming } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { formatOf } from '../../model/value/parse.js';
import { configText, type Setting } from '../config-text.js';
import { importCopies } from '../import/import.js';
import { findVersioned, holdsCopies } from './survey.js';

const WORKFLOW = '.github/workflows/semverist.yml';

function workflowText(directory: string): string {
  const inputs =
    directory === '' ? '' : `        with:\n          working-directory: ${JSON.stringify(directory)}\n`;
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

const AS_COPIES: Setting[] = [
  ['inheritance', 'none', 'Each version is a full copy. `semverist import` turns them into a tree.'],
  ['defaultName', false, 'A file named `default` is an ordinary one here.'],
];

/** The configuration for what the folder holds, and what to tell the user. */
function setUp({ root, options }: Workspace, store: Store, say: (line: string) => void): Edit[] {
  const { directory } = options;
  const named = options.source === undefined ? undefined : pathFrom(directory, options.source);
  const folder = named ?? findVersioned(store, directory);
  const source = folder === undefined ? DEFAULT_SOURCE : posix.relative(`/${directory}`, `/${folder}`) || '.';
  const configOf = (more: Setting[]): { file: string; bytes: Buffer } => ({
    file: joinPath(directory, 'semverist.yml'),
    bytes: Buffer.from(configText([['source', source, 'The folder that holds the tree.'], ...more])),
  });
  if (folder === undefined || store.kind(folder) === undefined) {
    if (formatOf(source))
      throw new UsageError(`${quote(source)} does not exist. Write the tree in it first, or name a folder.`);
    say('Found no versions, so the tree starts with an empty 1.0.0.');
    return [configOf([]), { file: pathFrom(directory, `${source}/1.0.0/.gitkeep`), bytes: Buffer.alloc(0) }];
  }
  const isCopies = store.kind(folder) === 'folder' && holdsCopies(store, folder);
  const config = configOf(isCopies ? AS_COPIES : []);
  const { composition } = loadProject(overlay(store, new Map([[config.file, config.bytes]])), { directory });
  const isTree =
    composition.tree.faults.every(({ rule }) => rule !== 'bad-version') &&
    (!isCopies || inheritanceErrors(composition).length === 0);
  if (
    isTree ||
    (!isCopies && composition.versions.length > 0) ||
    store.kind(joinPath(directory, DEFAULT_SOURCE))
  ) {
    say(
      isCopies || !isTree
        ? `Found full copies in ${quote(source)}. To make a tree of them, run: semverist import ${source} --out NEW_FOLDER`
        : `Found a tree in ${quote(source)}. If its versions are full copies after all, set \`inheritance: none\`.`,
    );
    return [config];
  }
  // No configuration can read these copies where they are.
  const { versions, skipped } = importCopies({ copies: join(root, folder), out: join(root, directory) });
  for (const each of skipped) say(`Skipped: ${each}`);
  say(
    `Found ${versions.length} full copies in ${quote(source)}, and imported them into ${quote(DEFAULT_SOURCE)}. The copies are as they were.`,
  );
  return [];
}

/** Writes a configuration and a workflow, each unless there is one. */
export function init(workspace: Workspace, say: (line: string) => void): void {
  const { root, options } = workspace;
  const store = folderStore(root);
  const existing = findConfig(store, options.directory)?.file;
  if (existing !== undefined) say(`Kept ${existing}`);
  const edits = existing === undefined ? setUp(workspace, store, say) : [];
  if (store.kind(WORKFLOW)) say(`Kept ${WORKFLOW}`);
  else edits.push({ file: WORKFLOW, bytes: Buffer.from(workflowText(options.directory)) });
  writeFiles(
    root,
    edits.map(({ file, bytes }) => ({ file: blaming(file, () => resolveInside(store, file)), bytes })),
  );
  for (const { file } of edits) say(`Wrote ${file}`);
}
