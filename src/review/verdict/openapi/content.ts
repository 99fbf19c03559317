// Compares the media types of a body or a parameter, and the schema of each.

import { equal } from '../../../model/value/equal.js';
import { quote } from '../../../model/words.js';
import { child, type Node } from '../node.js';
import { compareSchemas, type SchemaUse } from '../schemas.js';
import { type Observation, observed } from '../verdict.js';
import { NO_MEDIA_TYPE, type Payload } from './payloads.js';

/** Whether clients write a payload, as they do a `request`, or read it. */
export interface Role extends Pick<SchemaUse, 'findGaps' | 'now'> {
  side: 'request' | 'response';
}

export type PayloadUse = Role & Pick<SchemaUse, 'use' | 'owner'>;

/** How closely a range, such as `image/*`, fits a media type. */
const FIT = {
  none: 0,
  anything: 1,
  sameGroup: 2,
  bySuffix: 3,
  sameType: 4,
  exact: 5,
};

const VERBS = { request: 'takes', response: 'comes as' };

/** `text/plain` for `Text/Plain; charset=utf-8`. */
function withoutParameters(type: string): string {
  return type.replace(/\s*;.*/s, '').toLowerCase();
}

/** The parameters of a media type, except for `charset`. */
function parametersOf(type: string): string {
  return type.replace(/^[^;]*|;\s*charset=[^;]*|\s/gi, '').toLowerCase();
}

/**
 * With `bySuffix`, `application/json` fits `application/problem+json` too. That
 * holds for a client that reads, but a server need not take such a request.
 */
function fitOf(range: string, type: string, { bySuffix = false } = {}): number {
  if (range === type) return FIT.exact;

  const wide = withoutParameters(range);
  const narrow = withoutParameters(type);
  if (wide === narrow) {
    const demanded = parametersOf(range);
    const isMet = demanded === '' || demanded === parametersOf(type);
    return isMet ? FIT.sameType : FIT.none;
  }

  const suffixType = narrow.replace(/\/.*\+/, '/');
  if (bySuffix && wide === suffixType) return FIT.bySuffix;
  const group = narrow.replace(/\/.*/, '/*');
  if (wide === group) return FIT.sameGroup;
  return wide === '*/*' ? FIT.anything : FIT.none;
}

/**
 * The media type that now serves the clients of an old one. It may be wider in
 * a request, and narrower in a response.
 */
function successorOf(
  oldType: string,
  newTypes: string[],
  { side }: Role,
): string | undefined {
  const fit = (newType: string): number =>
    side === 'request'
      ? fitOf(newType, oldType)
      : fitOf(oldType, newType, { bySuffix: true });
  const [best] = newTypes
    .filter((newType) => fit(newType) > FIT.none)
    .sort((one, other) => fit(other) - fit(one));
  return best;
}

/** The schema of the first range that stood for a media type. */
function schemaOfRange(payload: Payload, type: string): Node | undefined {
  for (const [range, schema] of payload.content) {
    if (fitOf(range, type) > FIT.none) return schema;
  }
  return undefined;
}

/** Where a media type is written, or would be. */
function nodesOfType(type: string, payloads: Payload[]): Node[] {
  return payloads.map(
    ({ node, mediaTypeList }) =>
      child(node, 'content', type) ?? mediaTypeList ?? node,
  );
}

function typeRemoved(
  type: string,
  payloads: Payload[],
  { side, use, owner: subject }: PayloadUse,
): Observation {
  const nodes = nodesOfType(type, payloads);
  const name = type === NO_MEDIA_TYPE ? 'a plain value' : quote(type);
  const words = `no longer ${VERBS[side]} ${name}`;
  return observed(`${side}-media-type-removed`, nodes, words, { use, subject });
}

function typeAdded(
  type: string,
  payloads: Payload[],
  { side, use, owner: subject }: PayloadUse,
): Observation {
  const nodes = nodesOfType(type, payloads);
  const words = `now also ${VERBS[side]} ${quote(type)}`;
  return observed(`${side}-media-type-added`, nodes, words, { use, subject });
}

function compareEncodings(
  before: Node | undefined,
  after: Node | undefined,
  { use, owner: subject }: PayloadUse,
): Observation[] {
  if (equal(before?.value, after?.value)) return [];
  const words = 'has another `encoding` for its fields';
  return [
    observed('encoding-changed', [after, before], words, { use, subject }),
  ];
}

export function compareContent(
  before: Payload,
  after: Payload,
  where: PayloadUse,
  compare = compareSchemas,
): Observation[] {
  const newTypes = [...after.content.keys()];
  const addedTypes = new Set(newTypes);
  addedTypes.delete(NO_MEDIA_TYPE);
  const changes: Observation[][] = [];

  for (const [type, schema] of before.content) {
    const successor = successorOf(type, newTypes, where);
    if (successor === undefined) {
      changes.push([typeRemoved(type, [after, before], where)]);
      continue;
    }
    addedTypes.delete(successor);
    changes.push(compare(schema, after.content.get(successor), where));

    const oldEncoding = child(before.node, 'content', type, 'encoding');
    const newEncoding = child(after.node, 'content', successor, 'encoding');
    changes.push(compareEncodings(oldEncoding, newEncoding, where));
  }

  // A range such as `*/*` may have stood for a type that is now spelled out.
  for (const type of addedTypes) {
    const schema = schemaOfRange(before, type);
    if (schema) changes.push(compare(schema, after.content.get(type), where));
  }

  const additions = [...addedTypes].map((type) =>
    typeAdded(type, [after, before], where),
  );
  return [...changes.flat(), ...additions];
}
