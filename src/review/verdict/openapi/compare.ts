// Compares two OpenAPI descriptions, operation by operation. Start reading at
// `compareDescriptions`. operations.ts reads OpenAPI 2.0 and 3.x into one form,
// and most other files each compare one part of an operation.

import { keysOfBoth } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { newDeprecations, withDeprecationOf } from '../deprecation.js';
import type { Context } from '../languages/language.js';
import type { Node } from '../node.js';
import { lookForVariantsIn } from '../variants.js';
import { type Observation, observed, type Use } from '../verdict.js';
import { compareBasePaths } from './base-paths.js';
import { compareRequestBodies, compareResponses } from './bodies.js';
import type { Role } from './content.js';
import {
  type Operation,
  pathOperationsOf,
  webhookOperationsOf,
} from './operations.js';
import { compareParameters } from './parameters.js';
import { compareSecurity } from './security.js';
import { unchangedPaths } from './unchanged.js';

/**
 * Clients write the requests of an ordinary operation, and read its responses.
 * For a webhook or a callback it is the other way round.
 */
interface Roles {
  request: Role;
  response: Role;
}

function reversed({ request, response }: Roles): Roles {
  return { request: response, response: request };
}

/**
 * The operations of all callbacks, keyed so that they pair up with those of the
 * other version. A callback's name is in the key only if the other version has
 * that name too, so that a callback may be renamed.
 */
function callbacksOf(
  operation: Operation,
  otherVersion: Operation,
): Map<string, Operation> {
  const byKey = new Map<string, Operation>();
  for (const [name, callbacks] of operation.callbacks) {
    for (const [route, callback] of callbacks) {
      const keepsName = otherVersion.callbacks.get(name)?.has(route);
      let key = keepsName ? `${name}\0${route}` : route;
      // Renamed callbacks with the same route pair up in their order.
      while (byKey.has(key)) key += '\0';
      byKey.set(key, callback);
    }
  }
  return byKey;
}

function placeholdersOf({ label }: Operation): string[] {
  return label.match(/\{[^}]*\}/g) ?? [];
}

/**
 * A path parameter may be renamed. But when the same names only change places,
 * their meanings have changed places too.
 */
function comparePlaceholders(
  before: Operation,
  after: Operation,
  use: Use,
): Observation[] {
  const earlier = placeholdersOf(before);
  const later = placeholdersOf(after);
  const areSwapped =
    earlier.join() !== later.join() &&
    earlier.toSorted().join() === later.toSorted().join();
  if (!areSwapped) return [];

  const nodes = [after.node, before.node];
  const oldLabel = quote(before.label);
  const words = `has its path parameters in another order than ${oldLabel}`;
  return [observed('path-parameters-swapped', nodes, words, { use })];
}

function compareOperation(
  before: Operation,
  after: Operation,
  roles: Roles,
): Observation[] {
  const use: Use = { operation: after.label, part: 'operation' };
  const isCalledByClients = roles.request.side === 'request';
  return [
    ...newDeprecations(before.node, after.node, { use }),
    ...compareBasePaths(before.node, after.node, use),
    ...comparePlaceholders(before, after, use),
    ...compareParameters(before.parameters, after.parameters, {
      ...roles.request,
      use,
    }),
    ...compareRequestBodies(before, after, roles.request),
    ...compareResponses(before, after, roles.response),
    ...(isCalledByClients ? compareSecurity(before, after) : []),
    ...compareOperations(
      callbacksOf(before, after),
      callbacksOf(after, before),
      reversed(roles),
    ),
  ];
}

function operationAdded({ label, node }: Operation): Observation {
  const use: Use = { operation: label, part: 'operation' };
  return observed('operation-added', [node], 'is new', { use });
}

function operationRemoved({ label, node }: Operation, now: Date): Observation {
  const use: Use = { operation: label, part: 'operation' };
  const removal = observed('operation-removed', [node], 'is gone', { use });
  return withDeprecationOf(node, removal, now);
}

function compareOperations(
  before: Map<string, Operation>,
  after: Map<string, Operation>,
  roles: Roles,
): Observation[] {
  return keysOfBoth(before, after).flatMap((key) => {
    const earlier = before.get(key);
    const later = after.get(key);
    if (earlier && later) return compareOperation(earlier, later, roles);
    if (earlier) return [operationRemoved(earlier, roles.request.now)];
    return later ? [operationAdded(later)] : [];
  });
}

export function compareDescriptions(
  before: Node,
  after: Node,
  { provers, now }: Context,
): Observation[] {
  lookForVariantsIn(before);
  lookForVariantsIn(after);

  const roles: Roles = {
    request: { side: 'request', findGaps: provers.requests, now },
    response: { side: 'response', findGaps: provers.responses, now },
  };
  const unchanged = unchangedPaths(before.value, after.value);
  return [
    ...compareBasePaths(before, after),
    ...compareOperations(
      pathOperationsOf(before, unchanged),
      pathOperationsOf(after, unchanged),
      roles,
    ),
    ...compareOperations(
      webhookOperationsOf(before),
      webhookOperationsOf(after),
      reversed(roles),
    ),
  ];
}
