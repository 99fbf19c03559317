// Names the files of a copied version.

import { groupBy } from '../model/maps.js';
import type { Level } from '../model/version/level.js';
import type { Layer } from '../source/compose/layer.js';
import type { Layout } from '../source/layout.js';

/**
 * The path of each file's copy in a new version. The layout decides which names
 * follow the version. `rename` spells those names, as it spells the lines that
 * refer to them.
 */
export function newPaths(
  layout: Layout,
  layers: readonly Layer[],
  version: Level,
  rename: (text: string) => string,
): Map<Layer, string> {
  const newPlace = layout.placeOf(version);
  const oldPlace = layers[0] ? layout.placeOf(layers[0].level) : '';
  const isInFolder = ({ file }: Layer): boolean =>
    newPlace.endsWith('/') &&
    oldPlace.endsWith('/') &&
    file.startsWith(oldPlace);
  const underOldName = ({ file }: Layer): string =>
    newPlace + file.slice(oldPlace.length);

  function wantedPath(layer: Layer): string {
    const path = layout.pathOf(version, layer);
    if (!isInFolder(layer) || path === underOldName(layer)) return path;
    return newPlace + rename(layer.file.slice(oldPlace.length));
  }

  const paths = new Map<Layer, string>();
  for (const [path, rivals] of groupBy(layers, wantedPath)) {
    // `1.1.0.md` and `1.1.1.md` cannot both become `1.2.0.md`.
    for (const layer of rivals) {
      const keepsName = rivals.length > 1 && isInFolder(layer);
      paths.set(layer, keepsName ? underOldName(layer) : path);
    }
  }
  return paths;
}
