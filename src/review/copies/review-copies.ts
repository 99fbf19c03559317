// Reviews every series of copies that a change can affect, and reads no file of
// the others.

import type { Config } from '../../model/config/settings.js';
import { UsageError } from '../../model/errors.js';
import type { Finding } from '../../model/findings.js';
import { entryOf, groupBy } from '../../model/maps.js';
import { nameOf } from '../../model/version/level.js';
import { quote } from '../../model/words.js';
import type { Composition, Copies } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { hasSeries } from '../../source/copies/all-series.js';
import { type Blobs, newBlobs } from '../../source/copies/blobs.js';
import {
  composeBoth,
  composeCopies,
  orderedVersions,
} from '../../source/copies/compose.js';
import { readingOf } from '../../source/copies/content.js';
import type { CopyFile } from '../../source/copies/series.js';
import type { Store } from '../../store/store.js';
import { unjudgedNotes } from '../diff/change.js';
import { diffCompositions, noDifference } from '../diff/diff.js';
import { mayBeData } from '../diff/libraries.js';
import { guardedAlone, surroundings } from '../guarding.js';
import { type GuardedSide, loosenedBy } from '../loosened/loosened.js';
import {
  loadConfig,
  ownConfigFile,
  patternsIn,
  type ProjectOptions,
  schemaFolders,
} from '../project.js';
import { combined, quietReport, type Report } from '../report.js';
import { affectedCopies, touchedCopies } from '../rules/affected.js';
import { findingsOf } from '../rules/findings.js';
import type { Surroundings } from '../rules/guards/guard.js';
import { earlierFit } from '../rules/guards/missed-version.js';
import { severityOf } from '../rules/guards/severity.js';
import type { BothSides, Review } from '../types.js';
import { farReach } from './far-reach.js';
import { adoptionNotes, respelledNotes, strayNotes } from './notes.js';
import { pairSeries, type SeriesPair, type Watched } from './pairing.js';

/**
 * A base that has the files but not our configuration for them is read with the
 * head's.
 */
