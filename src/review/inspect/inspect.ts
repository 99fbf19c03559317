// This folder answers questions about one composition, for the library and the
// command line. This file tells in which versions a name occurs, explain.ts
// where each line of a value comes from, and grid.ts shows all names in all
// versions. types.ts has the shapes of the answers.

import { getOrCreate } from '../../model/maps.js';
import type { Level } from '../../model/version/level.js';
import type { Cell, Composition } from '../../source/compose/composition.js';
import { type Layer, namesOf } from '../../source/compose/layer.js';
import { layersIn, unlessDeleted } from '../../source/compose/run.js';
import { placeIn } from '../../source/declaration.js';
import type {
  DeclarationInfo,
  Inspection,
  Role,
  TreeInspection,
  VersionSet,
} from './types.js';

/** Consecutive versions in which a name has the same declarations. */
export type Stretch = Pick<Cell, 'from' | 'to' | 'own' | 'shared'>;

export function infoOf(layer: Layer): DeclarationInfo {
  return {
    name: layer.name,
    role: layer.role,
    level: layer.level.key,
    ...placeIn(layer),
  };
}

export function stretchesOfName(
  composition: Composition,
  name: string,
  role: Role,
): Stretch[] {
  if (role === 'attribute') return composition.attributes.get(name) ?? [];
  const timeline =
    composition.shared.find(([first]) => first?.run.layer.name === name) ?? [];
  return timeline.map(({ from, to, run }) => ({
    from,
    to,
    own: run,
    shared: [],
  }));
}

function versionSetOf(
  { versions, names, scheme }: Composition,
  positions: readonly number[],
): VersionSet {
  const chosen = positions.map((position) => versions[position] as Level);
  return {
    versions: positions.map((position) => names[position] as string),
    range: scheme.rangeOf(versions, chosen),
  };
}

/** `positions` are those of the versions that are asked about. */
export function inspectTree(
  composition: Composition,
  positions: readonly number[],
): TreeInspection {
  const { versions, range } = versionSetOf(composition, positions);
  return {
    versions,
    range,
    lowest: versions[0],
    highest: versions.at(-1),
    attributes: namesOf(composition.layers, 'attribute'),
    defaults: namesOf(composition.layers, 'default'),
    groups: namesOf(composition.layers, 'group'),
  };
}

function roleOf(composition: Composition, name: string): Role | undefined {
  if (composition.attributes.has(name)) return 'attribute';
  return composition.layers.find((layer) => layer.name === name)?.role;
}

/** The result is `undefined` when the tree declares no such name. */
export function inspectName(
  composition: Composition,
  name: string,
  positions: readonly number[],
): Inspection | undefined {
  const role = roleOf(composition, name);
  if (!role) return undefined;

  // A declaration is in many stretches, and they share one object for it.
  const infos = new Map<Layer, DeclarationInfo>();
  const sources: Inspection['sources'] = [];
  const positionsOfSources: number[][] = [];
  for (const stretch of stretchesOfName(composition, name, role)) {
    if (!unlessDeleted(stretch.own)) continue;
    const asked = positions.filter(
      (position) => position >= stretch.from && position < stretch.to,
    );
    if (asked.length === 0) continue;

    const layers = [...stretch.shared, stretch.own].flatMap(layersIn);
    const declarations = layers.map((layer) =>
      getOrCreate(infos, layer, infoOf),
    );
    sources.push({ ...versionSetOf(composition, asked), declarations });
    positionsOfSources.push(asked);
  }

  const all = versionSetOf(composition, positionsOfSources.flat());
  return {
    name,
    role,
    exists: sources.length > 0,
    first: all.versions[0],
    last: all.versions.at(-1),
    ...all,
    sources,
  };
}
