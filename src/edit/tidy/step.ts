import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { commentsOfFile, type Operation } from '../draft.js';

/**
 * One thing that tidying could do. It is only taken once it is proved to change
 * no version.
 */
export interface Step {
  description: string;
  operations: Operation[];
}

export function hasComments({ file, at, content }: Layer): boolean {
  return (
    !at &&
    content.format !== undefined &&
    !!content.bytes &&
    commentsOfFile(file, content.bytes).length > 0
  );
}

export function removeKey(
  { file, at = [] }: Layer,
  path: readonly string[],
): Operation {
  return { file, kind: 'remove', path: [...at, ...path] };
}

export function removeDeclaration(layer: Layer): Operation {
  return layer.at ? removeKey(layer, []) : { file: layer.file, kind: 'delete' };
}

export function labelOf({ file, at }: Layer, { tree }: Composition): string {
  return at ? `${tree.source}#/${at.join('/')}` : file;
}
