// The one comparison of two schemas. The prover is asked both ways, and each
// gap in a proof becomes an observation.

import { DEMANDS, type Side } from '../../model/config/verdict-rules.js';
import { toPointer } from '../../model/value/pointer.js';
import { listOf, quote } from '../../model/words.js';
import { asRemovalOf } from './deprecation.js';
import { ANY_ITEM, type Condition, type Gap } from './inclusion/gap.js';
import type { Inclusion } from './inclusion/prover.js';
import type { Node } from './node.js';
import { type Observation, placesOf, type Use } from './verdict.js';

/** Where two schemas are used. */
export interface SchemaUse {
  side: Side;
  includes: Inclusion;
  now: Date;
  use?: Use;
  /**
   * What has the schemas, such as "the header `ETag`". Absent for a body or a
   * whole document.
   */
  owner?: string;
  /** The schemas' own name, when they are a component. */
  component?: string;
}

type Step = 'tighter' | 'looser';

const MOST_CONDITIONS = 2;
const OF_A_PROPERTY = new Set([
  'required',
  'requiredProperty',
  'property',
  'closedProperty',
]);

/**
 * `Job.tags[]` within a component, and `/tags/*` elsewhere. Nothing for the top
 * of a schema without a name.
 */
function nameOf(
  component: string | undefined,
  at: readonly string[],
): string | undefined {
  if (component !== undefined) {
    return quote(
      component +
        at.map((step) => (step === ANY_ITEM ? step : `.${step}`)).join(''),
    );
  }
  return at.length > 0
    ? quote(toPointer(at.map((step) => (step === ANY_ITEM ? '*' : step))))
    : undefined;
}

function subjectOf(
  { component, at }: Gap,
  owner: string | undefined,
): string | undefined {
  const name = nameOf(component, at);
  if (component !== undefined || owner === undefined) return name;
  return name === undefined ? owner : `${name} of ${owner}`;
}

function conditionOf({
  component,
  at,
  conditions,
  remark,
}: Gap): string | undefined {
  const inWords = ({ joint, depth, property, words }: Condition): string => {
    const holder = at.slice(0, at.length - depth);
    const name = nameOf(
      component,
      property === undefined ? holder : [...holder, property],
    );
    return `${joint} ${name ?? 'it'} ${words}`;
  };
  const clauses = [
    remark,
    listOf(conditions.slice(0, MOST_CONDITIONS).map(inWords)),
  ];
  return clauses.filter(Boolean).join(' ') || undefined;
}

function ruleOf({ demand }: Gap, step: Step, side: Side): Observation['rule'] {
  if (demand === 'deprecation') return 'deprecation-added';
  return `${side}-${DEMANDS[demand][step].kind}`;
}

function wordsOf(gap: Gap, step: Step, side: Side): string {
  // Nothing is required of those who read.
  return side === 'response'
    ? gap[step].replace(/^now requires/, 'now always has')
    : gap[step];
}

function observationOf(
  gap: Gap,
  step: Step,
  { side, use, owner, now }: SchemaUse,
): Observation {
  const { demand, declaration, about } = gap;
  const observation: Observation = {
    rule: ruleOf(gap, step, side),
    subject: subjectOf(gap, owner),
    words: wordsOf(gap, step, side),
    condition: conditionOf(gap),
    use,
    sure: gap.sure,
    places: [
      ...placesOf([declaration]),
      ...placesOf([gap.outer, ...gap.inner], gap.keyword),
    ],
    about,
    listsValues: about !== undefined && !OF_A_PROPERTY.has(demand),
    noun: demand === 'alternative' ? 'alternative' : undefined,
    isOfComponent: gap.component !== undefined,
    topic: OF_A_PROPERTY.has(demand) ? 'property' : undefined,
    breaksStrictly:
      side === 'schema' && step === 'tighter' && gap.soft === 'optional',
  };
  const isRemoval =
    step === (demand === 'closedProperty' ? 'tighter' : 'looser');
  return declaration && isRemoval
    ? asRemovalOf(declaration, observation, now)
    : observation;
}

/** A missing schema allows anything. */
export function compareSchemas(
  before: Node | undefined,
  after: Node | undefined,
  where: SchemaUse,
): Observation[] {
  function gapsOf(inner: Node | undefined, outer: Node | undefined): Gap[] {
    const gaps = outer ? where.includes(inner ? [inner] : [], outer) : [];
    return gaps.map((gap) =>
      gap.component === undefined
        ? { ...gap, component: where.component }
        : gap,
    );
  }

  const tighter = gapsOf(before, after);
  // A deprecation that is taken back asks nothing of anyone.
  const looser = gapsOf(after, before).filter(
    ({ demand }) => demand !== 'deprecation',
  );
  return [
    ...tighter.map((gap) => observationOf(gap, 'tighter', where)),
    ...looser.map((gap) => observationOf(gap, 'looser', where)),
  ];
}
