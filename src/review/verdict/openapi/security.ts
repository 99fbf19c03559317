// Whether the credentials that let a client in still do.

import { listOf, quote } from '../../../model/words.js';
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
import { type Observation, observed, type Use } from '../verdict.js';
import type { Operation } from './operations.js';

interface Credential {
  name: string;
  root: Node;
  scheme?: Node;
  /** How it is sent. */
  form: string;
  /** The ways to get it: each flow, and each address of a flow. */
  sources: string[];
  scopes: string[];
}

/** All of these together let a client in. */
type Way = Credential[];

const MOST_WAYS = 3;
const ADDRESSES = [
  'authorizationUrl',
  'tokenUrl',
  'refreshUrl',
  'deviceAuthorizationUrl',
];
const SWAGGER_FLOWS: Record<string, string> = {
  accessCode: 'authorizationCode',
  application: 'clientCredentials',
};

function schemeIn(root: Node, name: string): Node | undefined {
  const written =
    child(root, 'components', 'securitySchemes', name) ??
    child(root, 'securityDefinitions', name);
  return written && follow(written);
}

function formOf(scheme: Node | undefined, name: string): string {
  const text = (key: string): string => textField(scheme, key) ?? '';
  const type = text('type') || name;
  if (type === 'basic') return 'http basic';
  if (type === 'http') return `http ${text('scheme').toLowerCase()}`;
  if (type !== 'apiKey') return `${type} ${text('openIdConnectUrl')}`;
  return `apiKey ${text('in')} ${text('in') === 'header' ? text('name').toLowerCase() : text('name')}`;
}

function sourcesOf(scheme: Node | undefined): string[] {
  const only = textField(scheme, 'flow');
  const flows =
    scheme && only
      ? new Map([[SWAGGER_FLOWS[only] ?? only, scheme]])
      : mapIn(scheme, 'flows');
  return [...flows].flatMap(([flow, node]) => {
    const written = ADDRESSES.filter(
      (key) => textField(node, key) !== undefined,
    );
    return [
      `the flow ${quote(flow)}`,
      ...written.map(
        (key) =>
          `the ${quote(key)} ${quote(textField(node, key) ?? '')} of ${quote(flow)}`,
      ),
    ];
  });
}

function credentialOf(root: Node, name: string, scopes: string[]): Credential {
  const scheme = schemeIn(root, name);
  return {
    name,
    root,
    scheme,
    scopes,
    form: formOf(scheme, name),
    sources: sourcesOf(scheme),
  };
}

function holderOf({ node, root }: Operation): Node {
  return field(node, 'security') === undefined ? root : node;
}

function waysIn(operation: Operation): Way[] {
  const ways = listIn(holderOf(operation), 'security').map((way) =>
    [...mapIn(way)].map(([name, scopes]) =>
      credentialOf(operation.root, name, stringsIn(scopes.value)),
    ),
  );
  return ways.length > 0 ? ways : [[]];
}

function looksAlike(own: Credential, wanted: Credential): boolean {
  const keepsSources = own.sources.every((source) =>
    wanted.sources.includes(source),
  );
  return (
    own.form === wanted.form &&
    keepsSources &&
    wanted.scopes.every((scope) => own.scopes.includes(scope))
  );
}

/**
 * Two bearer tokens look alike. So another name is only a new name when the old
 * one is gone and the new one is new.
 */
function isSameCredential(own: Credential, wanted: Credential): boolean {
  const isRenamed =
    !schemeIn(wanted.root, own.name) && !schemeIn(own.root, wanted.name);
  return looksAlike(own, wanted) && (own.name === wanted.name || isRenamed);
}

function opensAny(
  held: Way,
  ways: readonly Way[],
  serves = isSameCredential,
): boolean {
  return ways.some((way) =>
    way.every((wanted) => held.some((own) => serves(own, wanted))),
  );
}

function inWords(way: Way): string {
  const one = ({ name, scopes }: Credential): string =>
    quote(scopes.length > 0 ? `${name} (${scopes.join(', ')})` : name);
  return way.length > 0 ? listOf(way.map(one)) : 'no credentials';
}

/**
 * For a way that is still listed: the scheme that changed under it, and how.
 */
function changeOfScheme(
  way: Way,
  later: readonly Way[],
): Pick<Observation, 'subject' | 'words'> | undefined {
  const listed = later.find((each) => inWords(each) === inWords(way)) ?? [];
  for (const [at, wanted] of listed.entries()) {
    const own = way[at] as Credential;
    const subject = `the security scheme ${quote(own.name)}`;
    const lost = own.sources.find((source) => !wanted.sources.includes(source));
    if (own.form !== wanted.form) {
      return {
        subject,
        words: `changes from ${quote(own.form.trim())} to ${quote(wanted.form.trim())}`,
      };
    }
    if (lost !== undefined) return { subject, words: `no longer has ${lost}` };
  }
  return undefined;
}

export function compareSecurity(
  before: Operation,
  after: Operation,
): Observation[] {
  const [earlier, later] = [waysIn(before), waysIn(after)];
  const lists = [after, before].map((each) =>
    child(holderOf(each), 'security'),
  );
  const schemesOf = (ways: Way[]): (Node | undefined)[] =>
    ways.flat().map(({ scheme }) => scheme);
  const use: Use = { operation: after.label, part: 'operation' };
  const losses = earlier
    .filter((way) => !opensAny(way, later))
    .map((way) => {
      const change = changeOfScheme(way, later);
      if (change) {
        return observed(
          'security-tightened',
          schemesOf([way, ...later]),
          change.words,
          { ...change, use },
        );
      }
      const words = `now requires ${listOf(later.map(inWords), MOST_WAYS, 'or')}, where ${inWords(way)} sufficed`;
      return observed('security-tightened', lists, words, {
        use,
        sure: !opensAny(way, later, looksAlike),
      });
    });
  const gains = later
    .filter((way) => !opensAny(way, earlier))
    .map((way) => {
      const change = changeOfScheme(way, earlier);
      if (!change) {
        return observed(
          'security-loosened',
          lists,
          `now ${losses.length > 0 ? 'takes' : 'also takes'} ${inWords(way)}`,
          { use },
        );
      }
      return observed(
        'security-loosened',
        schemesOf([way, ...earlier]),
        'can now be used in another way',
        {
          subject: change.subject,
          use,
        },
      );
    });
  return [...losses, ...gains];
}
