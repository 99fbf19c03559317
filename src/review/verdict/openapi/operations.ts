import { objectOf } from '../../../model/value/value.js';
import { METHODS } from '../grammar.js';
import {
  child,
  field,
  listIn,
  madeUp,
  mapIn,
  type Node,
  stringsIn,
  textField,
} from '../node.js';
import { follow } from '../references.js';

/** A parameter, a header or a body. */
export interface Payload {
  node: Node;
  required: boolean;
  /** The schema of each media type. A plain parameter has one, under ''. */
  content: Map<string, Node | undefined>;
  /**
   * In 2.0: the `consumes` or `produces` that lists those types, for several
   * payloads at once.
   */
  typeList?: Node;
}

export interface Parameter extends Payload {
  /** Where the operation has it, which may be a reference. */
  written: Node;
  name: string;
  place: string;
  /** How a list or an object is spelled. */
  style: string;
}

export interface Response extends Payload {
  /** Where the operation has it, which may be a reference. */
  written: Node;
  headers: Map<string, Parameter>;
}

/** OpenAPI 2.0 and 3.x in one form. */
export interface Operation {
  node: Node;
  root: Node;
  label: string;
  parameters: Map<string, Parameter>;
  body?: Payload;
  responses: Map<string, Response>;
  /** By the callback's name. */
  callbacks: Map<string, Map<string, Operation>>;
}

const COLLECTIONS: Record<string, string> = {
  multi: 'form true',
  ssv: 'spaceDelimited false',
  pipes: 'pipeDelimited false',
  tsv: 'tsv',
};

// The media types say this, and OpenAPI ignores such parameters.
const IGNORED = /^header (?:accept|content-type)$/;

const isSwagger = (root: Node): boolean => field(root, 'swagger') !== undefined;
const withoutExtensions = (map: ReadonlyMap<string, Node>): [string, Node][] =>
  [...map].filter(([key]) => !key.startsWith('x-'));

function contentOf(node: Node): Payload['content'] {
  return new Map(
    [...mapIn(node, 'content')].map(([type, media]) => [
      type,
      child(follow(media), 'schema'),
    ]),
  );
}

function parameterOf(
  written: Node,
  root: Node,
  headerName?: string,
): Parameter {
  const node = follow(written);
  const name = headerName ?? textField(node, 'name') ?? '';
  const place =
    headerName === undefined ? (textField(node, 'in') ?? '') : 'header';
  const usual = place === 'path' || place === 'header' ? 'simple' : 'form';
  const style = textField(node, 'style') ?? usual;
  const content = contentOf(node);
  // In 2.0 a parameter is its own schema.
  if (content.size === 0) {
    content.set('', isSwagger(root) ? node : child(node, 'schema'));
  }
  return {
    node,
    written,
    name,
    place,
    content,
    required: place === 'path' || field(node, 'required') === true,
    style: isSwagger(root)
      ? (COLLECTIONS[textField(node, 'collectionFormat') ?? ''] ??
        `${usual} false`)
      : `${style} ${String((field(node, 'explode') ?? style === 'form') === true)}`,
  };
}

/**
 * A path parameter is known by its position, so renaming it changes nothing.
 */
function parametersOf(
  nodes: Node[],
  root: Node,
  path: string,
): Map<string, Parameter> {
  const slots = Array.from(path.matchAll(/\{([^}]*)\}/g), (match) => match[1]);
  const keyOf = ({ name, place, node }: Parameter): string => {
    if (place === '') return textField(node, '$ref') ?? '';
    if (place === 'path' && slots.includes(name)) {
      return `path ${slots.indexOf(name)}`;
    }
    return `${place} ${place === 'header' ? name.toLowerCase() : name}`;
  };
  return new Map(
    nodes
      .map((node) => parameterOf(node, root))
      .map((parameter) => [keyOf(parameter), parameter]),
  );
}

function swaggerContent(
  operation: Node,
  root: Node,
  key: string,
  schema: Node | undefined,
  usual = 'application/json',
): Payload['content'] {
  const types = stringsIn(field(operation, key) ?? field(root, key));
  return new Map(
    schema
      ? (types.length > 0 ? types : [usual]).map((type) => [type, schema])
      : [],
  );
}

