import { getOrCreate } from '../../model/maps.js';
import { firstIndex } from '../../model/order.js';
import { isObject } from '../../model/value/value.js';
import type { Span } from '../../model/version/spans.js';
import type { Layer } from './layer.js';

/**
 * The layers of one name that reach a version, such as `1/user.json` and then
 * `1/2/user.json`. It is a list that is linked from the last layer to the
 * first. A later version links to the run of an earlier version, so each layer
 * costs one link however many versions it reaches.
 *
 * The fields after `previous` sum up the layers since the last `$delete`, so
 * that the list need not be walked.
 */
export interface Run {
  layer: Layer;
  previous?: Run;
  /** The last layer with content. A text attribute takes its value from it. */
  lastContent?: Layer;
  /**
   * The same without `{}`. `merge: replace` takes its value from this layer.
   */
  lastNonEmpty?: Layer;
  /**
   * When the run starts with stubs (empty files), the link of the last of them.
   * These stubs have no content to inherit, which the rule `empty-stub`
   * reports.
   */
  lastLeadingStub?: Run;
  /** Whether a layer could not be read, so that the value is not known. */
  broken: boolean;
  /** The groups in whose folders the layers lie. */
  folderGroups: readonly string[];
  /** The layers that have `$members`. */
  memberLists: readonly Layer[];
}

/** The runs of one name, each with the versions in which it applies. */
export type Timeline = (Span & { run: Run })[];

/** The layers whose reach starts, and ends, at one version. */
interface Boundary {
  position: number;
  added: Layer[];
  removed: Layer[];
}

const NONE: readonly never[] = [];

/** The run, unless it ends in a `$delete`. */
export function unlessDeleted(run: Run | undefined): Run | undefined {
  return run?.layer.content.state === 'delete' ? undefined : run;
}

function isEmptyObject(value: unknown): boolean {
  return isObject(value) && Object.keys(value).length === 0;
}

function extend(previous: Run | undefined, layer: Layer): Run {
  const { state, value, members } = layer.content;
  const inherited = state === 'delete' ? undefined : unlessDeleted(previous);
  const run: Run = {
    layer,
    previous,
    lastContent: inherited?.lastContent,
    lastNonEmpty: inherited?.lastNonEmpty,
    lastLeadingStub: inherited?.lastLeadingStub,
    broken: inherited?.broken ?? false,
    folderGroups: inherited?.folderGroups ?? NONE,
    memberLists: inherited?.memberLists ?? NONE,
  };

  if (state === 'content') run.lastContent = layer;
  if (state === 'content' && !isEmptyObject(value)) run.lastNonEmpty = layer;
  if (state === 'stub' && !run.lastContent) run.lastLeadingStub = run;
  if (state === 'broken') run.broken = true;
  if (members) run.memberLists = [...run.memberLists, layer];
  const { folderGroup } = layer;
  if (folderGroup !== undefined && !run.folderGroups.includes(folderGroup)) {
    run.folderGroups = [...run.folderGroups, folderGroup];
  }
  return run;
}

/**
 * A run with some layers added and others removed. It shares the links before
 * the first of those layers with the old run.
 */
export function reviseRun(
  run: Run | undefined,
  added: readonly Layer[],
  removed: readonly Layer[],
): Run | undefined {
  // Nearly always, one later layer is laid on top.
  const [top] = added;
  if (top && added.length === 1 && removed.length === 0) {
    if (!run || run.layer.order < top.order) return extend(run, top);
  }

  let firstChange = Infinity;
  for (const { order } of [...added, ...removed]) {
    firstChange = Math.min(firstChange, order);
  }

  // Unlink the layers from the first change on.
  const isRemoved = new Set(removed);
  const toLink = [...added];
  let result = run;
  while (result && result.layer.order >= firstChange) {
    if (!isRemoved.has(result.layer)) toLink.push(result.layer);
    result = result.previous;
  }

  toLink.sort((one, other) => one.order - other.order);
  for (const layer of toLink) result = extend(result, layer);
  return result;
}

/** The layers since the last `$delete`, first to last. */
export function layersIn(run: Run | undefined): Layer[] {
  const layers: Layer[] = [];
  for (
    let link = unlessDeleted(run);
    link;
    link = unlessDeleted(link.previous)
  ) {
    layers.push(link.layer);
  }
  return layers.reverse();
}

function newBoundary(position: number): Boundary {
  return { position, added: [], removed: [] };
}

/** The positions at which a layer's reach starts or ends, in order. */
function boundariesOf(layers: readonly Layer[]): Boundary[] {
  const boundaries = new Map<number, Boundary>();
  const boundaryAt = (position: number): Boundary =>
    getOrCreate(boundaries, position, newBoundary);
  for (const layer of layers) {
    for (const { from, to } of layer.spans) {
      boundaryAt(from).added.push(layer);
      boundaryAt(to).removed.push(layer);
    }
  }
  return [...boundaries.values()].sort(
    (one, other) => one.position - other.position,
  );
}

/** Goes through the versions in order, given the layers of one name. */
export function timelineOf(layers: readonly Layer[]): Timeline {
  const timeline: Timeline = [];
  let run: Run | undefined;
  let runLength = 0;
  let from = 0;

  for (const { position, added, removed } of boundariesOf(layers)) {
    if (run) timeline.push({ from, to: position, run });
    from = position;

    // When all of the old run ends here, there is no need to unlink it.
    const startsAfresh = removed.length === runLength;
    run = startsAfresh
      ? reviseRun(undefined, added, NONE)
      : reviseRun(run, added, removed);
    runLength += added.length - removed.length;
  }
  return timeline;
}

/**
 * Among sorted spans, the span that holds a position, or else the next span.
 */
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

/** Among sorted spans, those that overlap the given span. */
export function spansWithin<T extends Span>(
  spans: readonly T[],
  { from, to }: Span,
): T[] {
  return spans.slice(
    firstIndex(spans, (span) => span.to > from),
    firstIndex(spans, (span) => span.from >= to),
  );
}
