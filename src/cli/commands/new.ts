import { planNewCopy, planNewVersion } from '../../edit/index.js';
import type { CopiedLine } from '../../edit/new-copy.js';
import { writeFiles } from '../../edit/write-files.js';
import { UsageError } from '../../model/errors.js';
import { isPrerelease } from '../../model/version/level.js';
import { plural, quote, shorten, widest } from '../../model/words.js';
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
const LONGEST_LINE = 100;

function listedLine({ file, line, text }: CopiedLine): string {
  return `  ${file}:${line}: ${shorten(text.trim(), LONGEST_LINE)}`;
}

function placeList(title: string, places: readonly CopiedLine[]): string[] {
  if (places.length === 0) return [];
  const lines = places.slice(0, MOST_LISTED).map(listedLine);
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
  if (cells.length === 0) return [`${version} inherits no attributes.`];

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

/** Why a new version lacks attributes that the version before it has. */
function freshStartLines(composition: Composition, position: number): string[] {
  const { versions, names, config } = composition;
  const previous = versions[position - 1];
  const version = versions[position];
  if (!previous || !version) return ['No version comes before it.'];

  const inherited = new Set(
    cellsAt(composition, position).map(({ name }) => name),
  );
  const lacksSome = cellsAt(composition, position - 1).some(
    ({ name }) => !inherited.has(name),
  );
  if (!lacksSome) return [];

  const { inheritance } = config;
  const isNewMajor = previous.numbers[0] !== version.numbers[0];
  const setting = quote(`inheritance: ${inheritance}`);
  const earlier = names[position - 1];
  if (inheritance === 'lazy' && isNewMajor) {
    return [
      `A new major starts afresh under ${setting}. ` +
        'With `inheritance: continuous`, every major inherits from the one before.',
    ];
  }
  if (inheritance === 'none' || inheritance === 'implied') {
    return [`Under ${setting}, what ${earlier} declares does not reach it.`];
  }
  if (isPrerelease(version) && config.prereleases === 'isolated') {
    return ['A prerelease starts afresh under `prereleases: isolated`.'];
  }
  if (isPrerelease(previous) && !config.forwardPrereleases) {
    return [
      `It inherits from ${earlier} only with \`forwardPrereleases: true\`.`,
    ];
  }
  return [];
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
    ...freshStartLines(composition, position),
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
