import type { Config } from '../model/config/settings.js';
import { UsageError } from '../model/errors.js';
import type { Finding } from '../model/findings.js';
import { semverOf } from '../model/version/copy-name.js';
import { nameOf } from '../model/version/level.js';
import { plural, quote } from '../model/words.js';
import type { Composition } from '../source/compose/composition.js';
import { SeriesNotChosen } from '../source/copies/all-series.js';
import { discoverPatterns } from '../source/copies/discover.js';
import type { Store } from '../store/store.js';
import { reviewCopies } from './copies/review-copies.js';
import { unjudgedNotes } from './diff/change.js';
import { diffCompositions, noDifference } from './diff/diff.js';
import { guardedAlone, surroundings } from './guarding.js';
import { laterFrozenFindings, movedMeanwhile } from './later-versions.js';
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
import type { Review } from './types.js';
import { withUnversioned } from './unversioned.js';

/**
 * Whatever is wrong with the base is only noted, or the change that mends it
 * could not pass.
 */
function loadBase(
  store: Store,
  options: ProjectOptions,
  head: Project,
  notes: string[],
): Project {
  let base: Project;
  try {
    // A configuration file that this change adds has, in the base, neither its
    // settings nor its namespace.
    const isNew = !ownConfigFile(store, options) && !head.config.isBorrowed;
    const unconfigured = {
      ...options,
      configFile: undefined,
      namespace: undefined,
      spareConfig: undefined,
    };
    base = loadProject(
      store,
      options,
      loadConfig(store, isNew ? unconfigured : options),
    );
    if (base.composition.copies) {
      base = { ...base, composition: underTreeNames(base.composition) };
    }
  } catch (error) {
    // An error without a place is ours or the machine's, not the base's.
    if (
      !(error instanceof UsageError) ||
      (!error.place && !(error instanceof SeriesNotChosen))
    ) {
      throw error;
    }
    notes.push(
      "The base's configuration is broken, so the base was composed with this one.",
    );
    base = loadProject(store, options, head.config);
  }
  const { faults, form } = base.composition.tree;
  if (form === 'missing' && head.composition.tree.form !== 'missing') {
    notes.push('The base has no tree, so every version is new.');
  } else if (faults.length > 0) {
    notes.push(
      `The base has ${plural(faults.length, 'path')} that cannot be read, and is compared without that content.`,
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

/** A repository with no configuration and no tree most likely has copies. */
function withLikelyPattern(
  findings: Finding[],
  store: Store,
  directory: string,
): Finding[] {
  const pattern = discoverPatterns(store, directory).find(
    ({ isIncidental }) => !isIncidental,
  )?.pattern;
  if (pattern === undefined) return findings;
  const message = `There is no configuration and no \`versions/\`, but there are full copies. To watch them, set \`copies\` to ${quote(pattern)}, as an input or in \`semverist.yml\`, or run \`semverist init\`.`;
  return findings.map((finding) =>
    finding.rule === 'bad-version' ? { ...finding, message } : finding,
  );
}

function reviewTree(
  options: ProjectOptions,
  config: Config,
  head: Store,
  baseStore?: Store,
): Review {
  const project = loadProject(head, options, config);
  const { composition } = project;
  const notes: string[] = [];
  // A source that cannot be read at all has not lost its versions.
  const unread =
    composition.versions.length === 0 && composition.tree.faults.length > 0;
  const base =
    baseStore && !unread
      ? loadBase(
          withUnversioned(baseStore, head, composition.tree),
          options,
          project,
          notes,
        ).composition
      : undefined;
  const difference = base
    ? diffCompositions(base, composition)
    : noDifference(composition);
  const guarded = {
    composition,
    base,
    difference,
    ...surroundings(head, options, config, base?.config),
  };
  let findings = findingsOf(
    guarded,
    base && baseStore && surroundings(baseStore, options, base.config),
  );

  const missing = composition.tree.form === 'missing';
  const isUnnamed = (options.source ?? config.source) === undefined;
  if (missing && isUnnamed && (base?.tree.form ?? 'missing') === 'missing') {
    if (options.treeOptional) {
      findings = findings.filter(({ id }) => id !== undefined);
    } else if (config.file === undefined) {
      findings = withLikelyPattern(findings, head, options.directory);
    }
  }
  const report: Report = {
    schemaVersion: 1,
    ...difference,
    findings,
    compared: base !== undefined,
    notes: [...notes, ...unjudgedNotes(difference)],
    loosened:
      base && baseStore
        ? loosenedBy(
            guardedAlone(base, baseStore, options),
            guardedAlone(composition, head, options),
          )
        : [],
  };
  // Only a guard's finding has an id, and no guard stops a composition.
  const broken = findings.some(
    ({ severity, id }) => severity === 'error' && id === undefined,
  );
  return {
    report,
    series: [{ report, composed: () => ({ head: composition, base }) }],
    broken,
    missing,
  };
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
  const reviewMerge = (
    merged: Store,
    later: Store,
    laterConfig: Config,
  ): Review =>
    review({ ...options, laterBase: undefined }, merged, later, laterConfig);
  result.report.findings.push(
    ...laterFrozenFindings(options, result, reviewMerge),
  );
  result.report.loosened.push(
    ...unwatchedBy(options, config, head, base),
    ...movedMeanwhile(options, result, base),
  );
  return result;
}
