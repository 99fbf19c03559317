// This folder reviews full copies. It reviews every series that a change can
// affect, and reads no file of the others. Start at `reviewCopies`.
//
// pairing.ts finds each series on both sides, far-reach.ts finds the unchanged
// copies that the change can affect, and review-series.ts reviews one series.

import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import type { Finding } from '../../model/findings.js';
import { getOrCreate, groupBy } from '../../model/maps.js';
import { nameOf } from '../../model/version/level.js';
import { quote } from '../../model/words.js';
import { hasSeries } from '../../source/copies/all-series.js';
import { type Blobs, newBlobs } from '../../source/copies/blobs.js';
import { orderedVersions } from '../../source/copies/compose.js';
import type { Store } from '../../store/store.js';
import { combinedReport, skippedReport } from '../combine.js';
import { unjudgedNotes } from '../diff/change.js';
import {
  loadConfig,
  ownConfigFile,
  patternsIn,
  type ProjectOptions,
  schemaFolders,
} from '../project.js';
import type { ProjectReport, Report } from '../report.js';
import type { Review, ReviewedSeries } from '../types.js';
import { type FarReach, farReach, NO_FAR_REACH } from './far-reach.js';
import { adoptionNotes, strayNotes } from './notes.js';
import {
  type Pairing,
  pairSeries,
  type SeriesPair,
  type WatchedSide,
} from './pairing.js';
import {
  type ComposedSeries,
  composePair,
  preloadSeries,
  reviewSeries,
} from './review-series.js';

/** A change to one of these settings can alter the findings of any series. */
const GUARD_SETTINGS: (keyof Config)[] = [
  'frozen',
  'rules',
  'verdicts',
  'direction',
  'schemas',
  'order',
  'text',
  'bump',
];

type NamedSeries = Required<ReviewedSeries>;

/** The two sides of a review, with the series that were found in them. */
interface PairedSides {
  head: WatchedSide;
  base?: WatchedSide;
  pairing: Pairing;
  /** Whether the patterns can have more than one series. */
  isMany: boolean;
}

/**
 * A base that has the files, but no configuration for them, is read with the
 * head's configuration.
 */
function watchedInBase(
  store: Store,
  options: ProjectOptions,
  head: WatchedSide,
  notes: string[],
): WatchedSide {
  try {
    if (!ownConfigFile(store, options)) {
      // Patterns that come from outside both commits hold for the base too.
      const areGiven =
        options.copies !== undefined || head.config.isFromWorkingTree;
      const patterns = areGiven ? head.patterns : [];
      return { store, config: head.config, patterns };
    }

    const config = loadConfig(store, options);
    if (config.copies !== undefined) {
      return { store, config, patterns: patternsIn(config, options) };
    }

    // The base had a tree and no copies, but its guards count all the same.
    const frozen = config.frozen ?? head.config.frozen;
    const withBaseGuards = { ...head.config, frozen, rules: config.rules };
    return { store, config: withBaseGuards, patterns: [] };
  } catch (error) {
    // An error without a place is ours or the machine's, not the base's.
    if (!(error instanceof UsageError) || !error.place) throw error;
    notes.push(
      "The base's configuration is broken, so the base was read with this one.",
    );
    return { ...head, store };
  }
}

function settingsDiffer(
  { head, base }: PairedSides,
  keys: readonly (keyof Config)[],
): boolean {
  if (!base) return false;
  return keys.some(
    (key) =>
      JSON.stringify(head.config[key]) !== JSON.stringify(base.config[key]),
  );
}

/**
 * One series among many is passed over, as a monorepo's project is. The report
 * of a single series still lists its versions.
 */
function untouchedReport({ head }: SeriesPair, isMany: boolean): Report {
  const report = skippedReport();
  if (isMany) return report;
  const all = orderedVersions(head.series, head.config).map(nameOf);
  return {
    ...report,
    versions: { ...report.versions, all },
    skipped: undefined,
  };
}

function indirectlyAffected(
  sides: PairedSides,
  options: ProjectOptions,
  blobs: Blobs,
  notes: string[],
): FarReach {
  const { head, base, pairing } = sides;
  if (!base) return NO_FAR_REACH;

  const changedAnywhere = base.store.changedIn?.(head.store) ?? [];
  const change = {
    base: base.store,
    head: head.store,
    blobs,
    pairs: pairing.pairs,
    paths: [...pairing.changedPaths, ...changedAnywhere],
    notes,
  };
  const folders = schemaFolders(head.config, options);
  return farReach(change, folders, settingsDiffer(sides, ['schemas']));
}

