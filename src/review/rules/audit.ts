import { entryOf } from '../../model/maps.js';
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
import type { Doubt, Watcher } from '../../source/compose/merge.js';
import { live, type Run } from '../../source/compose/run.js';
import { applyLayer, type Stack } from '../../source/compose/stack.js';

export interface Conflict {
  stack: Stack;
  path: Path;
  under: TypeName;
  over: TypeName;
  spans: Span[];
}

export interface Deletion {
  stack: Stack;
  path: Path;
  found: boolean;
}

/** What happens in all the merges of a composition. Several rules read it. */
export interface Audit {
  conflicts: Map<Layer, Map<string, Conflict>>;
  deletions: Map<Layer, Map<string, Deletion>>;
  /**
   * For each kind of doubt, the layers that raise it, each with its paths by
   * their pointers.
   */
  doubts: Record<Doubt, Map<Layer, Map<string, Path>>>;
  /** The declarations that are a layer of some version. */
  used: LayerSet;
  /** Those that meet an unreadable file, so that their effect is not known. */
  uncertain: LayerSet;
  /** Those that change what lies under them, somewhere. */
  changing: LayerSet;
  /** Those that do so as the last layer of a version. */
  decisive: LayerSet;
}

interface Node {
  stack: Stack;
  above: Node[];
  cells: PresentCell[];
}

/** The conflicts met on the way up a stack. */
interface Met {
  conflict: Conflict;
  earlier?: Met;
}

interface Visit {
  node: Node;
  under: Value;
  owned?: Set<ValueObject>;
  met?: Met;
}

/** Adds the layers of cells to a set. Each run is followed once. */
function collector(into: LayerSet): (cell: PresentCell) => void {
  const seen = new Set<Run>();
  const follow = (last: Run): void => {
    for (
      let run = live(last);
      run && !seen.has(run);
      run = live(run.previous)
    ) {
      seen.add(run);
      into.add(run.layer);
    }
  };
  return ({ shared, own }) => {
    shared.forEach(follow);
    follow(own);
  };
}

/**
 * The stacks that some version has, as trees that grow from the first layers.
 */
function forestOf(cells: readonly PresentCell[]): Node[] {
  const nodes = new Map<Stack, Node>();
  const roots: Node[] = [];
  for (const cell of cells) {
    let child: Node | undefined;
    for (
      let stack: Stack | undefined = cell.stack;
      stack?.layer;
      stack = stack.under
    ) {
      const known = nodes.get(stack);
      const node = known ?? { stack, above: [], cells: [] };
      if (child) node.above.push(child);
      else node.cells.push(cell);
      child = known ? undefined : node;
      if (known) break;
      nodes.set(stack, node);
    }
    if (child) roots.push(child);
  }
  return roots;
}

/**
 * Does each merge once. It keeps no value, so along a chain it can change one
 * object in place.
 */
function replay(roots: Node[], audit: Audit): void {
  // With no layer at all, data is `{}`.
  const pending = roots.map((node): Visit => ({
    node,
    under: {},
    owned: undefined,
    met: undefined,
  }));
  let stack: Stack & { layer: Layer };
  let met: Met | undefined;
  let changed: boolean;
  const watcher: Watcher = {
    changed() {
      changed = true;
    },
    conflict(path, under, over) {
      const known = entryOf(
        audit.conflicts,
        stack.layer,
        () => new Map<string, Conflict>(),
      );
      const make = (): Conflict => ({
        stack,
        path: [...path],
        under: typeOf(under),
        over: typeOf(over),
        spans: [],
      });
      met = { conflict: entryOf(known, toPointer(path), make), earlier: met };
    },
    doubtful(path, doubt) {
      entryOf(
        audit.doubts[doubt],
        stack.layer,
        () => new Map<string, Path>(),
      ).set(toPointer(path), [...path]);
    },
    deleted(path, found) {
      const known = entryOf(
        audit.deletions,
        stack.layer,
        () => new Map<string, Deletion>(),
      );
      entryOf(known, toPointer(path), () => ({
        stack,
        path: [...path],
        found,
      })).found ||= found;
    },
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, under, owned = new Set<ValueObject>() } = next;
    stack = node.stack as typeof stack;
    met = next.met;
    changed = false;
    const value = applyLayer(stack, under, owned, watcher);
    if (changed) audit.changing.add(stack.layer);
    if (changed && node.cells.length > 0) audit.decisive.add(stack.layer);
    for (let each = met; each; each = each.earlier) {
      for (const cell of node.cells) each.conflict.spans.push(cell);
    }
    // The first one pushed is visited last, when no other needs this value any
    // more.
    node.above.forEach((above, at) =>
      pending.push({
        node: above,
        under: value,
        owned: at === 0 ? owned : undefined,
        met,
      }),
    );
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
  const [use, doubt] = [collector(audit.used), collector(audit.uncertain)];
  const sound: PresentCell[] = [];
  for (const cell of composition.present) {
    use(cell);
    if (isBroken(cell)) doubt(cell);
    else sound.push(cell);
  }
  replay(forestOf(sound), audit);
  return audit;
}
