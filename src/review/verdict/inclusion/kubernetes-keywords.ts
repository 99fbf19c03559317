// What Kubernetes adds to the schemas of its resources.

import { equal } from '../../../model/value/equal.js';
import { quote } from '../../../model/words.js';
import { field, listIn, type Node, textField } from '../node.js';
import { type Gap, gap, type Shape } from './gap.js';
import { atomsOf, fieldsOf } from './narrow.js';
import { shown } from './wording.js';

const VALIDATIONS = 'x-kubernetes-validations';
const EMBEDDED = 'x-kubernetes-embedded-resource';
const KEEPS_UNKNOWN = 'x-kubernetes-preserve-unknown-fields';

function rulesOf(node: Node): string[] {
  return listIn(node, VALIDATIONS).flatMap(
    (entry) => textField(entry, 'rule')?.replace(/\s+/g, ' ').trim() ?? [],
  );
}

/**
 * CEL is not evaluated, so a rule that the other side lacks is never sure to
 * refuse anything.
 */
function checkRules(shape: Shape, outer: Node): Gap[] {
  const own = atomsOf(shape).flatMap(rulesOf);
  return rulesOf(outer)
    .filter((rule) => !own.includes(rule))
    .map((rule) =>
      gap(
        shape,
        outer,
        VALIDATIONS,
        [
          `must now pass the rule ${quote(rule)}`,
          `need no longer pass the rule ${quote(rule)}`,
        ],
        { sure: false },
      ),
    );
}

/** A list that is a set or a map refuses an item that it has already. */
function checkListType(shape: Shape, outer: Node): Gap[] {
  return ['x-kubernetes-list-type', 'x-kubernetes-list-map-keys'].flatMap(
    (keyword) => {
      const wanted = field(outer, keyword);
      if (
        wanted === undefined ||
        wanted === 'atomic' ||
        fieldsOf(shape, keyword).some((own) => equal(own, wanted))
      ) {
        return [];
      }
      const setting = `${shown(wanted)} as its ${quote(keyword)}`;
      return [
        gap(
          shape,
          outer,
          keyword,
          [`now has ${setting}`, `no longer has ${setting}`],
          { sure: false },
        ),
      ];
    },
  );
}

/**
 * Whether the server keeps the fields of an object that its schema does not
 * name.
 */
export function keepsOtherFields(schema: Node): boolean {
  return (
    field(schema, KEEPS_UNKNOWN) === true ||
    field(schema, 'additionalProperties') !== undefined
  );
}

function checkObjectKeywords(shape: Shape, outer: Node): Gap[] {
  const gaps: Gap[] = [];
  const keeping = atomsOf(shape).find(keepsOtherFields);
  if (keeping && !keepsOtherFields(outer)) {
    const keyword =
      field(keeping, KEEPS_UNKNOWN) === true
        ? KEEPS_UNKNOWN
        : 'additionalProperties';
    const words: [string, string] = [
      'no longer keeps the fields that it does not name',
      'now keeps the fields that it does not name',
    ];
    gaps.push(gap(shape, outer, keyword, words, { demand: 'otherProperties' }));
  }
  if (
    field(outer, EMBEDDED) === true &&
    !fieldsOf(shape, EMBEDDED).includes(true)
  ) {
    gaps.push(
      gap(shape, outer, EMBEDDED, [
        'must now be a whole resource',
        'need no longer be a whole resource',
      ]),
    );
  }
  return gaps;
}

export function checkKubernetes(shape: Shape, outer: Node): Gap[] {
  // An alternative, such as one of `anyOf`, leaves these to the schema that it
  // belongs to.
  const isAlternative =
    typeof outer.path.at(-1) === 'number' || outer.path.at(-1) === 'not';
  return [
    ...checkRules(shape, outer),
    ...(shape.kind === 'array' ? checkListType(shape, outer) : []),
    ...(shape.kind === 'object' && !isAlternative
      ? checkObjectKeywords(shape, outer)
      : []),
  ];
}
