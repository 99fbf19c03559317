import { listOf, quote } from '../../../model/words.js';
import { child, field, listIn, mapIn, type Node, stringsIn, textField } from '../node.js';
import { follow } from '../references.js';
import { type Verdict, verdictAt } from '../verdict.js';
import type { Operation } from './operations.js';

interface Credential {
  name: string;
  scheme?: Node;
  /** How it is sent. A scheme may be renamed as long as this stays. */
  form: string;
  /** The ways to get it. */
  flows: string[];
  scopes: string[];
}

const SWAGGER_FLOWS: Record<string, string> = {
  accessCode: 'authorizationCode',
  application: 'clientCredentials',
};

function credentialOf(root: Node, name: string, scopes: string[]): Credential {
  const written =
    child(root, 'components', 'securitySchemes', name) ?? child(root, 'securityDefinitions', name);
  const scheme = written && follow(written);
  const text = (key: string): string => textField(scheme, key) ?? '';
  const parts =
    text('type') === 'basic' ? ['http', 'basic'] : [text('type') || name, text('scheme').toLowerCase()];
  const key =
    text('type') === 'apiKey'
      ? [text('in'), text('in') === 'header' ? text('name').toLowerCase() : text('name')]
      : [];
  const flows =
    scheme && text('flow')
      ? new Map([[SWAGGER_FLOWS[text('flow')] ?? text('flow'), scheme]])
      : mapIn(scheme, 'flows');
  return {
    ...{ name, scheme, scopes },
    form: [...parts, ...key, text('openIdConnectUrl')].join(' '),
    flows: [...flows].map(
      ([flow, node]) => `${flow} ${textField(node, 'authorizationUrl')} ${textField(node, 'tokenUrl')}`,
    ),
  };
}

function holderOf({ node, root }: Operation): Node {
  return field(node, 'security') === undefined ? root : node;
}

/** Any one of these sets lets a client in. */
function waysIn(operation: Operation): Credential[][] {
  const ways = listIn(holderOf(operation), 'security').map((way) =>
    [...mapIn(way)].map(([name, scopes]) => credentialOf(operation.root, name, stringsIn(scopes.value))),
  );
  return ways.length > 0 ? ways : [[]];
}

function suffices(held: Credential[], wanted: Credential[]): boolean {
  return wanted.every(({ form, flows, scopes }) =>
    held.some(
      (own) =>
        own.form === form &&
        own.flows.every((flow) => flows.includes(flow)) &&
        scopes.every((scope) => own.scopes.includes(scope)),
    ),
  );
}

function inWords(way: Credential[]): string {
  const one = ({ name, scopes }: Credential): string =>
    quote(scopes.length > 0 ? `${name} (${scopes.join(', ')})` : name);
  return way.length > 0 ? listOf(way.map(one)) : 'no credentials';
}

export function judgeSecurity(before: Operation, after: Operation): Verdict[] {
  const [earlier, later] = [waysIn(before), waysIn(after)];
  const places = [
    ...[after, before].map((each) => child(holderOf(each), 'security')),
    ...[...later, ...earlier].flat().map(({ scheme }) => scheme),
  ];
  const lost = earlier.filter((way) => !later.some((wanted) => suffices(way, wanted)));
  const gained = later.filter((way) => !earlier.some((wanted) => suffices(way, wanted)));
  const subject = quote(after.label);
  const needs = listOf(later.map(inWords), 3, 'or');
  const loss = (way: Credential[]): string =>
    later.some((each) => inWords(each) === inWords(way))
      ? `takes ${inWords(way)} in another form now`
      : `now requires ${needs}, where ${inWords(way)} sufficed`;
  return [
    ...lost.map((way) => verdictAt(places, 'major', `${subject} ${loss(way)}`)),
    ...gained.map((way) => verdictAt(places, 'minor', `${subject} now also takes ${inWords(way)}`)),
  ];
}
