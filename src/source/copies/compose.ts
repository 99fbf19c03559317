// This folder reads versions that are kept as full copies, such as `docs/v1/`
// and `docs/v2/`. pattern.ts parses a pattern such as `docs/v{version}/`,
// series.ts finds the files that match it, and names.ts decides which files of
// different versions are the same attribute. discover.ts suggests a pattern
// when there is none.
//
// Start with `composeCopies` below, which makes a composition of a series.
// Nothing is inherited: each file is the only layer of its attribute, and
// reaches only its own version.

import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { ContentError } from '../../model/errors.js';
import { getOrCreate, groupBy } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { endingOf } from '../../model/value/parse.js';
import { type Level, nameOf, ROOT } from '../../model/version/level.js';
import type { Span } from '../../model/version/spans.js';
import { resolveInside } from '../../store/links.js';
import { MODES } from '../../store/store.js';
import type {
  Cells,
  Composition,
  Copies,
  PresentCell,
} from '../compose/composition.js';
import type { Layer } from '../compose/layer.js';
import type { Run } from '../compose/run.js';
import { newStack } from '../compose/stack.js';
import { type Content, emptyTree, type Tree } from '../declaration.js';
import { type Blobs, newBlobs } from './blobs.js';
import { readingOf } from './content.js';
import { copiesLayout } from './layout.js';
import { attributeNames, innerPath } from './names.js';
import { textAmong } from './selection.js';
import { type CopyFile, type Series, versionNames } from './series.js';

/**
 * One side of a comparison: a series with the configuration that it has there.
 */
export interface Side {
  series: Series;
  config: Config;
}

function layersOfCopies(
  { series, config }: Side,
  versions: readonly Level[],
  names: Map<CopyFile, string>,
  blobs: Blobs,
): Layer[] {
  const positions = new Map(
    versions.map(({ key }, position) => [key, position]),
  );
  const positionOf = ({ match }: CopyFile): number =>
    positions.get(match.version) as number;
  const nameOfFile = (file: CopyFile): string => names.get(file) as string;
  const isText = textAmong(series.files, config);

  const sorted = series.files.toSorted(
    (one, other) =>
      positionOf(one) - positionOf(other) ||
      compareText(nameOfFile(one), nameOfFile(other)),
  );
  return sorted.map((file, order) => {
    const name = nameOfFile(file);
    const from = positionOf(file);
    const isNeverParsed = isText(file) || file.mode === MODES.link;
    const reading = isNeverParsed ? 'text' : readingOf(file.path);
    const content = blobs.contentOf(series.store, file, reading);
    return {
      name,
      stem: name,
      role: 'attribute',
      level: versions[from] as Level,
      spans: [{ from, to: from + 1 }],
      order,
      file: file.path,
      output: innerPath(file.match),
      executable: file.mode === MODES.executable,
      content,
      // This is a getter because it takes reading the file to know if it is
      // data.
      get kind() {
        return content.format ? 'data' : endingOf(name);
      },
    };
  });
}

function cellsOfCopies(layers: readonly Layer[], config: Config): Cells {
  const emptyStack = newStack(config);
  const cells = layers.map((layer): PresentCell => {
    const { from, to } = layer.spans[0] as Span;
    const own: Run = {
      layer,
      lastContent: layer,
      lastNonEmpty: layer,
      broken: false,
      folderGroups: [],
      memberLists: [],
    };
    return {
      from,
      to,
      name: layer.name,
      own,
      shared: [],
      stack: newStack(config, layer, emptyStack),
    };
  });

  const byName = [...groupBy(cells, ({ name }) => name)].sort(
    ([one], [other]) => compareText(one, other),
  );
  return {
    attributes: new Map(byName),
    present: byName.flatMap(([, attributeCells]) => attributeCells),
    shared: [],
    without: () => undefined,
  };
}

/** Reads a file outside the copies, such as the target of a `$ref`. */
function neighbourIn(
  { store }: Series,
  blobs: Blobs,
  path: string,
): Content | undefined {
  try {
    const real = resolveInside(store, path);
    if (store.kind(real) !== 'file') return undefined;
    const file = { path, real, mode: MODES.file };
    return blobs.contentOf(store, file, readingOf(path));
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

export function orderedVersions(
  series: Series,
  config: Config,
  scheme = schemeOf(config),
): Level[] {
  return [...versionNames(series)]
    .map((name) => scheme.read(name) ?? { ...ROOT, key: name })
    .sort(
      (one, other) =>
        scheme.compare(one, other) || compareText(one.key, other.key),
    );
}

/** Copies are no tree, but the later steps expect their files listed as one. */
function treeOfCopies(
  series: Series,
  versions: readonly Level[],
  layers: Layer[],
): Tree {
  const firstFiles = new Map<Level, string>();
  for (const { level, file } of layers) {
    if (!firstFiles.has(level)) firstFiles.set(level, file);
  }
  return {
    ...emptyTree(series.pattern.text, 'copies'),
    levels: versions.map((level) => ({
      level,
      file: firstFiles.get(level) ?? '',
      line: 1,
    })),
    declarations: layers,
    ignored: series.ignored,
  };
}

function copiesOf(series: Series, blobs: Blobs): Copies {
  const filesByPath = new Map(series.files.map((file) => [file.path, file]));
  const neighbours = new Map<string, Content | undefined>();
  return {
    series,
    preload(declarations) {
      const files = declarations.flatMap(
        ({ file }) => filesByPath.get(file) ?? [],
      );
      blobs.preload(series.store, files);
    },
    neighbour: (path) =>
      getOrCreate(neighbours, path, () => neighbourIn(series, blobs, path)),
  };
}

function composeSide(
  side: Side,
  names: Map<CopyFile, string>,
  blobs: Blobs,
): Composition {
  const { series, config } = side;
  const scheme = schemeOf(config);
  const versions = orderedVersions(series, config, scheme);
  const layers = layersOfCopies(side, versions, names, blobs);
  return {
    tree: treeOfCopies(series, versions, layers),
    config,
    scheme,
    layout: copiesLayout(series, layers),
    copies: copiesOf(series, blobs),
    versions,
    names: versions.map(nameOf),
    layers,
    members: [],
    ...cellsOfCopies(layers, config),
  };
}

export function composeCopies(side: Side, blobs = newBlobs()): Composition {
  blobs.identify([side.series]);
  return composeSide(side, attributeNames([side.series]), blobs);
}

/** Composes both sides of a comparison, with the same names for attributes. */
export function composeBoth(
  base: Side,
  head: Side,
  blobs = newBlobs(),
): { base: Composition; head: Composition } {
  blobs.identify([head.series, base.series]);
  const names = attributeNames([base.series, head.series]);
  // The head goes first, because it is usually on disk. A file that both sides
  // have is then read from there, which is faster than asking git.
  const composedHead = composeSide(head, names, blobs);
  return { base: composeSide(base, names, blobs), head: composedHead };
}
