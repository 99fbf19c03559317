// Reads the operations of OpenAPI 2.0 and 3.x into one form. Each operation and
// each parameter gets a key that stays the same from version to version.

import { METHODS } from '../grammar.js';
import { child, listIn, mapIn, type Node, textField } from '../node.js';
import { follow } from '../references.js';
import {
  type Parameter,
  type Payload,
  readParameter,
  readRequestBody,
  readResponse,
  type Response,
} from './payloads.js';

export interface Operation {
  node: Node;
  /** The top of the description. */
  root: Node;
  /** Such as `GET /jobs/{id}`, or `webhook POST jobDone`. */
  label: string;
  parameters: Map<string, Parameter>;
  body?: Payload;
  /** By the status, in upper case. */
  responses: Map<string, Response>;
  /** By the callback's name. */
  callbacks: Map<string, Map<string, Operation>>;
}

/** Where a map of paths stands: in `paths`, in `webhooks` or in a callback. */
interface Section {
  root: Node;
  labelPrefix: string;
  isCallback?: boolean;
  skippedPaths?: ReadonlySet<string>;
}

interface PathItem {
  path: string;
  node: Node;
  section: Section;
}

// OpenAPI ignores these parameters, since the media types say the same.
const IGNORED_PARAMETERS = ['header accept', 'header content-type'];

// A path parameter such as `{id}`, but not a callback's `{$request.body#/url}`.
const PATH_PARAMETER = /\{[^}$]*\}/g;

function withoutExtensions(map: ReadonlyMap<string, Node>): [string, Node][] {
  return [...map].filter(([key]) => !key.startsWith('x-'));
}

/** A path parameter is known by its position, so that it may be renamed. */
function keyOfParameter(parameter: Parameter, pathNames: string[]): string {
  const { name, location, node } = parameter;
  if (location === '') return textField(node, '$ref') ?? '';
  if (location === 'header') return `header ${name.toLowerCase()}`;
  if (location === 'path' && pathNames.includes(name)) {
    return `path ${pathNames.indexOf(name)}`;
  }
  return `${location} ${name}`;
}

/** An operation's own parameters override those of its path. */
function parametersOf(operation: Node, item: PathItem): Map<string, Parameter> {
  const placeholders = item.path.match(/\{[^}]*\}/g) ?? [];
  const pathNames = placeholders.map((placeholder) => placeholder.slice(1, -1));
  const entries = [
    ...listIn(item.node, 'parameters'),
    ...listIn(operation, 'parameters'),
  ];

  const parameters = new Map<string, Parameter>();
  for (const entry of entries) {
    const parameter = readParameter(entry, item.section.root);
    parameters.set(keyOfParameter(parameter, pathNames), parameter);
  }
  return parameters;
}

/** In 2.0, some parameters make up the request's body. */
function isPartOfBody({ location }: Parameter): boolean {
  return location === 'body' || location === 'formData';
}

function responsesOf(operation: Node, root: Node): Map<string, Response> {
  const entries = withoutExtensions(mapIn(operation, 'responses'));
  return new Map(
    entries.map(([status, entry]) => [
      status.toUpperCase(),
      readResponse(entry, operation, root),
    ]),
  );
}

function callbacksOf(
  operation: Node,
  label: string,
  { root, isCallback }: Section,
): Operation['callbacks'] {
  const callbacks: Operation['callbacks'] = new Map();
  // A callback may refer to itself, so its own callbacks are not read.
  if (isCallback) return callbacks;

  for (const [name, callback] of mapIn(operation, 'callbacks')) {
    const labelPrefix = `${label} callback ${name} `;
    const section = { root, labelPrefix, isCallback: true };
    callbacks.set(name, operationsIn(follow(callback), section));
  }
  return callbacks;
}

function readOperation(node: Node, route: string, item: PathItem): Operation {
  const { root, labelPrefix } = item.section;
  const label = labelPrefix + route;
  const allParameters = parametersOf(node, item);
  const parameters = [...allParameters].filter(
    ([key, parameter]) =>
      !isPartOfBody(parameter) && !IGNORED_PARAMETERS.includes(key),
  );
  return {
    node,
    root,
    label,
    parameters: new Map(parameters),
    body: readRequestBody(node, root, [...allParameters.values()]),
    responses: responsesOf(node, root),
    callbacks: callbacksOf(node, label, item.section),
  };
}

/** The keys leave out the names of path parameters, as in `GET /jobs/{}`. */
function operationsIn(
  paths: Node | undefined,
  section: Section,
): Map<string, Operation> {
  const operations = new Map<string, Operation>();
  for (const [path, entry] of withoutExtensions(mapIn(paths))) {
    if (section.skippedPaths?.has(path)) continue;
    const item: PathItem = { path, node: follow(entry), section };

    for (const method of METHODS) {
      const node = child(item.node, method);
      if (!node) continue;
      const route = `${method.toUpperCase()} ${path}`;
      let key = route.replace(PATH_PARAMETER, '{}');
      // Two paths may differ only in the names of their parameters.
      if (operations.has(key)) key = `${method} ${path}`;
      operations.set(key, readOperation(follow(node), route, item));
    }

    // A path item whose reference cannot be followed is compared by the text of
    // that reference, as if it were one operation.
    const reference = textField(item.node, '$ref');
    if (reference !== undefined) {
      const route = `${path} at ${reference}`;
      const operation = readOperation(item.node, route, item);
      operations.set(`${path} ${reference}`, operation);
    }
  }
  return operations;
}

export function pathOperationsOf(
  root: Node,
  skippedPaths: ReadonlySet<string>,
): Map<string, Operation> {
  const section = { root, labelPrefix: '', skippedPaths };
  return operationsIn(child(root, 'paths'), section);
}

export function webhookOperationsOf(root: Node): Map<string, Operation> {
  const section = { root, labelPrefix: 'webhook ' };
  return operationsIn(child(root, 'webhooks'), section);
}
