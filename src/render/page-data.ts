// The data of the HTML page, which html-data.ts writes and page/ reads. Where
// the engine's objects refer to each other, the data has indexes into lists.

import type { Finding } from '../model/findings.js';
import type { Mark } from '../review/inspect/types.js';
import type { Layer } from '../source/compose/layer.js';
import type { MergeSettings } from '../source/compose/merge.js';
import type { Content } from '../source/declaration.js';

/**
 * Consecutive versions, as the position of the first and of the one after the
 * last.
 */
type Stretch = [from: number, to: number];

/** The index of nothing, as of the run before the first run. */
export const NO_INDEX = -1;

/** A `Run`, as an index into the layers and an index into the runs. */
export type PageRun = [layer: number, previous: number];

/**
 * A `Cell`: its stretch of versions, then the index of the attribute's own run,
 * then the indexes of the runs of its defaults and groups.
 */
export type PageCell = [
  from: number,
  to: number,
  ownRun: number,
  ...sharedRuns: number[],
];

export interface PageFinding extends Omit<Finding, 'versions'> {
  /** The finding's versions, as in `1.0.0 – 1.4.2`. */
  range: string;
}

export interface PageLayer
  extends
    Pick<Layer, 'name' | 'role' | 'file' | 'kind' | 'at'>,
    Pick<Content, 'state' | 'format'> {
  level: string;
  /** The index of the file's text. A binary file has none. */
  text?: number;
  /** For a binary file: its size and its hash, in words. */
  bytes?: string;
}

export interface PageChange {
  stretches: Stretch[];
  summary: string;
  verdict?: string;
  impact: string;
  place: string;
  /** Absent when the place is in the base. */
  line?: number;
}

export interface PageAttribute {
  name: string;
  cells: PageCell[];
  /** The positions of the versions at which a declaration of it starts. */
  declared: number[];
  /** For copies: how each version compares with the version before. */
  marks?: Mark[];
  changes: PageChange[];
}

/**
 * The page holds layers, not values: it merges what is asked for with the code
 * that the CLI runs.
 */
export interface PageData {
  title: string;
  headline: string;
  notes: string[];
  compared: boolean;
  areCopies: boolean;
  settings: MergeSettings;
  versions: string[];
  layers: PageLayer[];
  runs: PageRun[];
  attributes: PageAttribute[];
  findings: PageFinding[];
}
