// Puts the methods of a `VersionTree` around a composition. Versions share
// their values, so every value is sealed before a program gets it.

import { resolve } from 'node:path';
import { writeFolder } from '../edit/compose/write-folder.js';
import { BrokenTreeError, UsageError } from '../model/errors.js';
import type { Finding } from '../model/findings.js';
import { getOrCreate } from '../model/maps.js';
import { sealed } from '../model/value/adopt.js';
import { isBytes, type Value } from '../model/value/value.js';
import { quote } from '../model/words.js';
import type { Difference } from '../review/diff/change.js';
import {
  diffCompositions,
  diffVersions,
  noDifference,
} from '../review/diff/diff.js';
import { explain } from '../review/inspect/explain.js';
import { inspectName, inspectTree } from '../review/inspect/inspect.js';
import { attributeNamed, versionFinder } from '../review/inspect/lookup.js';
import type { Explanation } from '../review/inspect/types.js';
import { affectedCopies } from '../review/rules/affected.js';
import { inheritanceErrors } from '../review/rules/check.js';
import { findingsOf } from '../review/rules/findings.js';
import type { Surroundings } from '../review/rules/guards/guard.js';
import type { BothSides } from '../review/types.js';
import {
  cellAt,
  type Composition,
  isPresent,
  loadedCellsAt,
  valueOf,
} from '../source/compose/composition.js';
import { composeBoth } from '../source/copies/compose.js';
import type { Attributes, VersionTree } from './types.js';

/** What lies behind a `VersionTree`, out of a program's reach. */
interface TreeState {
  composition: Composition;
  /** What the rules need beside the composition, such as the schemas' files. */
  surroundingsFor: (base?: Composition) => Surroundings;
  /** The errors of inheritance, once they have been looked for. */
  errors?: Finding[];
}

const states = new WeakMap<VersionTree, TreeState>();

function stateOfBase(base: VersionTree): TreeState {
  const state = states.get(base);
  if (state) return state;
  throw new UsageError(
    'A base must be a tree that `loadTree` or `treeFromObject` gave.',
  );
}

function refuseBroken(state: TreeState): void {
  state.errors ??= inheritanceErrors(state.composition);
  if (state.errors.length === 0) return;
  throw new BrokenTreeError(structuredClone(state.errors));
}

/** The positions of a range's versions, or of all. Throws for a broken tree. */
function positionsIn(state: TreeState, range?: string): number[] {
  refuseBroken(state);
  const { names, scheme, versions } = state.composition;
  if (range === undefined) return [...names.keys()];
  return scheme.select(versions, range);
}

function positionOf(state: TreeState, version: string): number {
  const isVersion = state.composition.scheme.read(version) !== undefined;
  const position = isVersion ? positionsIn(state, version)[0] : undefined;
  if (position !== undefined) return position;
  throw new UsageError(`The tree has no version ${quote(version)}.`);
}

/**
 * Copies that were loaded apart are composed again together, so that their
 * files are named alike.
 */
function sidesOf(base: Composition, head: Composition): Required<BothSides> {
  if (!base.copies || !head.copies) return { base, head };
  return composeBoth(
    { ...base.copies, config: base.config },
    { ...head.copies, config: head.config },
  );
}

function sealedDifference(difference: Difference): Difference {
  for (const change of difference.changes) {
    if (change.before !== undefined) change.before = sealed(change.before);
    if (change.after !== undefined) change.after = sealed(change.after);
  }
  // `all` is the composition's own list, so a program gets a copy of it.
  const versions = {
    ...difference.versions,
    all: [...difference.versions.all],
  };
  return { ...difference, versions };
}

function attributesAt(composition: Composition, position: number): Attributes {
  const attributes = {};
  for (const cell of loadedCellsAt(composition, position)) {
    const value = valueOf(cell);
    // Bytes cannot be frozen, so each reading of them gets a copy.
    const access = isBytes(value)
      ? { get: (): Value => sealed(value) }
      : { value: sealed(value) };
    Object.defineProperty(attributes, cell.name, {
      ...access,
      enumerable: true,
    });
  }
  return Object.freeze(attributes);
}

function checkAlone({ composition, surroundingsFor }: TreeState): Finding[] {
  const difference = noDifference(composition);
  return findingsOf({ composition, difference, ...surroundingsFor() });
}

function checkAgainst(state: TreeState, baseState: TreeState): Finding[] {
  const { base, head } = sidesOf(baseState.composition, state.composition);
  const difference = diffCompositions(base, head);
  const affected = head.copies && affectedCopies(base, head, difference);
  const surroundings = state.surroundingsFor(base);
  return findingsOf(
    { composition: head, base, difference, affected, ...surroundings },
    baseState.surroundingsFor(),
  );
}

function explainAttribute(
  state: TreeState,
  attribute: string,
  version: string,
): Explanation | undefined {
  const { composition } = state;
  const position = positionOf(state, version);
  const name = attributeNamed(composition, attribute);
  const cell = cellAt(composition, name, position);
  if (!isPresent(cell)) return undefined;

  const explanation = explain(cell, composition.names[position] as string);
  explanation.value = sealed(explanation.value);
  for (const override of explanation.lines.flatMap((line) => line.overrides)) {
    override.value = sealed(override.value);
  }
  return explanation;
}

/** `root` is the folder that the tree's files lie in, when it has any. */
export function versionTreeOf(
  composition: Composition,
  surroundingsFor: TreeState['surroundingsFor'],
  root?: string,
): VersionTree {
  const state: TreeState = { composition, surroundingsFor };
  const { names } = composition;
  const nearestPosition = versionFinder(composition);
  const attributeCache = new Map<number, Attributes>();

  function attributesOf(position: number): Attributes {
    return getOrCreate(attributeCache, position, () =>
      attributesAt(composition, position),
    );
  }

  function lookup(wanted: string, attribute?: string): unknown {
    refuseBroken(state);
    const position = nearestPosition(wanted);
    const version = names[position];
    if (version === undefined) return undefined;
    if (attribute === undefined) {
      return { version, attributes: attributesOf(position) };
    }

    const name = attributeNamed(composition, attribute);
    const value = valueOf(cellAt(composition, name, position));
    return value === undefined ? undefined : { version, value: sealed(value) };
  }

  function inspect(name?: string, range?: string): unknown {
    if (name === undefined) return inspectTree(composition, positionsIn(state));
    const attribute = attributeNamed(composition, name);
    return inspectName(composition, attribute, positionsIn(state, range));
  }

  const tree: VersionTree = {
    versions: Object.freeze([...names]),
    check(base) {
      return base ? checkAgainst(state, stateOfBase(base)) : checkAlone(state);
    },
    compose(range) {
      return Object.fromEntries(
        positionsIn(state, range).map((position) => [
          names[position] as string,
          attributesOf(position),
        ]),
      );
    },
    // One function serves both overloads of each, which needs the casts.
    lookup: lookup as VersionTree['lookup'],
    inspect: inspect as VersionTree['inspect'],
    explain(attribute, version) {
      return explainAttribute(state, attribute, version);
    },
    diff(base) {
      const sides = sidesOf(stateOfBase(base).composition, composition);
      return sealedDifference(diffCompositions(sides.base, sides.head));
    },
    diffVersions(from, to) {
      const earlier = positionOf(state, from);
      const later = positionOf(state, to);
      return sealedDifference(diffVersions(composition, earlier, later));
    },
    write(folder, { layout, range } = {}) {
      const out = resolve(folder);
      const positions = positionsIn(state, range);
      return writeFolder(composition, { root, out, layout, positions });
    },
  };
  states.set(tree, state);
  return tree;
}
