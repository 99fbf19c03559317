// What Kubernetes adds to the schemas of its resources.

import { equal } from '../../../model/value/equal.js';
import { quote } from '../../../model/words.js';
import { field, listIn, type Node, textField } from '../node.js';
import { quoteJson } from '../quote-values.js';
import { type Gap, newGap } from './gap.js';
import { effectiveSchemas, fieldsOf, type Shape } from './shape.js';
import { mustNow } from './wording.js';

const VALIDATIONS = 'x-kubernetes-validations';
const EMBEDDED = 'x-kubernetes-embedded-resource';
const KEEPS_UNKNOWN = 'x-kubernetes-preserve-unknown-fields';
const LIST_KEYWORDS = ['x-kubernetes-list-type', 'x-kubernetes-list-map-keys'];

function rulesOf(schema: Node): string[] {
  return listIn(schema, VALIDATIONS)
    .flatMap((validation) => textField(validation, 'rule') ?? [])
    .map((rule) => rule.replace(/\s+/g, ' ').trim());
}

/** CEL is not evaluated, so a new rule is never sure to refuse anything. */
function checkRules(shape: Shape, outer: Node): Gap[] {
  const innerRules = effectiveSchemas(shape).flatMap(rulesOf);
  return rulesOf(outer)
    .filter((rule) => !innerRules.includes(rule))
    .map((rule) =>
      newGap(shape, outer, {
        keyword: VALIDATIONS,
        ...mustNow(`pass the rule ${quote(rule)}`),
        sure: false,
      }),
    );
}

/** A list that is a set or a map refuses an item that it has already. */
function checkListType(shape: Shape, outer: Node): Gap[] {
  return LIST_KEYWORDS.flatMap((keyword) => {
    const demanded = field(outer, keyword);
    if (demanded === undefined || demanded === 'atomic') return [];
    if (fieldsOf(shape, keyword).some((inner) => equal(inner, demanded))) {
      return [];
    }

    const setting = `${quoteJson(demanded)} as its ${quote(keyword)}`;
    return [
      newGap(shape, outer, {
        keyword,
        tighter: `now has ${setting}`,
        looser: `no longer has ${setting}`,
        sure: false,
      }),
    ];
  });
}

/** Whether the server keeps the fields that a schema does not name. */
export function keepsOtherFields(schema: Node): boolean {
  return (
    field(schema, KEEPS_UNKNOWN) === true ||
    field(schema, 'additionalProperties') !== undefined
  );
}

function checkPruning(shape: Shape, outer: Node): Gap[] {
  const keeping = effectiveSchemas(shape).find(keepsOtherFields);
  if (!keeping || keepsOtherFields(outer)) return [];

  const hasFlag = field(keeping, KEEPS_UNKNOWN) === true;
  return [
    newGap(shape, outer, {
      keyword: hasFlag ? KEEPS_UNKNOWN : 'additionalProperties',
      tighter: 'no longer keeps the fields that it does not name',
      looser: 'now keeps the fields that it does not name',
      demand: 'otherProperties',
    }),
  ];
}

function checkEmbedded(shape: Shape, outer: Node): Gap[] {
  if (field(outer, EMBEDDED) !== true) return [];
  if (fieldsOf(shape, EMBEDDED).includes(true)) return [];
  const wording = mustNow('be a whole resource');
  return [newGap(shape, outer, { keyword: EMBEDDED, ...wording })];
}

/** Whether a schema stands under `not`, or in a list such as `anyOf`. */
function isOperand({ path }: Node): boolean {
  const lastStep = path.at(-1);
  return typeof lastStep === 'number' || lastStep === 'not';
}

export function checkKubernetes(shape: Shape, outer: Node): Gap[] {
  const gaps = checkRules(shape, outer);
  if (shape.kind === 'array') gaps.push(...checkListType(shape, outer));
  // An operand leaves these two keywords to the schema that it belongs to.
  if (shape.kind === 'object' && !isOperand(outer)) {
    gaps.push(...checkPruning(shape, outer), ...checkEmbedded(shape, outer));
  }
  return gaps;
}
