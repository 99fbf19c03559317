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
  type Value,
  valueAt,
  type ValueObject,
} from '../../model/value/value.js';
import { nestedSteps } from '../../model/version/spelling.js';

export interface Composer {
  /** Composes, and with a `directory` composer also writes the files. */
  assembleManifest(): void;
  /** Nested by level: `{1: {0: {0: {violin}}}}`. */
  getComposition(): Record<string, unknown>;
}

function configOf(
  configs: ValueObject,
  namespace: string | undefined,
): { config: Config; whole: ValueObject } {
  const whole = { default: {}, ...configs };
  const { path } = findSection(whole, namespace ?? 'default', () => undefined);
  // A program's configuration holds its own keys too, and semverist let them
  // be.
  const isKnown = ([key]: [string, Value]): boolean =>
    OLDER_KEYS.includes(key) || Object.hasOwn(configSchema.shape, key);
  const section = objectOf(
    entriesOf(valueAt(whole, path) as ValueObject).filter(isKnown),
  );
  return { config: { ...resolveSection(section, true), section: path }, whole };
}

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
    return readProgramObject(
      valueAt(whole, embeddedPath(whole, config, source)),
    );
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
function nest(composition: Composition): ValueObject {
  const nested: ValueObject = {};
  composition.versions.forEach((version, at) => {
    const level = objectAt(nested, nestedSteps(version));
    for (const cell of cellsAt(composition, at)) {
      set(level, cell.name, adopt(valueOf(cell)));
    }
  });
  return nested;
}

function filesOf(composition: Composition): Edit[] {
  return composition.versions.flatMap((version, at) =>
    cellsAt(composition, at).map((cell) => ({
      file: [...nestedSteps(version), outputOf(cell)].join('/'),
      bytes: fileBytes(cell),
    })),
  );
}

function open(source: unknown, configs: object, namespace?: string): Composer {
  const { config, whole } = configOf(
    objectOf(
      Object.entries(configs).map(([key, value]) => [key, adopt(value)]),
    ),
    namespace || undefined,
  );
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
    getComposition: () => (nested ??= nest(composition)),
  };
}

/** In place of the `semverist` package's `composer`. */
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
  return new Promise((done) => done(open(source, configs, namespace)));
}
