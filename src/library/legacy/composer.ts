// This folder has the APIs of three older npm packages, one in each file, so
// that their users only need to change an import. This file stands in for
// `semverist`, and is the only one that composes a tree. The pages
// docs/from-*.md list what differs from each package.

import { resolve } from 'node:path';
import { BrokenTreeError, UsageError } from '../../model/errors.js';
import { inheritanceErrors } from '../../review/rules/check.js';
import { compose } from '../../source/compose/compose.js';
import {
  cellsAt,
  type Composition,
  valueOf,
} from '../../source/compose/composition.js';
import { findSection } from '../../model/config/namespace.js';
import { OLDER_KEYS } from '../../model/config/older-shape.js';
import { embeddedPath, resolveSection } from '../../model/config/resolve.js';
import { configSchema } from '../../model/config/schema.js';
import type { Config } from '../../model/config/settings.js';
import { fileBytes } from '../../edit/compose/file-bytes.js';
import { outputOf } from '../../edit/compose/folders.js';
import { type Edit, writeFiles } from '../../edit/write-files.js';
import { openWorkspace } from '../../review/workspace.js';
import { folderStore } from '../../store/folder-store.js';
import { pathFrom } from '../../store/paths.js';
import { readProgramObject } from '../../source/tree/read-object.js';
import { readTree } from '../../source/tree/read-tree.js';
import type { Tree } from '../../source/declaration.js';
import { adopt } from '../../model/value/adopt.js';
import {
  entriesOf,
  objectAt,
  objectOf,
  set,
  valueAt,
  type ValueObject,
} from '../../model/value/value.js';
import { nestedSteps } from '../../model/version/spelling.js';

/** A composed tree, as `composer` gives it. */
export interface Composer {
  /**
   * Writes every version's files to `composer.destination`, if the
   * configuration's `composer.composerType` is `directory`. Otherwise it does
   * nothing, because the tree is composed already.
   */
  assembleManifest(): void;
  /**
   * Every version's attributes, nested by level, as in
   * `{1: {0: {0: {violin}}}}`. The caller may change the result.
   */
  getComposition(): Record<string, unknown>;
}

function isKnownKey(key: string): boolean {
  return OLDER_KEYS.includes(key) || Object.hasOwn(configSchema.shape, key);
}

/**
 * A copy of a program's configuration, which always has a default namespace.
 */
function adoptConfigs(configs: object): ValueObject {
  const entries = Object.entries(configs);
  const copy = objectOf(entries.map(([key, value]) => [key, adopt(value)]));
  return { default: {}, ...copy };
}

function configOf(whole: ValueObject, namespace: string): Config {
  const { path } = findSection(whole, namespace, () => undefined);
  // A program may keep keys of its own among the settings, which the older
  // package passed over.
  const entries = entriesOf(valueAt(whole, path) as ValueObject);
  const settings = objectOf(entries.filter(([key]) => isKnownKey(key)));
  return { ...resolveSection(settings, true), section: path };
}

/** Reads the given source, or else the source that the configuration names. */
function treeOf(given: unknown, config: Config, whole: ValueObject): Tree {
  const { location, inConfig, callPath = '.' } = config.older ?? {};
  const source = given || location;
  if (typeof source === 'object' && source !== null) {
    return readProgramObject(source);
  }
  if (typeof source !== 'string') {
    throw new UsageError(
      'There is no source. Give an object or a folder, or set `semverishObjectLocation`.',
    );
  }
  if (inConfig) {
    const path = embeddedPath(whole, config, source);
    return readProgramObject(valueAt(whole, path));
  }

  const { root, options } = openWorkspace({
    source: resolve(callPath, source),
  });
  return readTree(
    folderStore(root),
    pathFrom(options.directory, options.source ?? '.'),
    config,
  );
}

/** Each version gets values of its own, which its caller may change. */
function nestedByLevel(composition: Composition): ValueObject {
  const nested: ValueObject = {};
  for (const [position, version] of composition.versions.entries()) {
    const level = objectAt(nested, nestedSteps(version));
    for (const cell of cellsAt(composition, position)) {
      set(level, cell.name, adopt(valueOf(cell)));
    }
  }
  return nested;
}

function filesOf(composition: Composition): Edit[] {
  return composition.versions.flatMap((version, position) =>
    cellsAt(composition, position).map((cell) => ({
      file: [...nestedSteps(version), outputOf(cell)].join('/'),
      bytes: fileBytes(cell),
    })),
  );
}

function createComposer(
  source: unknown,
  configs: object,
  namespace?: string,
): Composer {
  const whole = adoptConfigs(configs);
  const config = configOf(whole, namespace || 'default');
  const composition = compose(treeOf(source, config, whole), config);
  const errors = inheritanceErrors(composition);
  if (errors.length > 0) throw new BrokenTreeError(errors);

  let nested: ValueObject | undefined;
  return {
    assembleManifest() {
      const { destination } = config.older ?? {};
      if (destination !== undefined) {
        writeFiles(resolve(destination), filesOf(composition));
      }
    },
    getComposition() {
      nested ??= nestedByLevel(composition);
      return nested;
    },
  };
}

/**
 * Composes a tree as the `semverist` package's `composer` does. The promise is
 * rejected with a BrokenTreeError when the tree is broken.
 *
 * @param source The tree as an object, or the path of its folder. Without it,
 *   the configuration's `semverishObjectLocation` is read.
 * @param configs Settings in that package's shape, by namespace. `{}` gives the
 *   defaults.
 * @param namespace The key of `configs` to read, if it is not `default`.
 *
 * @example
 * const tree = { 1: { default: { bow: true }, violin: { strings: 4 } } };
 * const composed = await composer(tree, {});
 * composed.getComposition()[1][0][0].violin; // → { bow: true, strings: 4 }
 */
export function composer(
  source: object | string | null | undefined,
  configs: object,
  namespace?: string,
): Promise<Composer> {
  if (!configs) {
    throw new UsageError(
      '`composer` needs a configuration as its second argument. `{}` gives the defaults.',
    );
  }
  // Inside the promise, an error becomes a rejection.
  return new Promise((fulfil) =>
    fulfil(createComposer(source, configs, namespace)),
  );
}
