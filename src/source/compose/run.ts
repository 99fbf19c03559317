import { firstIndex } from '../../model/order.js';
import { isObject } from '../../model/value/value.js';
import type { Span } from '../../model/version/spans.js';
import type { Layer } from './layer.js';

/**
 * The declarations of one name that reach a version, as a list linked from the
 * last to the first. Later versions link to the runs of earlier ones, so a long
 * chain costs one link a declaration. The other fields sum up the declarations
 * since the last `$delete`.
 */
export interface Run {
  layer: Layer;
  previous?: Run;
  /** The last that is no stub. */
  lastContent?: Layer;
  /** The last that is neither a stub nor `{}`. */
  lastFilled?: Layer;
  /** The last stub that has no content before it. */
  lastBare?: Run;
  /**
   * Whether one could not be read, so that nothing can be said of the result.
   */
  broken: boolean;
  folderGroups: readonly string[];
  /** Those that have `$members`. */
  lists: readonly Layer[];
}

export type Timeline = (Span & { run: Run })[];

type Reached = Span & { layer: Layer };

const NONE: readonly never[] = [];

/** The run, unless it ends in a `$delete`. */
export function live(run: Run | undefined): Run | undefined {
  return run?.layer.content.state === 'delete' ? undefined : run;
}

function isEmptyObject(value: unknown): boolean {
  if (!isObject(value)) return false;
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  return true;
}

function extend(previous: Run | undefined, layer: Layer): Run {
  const { state, value, members } = layer.content;
  const kept = state === 'delete' ? undefined : live(previous);
  const folderGroups = kept?.folderGroups ?? NONE;
  const lists = kept?.lists ?? NONE;
  const joins =
    layer.folderGroup !== undefined &&
    !folderGroups.includes(layer.folderGroup);
  const run: Run = {
    layer,
    previous,
    lastContent: state === 'content' ? layer : kept?.lastContent,
    lastFilled:
      state === 'content' && !isEmptyObject(value) ? layer : kept?.lastFilled,
    lastBare: kept?.lastBare,
    broken: state === 'broken' || (kept?.broken ?? false),
    folderGroups: joins
      ? [...folderGroups, layer.folderGroup as string]
      : folderGroups,
    lists: members ? [...lists, layer] : lists,
  };
  if (state === 'stub' && !run.lastContent) run.lastBare = run;
  return run;
}

/**
 * The run with some declarations added and some taken out. Only the links after
 * the first of them are new.
 */
export function revise(
  run: Run | undefined,
  added: readonly Layer[],
  removed: readonly Layer[],
): Run | undefined {
  // The usual step of a chain.
  const only =
    added.length === 1 && removed.length === 0 ? added[0] : undefined;
  if (only && only.order > (run?.layer.order ?? -1)) return extend(run, only);
  let first = Infinity;
  for (const layer of added) first = Math.min(first, layer.order);
  for (const layer of removed) first = Math.min(first, layer.order);
  const gone = removed.length > 0 ? new Set(removed) : undefined;
  const tail = [...added];
  for (; run && run.layer.order >= first; run = run.previous) {
    if (!gone?.has(run.layer)) tail.push(run.layer);
  }
  return tail
    .sort((one, other) => one.order - other.order)
    .reduce<Run | undefined>(extend, run);
}

/** The declarations since the last `$delete`, first to last. */
export function layersIn(run: Run | undefined): Layer[] {
  const layers: Layer[] = [];
  for (let link = live(run); link; link = live(link.previous)) {
    layers.push(link.layer);
  }
  return layers.reverse();
}

/** The run of one name in each stretch of versions. */
export function timelineOf(layers: readonly Layer[]): Timeline {
  const starts: Reached[] = [];
  for (const layer of layers) {
    for (const { from, to } of layer.spans) starts.push({ from, to, layer });
  }
  starts.sort((one, other) => one.from - other.from);
  const ends = starts.toSorted((one, other) => one.to - other.to);
  const timeline: Timeline = [];
  let run: Run | undefined;
  for (
    let started = 0, ended = 0, from = starts[0]?.from ?? 0;
    ended < ends.length;
  ) {
    const added: Layer[] = [];
    const removed: Layer[] = [];
    while (starts[started]?.from === from) {
      added.push((starts[started++] as Reached).layer);
    }
    while (ends[ended]?.to === from) {
      removed.push((ends[ended++] as Reached).layer);
    }
    // When all that came before ends here, no link of the old run is needed.
    run =
      ended + added.length === started
        ? revise(undefined, added, NONE)
        : revise(run, added, removed);
    const to = Math.min(
      starts[started]?.from ?? Infinity,
      ends[ended]?.to ?? Infinity,
    );
    if (run) timeline.push({ from, to, run });
    from = to;
  }
  return timeline;
}

/** Of sorted spans, the one that holds a position, or else the next one. */
export function spanFrom<T extends Span>(
  spans: readonly T[],
  position: number,
): T | undefined {
  return spans[firstIndex(spans, (span) => span.to > position)];
}

export function spanAt<T extends Span>(
  spans: readonly T[],
  position: number,
): T | undefined {
  const span = spanFrom(spans, position);
  return span && span.from <= position ? span : undefined;
}

/** Of sorted spans, those that overlap another. */
export function spansWithin<T extends Span>(
  spans: readonly T[],
  { from, to }: Span,
): T[] {
  return spans.slice(
    firstIndex(spans, (span) => span.to > from),
    firstIndex(spans, (span) => span.from >= to),
  );
}
