import type { Finding } from '../model/findings.js';
import type { Mark } from '../review/inspect/types.js';
import type { Layer } from '../source/compose/layer.js';
import type { MergeSettings } from '../source/compose/merge.js';
import type { Content } from '../source/declaration.js';

/**
 * Consecutive versions, as the position of the first and of the one after the
 * last.
 */
export type Stretch = [from: number, to: number];

export interface PageLayer
  extends
    Pick<Layer, 'name' | 'role' | 'file' | 'kind' | 'at'>,
    Pick<Content, 'state' | 'format'> {
  level: string;
  /** Its file's position among the texts. Absent for bytes. */
  text?: number;
  /** The number of bytes, and their hash. */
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
  /** From, to, its own run, then the runs under it. */
  cells: number[][];
  /** The versions in which one of its declarations starts. */
  declared: number[];
  /** For copies: how each version's file stands to the one before it. */
  marks?: Mark[];
  changes: PageChange[];
}

/**
 * The page holds layers, not values: it merges what is asked for with the code
 * that the CLI runs.
 */
export interface PageData {
  title: string;
  verdict: string;
  notes: string[];
  compared: boolean;
  areCopies: boolean;
  settings: MergeSettings;
  versions: string[];
  layers: PageLayer[];
  /** Each is a layer, and the run before it or -1. */
  runs: [layer: number, previous: number][];
  attributes: PageAttribute[];
  findings: (Omit<Finding, 'versions'> & { range: string })[];
}
