import {
  DEFAULT_SETTINGS,
  type Settings,
} from '../../model/config/settings.js';
import { equal } from '../../model/value/equal.js';
import { joinSpans, type Span, within } from '../../model/version/spans.js';
import type { Composition } from '../../source/compose/composition.js';
import { type Layer, placeOrder } from '../../source/compose/layer.js';
import { type Content, spelledIn } from '../../source/declaration.js';
import { isSameBlob, isSameMode } from './differences.js';

/** The settings that shape a composition and differ between the sides. */
export function editedSettings(
  base: Composition,
  head: Composition,
): (keyof Settings)[] {
  // The order of groups is part of their meaning, so the texts are compared.
  return (Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[]).filter(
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
  if (one.content.id !== undefined) {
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

/**
 * The base's versions that a declaration reaches which the other side lacks or
 * has otherwise. No others can differ.
 */
export function editedVersions(base: Composition, head: Composition): Span[] {
  if (editedSettings(base, head).length > 0) {
    return [{ from: 0, to: base.names.length }];
  }
  const compare = placeOrder(head.scheme.compare);
  const inBase: Span[] = [];
  const inHead: Span[] = [];
  // Both lists are in level order, so one pass pairs them.
  for (
    let earlier = 0, later = 0;
    earlier < base.layers.length || later < head.layers.length;
  ) {
    const was = base.layers[earlier];
    const now = head.layers[later];
    const order = !was ? 1 : !now ? -1 : compare(was, now);
    if (order <= 0) earlier++;
    if (order >= 0) later++;
    if (was && now && order === 0 && sameLayer(was, now)) continue;
    if (was && order <= 0) for (const span of was.spans) inBase.push(span);
    if (now && order >= 0) for (const span of now.spans) inHead.push(span);
  }
  const reached = new Set(within(head.names, inHead));
  base.names.forEach(
    (name, at) => reached.has(name) && inBase.push({ from: at, to: at + 1 }),
  );
  return joinSpans(inBase);
}
