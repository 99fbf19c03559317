import type { Finding } from '../model/findings.js';
import { nearest } from '../model/suggest.js';
import { requireVersion } from '../model/version/scheme.js';
import { plural, quote } from '../model/words.js';
import { renderFindings } from '../render/text.js';
import { attributeNamed } from '../review/inspect/lookup.js';
import { requireOneTree } from '../review/parts.js';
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
import {
  cellAt,
  type Composition,
  isPresent,
  type PresentCell,
} from '../source/compose/composition.js';
import type { Store } from '../store/store.js';
import { NotFound } from './not-found.js';
import type { BaseFlags, TreeFlags } from './options.js';
import { hasColour } from './terminal.js';

export async function reviewOf(
  flags: TreeFlags & BaseFlags,
): Promise<
  Reviews & { workspace: Workspace; head: Store; baseCommit?: string }
> {
  const workspace = openWorkspace(flags);
  const head = headStore(workspace, flags.head);
  const base =
    flags.base === undefined
      ? undefined
      : baseStore(workspace, flags.base, head);
  const tip =
    flags.base === undefined ? undefined : headStore(workspace, flags.base);
  const laterBase = tip?.commit === base?.commit ? undefined : tip;
  const reviews = await reviewAll(
    { ...optionsAt(workspace, head), laterBase },
    {
      head,
      base,
      touched: base && touchedIn(workspace, base, head),
    },
  );
  return { ...reviews, workspace, head, baseCommit: base?.commit };
}

/** Shows the errors, and gives what to throw. */
export function brokenTree(
  findings: readonly Finding[],
  versions: readonly string[],
): NotFound {
  const errors = findings.filter(({ severity }) => severity === 'error');
  process.stderr.write(
    renderFindings(errors, versions, hasColour(process.stderr)),
  );
  return new NotFound(
    `The tree has ${plural(errors.length, 'error')}, so there is no composition.`,
  );
}

/** For the commands whose answer means nothing while inheritance is broken. */
export function soundProject(
  flags: TreeFlags & BaseFlags,
): Project & { workspace: Workspace } {
  const workspace = openWorkspace(flags);
  const head = headStore(workspace, flags.head);
  const project = loadProject(head, optionsAt(workspace, head));
  requireOneTree(project);
  const errors = inheritanceErrors(project.composition);
  if (errors.length === 0) return { ...project, workspace };
  throw brokenTree(errors, project.composition.names);
}

export function positionsOf(
  { versions, names, scheme, copies }: Composition,
  wanted: string,
): number[] {
  const positions = scheme.select(
    versions,
    copies?.series.aliases.get(wanted) ?? wanted,
  );
  if (positions.length > 0) return positions;
  const likely = scheme.read(wanted) && nearest(wanted, names, 2);
  const hint = likely ? ` Did you mean ${quote(likely)}?` : '';
  throw new NotFound(
    `No version matches ${quote(wanted)}. The tree goes from ${names[0]} to ${names.at(-1)}.${hint}`,
  );
}

export function positionOf(composition: Composition, version: string): number {
  requireVersion(composition.scheme, version);
  return positionsOf(composition, version)[0] as number;
}

export function unknownName({ layers }: Composition, name: string): NotFound {
  const likely = nearest(
    name,
    new Set(layers.map((layer) => layer.name)),
    Math.max(2, name.length / 2),
  );
  const hint =
    likely === undefined
      ? '`semverist inspect` lists the names.'
      : `Did you mean ${quote(likely)}?`;
  return new NotFound(`The tree declares no ${quote(name)}. ${hint}`);
}

export function requireCell(
  composition: Composition,
  attribute: string,
  position: number,
): PresentCell {
  const name = attributeNamed(composition, attribute);
  const cell = cellAt(composition, name, position);
  if (isPresent(cell)) return cell;
  if (!composition.layers.some((layer) => layer.name === name)) {
    throw unknownName(composition, name);
  }
  const why = cell
    ? `${quote(cell.own.layer.file)} deletes it.`
    : '`semverist inspect` shows where it is.';
  throw new NotFound(
    `${composition.names[position]} has no attribute ${quote(name)}. ${why}`,
  );
}
