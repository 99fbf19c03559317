// Translates a configuration that is written for the `semverist` npm package
// into our settings. docs/from-semverist.md has the table. That package spells
// `inheritence` with an e.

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
import type { Config, OlderSettings, Settings } from './settings.js';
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

type OlderShape = z.infer<typeof olderSchema>;
type Behaviors = NonNullable<OlderShape['semveristBehaviors']>;

export const OLDER_KEYS = Object.keys(olderSchema.shape);

/** Whether a configuration is written for the `semverist` npm package. */
export function isOlderShape(value: Value | undefined): value is ValueObject {
  if (!isObject(value)) return false;
  if (OLDER_KEYS.some((key) => Object.hasOwn(value, key))) return true;
  // There a group is an object with `members`, and here it is a list.
  const { groups } = value;
  return isObject(groups) && Object.values(groups).some(isObject);
}

/** `{4: {0: {0: [...]}}}` as `{"4.0.0": [...]}`. */
function flatOrder(value: Value, steps: string[] = []): [string, Value][] {
  if (!isObject(value)) return [[steps.join('.'), value]];
  return entriesOf(value).flatMap(([key, inner]) =>
    flatOrder(inner, [...steps, key]),
  );
}

function checkedRegex(source: string, placeOf: Config['placeOf']): string {
  try {
    return new RegExp(source).source;
  } catch {
    throw new UsageError(
      '`directoryFileIgnorePattern` is not a regular expression. Correct it.',
      placeOf(['directoryFileIgnorePattern']),
    );
  }
}

function inheritanceOf(behaviors: Behaviors): Settings['inheritance'] {
  const { inheritence, lazySemverist } = behaviors;
  if (inheritence === null) return 'none';
  if (inheritence !== 'lazySemverist') return 'implied';
  const isLazy = lazySemverist?.attributes ?? lazySemverist?.attribute ?? true;
  return isLazy ? 'lazy' : 'implied';
}

/** Our settings that give the same results as the older package did. */
function equivalentSettings(
  given: OlderShape,
  prereleaseOrdering: Value,
): ValueObject {
  const behaviors = given.semveristBehaviors ?? {};
  const { mergeStrategy = 'merge', lazySemverist, defaultName } = behaviors;
  return {
    inheritance: inheritanceOf(behaviors),
    versions: 'implied',
    arrays: 'index',
    prereleases: 'isolated',
    merge: mergeStrategy === 'merge' ? 'nearest' : mergeStrategy,
    forwardPrereleases: lazySemverist?.preReleaseForwards ?? false,
    prereleaseOrder: objectOf(flatOrder(prereleaseOrdering)),
    defaultName: defaultName ?? 'default',
    include: given.directoryFileIgnorePattern ? [] : ['**/*.json'],
  };
}

/** The older package let types conflict, so that is only a warning. */
function withOlderRules(rules: Value | undefined): Value {
  const defaults = { 'type-conflict': 'warning' };
  if (!rules) return defaults;
  // Anything but an object is passed on, for validation to report it.
  return isObject(rules) ? { ...defaults, ...rules } : rules;
}

/** `{billed: {members: [a]}}` as `{billed: [a]}`. */
function flatGroups(groups: ValueObject): ValueObject {
  return objectOf(
    entriesOf(groups).map(([name, group]) => [
      name,
      isObject(group) ? (group.members ?? []) : group,
    ]),
  );
}

/** The folder that a `directory` composer writes to. */
function destinationOf(
  { composer }: OlderShape,
  placeOf: Config['placeOf'],
): string | undefined {
  if (composer?.composerType !== 'directory') return undefined;
  if (composer.destination) return composer.destination;
  throw new UsageError(
    'A `directory` composer needs a `destination`. Set one.',
    placeOf(['composer']),
  );
}

function rolesLeftOut(behaviors: Behaviors = {}): OlderSettings['leftOut'] {
  const roles: OlderSettings['leftOut'] = [];
  if (behaviors.default === false) roles.push('default');
  if (behaviors.groups === false) roles.push('group');
  return roles;
}

/**
 * Splits a configuration of the older shape into what our settings can say
 * (`native`) and what they cannot (`older`). Our own keys may stand among the
 * older keys, and win over them.
 */
export function translateOlder(
  written: ValueObject,
  placeOf: Config['placeOf'],
): { native: ValueObject; older: OlderSettings } {
  const entries = entriesOf(written);
  const theirs = objectOf(entries.filter(([key]) => OLDER_KEYS.includes(key)));
  const ours = objectOf(entries.filter(([key]) => !OLDER_KEYS.includes(key)));
  const given = validate(olderSchema, theirs, placeOf);
  const destination = destinationOf(given, placeOf);

  const native: ValueObject = {
    ...equivalentSettings(given, get(written, 'prereleaseOrdering') ?? {}),
    ...ours,
    rules: withOlderRules(ours.rules),
  };
  if (isObject(ours.groups)) native.groups = flatGroups(ours.groups);

  // Despite its name, this pattern says which files are read.
  const pattern = given.directoryFileIgnorePattern;
  const older: OlderSettings = {
    leftOut: rolesLeftOut(given.semveristBehaviors),
    filePattern: pattern ? checkedRegex(pattern, placeOf) : undefined,
    location: get(written, 'semverishObjectLocation') ?? undefined,
    inConfig: given.converterType === 'config',
    callPath: given.callPath ?? undefined,
    destination,
  };
  return { native, older };
}
