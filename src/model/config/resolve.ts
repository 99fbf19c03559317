// This folder turns a configuration as it is written into a checked `Config`.
// Start with `resolveFile` below. settings.ts has the types and the defaults,
// and schema.ts says what may be written. older-shape.ts and namespace.ts read
// configurations that were written for the `semverist` npm package.

import deepmerge from 'deepmerge';
import { UsageError } from '../errors.js';
import {
  entriesOf,
  isObject,
  objectOf,
  type Path,
  type Value,
  valueAt,
} from '../value/value.js';
import { quote } from '../words.js';
import { findSection } from './namespace.js';
import { translateOlder } from './older-shape.js';
import { configSchema } from './schema.js';
import { schemeOf } from './scheme.js';
import { type Config, DEFAULT_SETTINGS } from './settings.js';
import { validate } from './validate.js';

// Where the older shape has each of our settings, so that an error can point to
// the line that was really written.
const OLDER_PLACES: Record<string, Path> = {
  inheritance: ['semveristBehaviors', 'inheritence'],
  merge: ['semveristBehaviors', 'mergeStrategy'],
  defaultName: ['semveristBehaviors', 'defaultName'],
  forwardPrereleases: [
    'semveristBehaviors',
    'lazySemverist',
    'preReleaseForwards',
  ],
  prereleaseOrder: ['prereleaseOrdering'],
};

const GLOB_KEYS = ['include', 'ignore', 'text', 'literal', 'projects'];

function asList(value: Value): Value {
  if (typeof value === 'string') return [value];
  return value ?? [];
}

function relaxedSetting(key: string, value: Value): Value {
  // YAML reads the range `1` as a number.
  if (key === 'frozen' && Number.isInteger(value)) return JSON.stringify(value);
  if (key === 'groups' && isObject(value)) {
    return objectOf(
      entriesOf(value).map(([group, members]) => [group, asList(members)]),
    );
  }
  return GLOB_KEYS.includes(key) ? asList(value) : value;
}

/**
 * Accepts the shorthands that people write. A key with nothing after it counts
 * as left out, and one glob counts as a list of that glob.
 */
function relax(written: Value): Value {
  if (!isObject(written)) return written;
  return objectOf(
    entriesOf(written)
      .filter(([, value]) => value !== null && value !== undefined)
      .map(([key, value]) => [key, relaxedSetting(key, value)]),
  );
}

/**
 * Checks settings and fills in the defaults. The `overrides` come from inputs
 * or flags, and win over what is `written` in the configuration file.
 */
export function resolveConfig(
  written: Value,
  overrides: Value = {},
  placeOf: Config['placeOf'] = () => undefined,
): Config {
  const layers = [
    DEFAULT_SETTINGS,
    validate(configSchema, relax(written), placeOf),
    validate(configSchema, relax(overrides), () => undefined),
  ];
  const merged = deepmerge.all(layers, {
    arrayMerge: (_earlier, later: unknown[]) => later,
  });
  const config = { ...(merged as Config), placeOf };
  refuseConflictingSettings(config);
  return config;
}

function isRange(config: Config, range: string): boolean {
  try {
    schemeOf(config).select([], range);
    return true;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}

/** Refuses settings that are each valid, but do not fit together. */
function refuseConflictingSettings(config: Config): void {
  const { copies, source, order = [], frozen, placeOf } = config;
  if (copies !== undefined && source !== undefined) refuseBothSources(config);
  if (copies === undefined && order.length > 0) {
    throw new UsageError(
      '`order` is for `copies`. In a tree, use `prereleaseOrder`.',
      placeOf(['order']),
    );
  }

  if (frozen === undefined || frozen === 'tags') return;
  if (isRange(config, frozen)) return;
  const range = copies === undefined ? 'a semver range' : 'a range of versions';
  const given = quote(JSON.stringify(frozen));
  throw new UsageError(
    `\`frozen\` must be ${range} or \`tags\`, not ${given}.`,
    placeOf(['frozen']),
  );
}

/** Like `resolveConfig`, for settings that may have the older shape. */
export function resolveSection(
  written: Value,
  isOlder: boolean,
  overrides?: Value,
  placeOf: Config['placeOf'] = () => undefined,
): Config {
  if (!isOlder || !isObject(written)) {
    return resolveConfig(written, overrides, placeOf);
  }
  const { native, older } = translateOlder(written, placeOf);
  const olderPlace: Config['placeOf'] = (path) => {
    const key = String(path[0]);
    if (Object.hasOwn(written, key)) return placeOf(path);
    return placeOf(OLDER_PLACES[key] ?? path);
  };
  return { ...resolveConfig(native, overrides, olderPlace), older };
}

/**
 * Finds a tree that lies inside the configuration, by a dotted path such as
 * `semverist.trees.api`. The path may start at the top of the configuration, or
 * at any object on the way to the settings.
 */
export function embeddedPath(
  whole: Value,
  { section = [], placeOf }: Config,
  dotted: string,
): Path {
  const starts = Array.from({ length: section.length + 1 }, (_, length) =>
    section.slice(0, length),
  );
  const spellings = [dotted, dotted.replace(/^semverist\./, '')];
  const paths = spellings.flatMap((spelling) =>
    starts.map((start) => [...start, ...spelling.split('.')]),
  );

  const found = paths.find((path) => isObject(valueAt(whole, path)));
  if (found) return found;
  throw new UsageError(
    `The configuration has no tree at ${quote(dotted)}. Correct the path.`,
    placeOf(['semverishObjectLocation']),
  );
}

/**
 * Reads a whole configuration file, in which the settings may lie under
 * `semverist` or a namespace.
 */
export function resolveFile(
  whole: Value,
  namespace: string | undefined,
  overrides: Value,
  placeOf: Config['placeOf'],
): Config {
  const { path, isOlder } = findSection(whole, namespace, placeOf);
  const inSection: Config['placeOf'] = (inner) => placeOf([...path, ...inner]);
  const written = valueAt(whole, path) ?? {};
  const config = {
    ...resolveSection(written, isOlder, overrides, inSection),
    section: path,
  };

  // The older shape's location is the tree itself, a dotted path to it in the
  // configuration, or the path of its folder.
  const { location, inConfig } = config.older ?? {};
  if (config.source !== undefined || location === undefined) return config;
  if (typeof location !== 'string') {
    return { ...config, embedded: [...path, 'semverishObjectLocation'] };
  }
  return inConfig
    ? { ...config, embedded: embeddedPath(whole, config, location) }
    : { ...config, source: location };
}

export function refuseBothSources({ placeOf }: Config): never {
  throw new UsageError(
    '`copies` and `source` cannot both be set. Keep `copies` for full copies, or `source` for a tree.',
    placeOf(['copies']) ?? placeOf(['source']),
  );
}
