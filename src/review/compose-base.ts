// Composes the base that a tree is compared with.

import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import { semverOf } from '../model/version/copy-name.js';
import { nameOf } from '../model/version/level.js';
import { plural } from '../model/words.js';
import { withContents } from '../source/compose/compose.js';
import type { Composition } from '../source/compose/composition.js';
import { SeriesNotChosen } from '../source/copies/all-series.js';
import { contentsBeforeEdits } from '../source/tree/before-edits.js';
import type { Store } from '../store/store.js';
import {
  loadConfig,
  loadProject,
  ownConfigFile,
  type ProjectOptions,
} from './project.js';
import { withUnversioned } from './unversioned.js';

/** The two stores of a review, and the tree that the head has. */
interface Sides {
  baseStore: Store;
  headStore: Store;
  head: Composition;
}

function baseConfig(
  { baseStore, head }: Sides,
  options: ProjectOptions,
): Config {
  // When the change adds the configuration file, the options that choose that
  // file and its namespace do not apply to the base.
  const isConfigNew =
    !ownConfigFile(baseStore, options) && !head.config.isFromWorkingTree;
  const withoutConfig = {
    ...options,
    configFile: undefined,
    namespace: undefined,
    spareConfig: undefined,
  };
  return loadConfig(baseStore, isConfigNew ? withoutConfig : options);
}

/**
 * Copies that become a tree keep their versions, though the tree spells `2.20`
 * as 2.20.0.
 */
function underTreeNames(copies: Composition): Composition {
  const names = copies.versions.map((version) =>
    nameOf(semverOf(version.key) ?? version),
  );
  return { ...copies, names };
}

function composeUnder(
  config: Config,
  { baseStore, headStore, head }: Sides,
  options: ProjectOptions,
): Composition {
  if (JSON.stringify(config) === JSON.stringify(head.config)) {
    const contents = contentsBeforeEdits(baseStore, headStore, head.tree);
    if (contents) return withContents(head, config, contents);
  }

  const store = withUnversioned(baseStore, headStore, head.tree);
  const base = loadProject(store, options, config).composition;
  return base.copies ? underTreeNames(base) : base;
}

/** Any other error is ours or the machine's. */
function isFaultOfConfig(error: unknown): boolean {
  if (error instanceof SeriesNotChosen) return true;
  return error instanceof UsageError && error.place !== undefined;
}

/**
 * Whatever is wrong with the base is only noted. Otherwise, the change that
 * mends it could not pass.
 */
export function composeBase(
  sides: Sides,
  options: ProjectOptions,
  notes: string[],
): Composition {
  const { head } = sides;
  let base: Composition;
  try {
    base = composeUnder(baseConfig(sides, options), sides, options);
  } catch (error) {
    if (!isFaultOfConfig(error)) throw error;
    notes.push(
      "The base's configuration is broken, so the base was composed with " +
        'this one.',
    );
    base = composeUnder(head.config, sides, options);
  }

  const { faults, form } = base.tree;
  if (form === 'missing' && head.tree.form !== 'missing') {
    notes.push('The base has no tree, so every version is new.');
  } else if (faults.length > 0) {
    notes.push(
      `The base has ${plural(faults.length, 'path')} that cannot be read, ` +
        'and is compared without that content.',
    );
  }
  return base;
}
