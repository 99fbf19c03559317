import { entryOf } from '../../model/maps.js';
import { type Cell, type Composition, valueOf } from '../../source/compose/composition.js';
import { judgeDocuments } from '../verdict/judge.js';
import type { Node } from '../verdict/node.js';
import { newProvers } from '../verdict/provers.js';
import { isJsonSchema, isOpenApi } from '../verdict/recognise.js';
import { referencesFrom } from '../verdict/references.js';
import type { Verdict } from '../verdict/verdict.js';
import { equal } from '../../model/value/equal.js';
import type { Path, Value } from '../../model/value/value.js';
import type { Impact } from './change.js';
import { libraryAt, mayRefer, type VersionLibrary } from './libraries.js';
import type { Delta } from './values.js';

/** The verdicts on an attribute between two versions, by their positions. Nothing when it is plain data. */
export type Judge = (attribute: string, before: number, after: number) => Verdict[] | undefined;

const isDescribed = (value: Value | undefined): boolean => isOpenApi(value) || isJsonSchema(value);

/** Whether a pair can be judged by meaning: it is a schema or description, or one may refer to it. */
export function mayHaveMeaning(refers: boolean, before?: Cell, after?: Cell): boolean {
  return refers || isDescribed(valueOf(before)) || isDescribed(valueOf(after));
}

function reachedFrom(root: Node): Set<string> {
  const names = new Set([root.document.name]);
  for (const [, target] of referencesFrom([root]))
    if (target.kind === 'found') names.add(target.node.document.name);
  return names;
}

/** A part of an OpenAPI description is judged by what it does there. Any other schema stands for itself. */
function judgesOf(
  attribute: string,
  [earlier, later]: VersionLibrary[],
  reach: (root: Node) => Set<string>,
): [Node, Node][] {
  const names = new Set(
    [earlier, later].flatMap((library) => library?.described() ?? []).map(({ document }) => document.name),
  );
  const pairs = [...names].flatMap((name): [Node, Node][] => {
    const [one, other] = [earlier?.root(name), later?.root(name)];
    const alike =
      one &&
      other &&
      isOpenApi(one.value) === isOpenApi(other.value) &&
      [one, other].every(({ value }) => typeof value === 'object' && !Array.isArray(value));
    return alike ? [[one, other]] : [];
  });
  const reaching = (candidates: [Node, Node][]): [Node, Node][] =>
    candidates.filter((pair) => pair.some((root) => reach(root).has(attribute)));
  const apis = reaching(pairs.filter(([root]) => isOpenApi(root.value)));
  const own = pairs.filter(([root]) => root.document.name === attribute);
  return apis.length > 0 ? apis : own.length > 0 ? own : reaching(pairs);
}

export function judgeOf(base: Composition, head: Composition): { judge: Judge; refers: boolean } {
  const libraries = new Map([base, head].map((side) => [side, new Map<number, VersionLibrary>()]));
  const reached = new WeakMap<Node, Set<string>>();
  const reach = (root: Node): Set<string> => entryOf(reached, root, () => reachedFrom(root));
  const provers = newProvers();
  const numbers = new Map<unknown, number>();
  const known = new Map<string, Verdict[]>();

  /** Versions that have the same layers for all that a document reaches share one judgement. */
  function verdictsOn(roots: [Node, Node]): Verdict[] {
    const stacks = roots.map((root) =>
      [...reach(root)].map((name) => [
        name,
        entryOf(numbers, (root.library as VersionLibrary).cells.get(name)?.stack, () => numbers.size),
      ]),
    );
    return entryOf(known, JSON.stringify(stacks), () => judgeDocuments(...roots, false, provers));
  }

  const judge: Judge = (attribute, before, after) => {
    const sides = [base, head].map((side, at) => {
      const position = at === 0 ? before : after;
      return entryOf(libraries.get(side) as Map<number, VersionLibrary>, position, () =>
        libraryAt(side, position),
      );
    });
    const pairs = judgesOf(attribute, sides, reach);
    if (pairs.length === 0) return undefined;
    const differs = (name: string): boolean =>
      !equal(valueOf(sides[0]?.cells.get(name)), valueOf(sides[1]?.cells.get(name)));
    // A verdict belongs to the documents that it is written in, unless none of them changed.
    return pairs
      .flatMap(verdictsOn)
      .filter(
        ({ places }) =>
          places.some(({ document }) => document === attribute) ||
          !places.some(({ document }) => differs(document)),
      );
  };
  return { judge, refers: mayRefer(base) || mayRefer(head) };
}

const NOTES = /^(?:description|title|summary|\$comment|examples?|externalDocs|deprecated|operationId|tags)$/;

function isNote({ afterPath, beforePath, before, after }: Delta): boolean {
  const path = after === undefined ? beforePath : afterPath;
  const isKeyword = (step: string | number, at: number): boolean =>
    NOTES.test(String(step)) &&
    !/^(?:properties|definitions|\$defs|schemas|headers)$/.test(String(path[at - 1]));
  return path[0] === 'info' || (path.some(isKeyword) && (before ?? after) !== undefined);
}

/** How near an edit is to where a verdict is written. */
function nearness(delta: Delta, { places, about }: Verdict, attribute: string): number {
  const scores = places
    .filter(({ document }) => document === attribute)
    .flatMap(({ path, keyword }) =>
      [delta.beforePath, delta.afterPath].map((edited: Path) => {
        const whole = [...path, ...keyword];
        const differsAt = whole.findIndex((step, at) => String(step) !== String(edited[at]));
        const onTheWay = differsAt < 0 || differsAt === edited.length;
        // Full copies often spell every reference anew, which seldom is the cause.
        if (!onTheWay)
          return (differsAt >= path.length ? 1000 : 0) + differsAt - (edited.at(-1) === '$ref' ? 0.5 : 0);
        return about !== undefined && (equal(about, delta.before) || equal(about, delta.after)) ? 3000 : 2000;
      }),
    );
  return isNote(delta) ? -1 : Math.max(0, ...scores);
}

export interface Meaning {
  impact: Impact;
  verdict?: string;
}

/** Gives each verdict to the edits nearest to it. An edit that gets none changes no meaning. */
export function meaningsOf(
  deltas: readonly Delta[],
  verdicts: readonly Verdict[],
  attribute: string,
): Meaning[] {
  const given = deltas.map((): Verdict[] => []);
  for (const verdict of verdicts) {
    const scores = deltas.map((delta) => nearness(delta, verdict, attribute));
    const best = scores.reduce((most, score) => Math.max(most, score), -1);
    if (best < 0 && !verdict.places.some(({ document }) => document === attribute)) continue;
    const nearest =
      best >= 2000 ? [...scores.keys()].filter((at) => scores[at] === best) : [scores.indexOf(best)];
    for (const at of nearest) given[at]?.push(verdict);
  }
  return given.map((all) => {
    const breaking = all.filter(({ impact }) => impact === 'major');
    const [first, ...more] = breaking.length > 0 ? breaking : all;
    if (!first) return { impact: 'patch' };
    return {
      impact: first.impact,
      verdict: first.message + (more.length > 0 ? ` (and ${more.length} more)` : ''),
    };
  });
}