/** The result has one entry for each pair, in the same order. */
function reviewEachSeries(
  sides: PairedSides,
  options: ProjectOptions,
  notes: string[],
): NamedSeries[] {
  const { pairs } = sides.pairing;
  const blobs = newBlobs();
  const composed = new Map<SeriesPair, ComposedSeries>();
  const composedOf = (pair: SeriesPair): ComposedSeries =>
    getOrCreate(composed, pair, () => composePair(pair, blobs));

  const guardsDiffer = settingsDiffer(sides, GUARD_SETTINGS);
  const isTouched = (pair: SeriesPair): boolean =>
    guardsDiffer || !pair.isUntouched;
  preloadSeries(pairs.filter(isTouched).map(composedOf), blobs);

  const alsoAffected = indirectlyAffected(sides, options, blobs, notes);
  const isAffected = ({ head }: SeriesPair): boolean =>
    alsoAffected.copies.size > 0 &&
    head.series.files.some(({ path }) => alsoAffected.copies.has(path));

  return pairs.map((pair) => {
    const report =
      isTouched(pair) || isAffected(pair)
        ? reviewSeries(composedOf(pair), options, alsoAffected)
        : untouchedReport(pair, sides.isMany);
    return { name: pair.name, report, composed: () => composedOf(pair) };
  });
}

/**
 * A glob of `schemas` need only match in some series. So it is reported only
 * when it matches in none, and then only once.
 */
function dropUnmatchedGlobs(reports: readonly Report[]): void {
  const isUnmatched = ({ rule, versions }: Finding): boolean =>
    rule === 'schema-invalid' && versions.length === 0;
  const unmatched = reports.flatMap(({ findings }) =>
    findings.filter(isUnmatched),
  );

  const kept = new Set<Finding>();
  for (const ofOneGlob of groupBy(unmatched, ({ id }) => id).values()) {
    if (ofOneGlob.length === reports.length) kept.add(ofOneGlob[0] as Finding);
  }
  for (const report of reports) {
    report.findings = report.findings.filter(
      (finding) => !isUnmatched(finding) || kept.has(finding),
    );
  }
}

/** A pattern that has lost its last files is an error of its first series. */
function reportEmptiedPatterns(
  { emptied, pairs }: Pairing,
  reports: readonly Report[],
): void {
  for (const { pattern, message } of emptied) {
    const place = pattern.place() ?? { file: pattern.folder, line: 1 };
    const index = pairs.findIndex(
      ({ head }) => head.series.pattern === pattern,
    );
    reports[index]?.findings.unshift({
      rule: 'bad-version',
      severity: 'error',
      message,
      ...place,
      versions: [],
    });
  }
}

function notesOnAll(
  { head, pairing, isMany }: PairedSides,
  reports: readonly Report[],
): string[] {
  const ofSeries = isMany
    ? unjudgedNotes({ changes: reports.flatMap(({ changes }) => changes) })
    : (reports[0]?.notes ?? []);
  return [
    ...ofSeries,
    ...adoptionNotes(pairing, head.config),
    ...strayNotes(head.patterns, pairing.changedPaths, head.config),
  ];
}

function loosenedInAll(
  { dropped }: Pairing,
  reports: readonly Report[],
): string[] {
  const ofSeries = new Set(reports.flatMap(({ loosened }) => loosened));
  const ofPatterns = dropped.map(
    ({ text }) => `${quote(text)} is no longer among \`copies\``,
  );
  return [...ofSeries, ...ofPatterns];
}

/** The series share their settings, so only the whole says what is loosened. */
function asProject({ name, report }: NamedSeries): ProjectReport {
  return { project: name, ...report, loosened: [] };
}

export function reviewCopies(
  options: ProjectOptions,
  config: Config,
  headStore: Store,
  baseStore?: Store,
): Review {
  const notes: string[] = [];
  const patterns = patternsIn(config, options);
  const head = { store: headStore, config, patterns };
  const base = baseStore && watchedInBase(baseStore, options, head, notes);
  const pairing = pairSeries(head, base);
  const isMany = hasSeries([...patterns, ...pairing.dropped]);
  const sides = { head, base, pairing, isMany };

  const allSeries = reviewEachSeries(sides, options, notes);
  const reports = allSeries.map(({ report }) => report);
  dropUnmatchedGlobs(reports);
  reportEmptiedPatterns(pairing, reports);

  const whole = isMany
    ? combinedReport(allSeries.map(asProject))
    : (reports[0] as Report);
  const report: Report = {
    ...whole,
    compared: base !== undefined,
    notes: [...notes, ...notesOnAll(sides, reports)],
    loosened: loosenedInAll(pairing, reports),
    copies: true,
  };

  // A single series has no name, and its report is the whole report.
  const series = isMany
    ? allSeries
    : allSeries.map((only) => ({ ...only, name: undefined, report }));
  const broken = report.findings.some(
    ({ rule, severity }) => rule === 'unreadable' && severity === 'error',
  );
  return { report, series, broken, missing: false };
}
