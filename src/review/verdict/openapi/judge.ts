import { keysOfBoth } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { child, listIn, type Node, textField } from '../node.js';
import type { Provers } from '../provers.js';
import { type Flow, type Verdict, verdictAt } from '../verdict.js';
import { type Operation, operationsIn, type Parameter, type Payload, type Response } from './operations.js';
import { judgeContent, judgeParameter, judgeRequired } from './payloads.js';
import { judgeSecurity } from './security.js';
import { unchangedPaths } from './unchanged.js';

/** For an operation that we serve, requests flow in. For a webhook or callback, they flow out. */
interface Roles {
  request: Pick<Flow, 'direction' | 'includes'>;
  response: Pick<Flow, 'direction' | 'includes'>;
}

function judgeParameters(
  before: Map<string, Parameter>,
  after: Map<string, Parameter>,
  role: Roles['request'],
  owner: string,
): Verdict[] {
  const flowsIn = role.direction === 'in';
  return keysOfBoth(before, after).flatMap((key) => {
    const [earlier, later] = [before.get(key), after.get(key)];
    const { name, place, node, required } = (later ?? earlier) as Parameter;
    const what =
      place === ''
        ? `the parameter ${quote(key)}`
        : `the ${place === 'header' ? place : `${place} parameter`} ${quote(name)}`;
    const subject = (pointer?: string): string => `${owner}: ${pointer ? `${pointer} of ` : ''}${what}`;
    if (earlier && later) return judgeParameter(earlier, later, { ...role, subject });
    if (earlier)
      return [verdictAt([node], flowsIn ? 'minor' : 'major', `${owner} no longer has ${what}`, required)];
    if (flowsIn && (required || place === ''))
      return [verdictAt([node], 'major', `${owner} now requires ${what}`, place !== '' && place !== 'path')];
    return [verdictAt([node], 'minor', `${owner} now has ${what}`)];
  });
}

/** A body or response that is not at hand can only be compared by its reference. */
function judgeUnknown(before: Payload, after: Payload, subject: string): Verdict[] | undefined {
  const [earlier, later] = [before, after].map(({ node }) => textField(node, '$ref'));
  if (earlier === later) return undefined;
  return [
    verdictAt(
      [after.node, before.node],
      'major',
      `${subject} refers to ${quote(later ?? earlier ?? '')}, which is not at hand`,
      false,
    ),
  ];
}

function judgeBody(
  { body: before }: Operation,
  { body: after, label }: Operation,
  role: Roles['request'],
): Verdict[] {
  const owner = quote(label);
  if (!before)
    return after
      ? [
          verdictAt(
            [after.node],
            after.required && role.direction === 'in' ? 'major' : 'minor',
            `${owner} now ${after.required ? 'requires' : 'has'} a request body`,
          ),
        ]
      : [];
  if (!after)
    return [
      verdictAt([before.node], 'major', `${owner} no longer has a request body`, role.direction === 'out'),
    ];
  const subject = (pointer?: string, words = 'now requires'): string =>
    pointer
      ? `${owner}: ${pointer} in the request`
      : words.startsWith('now requires')
        ? owner
        : `the request of ${owner}`;
  return (
    judgeUnknown(before, after, owner) ?? [
      ...judgeRequired(before, after, { ...role, subject: () => `${owner}: the request body` }),
      ...judgeContent(before, after, { ...role, subject }),
    ]
  );
}

function judgeResponse(before: Response, after: Response, owner: string, role: Roles['response']): Verdict[] {
  const subject = (pointer?: string): string => (pointer ? `${owner}: ${pointer}` : owner);
  return (
    judgeUnknown(before, after, owner) ?? [
      ...judgeContent(before, after, { ...role, subject }),
      ...judgeParameters(before.headers, after.headers, role, owner),
    ]
  );
}

