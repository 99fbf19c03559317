// Brings the verdicts to the diff: finds the documents that an attribute is a
// part of, and has each pair judged once.

import { entryOf } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import type { Path } from '../../model/value/value.js';
import { type OwnName, ownName } from '../../model/version/own-name.js';
import {
  type Composition,
  isText,
  type PresentCell,
  valueOf,
} from '../../source/compose/composition.js';
import { judgeDocuments, newContext } from '../verdict/judge.js';
import {
  hasReferences,
  languageOfEnding,
  languageOfValue,
} from '../verdict/languages/index.js';
import {
  isJudged,
  type JudgedLanguage,
  type Language,
} from '../verdict/languages/language.js';
import { child, type Node } from '../verdict/node.js';
import { policyFor, weigh } from '../verdict/policy.js';
import { follow, referencesFrom } from '../verdict/references.js';
import { verdictsFrom } from '../verdict/sentences.js';
import { observed, type Verdict } from '../verdict/verdict.js';
import {
  followingLibrary,
  isNeighbour,
  libraryAt,
  mayRefer,
  refersOutward,
  type VersionLibrary,
} from './libraries.js';
import { type Delta, diffValues } from './values.js';

/**
 * Judges attributes by what they mean as schemas or API descriptions. Versions
 * are given by their positions.
 */
export interface Judge {
  /**
   * The verdicts on an attribute between two versions. Nothing when it is plain
   * data.
   */
  verdictsOn(
    attribute: string,
    before: number,
    after: number,
  ): Verdict[] | undefined;
  /**
   * For an attribute of the earlier side that is gone: the verdict, if it is a
   * schema or description that no other refers to.
   */
  verdictOnRemoval(cell: PresentCell, before: number): Verdict | undefined;
  /**
   * Whether a reference that follows the version's name leads, outside the two
   * versions, to things that really differ.
   */
  leadsApart(
    attribute: string,
    delta: Delta,
    before: number,
    after: number,
  ): boolean;
  /** Whether any attribute may hold a reference. */
  refers: boolean;
  areCopies: boolean;
}

/** One document in two versions. */
interface DocumentPair {
  language: JudgedLanguage;
  roots: [Node, Node];
}

export function languageOfCell(cell: PresentCell): Language | undefined {
  const byEnding = languageOfEnding(cell.own.layer.output);
  return byEnding || isText(cell) ? byEnding : languageOfValue(valueOf(cell));
}

/**
 * Whether a place in a cell is in the cell's language. A file of several
 * documents may have others beside it.
 */
export function isInLanguage(cell: PresentCell, path: Path): boolean {
  return languageOfCell(cell)?.holds?.(valueOf(cell) ?? null, path) ?? true;
}

const reached = new WeakMap<Node, Set<string>>();

/** The names of the documents that a root is in or leads to. */
function reach(root: Node): Set<string> {
  return entryOf(reached, root, () => {
    const names = new Set([root.document.name]);
    const layer = (root.library as VersionLibrary).cells.get(root.document.name)
      ?.own.layer;
    if (layer?.content.id !== undefined && !refersOutward(layer)) return names;
    for (const [, target] of referencesFrom([root])) {
      if (target.kind === 'found') names.add(target.node.document.name);
    }
    return names;
  });
}

/**
 * A side that has lost the marks of its language, such as `{}`, is still judged
 * as the other side is.
 */
export function sharedLanguage(one: Node, other: Node): Language | undefined {
  const [earlier, later] = [
    languageOfValue(one.value),
    languageOfValue(other.value),
  ];
  if (earlier && later) return earlier === later ? later : undefined;
  const language = earlier ?? later;
  const areObjects = [one, other].every(
    ({ value }) => typeof value === 'object' && !Array.isArray(value),
  );
  return language?.top === 'schema' && areObjects ? language : undefined;
}

/**
 * A part of an OpenAPI description is judged by what it does there. Any other
 * schema stands for itself.
 */
function pairsToJudge(
  attribute: string,
  earlier: VersionLibrary,
  later: VersionLibrary,
): DocumentPair[] {
  const wanted = new Set([attribute]);
  const described = [...earlier.described(wanted), ...later.described(wanted)];
  const pairs = [
    ...new Set(described.map(({ document }) => document.name)),
  ].flatMap((name): DocumentPair[] => {
    const [one, other] = [earlier.root(name), later.root(name)];
    const language = one && other && sharedLanguage(one, other);
    return one && other && isJudged(language)
      ? [{ language, roots: [one, other] }]
      : [];
  });
  const isOwn = ({ roots }: DocumentPair): boolean =>
    roots[0].document.name === attribute;
  const reachesIt = (pair: DocumentPair): boolean =>
    isOwn(pair) ||
    pair.roots.some(
      (root) => hasReferences(root.value) && reach(root).has(attribute),
    );
  const owners = pairs.filter(
    (pair) => pair.language.ownsParts && reachesIt(pair),
  );
  if (owners.length > 0) return owners;
  return pairs.some(isOwn) ? pairs.filter(isOwn) : pairs.filter(reachesIt);
}

