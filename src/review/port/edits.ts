import { groupBy, keysOfBoth } from '../../model/maps.js';
import { formatOf } from '../../model/value/parse.js';
import { cellAt, type Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { isSameBlob, isSameMode } from '../diff/differences.js';
import type { FileEdit } from './merge-file.js';

/** The edit of one version's file. */
export interface CopyEdit extends FileEdit {
  attribute: string;
  /** The version's position in the head. */
  position: number;
  /** The file in the head, or in the base when the edit deletes it. */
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

/** Reads every version's copy of some attributes in one batch. */
export function preloadAttributes(
  composition: Composition,
  attributes: readonly string[],
): void {
  const cells = attributes.flatMap(
    (attribute) => composition.attributes.get(attribute) ?? [],
  );
  composition.copies?.preload(cells.map(({ own }) => own.layer));
}

function editOf(
  before: Layer | undefined,
  after: Layer | undefined,
): Omit<CopyEdit, 'attribute' | 'position'> | undefined {
  const layer = after ?? before;
  if (!layer) return undefined;
  if (before && after && isSameBlob(before, after)) {
    if (isSameMode(before, after)) return undefined;
  }

  const isData = after?.content.format ?? before?.content.format;
  const keepsMode = after?.executable === before?.executable;
  return {
    layer,
    before: before?.content.bytes,
    after: after?.content.bytes,
    format: isData ? formatOf(layer.file) : undefined,
    executable: keepsMode ? undefined : after?.executable,
  };
}

/**
 * The edits of the versions that both sides have, by attribute and in version
 * order.
 */
export function editsBetween(
  base: Composition,
  head: Composition,
): Map<string, CopyEdit[]> {
  const inBase = new Map(base.names.map((name, position) => [name, position]));
  // A setting can make a file come or go that no one has edited.
  const ignored = new Set([...base.tree.ignored, ...head.tree.ignored]);

  const edits: CopyEdit[] = [];
  for (const attribute of keysOfBoth(head.attributes, base.attributes)) {
    for (const [position, version] of head.names.entries()) {
      const basePosition = inBase.get(version);
      if (basePosition === undefined) continue;
      const edit = editOf(
        layerAt(base, attribute, basePosition),
        layerAt(head, attribute, position),
      );
      if (edit && !ignored.has(edit.layer.file)) {
        edits.push({ attribute, position, ...edit });
      }
    }
  }
  return groupBy(edits, ({ attribute }) => attribute);
}
