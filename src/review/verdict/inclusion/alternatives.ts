// `anyOf` and `oneOf`: which alternative of the outer schema takes a shape.

import { entryOf } from '../../../model/maps.js';
import { equal, fingerprint } from '../../../model/value/equal.js';
import { toPointer } from '../../../model/value/pointer.js';
import { objectOf, type Value } from '../../../model/value/value.js';
import { listIn, madeUp, mapIn, type Node, textField } from '../node.js';
import { resolve } from '../references.js';
import { demandsOf } from '../same.js';
import { listedValues } from '../variants.js';
import { checkAnnotations } from './annotations.js';
import { inPlace } from './evaluated.js';
import {
  annotationsIn,
  type Check,
  type Gap,
  gap,
  hasHard,
  inside,
  type Prover,
  proves,
  type Shape,
  strictly,
  unsure,
} from './gap.js';
import { isMisfit } from './misfit.js';
import { atomsOf, bareShape, everything, narrow, valuesOf } from './narrow.js';
import { requiredOf } from './properties.js';
import { KIND_WORDS } from './wording.js';

/** One of the two keywords, in the outer schema. */
interface Choice {
  outer: Node;
  keyword: string;
  branches: Node[];
}

interface Counterparts {
  /** The alternative that the shape came by. */
  chosen?: Node;
  likely: Node[];
}

/** The alternative that takes a shape, or the reasons why none does. */
interface Match {
  branch?: Node;
  gaps: Gap[];
}

/**
 * What an alternative is known by across versions. A reference may be spelled
 * anew in each.
 */
function nameAcross(branch: Node): string {
  const target = resolve(branch);
  if (target?.kind === 'found') {
    return target.node.document === branch.document
      ? toPointer(target.node.path)
      : `${target.node.document.uri.replace(/.*\//, '')}#${toPointer(target.node.path)}`;
  }
  return (
    textField(branch, '$ref') ??
    textField(branch, 'title') ??
    fingerprint(branch.value)
  );
}

const knownKeys = new WeakMap<Node, string>();
const keyOf = (branch: Node): string =>
  entryOf(knownKeys, branch, () => nameAcross(branch));

