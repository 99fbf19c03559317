import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { nameOf } from '../../model/version/level.js';
import { joinSpans, type Span } from '../../model/version/spans.js';
import { versionsOf } from '../../model/version/versions.js';
import type { Tree } from '../declaration.js';
import { treeLayout } from '../tree/layout.js';
import { cellsOf } from './cells.js';
import type { Cells, Composition } from './composition.js';
import { layersOf } from './layer.js';
import { membersOf } from './membership.js';
import { reachIn } from './reach.js';
import { spanFrom } from './run.js';

/**
 * Finds the versions, and what each declaration reaches. The cells are worked
 * out when they are first asked for.
 */
export function compose(tree: Tree, config: Config): Composition {
  const scheme = schemeOf(config);
  const { compare } = scheme;
  const filled = new Set(tree.declarations.map(({ level }) => level.key));
  const levels = tree.levels.map(({ level }) => level);
  const versions = versionsOf(levels, filled, config.versions, compare);
  const leftOut: readonly string[] = config.older?.leftOut ?? [];
  const layers = layersOf(
    tree.declarations,
    config,
    reachIn(versions, config, compare),
    compare,
  ).filter(({ role }) => !leftOut.includes(role));
  const members = membersOf(layers, config);
  let made: Cells | undefined;
  const cells = (): Cells => (made ??= cellsOf(layers, members, config));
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

/**
 * The same composition in some of its versions, at the cost of only their
 * layers. Its other versions are wrong.
 */
export function narrowed(
  whole: Composition,
  wanted: readonly Span[],
): Composition {
  // The cells of copies are made already, and cost nothing until they are read.
  if (whole.copies) return whole;
  const { tree, config, scheme, layout, versions, names, layers, members } =
    whole;
  const spans = joinSpans(wanted);
  const reaching = layers.filter((layer) =>
    layer.spans.some(
      ({ from, to }) => (spanFrom(spans, from)?.from ?? to) < to,
    ),
  );
  if (reaching.length === layers.length) return whole;
  const cells = cellsOf(reaching, members, config);
  return {
    tree,
    config,
    scheme,
    layout,
    versions,
    names,
    layers,
    members,
    ...cells,
  };
}
