import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';

const { operations } = JSON.parse(
  readFileSync(new URL('openapi.json', import.meta.url), 'utf8'),
);
const options = { strict: false, validateFormats: false };
const bodies = new Ajv(options);
// A URL holds only text, so `2` must pass as an integer there.
const urls = new Ajv({ ...options, coerceTypes: true });

/**
 * The operation of GitHub's description that a request is for, and the values
 * in its path.
 */
export function findOperation(method: string, path: string) {
  for (const route of Object.keys(operations)) {
    const match = new RegExp(
      `^${route.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`,
    ).exec(`${method} ${path}`);
    if (!match) continue;
    const values = Object.entries(match.groups ?? {}).map(([name, text]) => [
      name,
      decodeURIComponent(text),
    ]);
    return { route, values: Object.fromEntries(values) };
  }
  return undefined;
}

/**
 * Stricter than GitHub, which ignores a name that it does not know. Converts
 * `parameters` in place.
 */
export function faultOf(
  route: string,
  parameters: object,
  body: unknown,
): string | undefined {
  const operation = operations[route];
  operation.url ??= {
    type: 'object',
    properties: Object.fromEntries(
      operation.parameters.map(({ name, schema }) => [name, schema]),
    ),
    required: operation.parameters
      .filter(({ required }) => required)
      .map(({ name }) => name),
    additionalProperties: false,
  };
  if (!urls.validate(operation.url, parameters)) {
    return `parameters: ${urls.errorsText()}`;
  }
  if (!operation.body) {
    return body === undefined ? undefined : 'it takes no body';
  }
  if (!bodies.validate(operation.body, body)) {
    return `body: ${bodies.errorsText()}`;
  }
  const unknown = Object.keys(body as object).filter(
    (name) => !(name in operation.body.properties),
  );
  return unknown.length > 0 ? `body: unknown ${unknown.join(', ')}` : undefined;
}

export function mayAnswer(route: string, status: number): boolean {
  return operations[route].statuses.includes(status);
}
