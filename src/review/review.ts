import { UsageError } from '../model/errors.js';
import { countOf } from '../model/findings.js';
import { plural } from '../model/words.js';
import { checkInheritance, compareFindings } from './rules/check.js';
import type { Config } from '../model/config/settings.js';
import { diffCompositions, noDifference } from './diff/diff.js';
import { loosenedBy } from './rules/guards/loosened.js';
import { runGuards } from './rules/guards/run.js';
import { findConfig } from '../source/config-file.js';
import { pathFrom } from '../store/paths.js';
import { blaming, readFile } from '../store/read-file.js';
import type { Store } from '../store/store.js';
import { surroundings } from './guarding.js';
import { loadConfig, loadProject, type Project, type ProjectOptions } from './project.js';
import type { Report } from './report.js';

export interface Review {
  report: Report;
  project: Project;
  base?: Project;
  /** Whether inheritance is broken, so that the composition must not be written. */
  broken: boolean;
}

/** Whatever is wrong with the base is only noted, or the change that mends it could not pass. */
function loadBase(store: Store, options: ProjectOptions, head: Project, notes: string[]): Project {
  let base: Project;
  try {
    const named =
      options.configFile === undefined ? undefined : pathFrom(options.directory, options.configFile);
    const hasFile = named === undefined || blaming(named, () => readFile(store, named));
    // A configuration file that this change adds has, in the base, neither its settings nor its namespace.
    const isNew = !hasFile || !findConfig(store, options.directory, named);
    base = loadProject(
      store,
      options,
      loadConfig(store, isNew ? { ...options, configFile: undefined, namespace: undefined } : options),
    );
  } catch (error) {
    // An error without a place is ours or the machine's, not the base's.
    if (!(error instanceof UsageError) || !error.place) throw error;
    notes.push("The base's configuration is broken, so the base was composed with this one.");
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

/** Composes a tree, checks it, and compares it with a base when there is one. */
export function review(options: ProjectOptions, head: Store, baseStore?: Store, config?: Config): Review {
  const project = loadProject(head, options, config);
  const { composition } = project;
  const notes: string[] = [];
  // A source that cannot be read at all has not lost its versions.
  const unread = composition.versions.length === 0 && composition.tree.faults.length > 0;
  const base = baseStore && !unread ? loadBase(baseStore, options, project, notes) : undefined;
  const named = options.source ?? project.config.source;
  const treeless = [project, base].every((side) => (side?.composition.tree.form ?? 'missing') === 'missing');
  const findings =
    options.treeOptional && named === undefined && treeless ? [] : checkInheritance(composition);
  const difference = base ? diffCompositions(base.composition, composition) : noDifference(composition);
  const guarded = {
    composition,
    base: base?.composition,
    difference,
    ...surroundings(head, options, project.config, base?.config),
  };
  const report: Report = {
    schemaVersion: 1,
    ...difference,
    findings: [...findings, ...runGuards(guarded)].sort(compareFindings),
    compared: base !== undefined,
    notes,
    loosened: base ? loosenedBy(base.composition, composition) : [],
  };
  return { report, project, base, broken: countOf(findings, 'error') > 0 };
}
