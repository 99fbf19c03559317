// Compares two JSON Schemas, in whichever language they stand. The prover is
// asked both ways, and each gap in a proof becomes an observation.

import { DEMANDS, type Side } from '../../model/config/verdict-rules.js';
import { toPointer } from '../../model/value/pointer.js';
import { listOf, quote } from '../../model/words.js';
import { withDeprecationOf } from './deprecation.js';
import { ANY_ITEM, type Condition, type Gap } from './inclusion/gap.js';
import type { FindGaps } from './inclusion/prover.js';
import type { Node } from './node.js';
import { type Observation, placesOf, type Use } from './verdict.js';

/** Where two schemas are used. */
export interface SchemaUse {
  side: Side;
  findGaps: FindGaps;
  now: Date;
  use?: Use;
  /**
   * What the schemas belong to, such as "the header `ETag`". Absent for a body
   * or a whole document.
   */
  owner?: string;
  /** The schemas' own name, when they are a component. */
  component?: string;
}

/** How the new schema differs from the old one at a gap. */
type Change = 'tighter' | 'looser';

const MOST_NAMED_CONDITIONS = 2;

/** The demands that are about whether an object has a property. */
const PROPERTY_DEMANDS = new Set<Gap['demand']>([
  'required',
  'requiredProperty',
  'property',
  'closedProperty',
]);

/**
 * `Job.tags[]` within a component, and `/tags/*` elsewhere. Returns nothing for
 * the top of a schema that has no name.
 */
function nameOfPlace(
  component: string | undefined,
  path: readonly string[],
): string | undefined {
  if (component !== undefined) {
    const steps = path.map((step) => (step === ANY_ITEM ? step : `.${step}`));
    return quote(component + steps.join(''));
  }
  if (path.length === 0) return undefined;
  const steps = path.map((step) => (step === ANY_ITEM ? '*' : step));
  return quote(toPointer(steps));
}

function subjectOf(gap: Gap, owner: string | undefined): string | undefined {
  const name = nameOfPlace(gap.component, gap.path);
  if (gap.component !== undefined || owner === undefined) return name;
  return name === undefined ? owner : `${name} of ${owner}`;
}

function conditionInWords(condition: Condition, gap: Gap): string {
  const { conjunction, stepsUp, property, words } = condition;
  const path = gap.path.slice(0, gap.path.length - stepsUp);
  if (property !== undefined) path.push(property);
  const name = nameOfPlace(gap.component, path) ?? 'it';
  return `${conjunction} ${name} ${words}`;
}

/** A gap's remark and conditions, which follow its wording. */
function qualifiersOf(gap: Gap): string | undefined {
  const conditions = gap.conditions
    .slice(0, MOST_NAMED_CONDITIONS)
    .map((condition) => conditionInWords(condition, gap));
  const clauses = [gap.remark, listOf(conditions)].filter(Boolean);
  return clauses.length > 0 ? clauses.join(' ') : undefined;
}

function ruleOf(gap: Gap, change: Change, side: Side): Observation['rule'] {
  if (gap.demand === 'deprecation') return 'deprecation-added';
  return `${side}-${DEMANDS[gap.demand][change].kind}`;
}

function wordsOf(gap: Gap, change: Change, side: Side): string {
  const words = gap[change];
  if (side !== 'response') return words;
  // A response requires nothing of the client that reads it.
  return words.replace(/^now requires/, 'now always has');
}

/**
 * Removing a property loosens an open object. It tightens a closed object,
 * which then refuses that property.
 */
function isRemoval({ demand }: Gap, change: Change): boolean {
  return change === (demand === 'closedProperty' ? 'tighter' : 'looser');
}

function observationOf(
  gap: Gap,
  change: Change,
  { side, use, owner, now }: SchemaUse,
): Observation {
  const { demand, declaration, about } = gap;
  const isAboutProperty = PROPERTY_DEMANDS.has(demand);
  const observation: Observation = {
    rule: ruleOf(gap, change, side),
    subject: subjectOf(gap, owner),
    words: wordsOf(gap, change, side),
    condition: qualifiersOf(gap),
    use,
    sure: gap.sure,
    places: [
      ...placesOf([declaration]),
      ...placesOf([gap.outer, ...gap.inner], gap.keyword),
    ],
    about,
    listsValues: about !== undefined && !isAboutProperty,
    noun: demand === 'alternative' ? 'alternative' : undefined,
    isOfComponent: gap.component !== undefined,
    topic: isAboutProperty ? 'property' : undefined,
    breaksStrictly:
      side === 'schema' && change === 'tighter' && gap.soft === 'optional',
  };
  if (!declaration || !isRemoval(gap, change)) return observation;
  return withDeprecationOf(declaration, observation, now);
}

function gapsBetween(
  inner: Node | undefined,
  outer: Node | undefined,
  { findGaps, component }: SchemaUse,
): Gap[] {
  if (!outer) return [];
  const gaps = findGaps(inner ? [inner] : [], outer);
  return gaps.map((gap) =>
    gap.component === undefined ? { ...gap, component } : gap,
  );
}

/** A missing schema allows anything. */
export function compareSchemas(
  before: Node | undefined,
  after: Node | undefined,
  where: SchemaUse,
): Observation[] {
  const tighter = gapsBetween(before, after, where);
  // A deprecation that is taken back asks nothing of anyone.
  const looser = gapsBetween(after, before, where).filter(
    ({ demand }) => demand !== 'deprecation',
  );
  return [
    ...tighter.map((gap) => observationOf(gap, 'tighter', where)),
    ...looser.map((gap) => observationOf(gap, 'looser', where)),
  ];
}
