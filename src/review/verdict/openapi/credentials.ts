// Reads the security requirements of an operation, in OpenAPI 2.0 and 3.x.

import { quote } from '../../../model/words.js';
import {
  child,
  field,
  listIn,
  mapIn,
  type Node,
  stringsIn,
  textField,
} from '../node.js';
import { follow } from '../references.js';
import type { Operation } from './operations.js';

/** A security scheme, with the scopes that an operation asks of it. */
export interface Credential {
  /** The name of the scheme. */
  name: string;
  /** The top of the description. */
  root: Node;
  scheme?: Node;
  /** How it is sent, such as `http bearer` or `apiKey header x-key`. */
  form: string;
  /** How a client gets it, in words: each OAuth flow, and each of its URLs. */
  sources: string[];
  scopes: string[];
}

/** Credentials that together let a client in. */
export type Requirement = Credential[];

const NO_CREDENTIALS: Requirement = [];

const FLOW_URLS = [
  'authorizationUrl',
  'tokenUrl',
  'refreshUrl',
  'deviceAuthorizationUrl',
];

/** The flows that 3.0 has renamed, by their names in 2.0. */
const RENAMED_FLOWS: Record<string, string> = {
  accessCode: 'authorizationCode',
  application: 'clientCredentials',
};

export function schemeIn(root: Node, name: string): Node | undefined {
  const entry =
    child(root, 'components', 'securitySchemes', name) ??
    child(root, 'securityDefinitions', name);
  return entry && follow(entry);
}

function formOf(scheme: Node | undefined, name: string): string {
  const text = (key: string): string => textField(scheme, key) ?? '';
  // A scheme that is not defined is known only by its name.
  const type = text('type') || name;
  switch (type) {
    case 'basic':
      return 'http basic';
    case 'http':
      return `http ${text('scheme').toLowerCase()}`;
    case 'apiKey': {
      const isHeader = text('in') === 'header';
      const keyName = isHeader ? text('name').toLowerCase() : text('name');
      return `apiKey ${text('in')} ${keyName}`;
    }
    default:
      return `${type} ${text('openIdConnectUrl')}`;
  }
}

/** In 2.0 a scheme has a single flow, and holds that flow's URLs itself. */
function flowsOf(scheme: Node | undefined): ReadonlyMap<string, Node> {
  const name = textField(scheme, 'flow');
  if (!scheme || !name) return mapIn(scheme, 'flows');
  return new Map([[RENAMED_FLOWS[name] ?? name, scheme]]);
}

function sourcesOf(scheme: Node | undefined): string[] {
  const sources: string[] = [];
  for (const [name, flow] of flowsOf(scheme)) {
    sources.push(`the flow ${quote(name)}`);
    for (const key of FLOW_URLS) {
      const url = textField(flow, key);
      if (url === undefined) continue;
      sources.push(`the ${quote(key)} ${quote(url)} of ${quote(name)}`);
    }
  }
  return sources;
}

function readCredential(root: Node, name: string, scopes: Node): Credential {
  const scheme = schemeIn(root, name);
  return {
    name,
    root,
    scheme,
    form: formOf(scheme, name),
    sources: sourcesOf(scheme),
    scopes: stringsIn(scopes.value),
  };
}

/** An operation without a `security` of its own has that of the description. */
export function securityHolderOf({ node, root }: Operation): Node {
  return field(node, 'security') === undefined ? root : node;
}

/** A client has to meet just one of these. */
export function requirementsOf(operation: Operation): Requirement[] {
  const entries = listIn(securityHolderOf(operation), 'security');
  if (entries.length === 0) return [NO_CREDENTIALS];
  return entries.map((entry) =>
    [...mapIn(entry)].map(([name, scopes]) =>
      readCredential(operation.root, name, scopes),
    ),
  );
}
