import { entryOf } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import type { Value } from '../../model/value/value.js';
import { type OwnName, ownName } from '../../model/version/own-name.js';
import { type Cell, type Composition, valueOf } from '../../source/compose/composition.js';
import { judgeDocuments } from '../verdict/judge.js';
import { child, type Node } from '../verdict/node.js';
import { newProvers } from '../verdict/provers.js';
import { isJsonSchema, isOpenApi } from '../verdict/recognise.js';
import { follow, referencesFrom } from '../verdict/references.js';
import type { Verdict } from '../verdict/verdict.js';
import {
  followingLibrary,
  isNeighbour,
  libraryAt,
  mayRefer,
  refersOutward,
  type VersionLibrary,
} from './libraries.js';
import { type Delta, diffValues } from './values.js';

/** Judges attributes by what they mean as JSON Schema or OpenAPI. Versions are given by their positions. */
export interface Judge {
  /** The verdicts on an attribute between two versions. Nothing when it is plain data. */
  verdictsOn(attribute: string, before: number, after: number): Verdict[] | undefined;
  /** Whether an attribute of the earlier side is a schema or description that no other refers to. */
  standsAlone(attribute: string, before: number): boolean;
  /** Whether a reference that follows the version's name leads, outside the two versions, to things that really differ. */
  leadsApart(attribute: string, delta: Delta, before: number, after: number): boolean;
  /** Whether any attribute may hold a reference. */
  refers: boolean;
  areCopies: boolean;
}

const isDescribed = (value: Value | undefined): boolean => isOpenApi(value) || isJsonSchema(value);

/** Whether a pair can be judged by meaning: it is a schema or description, or one may refer to it. */
export function mayHaveMeaning(refers: boolean, before?: Cell, after?: Cell): boolean {
  return refers || isDescribed(valueOf(before)) || isDescribed(valueOf(after));
}

const reached = new WeakMap<Node, Set<string>>();

/** The names of the documents that a root is in or leads to. */
function reach(root: Node): Set<string> {
  return entryOf(reached, root, () => {
    const names = new Set([root.document.name]);
    const layer = (root.library as VersionLibrary).cells.get(root.document.name)?.own.layer;
    if (layer?.content.id !== undefined && !refersOutward(layer)) return names;
    for (const [, target] of referencesFrom([root])) {
      if (target.kind === 'found') names.add(target.node.document.name);
    }
    return names;
  });
}

/** A part of an OpenAPI description is judged by what it does there. Any other schema stands for itself. */
function rootsToJudge(attribute: string, earlier: VersionLibrary, later: VersionLibrary): [Node, Node][] {
  const wanted = new Set([attribute]);
  const described = [...earlier.described(wanted), ...later.described(wanted)];
  const names = new Set(described.map(({ document }) => document.name));
  const pairs = [...names].flatMap((name): [Node, Node][] => {
    const [one, other] = [earlier.root(name), later.root(name)];
    const alike =
      one &&
      other &&
      isOpenApi(one.value) === isOpenApi(other.value) &&
      [one, other].every(({ value }) => typeof value === 'object' && !Array.isArray(value));
    return alike ? [[one, other]] : [];
  });
  const reaching = (candidates: [Node, Node][]): [Node, Node][] =>
    candidates.filter((pair) =>
      pair.some((root) => root.document.name === attribute || reach(root).has(attribute)),
    );
  const apis = reaching(pairs.filter(([root]) => isOpenApi(root.value)));
  if (apis.length > 0) return apis;
  const own = pairs.filter(([root]) => root.document.name === attribute);
  return own.length > 0 ? own : reaching(pairs);
}

/** `base` and `head` are the same when two versions of one composition are compared. */
export function judgeOf(base: Composition, head: Composition): Judge {
  const libraries = new Map([base, head].map((side) => [side, new Map<number, VersionLibrary>()]));
  const following = new Map<string, VersionLibrary>();
  const provers = newProvers();
  const numbers = new Map<unknown, number>();
  const known = new Map<string, Verdict[]>();

  function library(side: Composition, position: number): VersionLibrary {
    return entryOf(libraries.get(side) as Map<number, VersionLibrary>, position, () =>
      libraryAt(side, position),
    );
  }

  /** Versions that have the same layers for all that a document reaches share one judgement. */
  function judged(roots: [Node, Node], own?: OwnName): Verdict[] {
    const stacks = roots.map((root) =>
      [...reach(root)].map((name) => {
        const stack = (root.library as VersionLibrary).cells.get(name)?.stack;
        return [name, entryOf(numbers, stack, () => numbers.size)];
      }),
    );
    return entryOf(known, JSON.stringify([own?.key, stacks]), () => judgeDocuments(...roots, false, provers));
  }

  function verdictsOn(attribute: string, before: number, after: number): Verdict[] | undefined {
    const own = base === head ? ownName(head.names[before] ?? '', head.names[after] ?? '') : undefined;
    const later = library(head, after);
    const written = library(base, before);
    const earlier = own
      ? entryOf(following, own.key, () => followingLibrary(head, written, later, own))
      : written;
    const pairs = rootsToJudge(attribute, earlier, later);
    if (pairs.length === 0) return undefined;
    const differences = new Map<string, boolean>();
    const differs = (name: string): boolean =>
      entryOf(
        differences,
        name,
        () => !equal(valueOf(earlier.cells.get(name)), valueOf(later.cells.get(name))),
      );
    // A verdict belongs to the documents that it is written in, unless none of them changed.
    const belongs = ({ places }: Verdict): boolean =>
      places.some(({ document }) => document === attribute) ||
      !places.some(({ document }) => differs(document));
    return pairs.flatMap((roots) => judged(roots, own)).filter(belongs);
  }

  function leadsApart(attribute: string, delta: Delta, before: number, after: number): boolean {
    if (!head.copies || delta.afterPath.at(-1) !== '$ref') return false;
    const [earlier, later] = [
      child(library(base, before).root(attribute), ...delta.beforePath.slice(0, -1)),
      child(library(head, after).root(attribute), ...delta.afterPath.slice(0, -1)),
    ].map((node) => node && follow(node));
    if (!earlier || !later || ![earlier, later].every(({ document }) => isNeighbour(document))) return false;
    const own = ownName(head.names[before] ?? '', head.names[after] ?? '');
    return diffValues(earlier.document.value, later.document.value, undefined, own).some((each) => !each.own);
  }

  function standsAlone(attribute: string, before: number): boolean {
    const roots = library(base, before).described(new Set([attribute]));
    const others = roots.filter(({ document }) => document.name !== attribute);
    return others.length < roots.length && !others.some((root) => reach(root).has(attribute));
  }

  return {
    verdictsOn,
    standsAlone,
    leadsApart,
    refers: mayRefer(base) || mayRefer(head),
    areCopies: head.copies !== undefined,
  };
}

const versionJudges = new WeakMap<Composition, Judge>();

/** The diff and `semver-violation` both judge a new version, and share the work. */
export function versionJudgeOf(composition: Composition): Judge {
  return entryOf(versionJudges, composition, () => judgeOf(composition, composition));
}
