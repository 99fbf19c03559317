// Compares the request body and the responses of an operation: whether they are
// there, and what they hold.

import { keysOfBoth } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { textField } from '../node.js';
import { type Observation, observed, placesOf, type Use } from '../verdict.js';
import { compareContent, type Role } from './content.js';
import type { Operation } from './operations.js';
import { compareParameters, compareStylesOfFormFields } from './parameters.js';
import type { Payload, Response } from './payloads.js';

/**
 * A payload still has a `$ref` only if that could not be followed. Such a
 * payload is compared by the text of its reference.
 */
function changeOfReference(
  before: Payload,
  after: Payload,
  use: Use,
): Observation | undefined {
  const earlier = textField(before.node, '$ref');
  const later = textField(after.node, '$ref');
  if (earlier === later) return undefined;

  const verb = later === undefined ? 'no longer refers' : 'now refers';
  const reference = quote(later ?? earlier ?? '');
  const nodes = [after.node, before.node];
  const words = `${verb} to ${reference}, which cannot be found`;
  return observed('reference-changed', nodes, words, { use });
}

function bodyAdded(body: Payload, { side }: Role, use: Use): Observation {
  const kind = body.required ? 'body-required' : 'body-added';
  const words = `now ${body.required ? 'requires' : 'has'} a request body`;
  return observed(`${side}-${kind}`, [body.node], words, { use });
}

function bodyRemoved(body: Payload, { side }: Role, use: Use): Observation {
  const words = 'no longer has a request body';
  return observed(`${side}-body-removed`, [body.node], words, { use });
}

function compareRequired(
  before: Payload,
  after: Payload,
  { side }: Role,
  use: Use,
): Observation[] {
  if (before.required === after.required) return [];
  const state = after.required ? 'required' : 'optional';
  return [
    observed(`${side}-body-${state}`, [], `is now ${state}`, {
      use,
      subject: 'the request body',
      places: placesOf([after.node, before.node], ['required']),
    }),
  ];
}

export function compareRequestBodies(
  { body: before }: Operation,
  { body: after, label }: Operation,
  role: Role,
): Observation[] {
  const inOperation: Use = { operation: label, part: 'operation' };
  if (!after) return before ? [bodyRemoved(before, role, inOperation)] : [];
  if (!before) return [bodyAdded(after, role, inOperation)];

  const inRequest: Use = { operation: label, part: 'request' };
  const referenceChange = changeOfReference(before, after, inRequest);
  if (referenceChange) return [referenceChange];
  return [
    ...compareRequired(before, after, role, inOperation),
    ...compareContent(before, after, { ...role, use: inRequest }),
    ...compareStylesOfFormFields(before, after, { ...role, use: inOperation }),
  ];
}

/** `2XX` for `201`. */
function rangeOf(status: string): string {
  return status.replace(/^(\d)\d\d$/, '$1XX');
}

function responseFor(
  { responses }: Operation,
  status: string,
): Response | undefined {
  return responses.get(status) ?? responses.get(rangeOf(status));
}

/**
 * Without any 2xx status, an operation succeeds with what is not an error, such
 * as a redirect or `default`.
 */
function isSuccess(status: string, { responses }: Operation): boolean {
  if (status.startsWith('2')) return true;
  const has2xx = [...responses.keys()].some((other) => other.startsWith('2'));
  return !has2xx && !/^[45]/.test(status);
}

/** A client waits for its status of success, but never for an error. */
function ruleOfRemovedStatus(
  status: string,
  before: Operation,
  after: Operation,
): Observation['rule'] {
  // `2XX` is not lost when `200` has taken its place.
  const isNarrowed = [...after.responses.keys()].map(rangeOf).includes(status);
  const isLostSuccess = isSuccess(status, before) && !isNarrowed;
  return isLostSuccess ? 'success-status-removed' : 'error-status-removed';
}

function compareResponse(
  before: Response,
  after: Response,
  role: Role,
  use: Use,
): Observation[] {
  const referenceChange = changeOfReference(before, after, use);
  if (referenceChange) return [referenceChange];

  const where = { ...role, use };
  return [
    ...compareContent(before, after, where),
    ...compareParameters(before.headers, after.headers, where),
  ];
}

export function compareResponses(
  before: Operation,
  after: Operation,
  role: Role,
): Observation[] {
  const operation = after.label;
  return keysOfBoth(before.responses, after.responses).flatMap((key) => {
    const earlier = responseFor(before, key);
    const later = responseFor(after, key);
    const status = key.replace('DEFAULT', 'default');
    if (earlier && later) {
      const use: Use = { operation, part: 'response', status };
      return compareResponse(earlier, later, role, use);
    }

    const use: Use = { operation, part: 'operation' };
    if (later) {
      const words = `may now answer ${quote(status)}`;
      return [observed('status-added', [later.entry], words, { use })];
    }
    const rule = ruleOfRemovedStatus(key, before, after);
    const words = `no longer answers ${quote(status)}`;
    return [observed(rule, [earlier?.entry], words, { use })];
  });
}
