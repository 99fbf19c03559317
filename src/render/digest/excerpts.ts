// Values and paths, cut to a length that fits into a row.

import { fromPointer } from '../../model/value/pointer.js';
import { printJson } from '../../model/value/print.js';
import {
  isBytes,
  isObject,
  keysOf,
  type Value,
} from '../../model/value/value.js';
import { plural, shorten } from '../../model/words.js';

export const VALUE_WIDTH = 60;
const PATH_WIDTH = 64;

export interface Excerpt {
  text: string;
  /** Whether the text shows everything, so that no diff needs to follow it. */
  isComplete: boolean;
}

export function complete(text: string): Excerpt {
  return { text, isComplete: true };
}

export function incomplete(text: string): Excerpt {
  return { text, isComplete: false };
}

export function oneLineJson(value: Value): string {
  return printJson(value, '');
}

export function valueExcerpt(value: Value): Excerpt {
  if (isBytes(value)) return complete(plural(value.length, 'byte'));

  const json = oneLineJson(value);
  if (json.length <= VALUE_WIDTH) return complete(json);
  if (Array.isArray(value)) {
    return incomplete(`[${plural(value.length, 'item')}]`);
  }
  if (!isObject(value)) return incomplete(shorten(json, VALUE_WIDTH));

  // A long object is known by its name, or else by its keys.
  for (const key of ['name', 'id']) {
    const name = value[key];
    if (typeof name !== 'string') continue;
    return incomplete(
      `{${key}: ${shorten(oneLineJson(name), VALUE_WIDTH)}, …}`,
    );
  }
  return incomplete(`{${shorten(keysOf(value).join(', '), VALUE_WIDTH)}}`);
}

/** As many of the first pieces as fit into `width` characters. */
export function firstFitting(
  pieces: readonly string[],
  width: number,
): string[] {
  const kept: string[] = [];
  let length = 0;
  for (const piece of pieces) {
    length += piece.length;
    if (length > width) break;
    kept.push(piece);
  }
  return kept;
}

/** As many of the last pieces as fit into `width` characters. */
export function lastFitting(
  pieces: readonly string[],
  width: number,
): string[] {
  return firstFitting(pieces.toReversed(), width).reverse();
}

/**
 * A JSON pointer for a reader, without its escapes. A long pointer loses its
 * start, since that is where pointers are most alike.
 */
export function pathExcerpt(pointer: string): string {
  // An OpenAPI path such as `/users` is a key that brings its own slash.
  const steps = fromPointer(pointer).map((step) =>
    step.startsWith('/') ? step : `/${step}`,
  );
  const kept = lastFitting(steps, PATH_WIDTH);
  if (kept.length === steps.length) return steps.join('');
  if (kept.length > 0) return `…${kept.join('')}`;
  return `…${steps.join('').slice(-PATH_WIDTH)}`;
}
