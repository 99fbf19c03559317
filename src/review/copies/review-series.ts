// Reviews one series of copies, once both of its sides are composed.

import type { Composition, Copies } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import type { Blobs } from '../../source/copies/blobs.js';
import { composeBoth, composeCopies } from '../../source/copies/compose.js';
import { readingOf } from '../../source/copies/content.js';
import type { CopyFile, Series } from '../../source/copies/series.js';
import { unjudgedNotes } from '../diff/change.js';
import { diffCompositions, noDifference } from '../diff/diff.js';
import { mayBeData } from '../diff/libraries.js';
import { guardedAlone, surroundingsOf } from '../surroundings.js';
import { loosenedBy } from '../loosened/loosened.js';
import type { ProjectOptions } from '../project.js';
import type { Report } from '../report.js';
import { affectedCopies, touchedCopies } from '../rules/affected.js';
import { findingsOf } from '../rules/findings.js';
import type { GuardedSide, Surroundings } from '../rules/guards/guard.js';
import { earlierFit } from '../rules/guards/missed-version.js';
import { severityOf } from '../rules/guards/severity.js';
import type { BothSides } from '../types.js';
import type { FarReach } from './far-reach.js';
import { reformattedNotes } from './notes.js';
import type { SeriesPair } from './pairing.js';

export interface ComposedSeries extends BothSides {
  name: string;
}

export function composePair(
  { name, head, base }: SeriesPair,
  blobs: Blobs,
): ComposedSeries {
  if (!base) return { name, head: composeCopies(head, blobs) };
  return { name, ...composeBoth(base, head, blobs) };
}

function seriesOf(composition: Composition): Series {
  return (composition.copies as Copies).series;
}

/**
 * The files of some layers. Data can refer to other files, so with a data file
 * come all the data files of its version.
 */
function filesToRead(side: Composition, layers: readonly Layer[]): CopyFile[] {
  const wanted = new Set(layers.map(({ file }) => file));
  const versions = new Set(
    layers.filter(mayBeData).map(({ level }) => level.key),
  );
  return seriesOf(side).files.filter(
    ({ path, match }) =>
      wanted.has(path) ||
      (versions.has(match.version) && readingOf(path) !== 'text'),
  );
}

/** Reads in one go what the review of all these series is sure to ask for. */
export function preloadSeries(
  all: readonly ComposedSeries[],
  blobs: Blobs,
): void {
  const headFiles: CopyFile[][] = [];
  const baseFiles: CopyFile[][] = [];
  for (const { head, base } of all) {
    if (base) {
      const { inHead, inBase } = touchedCopies(base, head);
      headFiles.push(filesToRead(head, inHead));
      baseFiles.push(filesToRead(base, inBase));
    } else {
      headFiles.push(filesToRead(head, head.layers.filter(mayBeData)));
    }
  }

  // All series of one side are in the same store.
  const [first] = all;
  if (!first) return;
  blobs.preload(seriesOf(first.head).store, headFiles.flat());
  if (first.base) blobs.preload(seriesOf(first.base).store, baseFiles.flat());
}

export function reviewSeries(
  { name, head, base }: ComposedSeries,
  options: ProjectOptions,
  alsoAffected: FarReach,
): Report {
  const surroundingsFor = (side: Composition): Surroundings =>
    surroundingsOf(
      seriesOf(side).store,
      options,
      side.config,
      base?.config,
      name,
    );
  const alone = (side: Composition): GuardedSide =>
    guardedAlone(side, seriesOf(side).store, options, name);

  const difference = base ? diffCompositions(base, head) : noDifference(head);
  const affected = base && affectedCopies(base, head, difference);
  for (const layer of head.layers) {
    if (alsoAffected.copies.has(layer.file)) affected?.add(layer);
  }

  const context = {
    composition: head,
    base,
    difference,
    affected,
    sharedSchemas: alsoAffected.sharedSchemas,
    ...surroundingsFor(head),
  };
  const findings = findingsOf(context, base && surroundingsFor(base));
  const loosened = base ? loosenedBy(alone(base), alone(head)) : [];

  const notes: string[] = [];
  if (base) {
    notes.push(...reformattedNotes(base, head, difference));
    notes.push(...unjudgedNotes(difference));
  }

  // An edit that has an error should be mended, not spread.
  const suggestsPorts =
    severityOf(head.config, 'missed-version') !== 'off' &&
    !findings.some(({ severity }) => severity === 'error');
  return {
    schemaVersion: 1,
    ...difference,
    findings,
    compared: base !== undefined,
    notes,
    loosened,
    fitsEarlier: suggestsPorts ? earlierFit(context) : undefined,
    copies: true,
  };
}
