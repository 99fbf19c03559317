import * as yaml from 'js-yaml';
import { readNumber } from './numbers.js';
import {
  entriesOf,
  ExactNumber,
  get,
  isObject,
  keysOf,
  set,
  Spelled,
  Tagged,
  type Value,
  type ValueObject,
} from './value.js';

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;

function isExactInteger(value: unknown): boolean {
  return value instanceof ExactNumber && INTEGER.test(value.text);
}

const integers = yaml.defineScalarTag<number | ExactNumber>(
  yaml.intCoreTag.tagName,
  {
    ...yaml.intCoreTag,
    resolve: (text) => {
      if (!INTEGER.test(text)) return yaml.NOT_RESOLVED;
      return readNumber(/^0[ox]/.test(text) ? BigInt(text).toString() : text);
    },
    identify: (value) =>
      isExactInteger(value) || yaml.intCoreTag.identify(value),
    represent: (value) =>
      value instanceof ExactNumber
        ? value.text
        : yaml.intCoreTag.represent(value),
  },
);

const decimals = yaml.defineScalarTag<number | ExactNumber>(
  yaml.floatCoreTag.tagName,
  {
    ...yaml.floatCoreTag,
    resolve: (text, ...rest) =>
      DECIMAL.test(text)
        ? readNumber(text)
        : yaml.floatCoreTag.resolve(text, ...rest),
    identify: (value) =>
      value instanceof ExactNumber
        ? !isExactInteger(value)
        : yaml.floatCoreTag.identify(value),
    represent: (value) =>
      value instanceof ExactNumber
        ? value.text
        : yaml.floatCoreTag.represent(value),
  },
);

const mappings = yaml.defineMappingTag<ValueObject>(yaml.mapTag.tagName, {
  create: () => ({}),
  addPair: (object, key, value) => {
    if (key instanceof Tagged) return 'a tagged value cannot be a key';
    if (isObject(key) || Array.isArray(key)) {
      return 'a list or mapping cannot be a key';
    }
    set(object, String(key), value as Value);
    return '';
  },
  has: (object, key) =>
    key instanceof Spelled
      ? Object.hasOwn(object, key.text)
      : typeof key !== 'object' && Object.hasOwn(object, key as string),
  keys: keysOf,
  get: (object, key) => get(object, String(key)),
  identify: isObject,
  represent: (object: ValueObject) => new Map(entriesOf(object)),
});

// Strings in YAML 1.2 that are something else in 1.1, which PyYAML and Go
// follow: booleans, dates, times and numbers.
const WORD =
  /^(?:[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|\d{4}-\d\d?-\d\d?(?:[Tt ] *\d\d?:\d\d:\d\d[\d.]*(?: *(?:Z|[-+][\d:]+))?)?|[-+]?(?:\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?|0b[01_]+|0x[\da-fA-F_]+|\d[\d_]*(?:\.[\d_]*)?))$/;

/**
 * How many `Spelled` scalars were read so far, which tells whether a file has
 * any without a walk through it.
 */
export const spellings = { count: 0 };

function spelled(text: string, scalar: Value): Spelled {
  spellings.count++;
  return new Spelled(text, scalar);
}

function keepingSpelling(
  tag: typeof integers,
): yaml.ScalarTagDefinition<Value> {
  return yaml.defineScalarTag<Value>(tag.tagName, {
    ...tag,
    represent: String,
    resolve(text, ...rest) {
      const number = tag.resolve(text, ...rest);
      if (
        number === yaml.NOT_RESOLVED ||
        String(number) === text ||
        /^[-+]?\.[in]/i.test(text)
      ) {
        return number;
      }
      return spelled(text, number);
    },
  });
}

const NEVER = (): boolean => false;

const words = yaml.defineScalarTag<Value>('tag:semverist:word', {
  implicit: true,
  implicitFirstChars: [...'yYnNoO0123456789+-'],
  resolve: (text) =>
    WORD.test(text) ? spelled(text, text) : yaml.NOT_RESOLVED,
  identify: NEVER,
});

const ownTags = [
  yaml.defineScalarTag<Tagged>('!', {
    matchByTagPrefix: true,
    resolve: (text, _, tag) => new Tagged(tag, text),
    identify: NEVER,
  }),
  yaml.defineSequenceTag<Tagged>('!', {
    matchByTagPrefix: true,
    create: (tag) => new Tagged(tag, []),
    addItem: ({ value }, item) => void (value as Value[]).push(item as Value),
    identify: NEVER,
  }),
  yaml.defineMappingTag<Tagged>('!', {
    matchByTagPrefix: true,
    create: (tag) => new Tagged(tag, {}),
    addPair: ({ value }, key, item) =>
      mappings.addPair(value as ValueObject, key, item),
    has: ({ value }, key) => mappings.has(value as ValueObject, key),
    keys: ({ value }) => keysOf(value as ValueObject),
    get: ({ value }, key) => get(value as ValueObject, String(key)),
    identify: NEVER,
  }),
];

/**
 * YAML 1.2 with `<<`, exact numbers, keys in their written order, spellings
 * that matter, and a file's own tags.
 */
export const READING = yaml.CORE_SCHEMA.withTags(
  keepingSpelling(integers),
  keepingSpelling(decimals),
  words,
  mappings,
  yaml.mergeTag,
  ...ownTags,
);

/**
 * Also quotes what a YAML 1.1 reader would take for something else, such as
 * `no` or a date.
 */
export const WRITING = yaml.DUMP_SCHEMA.withTags(
  ...[integers, decimals].map((ours) => {
    const theirs = yaml.DUMP_SCHEMA.lookupScalarTag(ours.tagName) ?? ours;
    return yaml.defineScalarTag<unknown>(ours.tagName, {
      ...ours,
      implicitFirstChars: null,
      checkPattern: (text) =>
        DECIMAL.test(text)
          ? INTEGER.test(text) === (ours === integers)
          : theirs.checkPattern(text),
    });
  }),
  mappings,
);
