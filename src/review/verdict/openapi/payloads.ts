// Reads the parameters, request bodies and responses of OpenAPI 2.0 and 3.x
// into one form. Wherever `root` appears, it is the top of the description.

import { objectOf } from '../../../model/value/value.js';
import {
  child,
  field,
  madeUp,
  mapIn,
  type Node,
  stringsIn,
  textField,
} from '../node.js';
import { follow } from '../references.js';

/** The schema of each media type. */
type Content = Map<string, Node | undefined>;

/** A parameter, a header or a body. */
export interface Payload {
  node: Node;
  required: boolean;
  content: Content;
  /** In 2.0: the `consumes` or `produces` that lists the media types. */
  mediaTypeList?: Node;
  /** In 2.0: the `formData` parameters that a body is made of. */
  formFields?: Parameter[];
}

export interface Parameter extends Payload {
  /** The entry in the operation, which may be only a reference to `node`. */
  entry: Node;
  name: string;
  /** Its `in`, such as `query`. Empty when its reference cannot be followed. */
  location: string;
  /** How a list or an object is spelled: its `style`, then its `explode`. */
  style: string;
}

export interface Response extends Payload {
  /** The entry in the operation, which may be only a reference to `node`. */
  entry: Node;
  headers: Map<string, Parameter>;
}

/** The key in `content` for a parameter that has just a schema. */
export const NO_MEDIA_TYPE = '';

const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';

/** The `collectionFormat` of 2.0, as the style of 3.x. */
const STYLES_BY_FORMAT: Record<string, string> = {
  multi: 'form true',
  ssv: 'spaceDelimited false',
  pipes: 'pipeDelimited false',
  tsv: 'tsv',
};

/** Swagger is the name of OpenAPI 2.0. */
export function isSwagger(root: Node): boolean {
  return field(root, 'swagger') !== undefined;
}

function contentOf(node: Node): Content {
  const content: Content = new Map();
  for (const [type, media] of mapIn(node, 'content')) {
    content.set(type, child(follow(media), 'schema'));
  }
  return content;
}

function styleOf(parameter: Node, location: string, root: Node): string {
  const isSimple = location === 'path' || location === 'header';
  const defaultStyle = isSimple ? 'simple' : 'form';
  if (isSwagger(root)) {
    const format = textField(parameter, 'collectionFormat') ?? '';
    return STYLES_BY_FORMAT[format] ?? `${defaultStyle} false`;
  }

  const style = textField(parameter, 'style') ?? defaultStyle;
  const explodesByDefault = style === 'form';
  const explode = field(parameter, 'explode') ?? explodesByDefault;
  return `${style} ${explode === true}`;
}

/** A response's header has its name in its key, which is `headerName`. */
export function readParameter(
  entry: Node,
  root: Node,
  headerName?: string,
): Parameter {
  const node = follow(entry);
  const name = headerName ?? textField(node, 'name') ?? '';
  const location =
    headerName === undefined ? (textField(node, 'in') ?? '') : 'header';

  const content = contentOf(node);
  if (content.size === 0) {
    // In 2.0 a parameter is its own schema.
    content.set(NO_MEDIA_TYPE, isSwagger(root) ? node : child(node, 'schema'));
  }

  return {
    node,
    entry,
    name,
    location,
    content,
    required: location === 'path' || field(node, 'required') === true,
    style: styleOf(node, location, root),
  };
}

/** In 2.0, one schema serves all the media types of a list. */
function swaggerContent(
  schema: Node | undefined,
  mediaTypes: string[],
  defaultType: string,
): Content {
  if (!schema) return new Map();
  const types = mediaTypes.length > 0 ? mediaTypes : [defaultType];
  return new Map(types.map((type) => [type, schema]));
}

/** The `consumes` or `produces` of an operation, or else of the description. */
function mediaTypesOf(operation: Node, root: Node, key: string): string[] {
  return stringsIn(field(operation, key) ?? field(root, key));
}

/** Makes one schema from the `formData` parameters of 2.0. */
function formSchemaOf(fields: Parameter[], operation: Node): Node {
  const required = fields
    .filter((parameter) => parameter.required)
    .map(({ name }) => name);
  const properties = objectOf(
    fields.map(({ name, node }) => [name, node.value]),
  );
  const schema = madeUp({ type: 'object', properties, required }, operation);

  // Each property is the node of its parameter, so that a verdict about the
  // property points at the parameter's line.
  const propertiesNode = madeUp(properties, operation);
  propertiesNode.children = new Map(
    fields.map(({ name, node }) => [name, node]),
  );
  schema.children = new Map([['properties', propertiesNode]]);
  return schema;
}

/** In 2.0, a body is a parameter in `body`, or several in `formData`. */
function readSwaggerBody(
  operation: Node,
  root: Node,
  parameters: Parameter[],
): Payload | undefined {
  const mediaTypeList = child(operation, 'consumes') ?? child(root, 'consumes');
  const mediaTypes = mediaTypesOf(operation, root, 'consumes');

  const body = parameters.find(({ location }) => location === 'body');
  if (body) {
    const schema = child(body.node, 'schema');
    const content = swaggerContent(schema, mediaTypes, JSON_TYPE);
    return { ...body, content, mediaTypeList };
  }

  const fields = parameters.filter(({ location }) => location === 'formData');
  const [firstField] = fields;
  if (!firstField) return undefined;
  const schema = formSchemaOf(fields, operation);
  return {
    node: firstField.node,
    required: fields.some(({ required }) => required),
    content: swaggerContent(schema, mediaTypes, FORM_TYPE),
    mediaTypeList,
    formFields: fields,
  };
}

export function readRequestBody(
  operation: Node,
  root: Node,
  parameters: Parameter[],
): Payload | undefined {
  const entry = child(operation, 'requestBody');
  if (!entry) return readSwaggerBody(operation, root, parameters);

  const node = follow(entry);
  const required = field(node, 'required') === true;
  return { node, required, content: contentOf(node) };
}

function headersOf(response: Node, root: Node): Map<string, Parameter> {
  const headers = new Map<string, Parameter>();
  for (const [name, entry] of mapIn(response, 'headers')) {
    headers.set(name.toLowerCase(), readParameter(entry, root, name));
  }
  // OpenAPI ignores this header, since the media types say the same.
  headers.delete('content-type');
  return headers;
}

export function readResponse(
  entry: Node,
  operation: Node,
  root: Node,
): Response {
  const node = follow(entry);
  const mediaTypes = mediaTypesOf(operation, root, 'produces');
  const content = isSwagger(root)
    ? swaggerContent(child(node, 'schema'), mediaTypes, JSON_TYPE)
    : contentOf(node);
  return {
    node,
    entry,
    required: true,
    content,
    mediaTypeList: child(operation, 'produces') ?? child(root, 'produces'),
    headers: headersOf(node, root),
  };
}
