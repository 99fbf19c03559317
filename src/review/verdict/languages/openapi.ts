// OpenAPI: a change breaks when an existing client can fail. So requests may
// only widen, and responses only narrow.

import { keysOfBoth } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { asRemovalOf, newDeprecations } from '../deprecation.js';
import { isOpenApi } from '../dialect.js';
import { child, type Node } from '../node.js';
import { compareBasePaths } from '../openapi/base-paths.js';
import { type Operation, operationsIn } from '../openapi/operations.js';
import { compareParameters } from '../openapi/parameters.js';
import {
  compareBodies,
  compareContent,
  compareUnknown,
  type Role,
} from '../openapi/payloads.js';
import { compareSecurity } from '../openapi/security.js';
import { unchangedPaths } from '../openapi/unchanged.js';
import { lookForVariantsIn } from '../variants.js';
import { type Observation, observed, type Use } from '../verdict.js';
import type { Context, JudgedLanguage } from './language.js';

/**
 * Clients write the requests of an operation that we serve. They read those of
 * a webhook or a callback.
 */
interface Roles {
  request: Role;
  response: Role;
}

function reversed({ request, response }: Roles): Roles {
  return { request: response, response: request };
}

function rangeOf(status: string): string {
  return status.replace(/^(\d)\d\d$/, '$1XX');
}

/** A client waits for its success, but is only spared an error. */
function isLostSuccess(
  status: string,
  before: Operation,
  after: Operation,
): boolean {
  const hadSuccess = [...before.responses.keys()].some((each) =>
    each.startsWith('2'),
  );
  const isSuccess =
    status.startsWith('2') || (!hadSuccess && !/^[45]/.test(status));
  return (
    isSuccess &&
    ![...after.responses.keys()].some((each) => rangeOf(each) === status)
  );
}

function compareResponses(
  before: Operation,
  after: Operation,
  role: Role,
): Observation[] {
  const operation = after.label;
  return keysOfBoth(before.responses, after.responses).flatMap((key) => {
    const earlier =
      before.responses.get(key) ?? before.responses.get(rangeOf(key));
    const later = after.responses.get(key) ?? after.responses.get(rangeOf(key));
    const status = key.replace('DEFAULT', 'default');
    if (earlier && later) {
      const where = {
        ...role,
        use: { operation, part: 'response', status } as const,
      };
      const unknown = compareUnknown(earlier, later, where.use);
      return (
        unknown ?? [
          ...compareContent(earlier, later, where),
          ...compareParameters(earlier.headers, later.headers, where),
        ]
      );
    }
    const use: Use = { operation, part: 'operation' };
    if (later) {
      return [
        observed(
          'status-added',
          [later.written],
          `may now answer ${quote(status)}`,
          { use },
        ),
      ];
    }
    const rule = isLostSuccess(key, before, after)
      ? 'success-status-removed'
      : 'error-status-removed';
    return [
      observed(rule, [earlier?.written], `no longer answers ${quote(status)}`, {
        use,
      }),
    ];
  });
}

/**
 * A callback's name tells it from others at the same address. A name that the
 * other side lacks is no part of its key.
 */
function callbacksOf(
  { callbacks }: Operation,
  other: Operation,
): Map<string, Operation> {
  const keyed = new Map<string, Operation>();
  for (const [name, operations] of callbacks) {
    for (const [key, operation] of operations) {
      let own = other.callbacks.get(name)?.has(key) ? `${name}\0${key}` : key;
      while (keyed.has(own)) own += '\0';
      keyed.set(own, operation);
    }
  }
  return keyed;
}

/**
 * A path parameter may be renamed. When the same names only change places,
 * their meanings have too.
 */
function compareSlots(
  before: Operation,
  after: Operation,
  use: Use,
): Observation[] {
  const slotsOf = ({ label }: Operation): string[] =>
    label.match(/\{[^}]*\}/g) ?? [];
  const earlier = slotsOf(before);
  const later = slotsOf(after);
  const areSwapped =
    earlier.join() !== later.join() &&
    earlier.toSorted().join() === later.toSorted().join();
  if (!areSwapped) return [];
  const words = `has its path parameters in another order than ${quote(before.label)}`;
  return [
    observed('path-parameters-swapped', [after.node, before.node], words, {
      use,
    }),
  ];
}

function compareOperation(
  before: Operation,
  after: Operation,
  roles: Roles,
): Observation[] {
  const use: Use = { operation: after.label, part: 'operation' };
  return [
    ...newDeprecations(before.node, after.node, { use }),
    ...compareBasePaths(before.node, after.node, use),
    ...compareSlots(before, after, use),
    ...compareParameters(before.parameters, after.parameters, {
      ...roles.request,
      use,
    }),
    ...compareBodies(before, after, roles.request),
    ...compareResponses(before, after, roles.response),
    ...(roles.request.side === 'request' ? compareSecurity(before, after) : []),
    ...compareOperations(
      callbacksOf(before, after),
      callbacksOf(after, before),
      reversed(roles),
    ),
  ];
}

function compareOperations(
  before: Map<string, Operation>,
  after: Map<string, Operation>,
  roles: Roles,
): Observation[] {
  return keysOfBoth(before, after).flatMap((key) => {
    const [earlier, later] = [before.get(key), after.get(key)];
    if (earlier && later) return compareOperation(earlier, later, roles);
    const { label, node } = (later ?? earlier) as Operation;
    const use: Use = { operation: label, part: 'operation' };
    if (later) return [observed('operation-added', [node], 'is new', { use })];
    return [
      asRemovalOf(
        node,
        observed('operation-removed', [node], 'is gone', { use }),
        roles.request.now,
      ),
    ];
  });
}

function compare(
  before: Node,
  after: Node,
  { provers, now }: Context,
): Observation[] {
  const served: Roles = {
    request: { side: 'request', includes: provers.requests, now },
    response: { side: 'response', includes: provers.responses, now },
  };
  lookForVariantsIn(before);
  lookForVariantsIn(after);
  const unchanged = unchangedPaths(before.value, after.value);
  const pathsOf = (root: Node): Map<string, Operation> =>
    operationsIn(child(root, 'paths'), root, '', 0, unchanged);
  const webhooksOf = (root: Node): Map<string, Operation> =>
    operationsIn(child(root, 'webhooks'), root, 'webhook ');
  return [
    ...compareBasePaths(before, after),
    ...compareOperations(pathsOf(before), pathsOf(after), served),
    ...compareOperations(
      webhooksOf(before),
      webhooksOf(after),
      reversed(served),
    ),
  ];
}

export const openApi: JudgedLanguage = {
  name: 'OpenAPI',
  recognises: isOpenApi,
  top: 'openapi',
  ownsParts: true,
  compare,
};
