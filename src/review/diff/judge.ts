// Brings the verdicts to the diff, and has each pair of documents judged once.

import { getOrCreate } from '../../model/maps.js';
import { equal } from '../../model/value/equal.js';
import type { Path } from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';
import {
  type Composition,
  type PresentCell,
  valueOf,
} from '../../source/compose/composition.js';
import type { Stack } from '../../source/compose/stack.js';
import { judgeDocuments, newContext } from '../verdict/judge.js';
import { child, type Node } from '../verdict/node.js';
import { policyFor, weigh } from '../verdict/policy.js';
import { follow } from '../verdict/references.js';
import { verdictsFrom } from '../verdict/sentences.js';
import { observed, type Verdict } from '../verdict/verdict.js';
import {
  cellBeside,
  type DocumentPair,
  pairsToJudge,
  reachedDocuments,
} from './documents.js';
import {
  followingLibrary,
  isNeighbour,
  libraryAt,
  mayRefer,
  type VersionLibrary,
} from './libraries.js';
import { ownNameBetween } from './own-version.js';
import { type Delta, diffValues } from './values.js';

/**
 * Judges attributes by what they mean as schemas or API descriptions. Versions
 * are given by their positions.
 */
export interface Judge {
  /**
   * The verdicts on an attribute between two versions, or `undefined` when the
   * attribute is plain data.
   */
  verdictsOn(
    attribute: string,
    before: number,
    after: number,
  ): Verdict[] | undefined;
  /**
   * The verdict on an attribute that only the earlier side has. There is one
   * only for a schema or description that no other document refers to.
   */
  verdictOnRemoval(cell: PresentCell, before: number): Verdict | undefined;
  /**
   * Whether a reference that only follows the version's name hides a real
   * change. For example, `../shared/v1.json` becomes `../shared/v2.json`, and
   * those two files, which are in neither version, differ.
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

/** The two sides, with all that a judge has worked out about them so far. */
interface JudgeState {
  base: Composition;
  head: Composition;
  context: ReturnType<typeof newContext>;
  /** Each side's libraries, by the version's position. */
  libraries: Map<Composition, Map<number, VersionLibrary>>;
  /** The results of `followingLibrary`, by the key of the own name. */
  followingLibraries: Map<string, VersionLibrary>;
  /** A number for each stack, so that a stack can be part of a key. */
  stackIds: Map<Stack | undefined, number>;
  verdicts: Map<string, Verdict[]>;
}

/** The positions of the two versions that are compared. */
interface Positions {
  before: number;
  after: number;
}

function libraryIn(
  { libraries }: JudgeState,
  side: Composition,
  position: number,
): VersionLibrary {
  const ofSide = getOrCreate(
    libraries,
    side,
    () => new Map<number, VersionLibrary>(),
  );
  return getOrCreate(ofSide, position, () => libraryAt(side, position));
}

/** The names under which a glob of `direction` can match an attribute. */
function namesOf(cell: PresentCell | undefined): string[] {
  return cell ? [cell.name, cell.own.layer.output, cell.own.layer.file] : [];
}

/**
 * Versions that have the same layers for all that a document reaches share one
 * judgement.
 */
function judgeOnce(
  { head, context, stackIds, verdicts }: JudgeState,
  { language, roots }: DocumentPair,
  own?: OwnName,
): Verdict[] {
  function stacksReachedFrom(root: Node): [string, number][] {
    return [...reachedDocuments(root)].map((name) => {
      const stack = cellBeside(root, name)?.stack;
      return [name, getOrCreate(stackIds, stack, () => stackIds.size)];
    });
  }

  const key = JSON.stringify([own?.key, roots.map(stacksReachedFrom)]);
  return getOrCreate(verdicts, key, () => {
    const [, later] = roots;
    const names = namesOf(cellBeside(later, later.document.name));
    const policy = policyFor(head.config, names);
    return judgeDocuments(language, roots, policy, context);
  });
}

function verdictsOn(
  state: JudgeState,
  attribute: string,
  { before, after }: Positions,
): Verdict[] | undefined {
  const { base, head } = state;
  const later = libraryIn(state, head, after);
  let earlier = libraryIn(state, base, before);
  const own = base === head ? ownNameBetween(head, before, after) : undefined;
  if (own) {
    const asWritten = earlier;
    earlier = getOrCreate(state.followingLibraries, own.key, () =>
      followingLibrary(head, asWritten, later, own),
    );
  }

  const pairs = pairsToJudge(attribute, earlier, later);
  if (pairs.length === 0) return undefined;

  const answers = new Map<string, boolean>();
  function hasChanged(name: string): boolean {
    return getOrCreate(answers, name, () => {
      const earlierValue = valueOf(earlier.cells.get(name));
      return !equal(earlierValue, valueOf(later.cells.get(name)));
    });
  }

  // A verdict belongs to the documents that it is written in. If none of them
  // changed, it belongs to any attribute that did.
  function belongsToAttribute({ places }: Verdict): boolean {
    const documents = places.map(({ node }) => node.document.name);
    return documents.includes(attribute) || !documents.some(hasChanged);
  }

  return pairs
    .flatMap((pair) => judgeOnce(state, pair, own))
    .filter(belongsToAttribute);
}

/** Where a `$ref` leads, given the path of the `$ref` key itself. */
function targetOf(root: Node | undefined, path: Path): Node | undefined {
  const holder = child(root, ...path.slice(0, -1));
  return holder && follow(holder);
}

function leadsApart(
  state: JudgeState,
  attribute: string,
  delta: Delta,
  { before, after }: Positions,
): boolean {
  const { base, head } = state;
  if (!head.copies || delta.afterPath.at(-1) !== '$ref') return false;

  const earlierRoot = libraryIn(state, base, before).root(attribute);
  const laterRoot = libraryIn(state, head, after).root(attribute);
  const earlier = targetOf(earlierRoot, delta.beforePath)?.document;
  const later = targetOf(laterRoot, delta.afterPath)?.document;
  if (!earlier || !later) return false;
  if (!isNeighbour(earlier) || !isNeighbour(later)) return false;

  const own = ownNameBetween(head, before, after);
  const deltas = diffValues(earlier.value, later.value, undefined, own);
  return deltas.some((found) => !found.own);
}

function verdictOnRemoval(
  state: JudgeState,
  cell: PresentCell,
  before: number,
): Verdict | undefined {
  const library = libraryIn(state, state.base, before);
  const roots = library.described(new Set([cell.name]));
  const others = roots.filter(({ document }) => document.name !== cell.name);
  const isDescribed = others.length < roots.length;
  if (!isDescribed) return undefined;
  if (others.some((root) => reachedDocuments(root).has(cell.name))) {
    return undefined;
  }

  const removal = observed('document-removed', [], 'is gone', {
    subject: 'the whole document',
  });
  const policy = policyFor(state.head.config, namesOf(cell));
  return verdictsFrom([weigh(removal, policy)])[0];
}

/**
 * `base` and `head` are the same when two versions of one composition are
 * compared.
 */
export function judgeOf(base: Composition, head: Composition): Judge {
  const state: JudgeState = {
    base,
    head,
    context: newContext(),
    libraries: new Map(),
    followingLibraries: new Map(),
    stackIds: new Map(),
    verdicts: new Map(),
  };
  return {
    verdictsOn: (attribute, before, after) =>
      verdictsOn(state, attribute, { before, after }),
    verdictOnRemoval: (cell, before) => verdictOnRemoval(state, cell, before),
    leadsApart: (attribute, delta, before, after) =>
      leadsApart(state, attribute, delta, { before, after }),
    refers: mayRefer(base) || mayRefer(head),
    areCopies: head.copies !== undefined,
  };
}

const versionJudges = new WeakMap<Composition, Judge>();

/**
 * The diff and `semver-violation` both judge a new version, and share the work.
 */
export function versionJudgeOf(composition: Composition): Judge {
  return getOrCreate(versionJudges, composition, () =>
    judgeOf(composition, composition),
  );
}
