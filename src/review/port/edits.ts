import { groupBy, keysOfBoth } from '../../model/maps.js';
import { formatOf } from '../../model/value/parse.js';
import { cellAt, type Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { isSameBlob, isSameMode } from '../diff/differences.js';
import type { FileEdit } from './merge-file.js';

/** One version's file as a change leaves it, with what it was. */
export interface CopyEdit extends FileEdit {
  attribute: string;
  /** The version's position in the head. */
  position: number;
  /** The file in the head, or for a deleted one in the base. */
  layer: Layer;
  /**
   * Set when the change turns the executable bit on or off, or adds the file.
   */
  executable?: boolean;
}

export function layerAt(
  composition: Composition,
  attribute: string,
  position: number,
): Layer | undefined {
  return cellAt(composition, attribute, position)?.own.layer;
}

/**
 * The edits of the versions that both sides have, by attribute and in version
 * order.
 */
export function editsBetween(
  base: Composition,
  head: Composition,
): Map<string, CopyEdit[]> {
  const inBase = new Map(base.names.map((name, at) => [name, at]));
  const edits: CopyEdit[] = [];
  for (const attribute of keysOfBoth(head.attributes, base.attributes)) {
    head.names.forEach((name, position) => {
      const was = layerAt(base, attribute, inBase.get(name) ?? -1);
      const now = layerAt(head, attribute, position);
      const layer = now ?? was;
      if (
        !inBase.has(name) ||
        !layer ||
        (was && now && isSameBlob(was, now) && isSameMode(was, now))
      ) {
        return;
      }
      edits.push({
        attribute,
        position,
        layer,
        before: was?.content.bytes,
        after: now?.content.bytes,
        format:
          (now?.content.format ?? was?.content.format) && formatOf(layer.file),
        executable:
          now?.executable === was?.executable ? undefined : now?.executable,
      });
    });
  }
  // A setting can make a file come or go that no one has edited.
  const ignored = new Set([...base.tree.ignored, ...head.tree.ignored]);
  return groupBy(
    edits.filter(({ layer }) => !ignored.has(layer.file)),
    ({ attribute }) => attribute,
  );
}
