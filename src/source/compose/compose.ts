// This folder turns a tree's declarations into a composition, which knows every
// attribute of every version. It goes in these steps:
//
// 1. reach.ts and layer.ts: each declaration becomes a *layer*, which knows the
//    versions that the declaration applies to (its *reach*).
// 2. run.ts: the layers of one name that reach a version form a *run*.
// 3. cells.ts: consecutive versions in which an attribute has the same runs (of
//    its default, its groups and itself) form a *cell*.
// 4. stack.ts: the layers that count for a cell's value form its *stack*.
// 5. merge.ts: a stack is merged when its value is first asked for.
//
// Start with `compose` below, and with the types in composition.ts.

import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { type Level, nameOf } from '../../model/version/level.js';
import { joinSpans, type Span } from '../../model/version/spans.js';
import { versionsOf } from '../../model/version/versions.js';
import type { Content, Declaration, Tree } from '../declaration.js';
import { treeLayout } from '../tree/layout.js';
import { cellsOf } from './cells.js';
import type { Cells, Composition, NarrowedComposition } from './composition.js';
import { type Layer, layersOf } from './layer.js';
import { membersOf } from './membership.js';
import { reachIn } from './reach.js';
import { spanFrom } from './run.js';

/** The cells are worked out when they are first asked for. */
function compositionOf(
  tree: Tree,
  config: Config,
  versions: Level[],
  layers: Layer[],
): Composition {
  const scheme = schemeOf(config);
  const members = membersOf(layers, config);

  let cachedCells: Cells | undefined;
  function cells(): Cells {
    cachedCells ??= cellsOf(layers, members, config);
    return cachedCells;
  }

  return {
    tree,
    config,
    scheme,
    layout: treeLayout(tree, scheme),
    versions,
    names: versions.map(nameOf),
    layers,
    members,
    get attributes() {
      return cells().attributes;
    },
    get present() {
      return cells().present;
    },
    get shared() {
      return cells().shared;
    },
    without: (cell, layer) => cells().without(cell, layer),
  };
}

/** Finds the versions, and what each declaration reaches. */
export function compose(tree: Tree, config: Config): Composition {
  const { compare } = schemeOf(config);
  const levels = tree.levels.map(({ level }) => level);
  const filledLevels = new Set(tree.declarations.map(({ level }) => level.key));
  const versions = versionsOf(levels, filledLevels, config.versions, compare);

  const reach = reachIn(versions, config, compare);
  const allLayers = layersOf(tree.declarations, config, reach, compare);
  const rolesLeftOut: readonly string[] = config.older?.leftOut ?? [];
  const layers = allLayers.filter(({ role }) => !rolesLeftOut.includes(role));
  return compositionOf(tree, config, versions, layers);
}

function mayDecideReach({ local, members }: Content): boolean {
  return local !== undefined || members !== undefined;
}

/**
 * A composition as it would be with other contents in some files, which are
 * given by their paths. `config` must have the same settings as its own.
 */
export function withContents(
  { tree, versions, layers }: Composition,
  config: Config,
  contents: ReadonlyMap<string, Content>,
): Composition {
  function replaced<T extends Declaration>(declaration: T): T {
    const content = contents.get(declaration.file);
    return content ? { ...declaration, content } : declaration;
  }

  const newTree = { ...tree, declarations: tree.declarations.map(replaced) };
  const oldContents = tree.declarations
    .filter(({ file }) => contents.has(file))
    .map(({ content }) => content);
  if ([...oldContents, ...contents.values()].some(mayDecideReach)) {
    return compose(newTree, config);
  }
  return compositionOf(newTree, config, versions, layers.map(replaced));
}

function overlapsAny(span: Span, sortedSpans: readonly Span[]): boolean {
  const next = spanFrom(sortedSpans, span.from);
  return next !== undefined && next.from < span.to;
}

/**
 * Works out a composition's cells for some of its versions only, which saves
 * the work for all the layers that do not reach those versions.
 */
export function narrowed(
  whole: Composition,
  wanted: readonly Span[],
): NarrowedComposition {
  const validIn = joinSpans(wanted);
  // The cells of copies are already made, so there is nothing to save.
  if (whole.copies) return { ...whole, validIn };

  const reaching = whole.layers.filter(({ spans }) =>
    spans.some((span) => overlapsAny(span, validIn)),
  );
  if (reaching.length === whole.layers.length) return { ...whole, validIn };

  // Spreading `whole` here would call its getters, and make all of its cells.
  return {
    tree: whole.tree,
    config: whole.config,
    scheme: whole.scheme,
    layout: whole.layout,
    versions: whole.versions,
    names: whole.names,
    layers: whole.layers,
    members: whole.members,
    ...cellsOf(reaching, whole.members, whole.config),
    validIn,
  };
}