function watchedInBase(
  store: Store,
  options: ProjectOptions,
  head: Watched,
  notes: string[],
): Watched {
  const unwatched = { store, config: head.config, patterns: [] };
  try {
    const isGiven = options.copies !== undefined || head.config.isBorrowed;
    if (!ownConfigFile(store, options)) {
      return isGiven ? { ...head, store } : unwatched;
    }
    const config = loadConfig(store, options);
    if (config.copies !== undefined) {
      return { store, config, patterns: patternsIn(config, options) };
    }
    // The base's guards count, whatever it called its versions.
    return {
      ...unwatched,
      config: {
        ...head.config,
        frozen: config.frozen ?? head.config.frozen,
        rules: config.rules,
      },
    };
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
  one: Config,
  other: Config,
  keys: readonly (keyof Config)[],
): boolean {
  return keys.some(
    (key) => JSON.stringify(one[key]) !== JSON.stringify(other[key]),
  );
}

interface Composed extends BothSides {
  name: string;
}

function composePair({ name, head, base }: SeriesPair, blobs: Blobs): Composed {
  return base
    ? { name, ...composeBoth(base, head, blobs) }
    : { name, head: composeCopies(head, blobs) };
}

/** Reads in one go what the review of all these series is sure to ask for. */
function preload(all: readonly Composed[], blobs: Blobs): void {
  const later: CopyFile[][] = [];
  const earlier: CopyFile[][] = [];
  const filesOf = (
    { copies }: Composition,
    layers: readonly Layer[],
  ): CopyFile[] => {
    const wanted = new Set(layers.map(({ file }) => file));
    const versions = new Set(
      layers.filter(mayBeData).map(({ level }) => level.key),
    );
    const isWanted = ({ path, match }: CopyFile): boolean =>
      wanted.has(path) ||
      (versions.has(match.version) && readingOf(path) !== 'text');
    return copies?.series.files.filter(isWanted) ?? [];
  };
  for (const { head, base } of all) {
    const { now, was } = base
      ? touchedCopies(base, head)
      : { now: head.layers.filter(mayBeData), was: [] };
    later.push(filesOf(head, now));
    if (base) earlier.push(filesOf(base, was));
  }
  const [first] = all;
  if (first?.head.copies) {
    blobs.preload(first.head.copies.series.store, later.flat());
  }
  if (first?.base?.copies) {
    blobs.preload(first.base.copies.series.store, earlier.flat());
  }
}

function reviewSeries(
  { name, head, base }: Composed,
  options: ProjectOptions,
  far: ReadonlySet<string>,
): Report {
  const difference = base ? diffCompositions(base, head) : noDifference(head);
  const affected = base && affectedCopies(base, head, difference);
  for (const layer of head.layers) {
    if (far.has(layer.file)) affected?.add(layer);
  }
  const around = (side: Composition): Surroundings =>
    surroundings(
      (side.copies as Copies).series.store,
      options,
      side.config,
      base?.config,
      name,
    );
  const guarded = {
    composition: head,
    base,
    difference,
    affected,
    ...around(head),
  };
  const findings = findingsOf(guarded, base && around(base));
  const alone = (side: Composition): GuardedSide =>
    guardedAlone(side, (side.copies as Copies).series.store, options, name);
  const loosened = base ? loosenedBy(alone(base), alone(head)) : [];
  return {
    schemaVersion: 1,
    ...difference,
    findings,
    compared: base !== undefined,
    notes: base
      ? [
          ...respelledNotes(base, head, difference),
          ...unjudgedNotes(difference),
        ]
      : [],
    loosened,
    fitsEarlier:
      severityOf(head.config, 'missed-version') === 'off'
        ? undefined
        : earlierFit(guarded),
    copies: true,
  };
}

/**
 * One series among many is passed over as a monorepo's project is. The only one
 * still lists its versions.
 */
function untouchedReport({ head }: SeriesPair, isMany: boolean): Report {
  const report = quietReport();
  if (isMany) return report;
  const all = orderedVersions(head.series, head.config).map(nameOf);
  return {
    ...report,
    versions: { ...report.versions, all },
    skipped: undefined,
  };
}

/** A glob of `schemas` need not match in every series, only in some. */
function dropUnmatchedGlobs(
  reports: readonly Report[],
  seriesCount: number,
): void {
  const isUnmatched = ({ rule, versions }: Finding): boolean =>
    rule === 'schema-invalid' && versions.length === 0;
  const alike = groupBy(
    reports.flatMap(({ findings }) => findings.filter(isUnmatched)),
    ({ id }) => id,
  );
  const kept = new Set(
    [...alike.values()].flatMap((same) =>
      same.length === seriesCount ? same.slice(0, 1) : [],
    ),
  );
  for (const report of reports) {
    report.findings = report.findings.filter(
      (each) => !isUnmatched(each) || kept.has(each),
    );
  }
}

export function reviewCopies(
  options: ProjectOptions,
  config: Config,
  headStore: Store,
  baseStore?: Store,
): Review {
  const notes: string[] = [];
  const head = {
    store: headStore,
    config,
    patterns: patternsIn(config, options),
  };
  const base = baseStore && watchedInBase(baseStore, options, head, notes);
  const pairing = pairSeries(head, base);
  const { pairs, dropped, changedPaths } = pairing;
  const blobs = newBlobs();

  const isMany = hasSeries([...head.patterns, ...dropped]);
  const guardsDiffer =
    base &&
    settingsDiffer(config, base.config, [
      'frozen',
      'rules',
      'verdicts',
      'direction',
      'schemas',
      'order',
      'text',
      'bump',
    ]);
  const composed = new Map<SeriesPair, Composed>();
  const composedOf = (pair: SeriesPair): Composed =>
    entryOf(composed, pair, () => composePair(pair, blobs));
  const touched = new Set(
    pairs.filter((pair) => guardsDiffer || !pair.isUntouched),
  );
  preload([...touched].map(composedOf), blobs);

  let far = new Set<string>();
  if (base) {
    const paths = [
      ...changedPaths,
      ...(base.store.changedIn?.(headStore) ?? []),
    ];
    const change = {
      base: base.store,
      head: headStore,
      blobs,
      pairs,
      paths,
      notes,
    };
    far = farReach(
      change,
      schemaFolders(config, options),
      settingsDiffer(config, base.config, ['schemas']),
    );
  }
  const isReached = ({ head: { series } }: SeriesPair): boolean =>
    far.size > 0 && series.files.some(({ path }) => far.has(path));
  const series = pairs.map((pair) => ({
    name: pair.name,
    report:
      touched.has(pair) || isReached(pair)
        ? reviewSeries(composedOf(pair), options, far)
        : untouchedReport(pair, isMany),
    composed: () => composedOf(pair),
  }));
  const reports = series.map(({ report }) => report);
  dropUnmatchedGlobs(reports, series.length);
  for (const { pattern, message } of pairing.emptied) {
    const place = pattern.place() ?? { file: pattern.folder, line: 1 };
    const report =
      reports[pairs.findIndex((pair) => pair.head.series.pattern === pattern)];
    report?.findings.unshift({
      rule: 'bad-version',
      severity: 'error',
      message,
      ...place,
      versions: [],
    });
  }

  if (!isMany) {
    notes.push(...(reports[0]?.notes ?? []));
  } else {
    notes.push(
      ...unjudgedNotes({ changes: reports.flatMap(({ changes }) => changes) }),
    );
  }
  notes.push(
    ...adoptionNotes(pairing, config),
    ...strayNotes(head.patterns, changedPaths, config),
  );
  const loosened = [
    ...new Set(reports.flatMap((report) => report.loosened)),
    ...dropped.map(
      ({ text }) => `${quote(text)} is no longer among \`copies\``,
    ),
  ];
  const whole = isMany
    ? combined(
        series.map(({ name, report }) => ({
          project: name,
          ...report,
          loosened: [],
        })),
      )
    : (reports[0] as Report);
  const report: Report = {
    ...whole,
    compared: base !== undefined,
    notes,
    loosened,
    copies: true,
  };
  const broken = report.findings.some(
    ({ rule, severity }) => rule === 'unreadable' && severity === 'error',
  );
  return {
    report,
    series: isMany
      ? series
      : series.map((each) => ({ ...each, name: undefined, report })),
    broken,
    missing: false,
  };
}
