// Finds the versions that an edit can reach, so that no others are compared.

import {
  DEFAULT_SETTINGS,
  type Settings,
} from '../../model/config/settings.js';
import { equal } from '../../model/value/equal.js';
import { spelledIn } from '../../model/value/parse.js';
import {
  joinSpans,
  type Span,
  itemsInSpans,
} from '../../model/version/spans.js';
import type { Composition } from '../../source/compose/composition.js';
import { type Layer, byLevelAndName } from '../../source/compose/layer.js';
import type { Content } from '../../source/declaration.js';
import { isCopy, isSameBlob, isSameMode } from './differences.js';

/** The settings that shape a composition and differ between the sides. */
export function editedSettings(
  base: Composition,
  head: Composition,
): (keyof Settings)[] {
  const keys = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];
  // The order of groups is part of their meaning, so the texts are compared.
  return keys.filter(
    (key) =>
      key !== 'rules' &&
      JSON.stringify(base.config[key]) !== JSON.stringify(head.config[key]),
  );
}

function sameContent(one: Content, other: Content): boolean {
  return (
    one === other ||
    (one.state === other.state &&
      one.documents === other.documents &&
      one.local === other.local &&
      equal(one.members, other.members) &&
      equal(spelledIn(one), spelledIn(other)))
  );
}

function sameLayer(one: Layer, other: Layer): boolean {
  // Copies are compared by their ids, so that no file is read for this.
  if (isCopy(one)) {
    return isSameBlob(one, other) && isSameMode(one, other);
  }
  return (
    isSameMode(one, other) &&
    one.role === other.role &&
    one.kind === other.kind &&
    one.folderGroup === other.folderGroup &&
    sameContent(one.content, other.content)
  );
}

/** Each side's layers that the other side lacks, or has with other content. */
function editedLayers(
  base: Composition,
  head: Composition,
): { inBase: Layer[]; inHead: Layer[] } {
  const compare = byLevelAndName(head.scheme.compare);
  const inBase: Layer[] = [];
  const inHead: Layer[] = [];

  // Both lists are in level order, so one pass pairs them.
  let baseIndex = 0;
  let headIndex = 0;
  while (baseIndex < base.layers.length && headIndex < head.layers.length) {
    const before = base.layers[baseIndex] as Layer;
    const after = head.layers[headIndex] as Layer;
    const order = compare(before, after);
    if (order < 0) {
      inBase.push(before);
      baseIndex++;
    } else if (order > 0) {
      inHead.push(after);
      headIndex++;
    } else {
      if (!sameLayer(before, after)) {
        inBase.push(before);
        inHead.push(after);
      }
      baseIndex++;
      headIndex++;
    }
  }

  return {
    inBase: inBase.concat(base.layers.slice(baseIndex)),
    inHead: inHead.concat(head.layers.slice(headIndex)),
  };
}

/**
 * The base's versions that an added, removed or edited declaration reaches. No
 * other version can differ between the sides.
 */
export function editedVersions(base: Composition, head: Composition): Span[] {
  if (editedSettings(base, head).length > 0) {
    return [{ from: 0, to: base.names.length }];
  }
  const { inBase, inHead } = editedLayers(base, head);
  const baseSpans = inBase.flatMap(({ spans }) => spans);
  const headSpans = inHead.flatMap(({ spans }) => spans);

  // A version may have another position in the base, so it is found by name.
  const reachedInHead = new Set(itemsInSpans(head.names, headSpans));
  for (const [position, name] of base.names.entries()) {
    if (reachedInHead.has(name)) {
      baseSpans.push({ from: position, to: position + 1 });
    }
  }
  return joinSpans(baseSpans);
}