function judgeResponses(before: Operation, after: Operation, role: Roles['response']): Verdict[] {
  const owner = quote(after.label);
  const rangeOf = (status: string): string => status.replace(/^(\d)\d\d$/, '$1XX');
  return keysOfBoth(before.responses, after.responses).flatMap((status) => {
    const [earlier, later] = [before, after].map(
      ({ responses }) => responses.get(status) ?? responses.get(rangeOf(status)),
    );
    const name = quote(status.replace('DEFAULT', 'default'));
    if (earlier && later) return judgeResponse(earlier, later, `the ${name} response of ${owner}`, role);
    if (later) return [verdictAt([later.node], 'minor', `${owner} may now answer ${name}`)];
    // A client waits for its success, but is only spared an error.
    const succeeded =
      (status.startsWith('2') ||
        (![...before.responses.keys()].some((each) => each.startsWith('2')) && !/^[45]/.test(status))) &&
      ![...after.responses.keys()].some((each) => rangeOf(each) === status);
    return [verdictAt([earlier?.node], succeeded ? 'major' : 'minor', `${owner} no longer answers ${name}`)];
  });
}

/** A callback's name tells it from others at the same address. A name that the other side lacks is no part of its key. */
function callbacksOf({ callbacks }: Operation, other: Operation): Map<string, Operation> {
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

function judgeOperations(
  before: Map<string, Operation>,
  after: Map<string, Operation>,
  roles: Roles,
  reversed: Roles,
): Verdict[] {
  return keysOfBoth(before, after).flatMap((key) => {
    const [earlier, later] = [before.get(key), after.get(key)];
    if (!earlier) return later ? [verdictAt([later.node], 'minor', `${quote(later.label)} is new`)] : [];
    if (!later) return [verdictAt([earlier.node], 'major', `${quote(earlier.label)} is gone`)];
    return [
      ...judgeParameters(earlier.parameters, later.parameters, roles.request, quote(later.label)),
      ...judgeBody(earlier, later, roles.request),
      ...judgeResponses(earlier, later, roles.response),
      ...(roles.request.direction === 'in' ? judgeSecurity(earlier, later) : []),
      ...judgeOperations(callbacksOf(earlier, later), callbacksOf(later, earlier), reversed, roles),
    ];
  });
}

function basePathsOf(root: Node): string[] {
  const urls = [
    ...listIn(root, 'servers').map((server) => textField(server, 'url')),
    textField(root, 'basePath') ?? (textField(root, 'host') && '/'),
  ];
  return urls.flatMap((url) => url?.replace(/^[^/]*\/\/[^/]*|\/$/g, '') ?? []);
}

/** A host is a matter of deployment, but the path before every operation's is part of the interface. */
function judgeBasePath(before: Node, after: Node): Verdict[] {
  const [earlier, later] = [basePathsOf(before), basePathsOf(after)];
  if (earlier.length === 0 || later.length === 0 || earlier.some((path) => later.includes(path))) return [];
  const places = [after, before].flatMap((root) => [child(root, 'servers'), child(root, 'basePath')]);
  return [
    verdictAt(
      places,
      'major',
      `every operation moves from under ${quote(earlier[0] || '/')} to ${quote(later[0] || '/')}`,
      false,
    ),
  ];
}

/** Breaking is what can make an existing client fail: requests may only widen, and responses only narrow. */
export function judgeOpenApi(before: Node, after: Node, { requests, responses }: Provers): Verdict[] {
  const served: Roles = {
    request: { direction: 'in', includes: requests },
    response: { direction: 'out', includes: responses },
  };
  // What we send is a representation, as in a response, whichever message carries it.
  const sent: Roles = { request: served.response, response: served.request };
  const judge = (key: string, prefix: string, roles: Roles, reversed: Roles, same?: Set<string>): Verdict[] =>
    judgeOperations(
      operationsIn(child(before, key), before, prefix, 0, same),
      operationsIn(child(after, key), after, prefix, 0, same),
      roles,
      reversed,
    );
  return [
    ...judgeBasePath(before, after),
    ...judge('paths', '', served, sent, unchangedPaths(before.value, after.value)),
    ...judge('webhooks', 'webhook ', sent, served),
  ];
}