/**
 * `base` and `head` are the same when two versions of one composition are
 * compared.
 */
export function judgeOf(base: Composition, head: Composition): Judge {
  const libraries = new Map(
    [base, head].map((side) => [side, new Map<number, VersionLibrary>()]),
  );
  const following = new Map<string, VersionLibrary>();
  const context = newContext();
  const numbers = new Map<unknown, number>();
  const known = new Map<string, Verdict[]>();

  function library(side: Composition, position: number): VersionLibrary {
    return entryOf(
      libraries.get(side) as Map<number, VersionLibrary>,
      position,
      () => libraryAt(side, position),
    );
  }

  /**
   * Versions that have the same layers for all that a document reaches share
   * one judgement.
   */
  function judged({ language, roots }: DocumentPair, own?: OwnName): Verdict[] {
    const cellOf = (root: Node, name: string): PresentCell | undefined =>
      (root.library as VersionLibrary).cells.get(name);
    const stacks = roots.map((root) =>
      [...reach(root)].map((name) => [
        name,
        entryOf(numbers, cellOf(root, name)?.stack, () => numbers.size),
      ]),
    );
    return entryOf(known, JSON.stringify([own?.key, stacks]), () => {
      const policy = policyFor(
        head.config,
        namesOf(cellOf(roots[1], roots[1].document.name)),
      );
      return judgeDocuments(language, roots, policy, context);
    });
  }

  function verdictsOn(
    attribute: string,
    before: number,
    after: number,
  ): Verdict[] | undefined {
    const own =
      base === head
        ? ownName(head.names[before] ?? '', head.names[after] ?? '')
        : undefined;
    const later = library(head, after);
    const written = library(base, before);
    const earlier = own
      ? entryOf(following, own.key, () =>
          followingLibrary(head, written, later, own),
        )
      : written;
    const pairs = pairsToJudge(attribute, earlier, later);
    if (pairs.length === 0) return undefined;
    const differences = new Map<string, boolean>();
    const differs = (name: string): boolean =>
      entryOf(
        differences,
        name,
        () =>
          !equal(
            valueOf(earlier.cells.get(name)),
            valueOf(later.cells.get(name)),
          ),
      );
    // A verdict belongs to the documents that it is written in, unless none of
    // them changed.
    const belongs = ({ places }: Verdict): boolean => {
      const documents = places.map(({ node }) => node.document.name);
      return documents.includes(attribute) || !documents.some(differs);
    };
    return pairs.flatMap((pair) => judged(pair, own)).filter(belongs);
  }

  function leadsApart(
    attribute: string,
    delta: Delta,
    before: number,
    after: number,
  ): boolean {
    if (!head.copies || delta.afterPath.at(-1) !== '$ref') return false;
    const [earlier, later] = [
      child(
        library(base, before).root(attribute),
        ...delta.beforePath.slice(0, -1),
      ),
      child(
        library(head, after).root(attribute),
        ...delta.afterPath.slice(0, -1),
      ),
    ].map((node) => node && follow(node));
    if (
      !earlier ||
      !later ||
      ![earlier, later].every(({ document }) => isNeighbour(document))
    ) {
      return false;
    }
    const own = ownName(head.names[before] ?? '', head.names[after] ?? '');
    return diffValues(
      earlier.document.value,
      later.document.value,
      undefined,
      own,
    ).some((each) => !each.own);
  }

  function verdictOnRemoval(
    cell: PresentCell,
    before: number,
  ): Verdict | undefined {
    const roots = library(base, before).described(new Set([cell.name]));
    const others = roots.filter(({ document }) => document.name !== cell.name);
    if (
      others.length === roots.length ||
      others.some((root) => reach(root).has(cell.name))
    ) {
      return undefined;
    }
    const removal = observed('document-removed', [], 'is gone', {
      subject: 'the whole document',
    });
    return verdictsFrom([
      weigh(removal, policyFor(head.config, namesOf(cell))),
    ])[0];
  }

  return {
    verdictsOn,
    verdictOnRemoval,
    leadsApart,
    refers: mayRefer(base) || mayRefer(head),
    areCopies: head.copies !== undefined,
  };
}

/** What a glob of `direction` may know an attribute by. */
function namesOf(cell: PresentCell | undefined): string[] {
  return cell ? [cell.name, cell.own.layer.output, cell.own.layer.file] : [];
}

const versionJudges = new WeakMap<Composition, Judge>();

/**
 * The diff and `semver-violation` both judge a new version, and share the work.
 */
export function versionJudgeOf(composition: Composition): Judge {
  return entryOf(versionJudges, composition, () =>
    judgeOf(composition, composition),
  );
}
