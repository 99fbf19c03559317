// This folder turns the files of a head and of a base into a report. Start at
// `review`, which does that for one project. review-all.ts does it for every
// project of a monorepo.
//
// project.ts loads each side. diff/ finds the changes, and verdict/ says what
// they mean to clients. rules/ makes the findings, and loosened/ finds the
// checks that a change weakens. copies/ leads the review when the versions are
// full copies.

import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import type { Finding } from '../model/findings.js';
import { semverOf } from '../model/version/copy-name.js';
import { nameOf } from '../model/version/level.js';
import { plural } from '../model/words.js';
import type { Composition } from '../source/compose/composition.js';
import { SeriesNotChosen } from '../source/copies/all-series.js';
import type { Store } from '../store/store.js';
import { reviewCopies } from './copies/review-copies.js';
import { unjudgedNotes } from './diff/change.js';
import { diffCompositions, noDifference } from './diff/diff.js';
import { guardedAlone, surroundingsOf } from './surroundings.js';
import {
  laterFrozenFindings,
  type MergeReviewer,
  movedMeanwhile,
} from './later-base.js';
import { withSetUpAdvice } from './set-up-advice.js';
import { loosenedBy } from './loosened/loosened.js';
import { unwatchedBy } from './loosened/unwatched.js';
import {
  loadConfig,
  loadProject,
  ownConfigFile,
  type Project,
  type ProjectOptions,
} from './project.js';
import type { Report } from './report.js';
import { findingsOf } from './rules/findings.js';
import type { Surroundings } from './rules/guards/guard.js';
import type { Review } from './types.js';
import { withUnversioned } from './unversioned.js';

function loadBaseWithOwnConfig(
  store: Store,
  options: ProjectOptions,
  headConfig: Config,
): Project {
  // When the change adds the configuration file, the options that choose that
  // file and its namespace do not apply to the base.
  const isConfigNew =
    !ownConfigFile(store, options) && !headConfig.isFromWorkingTree;
  const withoutConfig = {
    ...options,
    configFile: undefined,
    namespace: undefined,
    spareConfig: undefined,
  };
  const config = loadConfig(store, isConfigNew ? withoutConfig : options);
  return loadProject(store, options, config);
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
function composeBase(
  store: Store,
  options: ProjectOptions,
  head: Composition,
  notes: string[],
): Composition {
  let base: Composition;
  try {
    base = loadBaseWithOwnConfig(store, options, head.config).composition;
    if (base.copies) base = underTreeNames(base);
  } catch (error) {
    if (!isFaultOfConfig(error)) throw error;
    notes.push(
      "The base's configuration is broken, so the base was composed with " +
        'this one.',
    );
    base = loadProject(store, options, head.config).composition;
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

/** Only a guard's finding has an id. */
function isOfGuard({ id }: Finding): boolean {
  return id !== undefined;
}

function reviewTree(
  options: ProjectOptions,
  config: Config,
  headStore: Store,
  baseStore?: Store,
): Review {
  const head = loadProject(headStore, options, config).composition;
  const notes: string[] = [];

  // A source that cannot be read at all has not lost its versions, so it is not
  // compared with the base.
  const isUnreadable =
    head.versions.length === 0 && head.tree.faults.length > 0;
  let base: Composition | undefined;
  let baseSurroundings: Surroundings | undefined;
  if (baseStore && !isUnreadable) {
    const store = withUnversioned(baseStore, headStore, head.tree);
    base = composeBase(store, options, head, notes);
    baseSurroundings = surroundingsOf(baseStore, options, base.config);
  }

  const difference = base ? diffCompositions(base, head) : noDifference(head);
  const context = {
    composition: head,
    base,
    difference,
    ...surroundingsOf(headStore, options, config, base?.config),
  };
  let findings = findingsOf(context, baseSurroundings);

  const missing = head.tree.form === 'missing';
  const namesSource = (options.source ?? config.source) !== undefined;
  const baseHasTree = base !== undefined && base.tree.form !== 'missing';
  if (missing && !namesSource && !baseHasTree) {
    if (options.treeOptional) {
      findings = findings.filter(isOfGuard);
    } else if (config.file === undefined) {
      findings = withSetUpAdvice(findings, headStore, options.directory);
    }
  }

  let loosened: string[] = [];
  if (base && baseStore) {
    loosened = loosenedBy(
      guardedAlone(base, baseStore, options),
      guardedAlone(head, headStore, options),
    );
  }

  const report: Report = {
    schemaVersion: 1,
    ...difference,
    findings,
    compared: base !== undefined,
    notes: [...notes, ...unjudgedNotes(difference)],
    loosened,
  };
  // No guard stops a composition.
  const broken = findings.some(
    (finding) => finding.severity === 'error' && !isOfGuard(finding),
  );
  const series = [{ report, composed: () => ({ head, base }) }];
  return { report, series, broken, missing };
}

/**
 * Composes a tree or copies, checks them, and compares them with a base when
 * there is one.
 */
export function review(
  options: ProjectOptions,
  head: Store,
  base?: Store,
  config = loadConfig(head, options),
): Review {
  const result =
    config.copies === undefined
      ? reviewTree(options, config, head, base)
      : reviewCopies(options, config, head, base);
  if (!base) return result;

  const reviewMerge: MergeReviewer = (merged, laterBase, laterConfig) =>
    review(
      { ...options, laterBase: undefined },
      merged,
      laterBase,
      laterConfig,
    );
  result.report.findings.push(
    ...laterFrozenFindings(options, result, reviewMerge),
  );
  result.report.loosened.push(
    ...unwatchedBy(options, config, head, base),
    ...movedMeanwhile(options, result, base),
  );
  return result;
}
