// This folder turns the files of a head and of a base into a report. Start at
// `review`, which does that for one project. review-all.ts does it for every
// project of a monorepo.
//
// project.ts loads the head, and compose-base.ts the base. diff/ finds the
// changes, and verdict/ says what they mean to clients. rules/ makes the
// findings, and loosened/ finds the checks that a change weakens. copies/ leads
// the review when the versions are full copies.

import type { Config } from '../model/config/settings.js';
import type { Finding } from '../model/findings.js';
import type { Composition } from '../source/compose/composition.js';
import type { Store } from '../store/store.js';
import { composeBase } from './compose-base.js';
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
import { loadConfig, loadProject, type ProjectOptions } from './project.js';
import type { Report } from './report.js';
import { findingsOf } from './rules/findings.js';
import type { Surroundings } from './rules/guards/guard.js';
import type { Review } from './types.js';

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
    base = composeBase({ baseStore, headStore, head }, options, notes);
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
