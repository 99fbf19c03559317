// Tells js-yaml how to build our values when it reads, and how to spell them
// when it writes.

import * as yaml from 'js-yaml';
import { readNumber } from './numbers.js';
import { noteSpellings } from './spelling.js';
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
  // js-yaml wants the reason why a pair is refused, or else an empty string.
  addPair: (object, key, value) => {
    if (key instanceof Tagged) return 'a tagged value cannot be a key';
    if (isObject(key) || Array.isArray(key)) {
      return 'a list or mapping cannot be a key';
    }
    set(object, String(key), value as Value);
    noteSpellings(object, value as Value);
    return '';
  },
  has: (object, key) => {
    if (key instanceof Spelled) return Object.hasOwn(object, key.text);
    return typeof key !== 'object' && Object.hasOwn(object, key as string);
  },
  keys: keysOf,
  get: (object, key) => get(object, String(key)),
  identify: isObject,
  represent: (object: ValueObject) => new Map(entriesOf(object)),
});

const lists = yaml.defineSequenceTag<Value[]>(yaml.seqTag.tagName, {
  create: () => [],
  addItem: (list, item) => {
    list.push(item as Value);
    noteSpellings(list, item as Value);
  },
  identify: Array.isArray,
});

// Strings in YAML 1.2 that are something else in 1.1, which PyYAML and Go
// follow.
const YAML_1_1_FORMS = [
  // A boolean.
  /[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF/,
  // A date, with or without a time.
  /\d{4}-\d\d?-\d\d?(?:[Tt ] *\d\d?:\d\d:\d\d[\d.]*(?: *(?:Z|[-+][\d:]+))?)?/,
  // A number in base 60, such as `22:22`.
  /[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?/,
  // A binary, hexadecimal or decimal number, which may have underscores.
  /[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|\d[\d_]*(?:\.[\d_]*)?)/,
];
const AMBIGUOUS_STRING = new RegExp(
  `^(?:${YAML_1_1_FORMS.map((form) => form.source).join('|')})$`,
);

/**
 * Reads a number as a `Spelled` unless it is written as JavaScript prints it.
 */
function keepingSpelling(
  tag: typeof integers,
): yaml.ScalarTagDefinition<Value> {
  return yaml.defineScalarTag<Value>(tag.tagName, {
    ...tag,
    represent: String,
    resolve(text, ...rest) {
      const number = tag.resolve(text, ...rest);
      if (number === yaml.NOT_RESOLVED) return number;
      const isInfinityOrNaN = /^[-+]?\.[in]/i.test(text);
      if (isInfinityOrNaN || String(number) === text) return number;
      return new Spelled(text, number);
    },
  });
}

// For the tags that are only read: no value is ever written with them.
const NEVER = (): boolean => false;

const ambiguousStrings = yaml.defineScalarTag<Value>('tag:semverist:word', {
  implicit: true,
  implicitFirstChars: [...'yYnNoO0123456789+-'],
  resolve: (text) =>
    AMBIGUOUS_STRING.test(text) ? new Spelled(text, text) : yaml.NOT_RESOLVED,
  identify: NEVER,
});

// Any tag such as `!Ref`, on a scalar, a list or a mapping.
const customTags = [
  yaml.defineScalarTag<Tagged>('!', {
    matchByTagPrefix: true,
    resolve: (text, _, tag) => new Tagged(tag, text),
    identify: NEVER,
  }),
  yaml.defineSequenceTag<Tagged>('!', {
    matchByTagPrefix: true,
    create: (tag) => new Tagged(tag, []),
    addItem: (tagged, item) => {
      (tagged.value as Value[]).push(item as Value);
      noteSpellings(tagged, item as Value);
    },
    identify: NEVER,
  }),
  yaml.defineMappingTag<Tagged>('!', {
    matchByTagPrefix: true,
    create: (tag) => new Tagged(tag, {}),
    addPair: (tagged, key, item) => {
      noteSpellings(tagged, item as Value);
      return mappings.addPair(tagged.value as ValueObject, key, item);
    },
    has: ({ value }, key) => mappings.has(value as ValueObject, key),
    keys: ({ value }) => keysOf(value as ValueObject),
    get: ({ value }, key) => get(value as ValueObject, String(key)),
    identify: NEVER,
  }),
];

/**
 * YAML 1.2 with `<<`, exact numbers, keys in their written order, spellings
 * that matter, and custom tags.
 */
export const READING = yaml.CORE_SCHEMA.withTags(
  keepingSpelling(integers),
  keepingSpelling(decimals),
  ambiguousStrings,
  mappings,
  lists,
  yaml.mergeTag,
  ...customTags,
);

/**
 * A number tag for writing. js-yaml quotes each string that passes a tag's
 * `checkPattern`, so that must pass the numbers of both YAML 1.2 and 1.1.
 */
function forWriting(tag: typeof integers): yaml.ScalarTagDefinition<unknown> {
  const builtIn = yaml.DUMP_SCHEMA.lookupScalarTag(tag.tagName) ?? tag;
  return yaml.defineScalarTag<unknown>(tag.tagName, {
    ...tag,
    implicitFirstChars: null,
    checkPattern: (text) => {
      if (!DECIMAL.test(text)) return builtIn.checkPattern(text);
      return tag === (INTEGER.test(text) ? integers : decimals);
    },
  });
}

/**
 * The schema for writing. It also quotes a string that a YAML 1.1 parser would
 * take for something else, such as `no` or a date.
 */
export const WRITING = yaml.DUMP_SCHEMA.withTags(
  forWriting(integers),
  forWriting(decimals),
  mappings,
);
