import type { Checkout } from '../../store/git/checkout.js';
import type { Scratch } from '../../store/git/scratch.js';
import type { Client } from '../../github/client.js';
import type { Job } from '../job.js';

/** What finding the sides may use. */
export interface Means {
  job: Job;
  client: Client;
  checkout?: Checkout;
  /** Made on first use: a run without a base needs none. */
  scratch: () => Scratch;
}

export interface Head {
  /**
   * The commit on GitHub that links point at. Absent when the files are another
   * repository's.
   */
  commit?: string;
  /**
   * Set when the files are read from that commit's objects, and not from the
   * checkout.
   */
  fromObjects?: true;
}

export type Base =
  | { kind: 'commit'; commit: string; reason: string; note?: string }
  /** Nothing came before, so everything is new. */
  | { kind: 'empty'; note: string }
  /** There is nothing to compare with, so the tree is only checked. */
  | { kind: 'none'; note?: string };

export interface Sides {
  head: Head;
  base: Base;
}
