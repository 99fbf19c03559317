import * as yaml from 'js-yaml';
import { readNumber } from './numbers.js';
import { entriesOf, ExactNumber, get, isObject, keysOf, set, type Value, type ValueObject } from './value.js';

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;

function isExactInteger(value: unknown): boolean {
  return value instanceof ExactNumber && INTEGER.test(value.text);
}

const integers = yaml.defineScalarTag<number | ExactNumber>(yaml.intCoreTag.tagName, {
  ...yaml.intCoreTag,
  resolve: (text) => {
    if (!INTEGER.test(text)) return yaml.NOT_RESOLVED;
    return readNumber(/^0[ox]/.test(text) ? BigInt(text).toString() : text);
  },
  identify: (value) => isExactInteger(value) || yaml.intCoreTag.identify(value),
  represent: (value) => (value instanceof ExactNumber ? value.text : yaml.intCoreTag.represent(value)),
});

const decimals = yaml.defineScalarTag<number | ExactNumber>(yaml.floatCoreTag.tagName, {
  ...yaml.floatCoreTag,
  resolve: (text, ...rest) =>
    DECIMAL.test(text) ? readNumber(text) : yaml.floatCoreTag.resolve(text, ...rest),
  identify: (value) =>
    value instanceof ExactNumber ? !isExactInteger(value) : yaml.floatCoreTag.identify(value),
  represent: (value) => (value instanceof ExactNumber ? value.text : yaml.floatCoreTag.represent(value)),
});

const mappings = yaml.defineMappingTag<ValueObject>(yaml.mapTag.tagName, {
  create: () => ({}),
  addPair: (object, key, value) => {
    if (isObject(key) || Array.isArray(key)) return 'a list or mapping cannot be a key';
    set(object, String(key), value as Value);
    return '';
  },
  has: (object, key) => typeof key !== 'object' && Object.hasOwn(object, key as string),
  keys: keysOf,
  get: (object, key) => get(object, String(key)),
  identify: isObject,
  represent: (object: ValueObject) => new Map(entriesOf(object)),
});

/** YAML 1.2 with `<<`, exact numbers, and keys in their written order. */
export const READING = yaml.CORE_SCHEMA.withTags(integers, decimals, mappings, yaml.mergeTag);

/** Also quotes what a YAML 1.1 reader would take for something else, such as `no` or a date. */
export const WRITING = yaml.DUMP_SCHEMA.withTags(
  ...[integers, decimals].map((ours) => {
    const theirs = yaml.DUMP_SCHEMA.lookupScalarTag(ours.tagName) ?? ours;
    return yaml.defineScalarTag<unknown>(ours.tagName, {
      ...ours,
      implicitFirstChars: null,
      checkPattern: (text) =>
        DECIMAL.test(text) ? INTEGER.test(text) === (ours === integers) : theirs.checkPattern(text),
    });
  }),
  mappings,
);
