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

// Where semverist's shape has what we call by another name.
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

/**
 * Takes what people write for what they mean: a key with nothing after it, or
 * one glob without a list.
 */
function relax(written: Value): Value {
  if (!isObject(written)) return written;
  const asList = (value: Value): Value =>
    typeof value === 'string' ? [value] : (value ?? []);
  const relaxed = entriesOf(written)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([key, value]): [string, Value] => {
      // YAML reads the range `1` as a number.
      if (key === 'frozen' && Number.isInteger(value)) {
        return [key, JSON.stringify(value)];
      }
      if (key !== 'groups' || !isObject(value)) {
        return [key, GLOB_KEYS.includes(key) ? asList(value) : value];
      }
      return [
        key,
        objectOf(
          entriesOf(value).map(([group, members]) => [group, asList(members)]),
        ),
      ];
    });
  return objectOf(relaxed);
}

/**
 * An input or flag wins over the configuration file, and that over the default.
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
  refuseMisfits(config);
  return config;
}

function isFrozenRange(config: Config, range: string): boolean {
  try {
    schemeOf(config).select([], range);
    return true;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}

/** Refuses what each setting allows alone, but the others do not. */
function refuseMisfits(config: Config): void {
  const { copies, source, order = [], frozen, placeOf } = config;
  if (copies !== undefined && source !== undefined) refuseBothSources(config);
  if (copies === undefined && order.length > 0) {
    throw new UsageError(
      '`order` is for `copies`. In a tree, use `prereleaseOrder`.',
      placeOf(['order']),
    );
  }
  if (
    frozen !== undefined &&
    frozen !== 'tags' &&
    !isFrozenRange(config, frozen)
  ) {
    const range =
      copies === undefined ? 'a semver range' : 'a range of versions';
    throw new UsageError(
      `\`frozen\` must be ${range} or \`tags\`, not ${quote(JSON.stringify(frozen))}.`,
      placeOf(['frozen']),
    );
  }
}

/** Settings in either shape. */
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
  const olderPlace: Config['placeOf'] = (path) =>
    placeOf(
      Object.hasOwn(written, String(path[0]))
        ? path
        : (OLDER_PLACES[String(path[0])] ?? path),
    );
  return { ...resolveConfig(native, overrides, olderPlace), older };
}

/**
 * Where a dotted path leads: from the top of the configuration, or from any
 * object on the way to its settings.
 */
export function embeddedPath(
  whole: Value,
  { section = [], placeOf }: Config,
  dotted: string,
): Path {
  const starts = [[], ...section.map((_, at) => section.slice(0, at + 1))];
  const paths = [dotted, dotted.replace(/^semverist\./, '')].flatMap((each) =>
    starts.map((start) => [...start, ...each.split('.')]),
  );
  const found = paths.find((path) => isObject(valueAt(whole, path)));
  if (found) return found;
  throw new UsageError(
    `The configuration has no tree at ${quote(dotted)}. Correct the path.`,
    placeOf(['semverishObjectLocation']),
  );
}

/**
 * A whole configuration file, in which the settings may lie under `semverist`
 * or a namespace.
 */
export function resolveFile(
  whole: Value,
  namespace: string | undefined,
  overrides: Value,
  placeOf: Config['placeOf'],
): Config {
  const { path, older: isOlder } = findSection(whole, namespace, placeOf);
  const inSection: Config['placeOf'] = (inner) => placeOf([...path, ...inner]);
  const config = {
    ...resolveSection(
      valueAt(whole, path) ?? {},
      isOlder,
      overrides,
      inSection,
    ),
    section: path,
  };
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
