import { writeFiles } from '../../edit/write-files.js';
import { UsageError } from '../../model/errors.js';
import type { Place } from '../../model/findings.js';
import { plural, printable, widest } from '../../model/words.js';
import { loadConfig, loadProject } from '../../review/project.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import {
  headStore,
  openWorkspace,
  type Workspace,
} from '../../review/workspace.js';
import { cellsAt } from '../../source/compose/composition.js';
import { folderStore } from '../../store/folder-store.js';
import type { Store } from '../../store/store.js';
import type { TreeFlags } from '../options.js';
import { print, say } from '../terminal.js';

const MOST_LISTED = 20;

function listed(title: string, places: readonly Place[]): string[] {
  const lines = places
    .slice(0, MOST_LISTED)
    .map(({ file, line }) => `  ${file}:${line}`);
  if (places.length > lines.length) {
    lines.push(`  and ${places.length - lines.length} more`);
  }
  return lines.length > 0 ? [title, ...lines] : [];
}

async function newCopy(
  store: Store,
  { root, options }: Workspace,
  version: string,
  source?: string,
): Promise<number> {
  const { planNewCopy } = await import('../../edit/index.js');
  const { edits, from, place, renamed, guessed, kept } = planNewCopy(
    store,
    loadProject(store, options).composition,
    version,
    source,
  );
  writeFiles(root, edits);
  const lines = [
    `Copied ${from} to ${place}: ${plural(new Set(edits.map(({ file }) => file)).size, 'file')}, with the new name in ${plural(renamed, 'line')}.`,
    ...listed(
      'Check these lines, which have the new name although no earlier version shows that they should:',
      guessed,
    ),
    ...listed(
      `Check these lines, which still say ${from} since they seem to speak of something else:`,
      kept,
    ),
  ];
  await print(lines.map((line) => `${printable(line)}\n`));
  return 0;
}

export async function run(
  flags: TreeFlags & { from?: string },
  version: string,
): Promise<number> {
  const workspace = openWorkspace(flags);
  const { root, options } = workspace;
  const store = headStore(workspace);
  if (loadConfig(store, options).copies !== undefined) {
    return newCopy(store, workspace, version, flags.from);
  }
  if (flags.from !== undefined) {
    throw new UsageError(
      '`--from` is for full copies. A level of a tree inherits instead.',
    );
  }
  const { planNewVersion } = await import('../../edit/index.js');
  const { draft, composition, position } = planNewVersion(
    folderStore(root),
    options,
    version,
  );
  writeFiles(
    root,
    [...draft].map(([file, bytes]) => ({ file, bytes })),
  );
  const cells = cellsAt(composition, position);
  const width = widest(cells.map(({ name }) => name));
  const lines = [
    ...[...draft.keys()].map((file) => `Wrote ${file}`),
    `${composition.names[position]} inherits ${cells.length > 0 ? `${plural(cells.length, 'attribute')}:` : 'no attribute.'}`,
    ...cells.map(
      ({ name, own }) =>
        `  ${name.padEnd(width)}  last declared in ${own.layer.file}`,
    ),
  ];
  await print(lines.map((line) => `${printable(line)}\n`));
  const errors = inheritanceErrors(composition);
  if (errors.length > 0) {
    say(
      `The tree has ${plural(errors.length, 'error')}. \`semverist check\` shows more.`,
    );
  }
  return 0;
}
