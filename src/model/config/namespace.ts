import { UsageError } from '../errors.js';
import type { Place } from '../findings.js';
import { nearestName } from '../suggest.js';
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

const DEFAULT_NAMESPACE = 'default';
const MOST_NAMESPACES_SHOWN = 5;

/** The object in a configuration that holds the settings. */
interface Section {
  path: Path;
  /**
   * Whether it is read as the `semverist` package's shape, with its defaults.
   */
  isOlder: boolean;
}

/**
 * `groups` does not count, because the `semverist` package has that key too.
 */
function hasOurKeys(value: Value | undefined): boolean {
  return (
    isObject(value) &&
    keysOf(value).some(
      (key) => key !== 'groups' && Object.hasOwn(configSchema.shape, key),
    )
  );
}

/** The keys of an object that could be namespaces. */
function possibleNamespaces(outer: Value | undefined): string[] {
  if (!isObject(outer) || isOlderShape(outer)) return [];
  return keysOf(outer).filter((key) => isObject(outer[key]));
}

/**
 * The namespace to read when none was chosen: `default`, or none at all. Throws
 * when the settings lie under other namespaces, of which one must be chosen.
 */
function impliedNamespace(
  outer: Value | undefined,
  place: () => Place | undefined,
): string | undefined {
  if (hasOurKeys(outer)) return undefined;
  const possible = possibleNamespaces(outer);
  if (possible.includes(DEFAULT_NAMESPACE)) return DEFAULT_NAMESPACE;

  const namespaces = possible.filter(
    (key) => key !== 'groups' && isOlderShape(childOf(outer, key)),
  );
  if (namespaces.length === 0) return undefined;
  const choices = listOf(namespaces.map(quote), MOST_NAMESPACES_SHOWN, 'or');
  throw new UsageError(
    `The configuration has namespaces. Choose ${choices} as the namespace.`,
    place(),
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
  const name = namespace ?? impliedNamespace(outer, () => placeOf(top));
  if (name === undefined) return { path: top, isOlder: isOlderShape(outer) };

  const section = childOf(outer, name);
  if (isObject(section)) {
    const isOlder = isOlderShape(section) || !hasOurKeys(section);
    return { path: [...top, name], isOlder };
  }

  const likely = nearestName(name, possibleNamespaces(outer));
  const remedy =
    likely === undefined
      ? 'Leave it out, or name a configuration that has it.'
      : `Did you mean ${quote(likely)}?`;
  throw new UsageError(
    `The configuration has no namespace ${quote(name)}. ${remedy}`,
    placeOf(top),
  );
}
