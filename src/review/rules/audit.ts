// Replays every merge of a composition once, and notes what happens in it. The
// rules of inheritance read these notes, and need not merge anything again.

import { getOrCreate } from '../../model/maps.js';
import { toPointer } from '../../model/value/pointer.js';
import {
  type Path,
  type TypeName,
  typeOf,
  type Value,
  type ValueObject,
} from '../../model/value/value.js';
import type { Span } from '../../model/version/spans.js';
import {
  type Composition,
  isBroken,
  type PresentCell,
} from '../../source/compose/composition.js';
import { type LayerSet, layerSet } from '../../source/compose/layer-set.js';
import type { Layer } from '../../source/compose/layer.js';
import type { Doubt, MergeWatcher } from '../../source/compose/merge.js';
import { unlessDeleted, type Run } from '../../source/compose/run.js';
import { applyLayer, type Stack } from '../../source/compose/stack.js';

/** A value that is merged onto an inherited value of another type. */
interface Conflict {
  stack: Stack;
  path: Path;
  under: TypeName;
  over: TypeName;
  spans: Span[];
}

/** A `$delete` inside a declaration. */
export interface Deletion {
  stack: Stack;
  path: Path;
  /** Whether it deletes something in any version. */
  found: boolean;
}

/** Notes by their layer, and then by the JSON pointer of their place. */
type NotesByLayer<Note> = Map<Layer, Map<string, Note>>;

/** What happens in all the merges of a composition. Several rules read it. */
export interface Audit {
  conflicts: NotesByLayer<Conflict>;
  deletions: NotesByLayer<Deletion>;
  /** For each kind of doubt, the paths that raise it. */
  doubts: Record<Doubt, NotesByLayer<Path>>;
  /** The declarations that are a layer of some version. */
  used: LayerSet;
  /** The layers whose effect is unknown, since they meet an unreadable file. */
  uncertain: LayerSet;
  /** The layers that change what lies under them, in some version. */
  changing: LayerSet;
  /** The changing layers that do so as the last layer of a version. */
  decisive: LayerSet;
}

/** A stack that has a layer, with the stacks that are built on it. */
interface StackNode {
  stack: Stack;
  layer: Layer;
  above: StackNode[];
  /** The cells that have exactly this stack. */
  cells: PresentCell[];
}

/** The conflicts in a stack's merges, as a list linked from the last. */
interface ConflictList {
  conflict: Conflict;
  earlier?: ConflictList;
}

/** A merge that is still to be replayed. */
interface PendingMerge {
  node: StackNode;
  /** The value of the layers under the node's own layer. */
  under: Value;
  /** The objects of `under` that the merge may change in place. */
  owned: Set<ValueObject>;
  conflicts?: ConflictList;
}

/** Adds the layers of cells to a set. Each run is followed once. */
function layerCollector(layers: LayerSet): (cell: PresentCell) => void {
  const seen = new Set<Run>();
  function addRun(last: Run): void {
    let run = unlessDeleted(last);
    while (run && !seen.has(run)) {
      seen.add(run);
      layers.add(run.layer);
      run = unlessDeleted(run.previous);
    }
  }
  return ({ shared, own }) => {
    for (const run of shared) addRun(run);
    addRun(own);
  };
}

/**
 * Turns the cells' stacks, which are linked downwards, into trees that grow
 * upwards from the first layers. Returns the trees' roots.
 */
function forestOf(cells: readonly PresentCell[]): StackNode[] {
  const nodes = new Map<Stack, StackNode>();
  const roots: StackNode[] = [];

  function addCell(cell: PresentCell): void {
    let upper: StackNode | undefined;
    let stack: Stack | undefined = cell.stack;
    while (stack?.layer) {
      const known = nodes.get(stack);
      const node = known ?? { stack, layer: stack.layer, above: [], cells: [] };
      if (upper) node.above.push(upper);
      else node.cells.push(cell);
      // All that lies under a known node is in the forest already.
      if (known) return;

      nodes.set(stack, node);
      upper = node;
      stack = stack.under;
    }
    if (upper) roots.push(upper);
  }

  for (const cell of cells) addCell(cell);
  return roots;
}

function notesOf<Note>(
  notes: NotesByLayer<Note>,
  layer: Layer,
): Map<string, Note> {
  return getOrCreate(notes, layer, () => new Map<string, Note>());
}

/**
 * Lays one layer on the value under it, and notes in the audit what happens.
 */
function replayMerge(
  audit: Audit,
  merge: PendingMerge,
): { value: Value; conflicts?: ConflictList } {
  const { stack, layer, cells } = merge.node;
  let { conflicts } = merge;

  // The merge goes on changing `path`, so each note needs a copy of it.
  const watcher: MergeWatcher = {
    changed() {
      audit.changing.add(layer);
      if (cells.length > 0) audit.decisive.add(layer);
    },
    conflict(path, under, over) {
      const known = notesOf(audit.conflicts, layer);
      const conflict = getOrCreate(known, toPointer(path), () => ({
        stack,
        path: [...path],
        under: typeOf(under),
        over: typeOf(over),
        spans: [],
      }));
      conflicts = { conflict, earlier: conflicts };
    },
    doubtful(path, doubt) {
      notesOf(audit.doubts[doubt], layer).set(toPointer(path), [...path]);
    },
    deleted(path, found) {
      const known = notesOf(audit.deletions, layer);
      const deletion = getOrCreate(known, toPointer(path), () => ({
        stack,
        path: [...path],
        found,
      }));
      if (found) deletion.found = true;
    },
  };
  const value = applyLayer(stack, merge.under, merge.owned, watcher);

  for (let link = conflicts; link; link = link.earlier) {
    for (const cell of cells) link.conflict.spans.push(cell);
  }
  return { value, conflicts };
}

/**
 * Does each merge once. No value is kept, so along a chain of layers one object
 * can be changed in place.
 */
function replay(roots: StackNode[], audit: Audit): void {
  // With no layer at all, data is `{}`.
  const pending = roots.map((node): PendingMerge => ({
    node,
    under: {},
    owned: new Set(),
  }));
  while (pending.length > 0) {
    const merge = pending.pop() as PendingMerge;
    const { value, conflicts } = replayMerge(audit, merge);
    for (const [index, node] of merge.node.above.entries()) {
      // The first node is replayed last, when no other node needs the value any
      // more. So only the first node may change the value in place.
      const owned = index === 0 ? merge.owned : new Set<ValueObject>();
      pending.push({ node, under: value, owned, conflicts });
    }
  }
}

export function auditOf(composition: Composition): Audit {
  const audit: Audit = {
    conflicts: new Map(),
    deletions: new Map(),
    doubts: { wipes: new Map(), ambiguous: new Map() },
    used: layerSet(composition.layers),
    uncertain: layerSet(composition.layers),
    changing: layerSet(composition.layers),
    decisive: layerSet(composition.layers),
  };

  const markUsed = layerCollector(audit.used);
  const markUncertain = layerCollector(audit.uncertain);
  const readable: PresentCell[] = [];
  for (const cell of composition.present) {
    markUsed(cell);
    if (isBroken(cell)) markUncertain(cell);
    else readable.push(cell);
  }

  replay(forestOf(readable), audit);
  return audit;
}
