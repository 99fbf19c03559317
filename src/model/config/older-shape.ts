import * as z from 'zod/mini';
import { UsageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import {
  entriesOf,
  get,
  isObject,
  objectOf,
  type Value,
  type ValueObject,
} from '../value/value.js';
import type { Config, OlderSettings } from './settings.js';
import { validate } from './validate.js';

const flag = z.optional(z.boolean());
const text = z.nullish(z.string().check(z.maxLength(LIMITS.patternLength)));

const olderSchema = z.strictObject({
  semveristBehaviors: z.optional(
    z.strictObject({
      inheritence: z.nullish(z.enum(['semverImplied', 'lazySemverist'])),
      lazySemverist: z.nullish(
        z.strictObject({
          attribute: flag,
          attributes: flag,
          preReleaseForwards: flag,
        }),
      ),
      default: flag,
      defaultName: text,
      groups: flag,
      mergeStrategy: z.optional(z.enum(['merge', 'lastIn', 'replace'])),
      preReleasePattern: z.optional(z.unknown()),
    }),
  ),
  prereleaseOrdering: z.optional(z.unknown()),
  directoryFileIgnorePattern: text,
  converterType: z.optional(z.enum(['default', 'config', 'directory'])),
  semverishObjectLocation: z.optional(z.unknown()),
  callPath: text,
  composer: z.optional(
    z.strictObject({
      composerType: z.optional(z.enum(['default', 'directory'])),
      destination: text,
      priority: z.optional(z.unknown()),
    }),
  ),
});

export const OLDER_KEYS = Object.keys(olderSchema.shape);

/** Whether a configuration is written for the `semverist` npm package. */
export function isOlderShape(value: Value | undefined): value is ValueObject {
  if (!isObject(value)) return false;
  const { groups } = value;
  return (
    OLDER_KEYS.some((key) => Object.hasOwn(value, key)) ||
    (isObject(groups) && Object.values(groups).some(isObject))
  );
}

/** `{4: {0: {0: [...]}}}` as `{"4.0.0": [...]}`. */
function flatOrder(value: Value, steps: string[] = []): [string, Value][] {
  return isObject(value)
    ? entriesOf(value).flatMap(([key, inner]) =>
        flatOrder(inner, [...steps, key]),
      )
    : [[steps.join('.'), value]];
}

function checkedRegex(source: string, placeOf: Config['placeOf']): string {
  try {
    return new RegExp(source).source;
  } catch {
    throw new UsageError(
      '`directoryFileIgnorePattern` is no regular expression. Correct it.',
      placeOf(['directoryFileIgnorePattern']),
    );
  }
}

/**
 * Splits semverist's shape into our settings, with its defaults, and what only
 * it has. Keys of ours may stand among its own.
 */
export function translateOlder(
  written: ValueObject,
  placeOf: Config['placeOf'],
): { native: ValueObject; older: OlderSettings } {
  const entries = entriesOf(written);
  const given = validate(
    olderSchema,
    objectOf(entries.filter(([key]) => OLDER_KEYS.includes(key))),
    placeOf,
  );
  const {
    semveristBehaviors: behaviours = {},
    composer,
    directoryFileIgnorePattern: pattern,
  } = given;
  const {
    inheritence,
    lazySemverist: lazy,
    mergeStrategy = 'merge',
  } = behaviours;
  const isLazy =
    inheritence === 'lazySemverist' &&
    (lazy?.attributes ?? lazy?.attribute) !== false;
  const writes = composer?.composerType === 'directory';
  if (writes && !composer.destination) {
    throw new UsageError(
      'A `directory` composer needs a `destination`. Set one.',
      placeOf(['composer']),
    );
  }
  const ours = objectOf(entries.filter(([key]) => !OLDER_KEYS.includes(key)));
  const { groups, rules } = ours;
  const native: ValueObject = {
    inheritance: inheritence === null ? 'none' : isLazy ? 'lazy' : 'implied',
    ...{ versions: 'implied', arrays: 'index', prereleases: 'isolated' },
    merge: mergeStrategy === 'merge' ? 'nearest' : mergeStrategy,
    forwardPrereleases: lazy?.preReleaseForwards ?? false,
    prereleaseOrder: objectOf(
      flatOrder(get(written, 'prereleaseOrdering') ?? {}),
    ),
    defaultName: behaviours.defaultName ?? 'default',
    include: pattern ? [] : ['**/*.json'],
    ...ours,
    rules:
      isObject(rules) || !rules
        ? { 'type-conflict': 'warning', ...(isObject(rules) && rules) }
        : rules,
  };
  if (isObject(groups)) {
    native.groups = objectOf(
      entriesOf(groups).map(([name, group]) => [
        name,
        isObject(group) ? (group.members ?? []) : group,
      ]),
    );
  }
  const older: OlderSettings = {
    leftOut: [
      ...(behaviours.default === false ? ['default' as const] : []),
      ...(behaviours.groups === false ? ['group' as const] : []),
    ],
    filePattern: pattern ? checkedRegex(pattern, placeOf) : undefined,
    location: get(written, 'semverishObjectLocation') ?? undefined,
    inConfig: given.converterType === 'config',
    callPath: given.callPath ?? undefined,
    destination: (writes && composer.destination) || undefined,
  };
  return { native, older };
}
