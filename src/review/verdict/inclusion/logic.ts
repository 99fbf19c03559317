import { entryOf } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { fingerprint } from '../../../model/value/equal.js';
import { toPointer } from '../../../model/value/pointer.js';
import { child, listIn, type Node, textField } from '../node.js';
import { resolve } from '../references.js';
import {
  type Check,
  type Gap,
  gap,
  hasHard,
  proves,
  type Prover,
  type Shape,
  strictly,
  unsure,
  when,
} from './gap.js';
import { atomsOf, narrow } from './narrow.js';
import { describe } from './wording.js';

const placeOf = ({ document, path }: Node): string => `${document.name}#${path.join('/')}`;

/** What an alternative is known by across versions. A reference may be spelled anew in each. */
function nameAcross(branch: Node): string {
  const target = resolve(branch);
  if (target?.kind === 'found')
    return target.node.document === branch.document
      ? toPointer(target.node.path)
      : `${target.node.document.uri.replace(/.*\//, '')}#${toPointer(target.node.path)}`;
  return textField(branch, '$ref') ?? textField(branch, 'title') ?? fingerprint(branch.value);
}

const knownKeys = new WeakMap<Node, string>();
const keyOf = (branch: Node): string => entryOf(knownKeys, branch, () => nameAcross(branch));

function nameOf(branch: Node): string | undefined {
  return textField(branch, '$ref')?.replace(/.*\//, '') ?? textField(branch, 'title');
}

function isUnchanged(shape: Shape, wanted: Node[], ownOf: (atom: Node) => Node[], prover: Prover): boolean {
  return atomsOf(shape)
    .map(ownOf)
    .some(
      (own) => own.length === wanted.length && own.every((each, at) => prover.same(each, wanted[at] as Node)),
    );
}

/** The alternatives that the shape's own may have become: its namesake, or else those that are new or edited. */
function counterparts(shape: Shape, branches: Node[]): { likely: Node[]; chosen?: Node } {
  const keys = new Set(branches.map(keyOf));
  const choice =
    shape.choices.find((each) => placeOf(each.branches[0] as Node) === placeOf(branches[0] as Node)) ??
    shape.choices.find((each) => each.branches.some((branch) => keys.has(keyOf(branch)))) ??
    shape.choices[0];
  if (!choice) return { likely: branches };
  const { chosen } = choice;
  if (keys.has(keyOf(chosen)))
    return { chosen, likely: branches.filter((branch) => keyOf(branch) === keyOf(chosen)) };
  const earlier = new Set(choice.branches.map(keyOf));
  const edited = branches.filter((branch) => !earlier.has(keyOf(branch)));
  const inPlace =
    branches.length === choice.branches.length
      ? edited.filter((branch) => branch.path.at(-1) === chosen.path.at(-1))
      : [];
  return { chosen, likely: [...new Set([...inPlace, ...edited])] };
}

/** Finds the alternative that takes a shape, or says why none does. */
function findBranch(
  shape: Shape,
  outer: Node,
  keyword: string,
  prover: Prover,
): { branch?: Node; gaps: Gap[] } {
  const branches = listIn(outer, keyword);
  const { likely, chosen } = counterparts(shape, branches);
  const byName = prover.namedAlternatives && chosen && textField(chosen, '$ref') !== undefined;
  const others = byName ? [] : branches.filter((branch) => !likely.includes(branch));
  const tried: { branch: Node; gaps: Gap[] }[] = [];
  for (const branch of [...likely, ...others]) {
    const found = prover.check(shape, branch);
    const attempt = { branch, gaps: likely.includes(branch) ? found : strictly(found) };
    if (proves(attempt.gaps)) return attempt;
    tried.push(attempt);
  }
  const gentle = tried.find(({ gaps }) => !hasHard(gaps));
  if (gentle) return gentle;

  const near = tried.filter(({ branch }) => narrow([shape], branch).length > 0);
  // Several alternatives may share a shape's values between them.
  const sure =
    shape.value === undefined
      ? near.filter(({ branch }) => !prover.disjoint(shape, branch)).length < 2
      : tried.every(({ gaps }) => gaps.some((each) => each.sure && !each.soft));
  const [best] = near
    .filter(({ branch }) => likely.includes(branch))
    .sort((one, other) => (chosen ? 0 : one.gaps.length - other.gaps.length));
  if (best) return { gaps: sure ? best.gaps : unsure(best.gaps) };
  const name = chosen && nameOf(chosen);
  const what = name === undefined ? describe(shape) : `the alternative ${quote(name)}`;
  return {
    gaps: [
      gap(shape, outer, keyword, [`no longer allows ${what}`, `may now be ${what}`], sure ? {} : { sure }),
    ],
  };
}

const checkAlternatives: Check = (shape, outer, prover) =>
  ['anyOf', 'oneOf'].flatMap((keyword) => {
    const branches = listIn(outer, keyword);
    if (branches.length === 0 || isUnchanged(shape, branches, (atom) => listIn(atom, keyword), prover))
      return [];
    const { branch, gaps } = findBranch(shape, outer, keyword, prover);
    if (!branch || keyword === 'anyOf' || prover.namedAlternatives) return gaps;
    if (branches.every((other) => other === branch || prover.disjoint(shape, other))) return gaps;
    const words: [string, string] = [
      'may now match two alternatives of `oneOf`',
      'may now be what matched two alternatives of `oneOf`',
    ];
    const sure =
      !shape.vague &&
      proves(gaps) &&
      branches.some((other) => other !== branch && proves(prover.check(shape, other)));
    return [...gaps, gap(shape, outer, keyword, words, { sure })];
  });

const checkNot: Check = (shape, outer, prover) => {
  const excluded = child(outer, 'not');
  if (!excluded || prover.disjoint(shape, excluded)) return [];
  const sure = !shape.vague && proves(prover.check(shape, excluded));
  return [gap(shape, outer, 'not', ['excludes more with `not`', 'may now be what `not` excluded'], { sure })];
};

const checkConditional: Check = (shape, outer, prover) => {
  const [condition, then, otherwise] = ['if', 'then', 'else'].map((keyword) => child(outer, keyword));
  if (!condition) return [];
  const holds = proves(prover.check(shape, condition));
  const fails = !holds && prover.disjoint(shape, condition);
  const met = then && !fails ? narrow([shape], condition).flatMap((each) => prover.check(each, then)) : [];
  const unmet =
    otherwise && !holds ? prover.check({ ...shape, nots: [...shape.nots, condition] }, otherwise) : [];
  const under = (words: string, found: Gap[]): Gap[] =>
    found.map((each) => ({
      ...(each.tighter.includes('`if`') ? each : (when(words, [each])[0] as Gap)),
      inner: [...each.inner, condition],
    }));
  const gaps = [...under('when `if` holds', met), ...under('unless `if` holds', unmet)];
  const kept = isUnchanged(shape, [condition], (atom) => [child(atom, 'if') ?? []].flat(), prover)
    ? gaps
    : strictly(gaps);
  return shape.value !== undefined && !holds && !fails ? unsure(kept) : kept;
};

export const checkLogic: Check = (shape, outer, prover) => [
  ...listIn(outer, 'allOf').flatMap((part) => prover.check(shape, part)),
  ...checkAlternatives(shape, outer, prover),
  ...checkNot(shape, outer, prover),
  ...checkConditional(shape, outer, prover),
];
