import deepmerge from 'deepmerge';
import { entriesOf, isObject, objectOf, type Value } from '../value/value.js';
import { configSchema } from './schema.js';
import { type Config, DEFAULT_SETTINGS } from './settings.js';
import { validate } from './validate.js';

const GLOB_KEYS = ['include', 'ignore', 'text', 'literal'];

/** Takes what people write for what they mean: a key with nothing after it, or one glob without a list. */
function relax(written: Value): Value {
  if (!isObject(written)) return written;
  const asList = (value: Value): Value => (typeof value === 'string' ? [value] : (value ?? []));
  const relaxed = entriesOf(written)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([key, value]): [string, Value] => {
      if (key !== 'groups' || !isObject(value)) return [key, GLOB_KEYS.includes(key) ? asList(value) : value];
      return [key, objectOf(entriesOf(value).map(([group, members]) => [group, asList(members)]))];
    });
  return objectOf(relaxed);
}

/** An input or flag wins over the configuration file, and that over the default. */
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
  const merged = deepmerge.all(layers, { arrayMerge: (_earlier, later: unknown[]) => later });
  return { ...(merged as Config), placeOf };
}
