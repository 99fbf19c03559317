import { planNewCopy, planNewVersion } from '../../edit/index.js';
import { writeFiles } from '../../edit/write-files.js';
import { UsageError } from '../../model/errors.js';
import type { Place } from '../../model/findings.js';
import { plural, widest } from '../../model/words.js';
import { loadConfig, loadProject } from '../../review/project.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import {
  headStore,
  openWorkspace,
  type Workspace,
} from '../../review/workspace.js';
import { cellsAt, type Composition } from '../../source/compose/composition.js';
import { folderStore } from '../../store/folder-store.js';
import type { Store } from '../../store/store.js';
import { EXIT } from '../exit-codes.js';
import type { TreeFlags } from '../options.js';
import { print, printableLines, say } from '../terminal.js';

const MOST_LISTED = 20;

function placeList(title: string, places: readonly Place[]): string[] {
  if (places.length === 0) return [];
  const lines = places
    .slice(0, MOST_LISTED)
    .map(({ file, line }) => `  ${file}:${line}`);
  if (places.length > MOST_LISTED) {
    lines.push(`  and ${places.length - MOST_LISTED} more`);
  }
  return [title, ...lines];
}

async function newCopy(
  store: Store,
  { root, options }: Workspace,
  version: string,
  versionToCopy?: string,
): Promise<void> {
  const { composition } = loadProject(store, options);
  const plan = planNewCopy(store, composition, version, versionToCopy);
  writeFiles(root, plan.edits);

  const files = new Set(plan.edits.map(({ file }) => file));
  const lines = [
    `Copied ${plan.from} to ${plan.place}: ${plural(files.size, 'file')}, ` +
      `with the new name in ${plural(plan.renamed, 'line')}.`,
    ...placeList(
      'Check these lines, which have the new name ' +
        'although no earlier version shows that they should:',
      plan.guessed,
    ),
    ...placeList(
      `Check these lines, which still say ${plan.from} ` +
        'since they seem to speak of something else:',
      plan.kept,
    ),
  ];
  await print(printableLines(lines));
}

function inheritanceLines(
  composition: Composition,
  position: number,
): string[] {
  const version = composition.names[position];
  const cells = cellsAt(composition, position);
  if (cells.length === 0) return [`${version} inherits no attribute.`];

  const width = widest(cells.map(({ name }) => name));
  const lines = cells.map(
    ({ name, own }) =>
      `  ${name.padEnd(width)}  last declared in ${own.layer.file}`,
  );
  return [
    `${version} inherits ${plural(cells.length, 'attribute')}:`,
    ...lines,
  ];
}

async function newLevel(
  { root, options }: Workspace,
  version: string,
): Promise<void> {
  const store = folderStore(root);
  const { draft, composition, position } = planNewVersion(
    store,
    options,
    version,
  );
  const edits = [...draft].map(([file, bytes]) => ({ file, bytes }));
  writeFiles(root, edits);

  const lines = [
    ...edits.map(({ file }) => `Wrote ${file}`),
    ...inheritanceLines(composition, position),
  ];
  await print(printableLines(lines));

  const errors = inheritanceErrors(composition);
  if (errors.length > 0) {
    const count = plural(errors.length, 'error');
    say(`The tree has ${count}. \`semverist check\` shows more.`);
  }
}

export async function run(
  flags: TreeFlags & { from?: string },
  version: string,
): Promise<number> {
  const workspace = openWorkspace(flags);
  const store = headStore(workspace);
  const areCopies = loadConfig(store, workspace.options).copies !== undefined;
  if (!areCopies && flags.from !== undefined) {
    throw new UsageError(
      '`--from` is for full copies. A level of a tree inherits instead.',
    );
  }

  if (areCopies) {
    await newCopy(store, workspace, version, flags.from);
  } else {
    await newLevel(workspace, version);
  }
  return EXIT.fine;
}