function swaggerBody(
  operation: Node,
  root: Node,
  parameters: Parameter[],
): Payload | undefined {
  const typeList = child(operation, 'consumes') ?? child(root, 'consumes');
  const body = parameters.find(({ place }) => place === 'body');
  if (body) {
    return {
      ...body,
      typeList,
      content: swaggerContent(
        operation,
        root,
        'consumes',
        child(body.node, 'schema'),
      ),
    };
  }
  const fields = parameters.filter(({ place }) => place === 'formData');
  if (!fields[0]) return undefined;
  const required = fields
    .filter((each) => each.required)
    .map(({ name }) => name);
  const properties = objectOf(
    fields.map(({ name, node }) => [name, node.value]),
  );
  const schema = madeUp({ type: 'object', properties, required }, operation);
  // Each property is the parameter itself, so that a verdict has that line.
  const map = madeUp(properties, operation);
  map.children = new Map(fields.map(({ name, node }) => [name, node]));
  schema.children = new Map([['properties', map]]);
  const content = swaggerContent(
    operation,
    root,
    'consumes',
    schema,
    'application/x-www-form-urlencoded',
  );
  return {
    node: fields[0].node,
    required: required.length > 0,
    content,
    typeList,
  };
}

function responseOf(written: Node, operation: Node, root: Node): Response {
  const node = follow(written);
  const headers = [...mapIn(node, 'headers')].map(
    ([name, header]) =>
      [name.toLowerCase(), parameterOf(header, root, name)] as const,
  );
  const content = isSwagger(root)
    ? swaggerContent(operation, root, 'produces', child(node, 'schema'))
    : contentOf(node);
  return {
    node,
    written,
    typeList: child(operation, 'produces') ?? child(root, 'produces'),
    required: true,
    content,
    headers: new Map(headers.filter(([name]) => name !== 'content-type')),
  };
}

function operationOf(
  node: Node,
  item: Node,
  root: Node,
  label: string,
  path: string,
  depth: number,
): Operation {
  const all = parametersOf(
    [...listIn(item, 'parameters'), ...listIn(node, 'parameters')],
    root,
    path,
  );
  const written = child(node, 'requestBody');
  const body = written && follow(written);
  const callbacks =
    depth > 0
      ? []
      : [...mapIn(node, 'callbacks')].map(
          ([name, callback]) =>
            [
              name,
              operationsIn(
                follow(callback),
                root,
                `${label} callback ${name} `,
                1,
              ),
            ] as const,
        );
  return {
    node,
    root,
    label,
    parameters: new Map(
      [...all].filter(
        ([key, { place }]) =>
          place !== 'body' && place !== 'formData' && !IGNORED.test(key),
      ),
    ),
    body: body
      ? {
          node: body,
          required: field(body, 'required') === true,
          content: contentOf(body),
        }
      : swaggerBody(node, root, [...all.values()]),
    responses: new Map(
      withoutExtensions(mapIn(node, 'responses')).map(([status, each]) => [
        status.toUpperCase(),
        responseOf(each, node, root),
      ]),
    ),
    callbacks: new Map(callbacks),
  };
}

/**
 * The operations of `paths`, `webhooks` or a callback, by method and path
 * without the parameters' names.
 */
export function operationsIn(
  paths: Node | undefined,
  root: Node,
  prefix = '',
  depth = 0,
  passedOver?: ReadonlySet<string>,
): Map<string, Operation> {
  const operations = new Map<string, Operation>();
  for (const [path, written] of withoutExtensions(mapIn(paths))) {
    if (passedOver?.has(path)) continue;
    const item = follow(written);
    for (const method of METHODS.split(' ')) {
      const node = child(item, method);
      const label = `${prefix}${method.toUpperCase()} ${path}`;
      const key = label.slice(prefix.length).replace(/\{[^}$]*\}/g, '{}');
      if (node) {
        operations.set(
          operations.has(key) ? `${method} ${path}` : key,
          operationOf(follow(node), item, root, label, path, depth),
        );
      }
    }
    // A path item that is not at hand can only be compared by its reference.
    const reference = textField(item, '$ref');
    if (reference !== undefined) {
      operations.set(
        `${path} ${reference}`,
        operationOf(
          item,
          item,
          root,
          `${prefix}${path} at ${reference}`,
          path,
          depth,
        ),
      );
    }
  }
  return operations;
}
