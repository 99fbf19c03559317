// Measures how much each version in a folder states again of the version before
// it. A full copy restates nearly everything, and a level of a tree little.

import { ContentError, UsageError } from '../../model/errors.js';
import { equal } from '../../model/value/equal.js';
import { formatOf } from '../../model/value/parse.js';
import {
  entriesOf,
  get,
  isObject,
  type Value,
} from '../../model/value/value.js';
import { parseFile } from '../../source/content.js';
import { hasMarkers } from '../../source/tree/markers.js';
import type { Store } from '../../store/store.js';
import { type Copy, readCopy } from '../import/copies.js';
import { findCopies, inOrder } from '../import/origins.js';

// A full copy restates at least this share of the version before.
const RESTATED_SHARE = 0.7;
const SAMPLE_FILES = 12;
const SAMPLE_VERSIONS = 3;

/** What the files of a folder's newest versions show. */
interface Sample {
  /** Each version restates most of the version before, in part unchanged. */
  restatesMost: boolean;
  /** Most data files that are in two versions lack many keys in the later. */
  statesDifferences: boolean;
  /** A file has `$delete` or `$replace`. */
  hasMarkers: boolean;
}

/** An item is a top key of a data file that was parsed, or any other file. */
interface Counts {
  /** The items of the earlier versions. */
  items: number;
  /** The items that the next version has too. */
  restated: number;
  /** The restated items that are equal, or are in a text file. */
  unchanged: number;
  /** The data files that were compared key by key. */
  parsedFiles: number;
  /** The parsed files that restate too few of their keys for a copy. */
  partialFiles: number;
  hasMarkers: boolean;
}

type Item = Value | Buffer | undefined;

function valueIn(path: string, bytes: Buffer): Value | undefined {
  const format = formatOf(path);
  try {
    return format ? parseFile(bytes, format).value : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function countItem(
  counts: Counts,
  path: string,
  earlier: Item,
  later: Item,
): void {
  counts.items++;
  if (later !== undefined) counts.restated++;
  if (later && (!formatOf(path) || equal(earlier, later))) counts.unchanged++;
}

function countFile(
  counts: Counts,
  path: string,
  earlier: Buffer,
  later: Buffer | undefined,
): void {
  if (!later || counts.parsedFiles >= SAMPLE_FILES) {
    countItem(counts, path, earlier, later);
    return;
  }

  const before = valueIn(path, earlier);
  const after = valueIn(path, later);
  if (after !== undefined && hasMarkers(after)) counts.hasMarkers = true;
  if (!isObject(before) || !isObject(after)) {
    countItem(counts, path, earlier, later);
    return;
  }

  const entries = entriesOf(before);
  for (const [key, value] of entries) {
    countItem(counts, path, value, get(after, key));
  }
  const restated = entries.filter(([key]) => get(after, key) !== undefined);
  counts.parsedFiles++;
  if (restated.length < entries.length * RESTATED_SHARE) counts.partialFiles++;
}

function countRestated(copies: readonly Copy[]): Counts {
  const counts: Counts = {
    items: 0,
    restated: 0,
    unchanged: 0,
    parsedFiles: 0,
    partialFiles: 0,
    hasMarkers: false,
  };
  for (const [index, earlier] of copies.entries()) {
    const later = copies[index + 1];
    if (!later) break;

    // Only a few files are parsed, so the smallest go first.
    const files = [...earlier.files].sort(
      ([, one], [, other]) => one.length - other.length,
    );
    for (const [path, bytes] of files) {
      countFile(counts, path, bytes, later.files.get(path));
    }
  }
  return counts;
}

/** A folder that cannot be read as copies shows nothing. */
export function sampleOf(store: Store, folder: string): Sample {
  try {
    const origins = inOrder(findCopies(store, folder, []));
    const newest = origins.slice(-SAMPLE_VERSIONS);
    const counts = countRestated(newest.map((origin) => readCopy(origin, [])));
    return {
      restatesMost:
        counts.unchanged > 0 &&
        counts.restated >= counts.items * RESTATED_SHARE,
      statesDifferences: counts.partialFiles > counts.parsedFiles / 2,
      hasMarkers: counts.hasMarkers,
    };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { restatesMost: false, statesDifferences: false, hasMarkers: false };
  }
}
