// The bodies of requests and responses: whether they are there, their media
// types and their schemas.

import { equal } from '../../../model/value/equal.js';
import { quote } from '../../../model/words.js';
import { child, type Node, textField } from '../node.js';
import { compareSchemas, type SchemaUse } from '../schemas.js';
import { type Observation, observed, placesOf, type Use } from '../verdict.js';
import type { Operation, Payload } from './operations.js';

/** Whether clients write a payload or read it. */
export interface Role extends Pick<SchemaUse, 'includes' | 'now'> {
  side: 'request' | 'response';
}

export type PayloadUse = Role & Pick<SchemaUse, 'use' | 'owner'>;

/** How closely a media type or a range takes in another. */
const FIT = {
  none: 0,
  anything: 1,
  sameGroup: 2,
  bySuffix: 3,
  sameType: 4,
  exact: 5,
};

const bare = (type: string): string =>
  type.replace(/\s*;.*/s, '').toLowerCase();
const parametersOf = (type: string): string =>
  type.replace(/^[^;]*|;\s*charset=[^;]*|\s/gi, '').toLowerCase();

function fitOf(range: string, type: string, takesSuffix: boolean): number {
  const [wide, narrow] = [bare(range), bare(type)];
  if (range === type) return FIT.exact;
  if (wide === narrow) {
    return ['', parametersOf(type)].includes(parametersOf(range))
      ? FIT.sameType
      : FIT.none;
  }
  if (takesSuffix && wide === narrow.replace(/\/.*\+/, '/')) {
    return FIT.bySuffix;
  }
  if (wide === narrow.replace(/\/.*/, '/*')) return FIT.sameGroup;
  return wide === '*/*' ? FIT.anything : FIT.none;
}

/**
 * The media type that a client of an earlier one now gets. A request's may have
 * become wider, and a response's narrower.
 */
function successorOf(
  type: string,
  later: string[],
  { side }: Role,
): string | undefined {
  const fit = (each: string): number =>
    side === 'request' ? fitOf(each, type, false) : fitOf(type, each, true);
  return later
    .filter((each) => fit(each) > FIT.none)
    .sort((one, other) => fit(other) - fit(one))[0];
}

export function compareContent(
  before: Payload,
  after: Payload,
  where: PayloadUse,
  compare = compareSchemas,
): Observation[] {
  const { side, use, owner: subject } = where;
  const verb = side === 'request' ? 'takes' : 'comes as';
  const nodesOf = (type: string): Node[] =>
    [after, before].map(
      ({ node, typeList }) => child(node, 'content', type) ?? typeList ?? node,
    );
  const laterTypes = [...after.content.keys()];
  const added = new Set(laterTypes.filter((type) => type !== ''));
  const observations: Observation[][] = [];
  for (const [type, schema] of before.content) {
    const successor = successorOf(type, laterTypes, where);
    if (successor === undefined) {
      const words = `no longer ${verb} ${type ? quote(type) : 'a plain value'}`;
      observations.push([
        observed(`${side}-media-type-removed`, nodesOf(type), words, {
          use,
          subject,
        }),
      ]);
      continue;
    }
    added.delete(successor);
    observations.push(compare(schema, after.content.get(successor), where));
    const was = child(before.node, 'content', type, 'encoding');
    const is = child(after.node, 'content', successor, 'encoding');
    if (!equal(was?.value, is?.value)) {
      observations.push([
        observed(
          'encoding-changed',
          [is, was],
          'has another `encoding` for its fields',
          { use, subject },
        ),
      ]);
    }
  }
  for (const type of added) {
    // A range such as `*/*` stood for this type before.
    const [, schema] =
      [...before.content].find(
        ([range]) => fitOf(range, type, false) > FIT.none,
      ) ?? [];
    if (schema) {
      observations.push(compare(schema, after.content.get(type), where));
    }
  }
  for (const type of added) {
    observations.push([
      observed(
        `${side}-media-type-added`,
        nodesOf(type),
        `now also ${verb} ${quote(type)}`,
        {
          use,
          subject,
        },
      ),
    ]);
  }
  return observations.flat();
}

/**
 * A body or response that is not at hand can only be compared by its reference.
 */
export function compareUnknown(
  before: Payload,
  after: Payload,
  use: Use,
): Observation[] | undefined {
  const [earlier, later] = [
    textField(before.node, '$ref'),
    textField(after.node, '$ref'),
  ];
  if (earlier === later) return undefined;
  const verb = later === undefined ? 'no longer refers' : 'now refers';
  const words = `${verb} to ${quote(later ?? earlier ?? '')}, which is not at hand`;
  return [
    observed('reference-changed', [after.node, before.node], words, { use }),
  ];
}

export function compareBodies(
  { body: before }: Operation,
  { body: after, label }: Operation,
  role: Role,
): Observation[] {
  const { side } = role;
  const ofOperation: { use: Use } = {
    use: { operation: label, part: 'operation' },
  };
  if (!after) {
    return before
      ? [
          observed(
            `${side}-body-removed`,
            [before.node],
            'no longer has a request body',
            ofOperation,
          ),
        ]
      : [];
  }
  if (!before && after.required) {
    return [
      observed(
        `${side}-body-required`,
        [after.node],
        'now requires a request body',
        ofOperation,
      ),
    ];
  }
  if (!before) {
    return [
      observed(
        `${side}-body-added`,
        [after.node],
        'now has a request body',
        ofOperation,
      ),
    ];
  }

  const use: Use = { operation: label, part: 'request' };
  const unknown = compareUnknown(before, after, use);
  if (unknown) return unknown;
  const observations = compareContent(before, after, { ...role, use });
  if (before.required !== after.required) {
    const state = after.required ? 'required' : 'optional';
    const places = placesOf([after.node, before.node], ['required']);
    observations.unshift(
      observed(`${side}-body-${state}`, [], `is now ${state}`, {
        ...ofOperation,
        subject: 'the request body',
        places,
      }),
    );
  }
  return observations;
}
