import { UsageError } from '../errors.js';
import { nearest } from '../suggest.js';
import { listOf, quote } from '../words.js';
import {
  childOf,
  isObject,
  keysOf,
  type Path,
  type Value,
  valueAt,
} from '../value/value.js';
import { isOlderShape } from './older-shape.js';
import { configSchema } from './schema.js';
import type { Config } from './settings.js';

export interface Section {
  path: Path;
  /** Whether semverist's defaults hold. */
  older: boolean;
}

function hasOurKeys(value: Value | undefined): boolean {
  return (
    isObject(value) &&
    keysOf(value).some(
      (key) => key !== 'groups' && Object.hasOwn(configSchema.shape, key),
    )
  );
}

/**
 * Where in a configuration the settings are: at the top, under `semverist`, or
 * under a namespace there.
 */
export function findSection(
  whole: Value,
  namespace: string | undefined,
  placeOf: Config['placeOf'],
): Section {
  const top = isObject(childOf(whole, 'semverist')) ? ['semverist'] : [];
  const outer = valueAt(whole, top);
  const spaces =
    isObject(outer) && !isOlderShape(outer)
      ? keysOf(outer).filter((key) => isObject(outer[key]))
      : [];
  const name =
    namespace ??
    (spaces.includes('default') && !hasOurKeys(outer) ? 'default' : undefined);
  if (name === undefined) {
    const named = hasOurKeys(outer)
      ? []
      : spaces.filter(
          (key) => key !== 'groups' && isOlderShape(childOf(outer, key)),
        );
    if (named.length === 0) return { path: top, older: isOlderShape(outer) };
    throw new UsageError(
      `The configuration has namespaces. Choose ${listOf(named.map(quote), 5, 'or')} as the namespace.`,
      placeOf(top),
    );
  }
  const section = childOf(outer, name);
  if (isObject(section)) {
    return {
      path: [...top, name],
      older: isOlderShape(section) || !hasOurKeys(section),
    };
  }
  const likely = nearest(name, spaces);
  const remedy =
    likely === undefined
      ? 'Leave it out, or name a configuration that has it.'
      : `Did you mean ${quote(likely)}?`;
  throw new UsageError(
    `The configuration has no namespace ${quote(name)}. ${remedy}`,
    placeOf(top),
  );
}
