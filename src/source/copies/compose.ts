// A series of copies as a composition: each file is the only layer of its
// attribute, in its own version alone.

import { schemeOf } from '../../model/config/scheme.js';
import type { Config } from '../../model/config/settings.js';
import { ContentError } from '../../model/errors.js';
import { entryOf, groupBy } from '../../model/maps.js';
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
import { newStack } from '../compose/stack.js';
import { type Content, emptyTree, type Tree } from '../declaration.js';
import { type Blobs, newBlobs } from './blobs.js';
import { readingOf } from './content.js';
import { copiesLayout } from './layout.js';
import { attributeNames, innerPath } from './names.js';
import { textAmong } from './selection.js';
import { type CopyFile, type Series, versionNames } from './series.js';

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
  const positions = new Map(versions.map(({ key }, at) => [key, at]));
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
    const reading =
      isText(file) || file.mode === MODES.link ? 'text' : readingOf(file.path);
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
      // Only its content tells whether a file is data, so this too waits until
      // it is asked for.
      get kind() {
        return content.format ? 'data' : endingOf(name);
      },
    };
  });
}

function cellsOfCopies(layers: readonly Layer[], config: Config): Cells {
  const bottom = newStack(config);
  const cells = layers.map((layer): PresentCell => {
    const { from, to } = layer.spans[0] as Span;
    const own = {
      layer,
      lastContent: layer,
      lastFilled: layer,
      broken: false,
      folderGroups: [],
      lists: [],
    };
    return {
      from,
      to,
      name: layer.name,
      own,
      shared: [],
      stack: newStack(config, layer, bottom),
    };
  });
  const byName = [...groupBy(cells, ({ name }) => name)].sort(
    ([one], [other]) => compareText(one, other),
  );
  return {
    attributes: new Map(byName),
    present: byName.flatMap(([, each]) => each),
    shared: [],
    without: () => undefined,
  };
}

/** A file that lies outside a version, which a reference may lead to. */
function neighbourIn(
  { store }: Series,
  blobs: Blobs,
  path: string,
): Content | undefined {
  try {
    const real = resolveInside(store, path);
    if (store.kind(real) !== 'file') return undefined;
    return blobs.contentOf(
      store,
      { path, real, mode: MODES.file },
      readingOf(path),
    );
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

function composeSide(
  side: Side,
  names: Map<CopyFile, string>,
  blobs: Blobs,
): Composition {
  const { series, config } = side;
  const scheme = schemeOf(config);
  const versions = orderedVersions(series, config, scheme);
  const layers = layersOfCopies(side, versions, names, blobs);
  const files = new Map(series.files.map((file) => [file.path, file]));
  const firstFiles = new Map(
    layers.toReversed().map(({ level, file }) => [level, file]),
  );
  const neighbours = new Map<string, Content | undefined>();
  const tree: Tree = {
    ...emptyTree(series.pattern.text, 'copies'),
    levels: versions.map((level) => ({
      level,
      file: firstFiles.get(level) ?? '',
      line: 1,
    })),
    declarations: layers,
    ignored: series.ignored,
  };
  const copies: Copies = {
    series,
    preload: (wanted) =>
      blobs.preload(
        series.store,
        wanted.flatMap(({ file }) => files.get(file) ?? []),
      ),
    neighbour: (path) =>
      entryOf(neighbours, path, () => neighbourIn(series, blobs, path)),
  };
  return {
    tree,
    config,
    scheme,
    layout: copiesLayout(series, layers),
    copies,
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

/** Two states of one series, whose attributes are named alike. */
export function composeBoth(
  base: Side,
  head: Side,
  blobs = newBlobs(),
): { base: Composition; head: Composition } {
  blobs.identify([head.series, base.series]);
  const names = attributeNames([base.series, head.series]);
  // The head goes first, so that a blob that both have is read from the disk
  // where there is one.
  const later = composeSide(head, names, blobs);
  return { base: composeSide(base, names, blobs), head: later };
}
