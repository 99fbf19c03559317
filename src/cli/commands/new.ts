import { plural, printable, widest } from '../../model/words.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import { cellsAt } from '../../source/compose/composition.js';
import { writeFiles } from '../../edit/write-files.js';
import { openWorkspace } from '../../review/workspace.js';
import { folderStore } from '../../store/folder-store.js';
import type { TreeFlags } from '../options.js';
import { print, say } from '../terminal.js';

export async function run(flags: TreeFlags, version: string): Promise<number> {
  const { root, options } = openWorkspace(flags);
  const { planNewVersion } = await import('../../edit/index.js');
  const { draft, composition, position } = planNewVersion(folderStore(root), options, version);
  writeFiles(
    root,
    [...draft].map(([file, bytes]) => ({ file, bytes })),
  );
  const cells = cellsAt(composition, position);
  const width = widest(cells.map(({ name }) => name));
  const lines = [
    ...[...draft.keys()].map((file) => `Wrote ${file}`),
    `${composition.names[position]} inherits ${cells.length > 0 ? `${plural(cells.length, 'attribute')}:` : 'no attribute.'}`,
    ...cells.map(({ name, own }) => `  ${name.padEnd(width)}  last declared in ${own.layer.file}`),
  ];
  await print(lines.map((line) => `${printable(line)}\n`));
  const errors = inheritanceErrors(composition);
  if (errors.length > 0)
    say(`The tree has ${plural(errors.length, 'error')}. \`semverist check\` shows more.`);
  return 0;
}
