import { resolve } from 'node:path';
import { writeFolder } from '../edit/compose/write-folder.js';
import { BrokenTreeError, UsageError } from '../model/errors.js';
import type { Finding } from '../model/findings.js';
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

interface Loaded {
  composition: Composition;
  around: (base?: Composition) => Surroundings;
}

const loaded = new WeakMap<VersionTree, Loaded>();

function loadedOf(tree: VersionTree): Loaded {
  const found = loaded.get(tree);
  if (found) return found;
  throw new UsageError(
    'A base must be a tree that `loadTree` or `treeFromObject` gave.',
  );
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
    for (const side of ['before', 'after'] as const) {
      if (change[side] !== undefined) change[side] = sealed(change[side]);
    }
  }
  return {
    ...difference,
    versions: { ...difference.versions, all: [...difference.versions.all] },
  };
}

function attributesAt(composition: Composition, position: number): Attributes {
  const attributes = {};
  for (const cell of loadedCellsAt(composition, position)) {
    const value = valueOf(cell);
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

/** `root` is where the tree's files lie, when it has any. */
export function treeOf(
  composition: Composition,
  around: (base?: Composition) => Surroundings,
  root?: string,
): VersionTree {
  const { names } = composition;
  const nearest = versionFinder(composition);
  const cache: Attributes[] = new Array<Attributes>(names.length);
  const attributesOf = (position: number): Attributes =>
    (cache[position] ??= attributesAt(composition, position));
  let errors: Finding[] | undefined;

  function sound(): void {
    errors ??= inheritanceErrors(composition);
    if (errors.length > 0) throw new BrokenTreeError(structuredClone(errors));
  }

  function positions(range?: string): number[] {
    sound();
    return range === undefined
      ? [...names.keys()]
      : composition.scheme.select(composition.versions, range);
  }

  function positionOf(version: string): number {
    const [position] = composition.scheme.read(version)
      ? positions(version)
      : [];
    if (position === undefined) {
      throw new UsageError(`The tree has no version ${quote(version)}.`);
    }
    return position;
  }

  function lookup(wanted: string, attribute?: string): unknown {
    sound();
    const position = nearest(wanted);
    const version = names[position];
    if (version === undefined) return undefined;
    if (attribute === undefined) {
      return { version, attributes: attributesOf(position) };
    }
    const value = valueOf(
      cellAt(composition, attributeNamed(composition, attribute), position),
    );
    return value === undefined ? undefined : { version, value: sealed(value) };
  }

  function inspect(name?: string, range?: string): unknown {
    return name === undefined
      ? inspectTree(composition, positions())
      : inspectName(
          composition,
          attributeNamed(composition, name),
          positions(range),
        );
  }

  const tree: VersionTree = {
    versions: Object.freeze([...names]),
    check(earlier) {
      if (!earlier) {
        return findingsOf({
          composition,
          difference: noDifference(composition),
          ...around(),
        });
      }
      const { base, head } = sidesOf(
        loadedOf(earlier).composition,
        composition,
      );
      const difference = diffCompositions(base, head);
      const affected = head.copies && affectedCopies(base, head, difference);
      return findingsOf(
        { composition: head, base, difference, affected, ...around(base) },
        loadedOf(earlier).around(),
      );
    },
    compose: (range) =>
      Object.fromEntries(
        positions(range).map((at) => [names[at] as string, attributesOf(at)]),
      ),
    lookup: lookup as VersionTree['lookup'],
    inspect: inspect as VersionTree['inspect'],
    explain(attribute, version) {
      const position = positionOf(version);
      const cell = cellAt(
        composition,
        attributeNamed(composition, attribute),
        position,
      );
      if (!isPresent(cell)) return undefined;
      const explanation = explain(cell, names[position] as string);
      for (const each of [
        explanation,
        ...explanation.lines.flatMap(({ overrides }) => overrides),
      ]) {
        each.value = sealed(each.value);
      }
      return explanation;
    },
    diff(earlier) {
      const { base, head } = sidesOf(
        loadedOf(earlier).composition,
        composition,
      );
      return sealedDifference(diffCompositions(base, head));
    },
    diffVersions: (from, to) =>
      sealedDifference(
        diffVersions(composition, positionOf(from), positionOf(to)),
      ),
    write: (folder, { layout, range } = {}) =>
      writeFolder(composition, {
        root,
        out: resolve(folder),
        layout,
        positions: positions(range),
      }),
  };
  loaded.set(tree, { composition, around });
  return tree;
}
