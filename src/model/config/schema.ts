// What a configuration may say. The JSON Schema that editors use is made from
// this, with the descriptions.

import * as z from 'zod/mini';
import { LIMITS } from '../limits.js';
import { UNLISTED_VERSIONS } from '../version/copy-order.js';
import { SETTABLE_RULES } from './rules.js';
import { REMOVAL_RULES, VERDICT_RULES } from './verdict-rules.js';
import {
  DIRECTIONS,
  VERDICT_IMPACTS,
  ARRAY_MODES,
  INHERITANCE_MODES,
  MERGE_MODES,
  TAG_PREFIX,
} from './settings.js';

const LONGEST_TAG_PREFIX = 200;

/** An optional key with its description. */
function setting<T extends z.ZodMiniType>(
  schema: T,
  description: string,
): z.ZodMiniOptional<T> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description });
  return optional;
}

const name = z
  .string()
  .check(z.minLength(1), z.maxLength(LIMITS.patternLength));
const names = z.array(name);
const globs = z.array(
  name.check(z.regex(/^[^!]/, 'a glob that does not start with `!`')),
);
const severity = z.optional(z.enum(['error', 'warning', 'off']));

const verdictIds = [
  ...Object.keys(VERDICT_RULES),
  ...Object.keys(REMOVAL_RULES),
];
const verdictImpact = z.optional(z.enum(VERDICT_IMPACTS));

const release = z
  .string()
  .check(z.regex(/^\d+\.\d+\.\d+$/, 'a release such as `4.0.0`'));
const identifier = z
  .string()
  .check(
    z.regex(/^[\dA-Za-z-]+$/, 'one identifier such as `alpha`, with no dot'),
  );

const pattern = name.check(
  z.regex(/\{version\}/, 'a text that has `{version}` in it'),
);
const target = z.union([
  name,
  z.strictObject({ file: name, pattern: z.optional(pattern) }),
]);
const maximum = z.int().check(z.minimum(0));

const bump = z.strictObject({
  from: setting(target, 'The file that the version is read from.'),
  files: setting(
    z.array(target),
    'More files to write it to: paths or globs, with `#/pointer` or a pattern.',
  ),
  maxPatch: setting(
    maximum,
    'A higher patch number carries into the minor number.',
  ),
  maxMinor: setting(
    maximum,
    'A higher minor number carries into the major number.',
  ),
  tagPrefix: setting(
    z
      .string()
      .check(
        z.maxLength(LONGEST_TAG_PREFIX),
        z.regex(TAG_PREFIX, 'the start of a tag, such as `v` or `api/v`'),
      ),
    "What stands before the version in a release's tag.",
  ),
  changelog: setting(name, 'A file that gains a section for each version.'),
  learn: setting(
    z.boolean(),
    'Whether the places that followed the last release are bumped too.',
  ),
});

const versionName = name.check(
  z.regex(/^(?!\.+$)[^/\\]+$/, 'a name without `/`'),
);
const workingCopy = z.strictObject({ path: name, version: versionName });
const copies = z.union([
  name,
  z.array(z.union([name, workingCopy])).check(z.minLength(1)),
]);

export const configSchema = z.strictObject({
  $schema: setting(z.string(), 'For editors: the JSON Schema of this file.'),
  source: setting(
    name,
    'The folder that holds the tree, or one JSON or YAML file that holds all of it.',
  ),
  copies: setting(
    copies,
    'In place of a tree: patterns of full copies, such as `docs/{version}/`.',
  ),
  order: setting(
    z.array(z.union([z.literal(UNLISTED_VERSIONS), versionName])),
    'For copies: the order of their names, where the spelling does not give it.',
  ),
  inheritance: setting(
    z.enum(INHERITANCE_MODES),
    'Which versions a declaration reaches.',
  ),
  merge: setting(
    z.enum(MERGE_MODES),
    'How the layers of an attribute become one value.',
  ),
  arrays: setting(
    z.enum(ARRAY_MODES),
    'How a later list meets an earlier one.',
  ),
  arrayKeys: setting(
    z.array(z.union([name, z.array(name).check(z.minLength(1))])),
    'The keys that identify an item under `arrays: keyed`. An inner list is one compound key.',
  ),
  layout: setting(
    name,
    "How the versions' folders are named when they are written out.",
  ),
  folders: setting(
    z.record(name, name),
    'For a version, the name of its written folder, where `layout` does not give it.',
  ),
  versions: setting(
    z.enum(['auto', 'declared', 'implied']),
    'Which levels become versions.',
  ),
  prereleases: setting(
    z.enum(['inherit', 'isolated']),
    'Whether prereleases inherit from other levels.',
  ),
  forwardPrereleases: setting(
    z.boolean(),
    'Whether what a prerelease declares goes on into releases.',
  ),
  prereleaseOrder: setting(
    z.record(release, z.array(identifier)),
    'For a release, the prereleases that go first.',
  ),
  defaultName: setting(
    z.union([name, z.literal(false)]),
    'The name of the file that lies under every attribute.',
  ),
  groups: setting(
    z.record(name, names),
    'Each group with its members: attribute names or globs.',
  ),
  include: setting(globs, 'Globs of the only files to read.'),
  ignore: setting(globs, 'Globs of files to pass over.'),
  text: setting(
    globs,
    'Globs of files that are not parsed, whatever their ending.',
  ),
  literal: setting(
    globs,
    'Globs of text files that are never a stub or a `$delete`.',
  ),
  dotfiles: setting(
    z.boolean(),
    'Whether names that start with a dot are read.',
  ),
  rules: setting(
    z.strictObject(
      Object.fromEntries(SETTABLE_RULES.map((rule) => [rule, severity])),
    ),
    'The severity of each rule.',
  ),
  frozen: setting(
    name,
    'The versions that must not change: a range, or `tags` for those that have a git tag.',
  ),
  schemas: setting(
    z.record(name, name),
    'For a name or glob of attributes, the JSON Schema that they must pass.',
  ),
  verdicts: setting(
    z.strictObject(
      Object.fromEntries(verdictIds.map((id) => [id, verdictImpact])),
    ),
    'For a kind of change in a schema or an API, the impact that it has here.',
  ),
  direction: setting(
    z.union([z.enum(DIRECTIONS), z.record(name, z.enum(DIRECTIONS))]),
    'Who must not be broken: one direction, or one for each glob of attributes.',
  ),
  accept: setting(
    z.array(z.strictObject({ id: name, reason: name })),
    'The findings that are intended, each with its reason.',
  ),
  projects: setting(
    globs.check(z.minLength(1)),
    'For a monorepo: the folders, or globs of them, that each have a configuration of their own.',
  ),
  bump: setting(bump, 'Which files hold the version, and how it is raised.'),
});