function nameOf(branch: Node): string | undefined {
  return (
    textField(branch, '$ref')?.replace(/.*\//, '') ?? textField(branch, 'title')
  );
}

/**
 * The alternatives that the shape's own may have become: its namesake, or else
 * those that are new or edited.
 */
function counterparts(
  { choices }: Pick<Shape, 'choices'>,
  branches: Node[],
): Counterparts {
  const keys = new Set(branches.map(keyOf));
  const place = toPointer(branches[0]?.path ?? []);
  const atSamePlace = choices.find(
    (each) => toPointer(each.branches[0]?.path ?? []) === place,
  );
  const related = choices.find((each) =>
    each.branches.some((branch) => keys.has(keyOf(branch))),
  );
  const choice = [atSamePlace, related, choices[0]].find(Boolean);
  if (!choice) return { likely: branches };
  const { chosen } = choice;
  if (keys.has(keyOf(chosen))) {
    return {
      chosen,
      likely: branches.filter((branch) => keyOf(branch) === keyOf(chosen)),
    };
  }
  const earlier = new Set(choice.branches.map(keyOf));
  const edited = branches.filter((branch) => !earlier.has(keyOf(branch)));
  const isSameLength = branches.length === choice.branches.length;
  const inPlace = edited.filter(
    (branch) => isSameLength && branch.path.at(-1) === chosen.path.at(-1),
  );
  return { chosen, likely: [...new Set([...inPlace, ...edited])] };
}

/**
 * A required property whose few values the alternatives share out among them,
 * as they do with `type`.
 */
function tagOf(
  shape: Shape,
  branches: readonly Node[],
  prover: Prover,
): { name: string; values: Value[] } | undefined {
  if (shape.kind !== 'object' || shape.value !== undefined) return undefined;
  for (const name of requiredOf(shape, prover)) {
    const lists = atomsOf(shape)
      .filter((atom) => mapIn(atom, 'properties').has(name))
      .map((atom) => listedValues(atom, name));
    const values = lists.findLast(Boolean);
    const isSplitAlready = lists.some((list) => list?.length === 1);
    if (
      values &&
      !isSplitAlready &&
      branches.every((branch) => listedValues(branch, name))
    ) {
      return { name, values };
    }
  }
  return undefined;
}

/** Checks a shape value by value of its tag. Nothing when it has none. */
function checkByTag(
  shape: Shape,
  choice: Choice,
  prover: Prover,
): Gap[] | undefined {
  const { outer, keyword, branches } = choice;
  const tag = tagOf(shape, branches, prover);
  return tag?.values.flatMap((value) => {
    const taking = branches.filter((branch) =>
      listedValues(branch, tag.name)?.some((each) => equal(each, value)),
    );
    if (taking.length === 0) {
      return inside(tag.name, [
        gap(shape, outer, keyword, ['no longer allows', 'gains'], {
          demand: 'enumValue',
          about: value,
        }),
      ]);
    }
    const tagged = madeUp(
      { properties: objectOf([[tag.name, { const: value }]]) },
      outer,
    );
    return narrow([shape], tagged).flatMap((each) =>
      checkChoice(each, { ...choice, branches: taking }, prover),
    );
  });
}

/**
 * Several alternatives may share a shape's values between them, though none
 * takes them all.
 */
function mayBeShared(
  shape: Shape,
  branches: readonly Node[],
  prover: Prover,
): boolean {
  const overlaps = (branch: Node): boolean => !prover.disjoint(shape, branch);
  const first = branches.findIndex(overlaps);
  return first >= 0 && branches.slice(first + 1).some(overlaps);
}

/**
 * Of some alternatives, the one that names the most of a shape's properties.
 * The first wins a tie.
 */
function mostAlike(shape: Shape, branches: readonly Node[]): Node | undefined {
  const namesIn = (nodes: readonly Node[]): string[] =>
    nodes.flatMap((node) => [...mapIn(node, 'properties').keys()]);
  const own = new Set(namesIn(shape.atoms));
  const scores = branches.map(
    (branch) =>
      namesIn(inPlace(branch, true) ?? []).filter((name) => own.has(name))
        .length,
  );
  return branches[scores.indexOf(Math.max(...scores))];
}

function missingAlternative(
  shape: Shape,
  { outer, keyword }: Choice,
  chosen: Node | undefined,
): Gap {
  const name = chosen && nameOf(chosen);
  const { kind, value } = shape;
  if (
    name === undefined &&
    value !== undefined &&
    kind !== 'null' &&
    shape.atoms.some(valuesOf)
  ) {
    return gap(shape, outer, keyword, ['no longer allows', 'gains'], {
      demand: 'enumValue',
      about: value,
    });
  }
  if (name !== undefined) {
    return gap(shape, outer, keyword, ['no longer allows', 'may now be'], {
      demand: 'alternative',
      about: name,
    });
  }
  const words: [string, string] = [
    `no longer allows ${KIND_WORDS[kind]}`,
    `may now be ${KIND_WORDS[kind]}`,
  ];
  return gap(shape, outer, keyword, words, {
    demand: kind === 'null' ? 'null' : 'alternative',
  });
}

/**
 * Why no alternative takes a shape: what its nearest one demands, or else that
 * there is none.
 */
function explain(
  shape: Shape,
  choice: Choice,
  { likely, chosen }: Counterparts,
  prover: Prover,
): Gap[] {
  const namesake = likely.find(
    (branch) => chosen && keyOf(branch) === keyOf(chosen),
  );
  if (namesake) return prover.check(shape, namesake);
  const near = likely.filter(
    (branch) => narrow([shape], branch, !prover.namedAlternatives).length > 0,
  );
  const name = chosen && nameOf(chosen);
  const overlapping =
    near.length > 1 || name !== undefined
      ? near.filter((branch) => !prover.disjoint(shape, branch))
      : near;
  // An alternative with a name may have been renamed, but has not become one
  // that shares no value with it.
  const nearest = mostAlike(
    shape,
    overlapping.length > 0 || name !== undefined ? overlapping : near,
  );
  if (!nearest) return [missingAlternative(shape, choice, chosen)];
  const gaps = prover.check(shape, nearest);
  return textField(chosen, '$ref') === undefined
    ? gaps
    : gaps.map((each) => ({ ...each, component: each.component ?? name }));
}

function findBranch(shape: Shape, choice: Choice, prover: Prover): Match {
  const { branches } = choice;
  const found = counterparts(shape, branches);
  const { likely, chosen } = found;
  const isByName =
    prover.namedAlternatives && textField(chosen, '$ref') !== undefined;
  const candidates = isByName ? likely : [...new Set([...likely, ...branches])];
  const tried: Required<Match>[] = [];
  for (const branch of candidates) {
    const isCounterpart = likely.length === 1 && likely[0] === branch;
    if (!isCounterpart && isMisfit(shape, branch, prover)) continue;
    const gaps = prover.check(shape, branch);
    const attempt = {
      branch,
      gaps: likely.includes(branch) ? gaps : strictly(gaps),
    };
    if (proves(attempt.gaps)) return attempt;
    tried.push(attempt);
  }
  const gentle = tried.find(({ gaps }) => !hasHard(gaps));
  if (gentle) return gentle;
  const byTag = isByName ? undefined : checkByTag(shape, choice, prover);
  if (byTag) return { gaps: byTag };

  const gaps = explain(shape, choice, found, prover);
  const isSure = (each: Gap): boolean => each.sure && !each.soft;
  if (!gaps.some(isSure)) return { gaps };
  const sure =
    shape.value === undefined
      ? !mayBeShared(shape, candidates, prover)
      : tried.every((each) => each.gaps.some(isSure));
  if (sure) return { gaps };
  if (chosen || shape.value !== undefined) return { gaps: unsure(gaps) };
  // What one of several alternatives demands would only mislead.
  const words: [string, string] = [
    'is now split into alternatives, and none of them takes all that was allowed',
    'is no longer split into alternatives, and may be what none of them allowed',
  ];
  return {
    gaps: [
      gap(shape, choice.outer, choice.keyword, words, {
        demand: 'alternative',
        sure: false,
      }),
    ],
  };
}

function checkChoice(shape: Shape, choice: Choice, prover: Prover): Gap[] {
  const { outer, keyword, branches } = choice;
  const { branch, gaps } = findBranch(shape, choice, prover);
  if (!branch || keyword === 'anyOf' || prover.namedAlternatives) return gaps;
  const rivals = branches.filter((other) => other !== branch);
  if (rivals.every((other) => prover.disjoint(shape, other))) return gaps;
  const words: [string, string] = [
    'may now match two alternatives of `oneOf`',
    'may now be what matched two alternatives of `oneOf`',
  ];
  const sure =
    !shape.vague &&
    proves(gaps) &&
    rivals.some((other) => proves(prover.check(shape, other)));
  return [...gaps, gap(shape, outer, keyword, words, { sure })];
}

export const checkAlternatives: Check = (shape, outer, prover) =>
  ['anyOf', 'oneOf'].flatMap((keyword) => {
    const branches = listIn(outer, keyword);
    if (branches.length === 0) return [];
    const lists = atomsOf(shape)
      .map((atom) => listIn(atom, keyword))
      .filter(({ length }) => length === branches.length);
    const hasList = (likeness: 'same' | 'identical'): boolean =>
      lists.some((list) =>
        list.every((own, at) => prover[likeness](own, branches[at] as Node)),
      );
    if (hasList('identical')) return [];
    const choice = { outer, keyword, branches };
    return hasList('same')
      ? annotationsIn(findBranch(shape, choice, prover).gaps)
      : checkChoice(shape, choice, prover);
  });

/**
 * For two schemas that are nothing but lists of alternatives: compares them
 * alternative by alternative, so that only one that no longer fits its
 * counterpart is split into shapes. Nothing for any other schemas.
 */
export function coversByAlternatives(
  own: Node,
  outer: Node,
  prover: Prover,
): Gap[] | undefined {
  const [keyword = ''] = demandsOf(outer);
  // An alternative of a JSON Schema's `oneOf` must also fail all the others.
  const isPlainList = (node: Node): boolean =>
    demandsOf(node).join() === keyword &&
    !resolve(node) &&
    (keyword === 'anyOf' ||
      (keyword === 'oneOf' && !!prover.namedAlternatives));
  const branches = listIn(own, keyword);
  const wanted = listIn(outer, keyword);
  if (
    !isPlainList(own) ||
    !isPlainList(outer) ||
    branches.length === 0 ||
    wanted.length === 0
  ) {
    return undefined;
  }
  const annotations = checkAnnotations(
    { ...bareShape('object'), atoms: [own] },
    outer,
  );
  const gaps = branches.flatMap((chosen) => {
    const start = { atoms: [own], choices: [{ branches, chosen }] };
    const [counterpart, ...rivals] = counterparts(start, wanted).likely;
    const found =
      counterpart && rivals.length === 0
        ? prover.covers([chosen], counterpart)
        : undefined;
    if (found && !hasHard(found)) return found;
    const shapes = everything().map((shape) => ({ ...shape, ...start }));
    return narrow(shapes, chosen, !prover.namedAlternatives).flatMap((shape) =>
      prover.check(shape, outer),
    );
  });
  return [...gaps, ...annotations];
}
