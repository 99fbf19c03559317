import { entryOf } from '../../model/maps.js';
import type { Level } from '../../model/version/level.js';
import type { Span } from '../../model/version/spans.js';
import type { Composition } from '../../source/compose/composition.js';
import { type Layer, namesOf } from '../../source/compose/layer.js';
import { layersIn, live, type Run } from '../../source/compose/run.js';
import { placeIn } from '../../source/declaration.js';
import type {
  DeclarationInfo,
  Inspection,
  Role,
  TreeInspection,
  VersionSet,
} from './types.js';

/**
 * A stretch of versions in which a name has the same runs; its own is the last.
 */
type Stretch = Span & { own: Run; shared: Run[] };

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

function setOf(
  { versions, names, scheme }: Composition,
  positions: readonly number[],
): VersionSet {
  const some = positions.map((at) => versions[at] as Level);
  return {
    versions: positions.map((at) => names[at] as string),
    range: scheme.rangeOf(versions, some),
  };
}

export function inspectTree(
  composition: Composition,
  positions: readonly number[],
): TreeInspection {
  const set = setOf(composition, positions);
  return {
    ...set,
    lowest: set.versions[0],
    highest: set.versions.at(-1),
    attributes: namesOf(composition.layers, 'attribute'),
    defaults: namesOf(composition.layers, 'default'),
    groups: namesOf(composition.layers, 'group'),
  };
}

/** Nothing when the tree declares no such name. */
export function inspectName(
  composition: Composition,
  name: string,
  positions: readonly number[],
): Inspection | undefined {
  const role = composition.attributes.has(name)
    ? 'attribute'
    : composition.layers.find((layer) => layer.name === name)?.role;
  if (!role) return undefined;
  const infos = new Map<Layer, DeclarationInfo>();
  const found = stretchesOfName(composition, name, role)
    .filter(({ own }) => live(own))
    .map((stretch) => ({
      ...stretch,
      within: positions.filter((at) => at >= stretch.from && at < stretch.to),
    }))
    .filter(({ within }) => within.length > 0);
  const sources = found.map(({ shared, own, within }) => ({
    ...setOf(composition, within),
    declarations: [...shared, own]
      .flatMap(layersIn)
      .map((layer) => entryOf(infos, layer, () => infoOf(layer))),
  }));
  const set = setOf(
    composition,
    found.flatMap(({ within }) => within),
  );
  return {
    name,
    role,
    exists: found.length > 0,
    first: set.versions[0],
    last: set.versions.at(-1),
    ...set,
    sources,
  };
}
