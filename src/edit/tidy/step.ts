import type { Layer } from '../../source/compose/layer.js';
import type { Operation } from '../draft.js';

/**
 * One thing that tidying could do. A step is only taken once it is proved to
 * change no version.
 */
export interface TidyStep {
  description: string;
  operations: Operation[];
}

export function removeKey(
  { file, at = [] }: Layer,
  path: readonly string[],
): Operation {
  return { file, kind: 'remove', path: [...at, ...path] };
}

/** A declaration is a file, or a key in the file that holds the whole tree. */
export function removeDeclaration(layer: Layer): Operation {
  return layer.at ? removeKey(layer, []) : { file: layer.file, kind: 'delete' };
}
