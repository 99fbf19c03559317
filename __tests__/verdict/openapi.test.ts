import { expect, test } from '@jest/globals';
import { impactOf, verdictsOn } from '../support/judging.js';

const [string, integer] = ['string', 'integer'].map((type) => ({ type }));
const object = (properties, required = []) => ({
  type: 'object',
  properties,
  required,
});
const content = (schema, type = 'application/json') => ({
  content: { [type]: { schema } },
});
const api = (operation = {}, more = {}, path = '/orders') => ({
  openapi: '3.0.3',
  paths: { [path]: { post: { responses: { 200: {} }, ...operation } } },
  ...more,
});
const taking = (schema, type = undefined) =>
  api({ requestBody: content(schema, type) });
const giving = (schema, type = undefined) =>
  api({ responses: { 200: content(schema, type) } });
const asking = (parameter) =>
  api({
    parameters: [{ name: 'q', in: 'query', schema: string, ...parameter }],
  });
const byId = (name, schema = string) =>
  api(
    { parameters: [{ name, in: 'path', required: true, schema }] },
    {},
    `/orders/{${name}}`,
  );
const headers = (all) => api({ responses: { 200: { headers: all } } });
const hook = (schema) => ({
  openapi: '3.1.0',
  webhooks: { paid: { post: { requestBody: content(schema) } } },
});
const key = (name) => ({ type: 'apiKey', in: 'header', name });
const guarded = (
  security,
  securitySchemes = { key: key('X-Key'), oauth: { type: 'oauth2' } },
) => api({}, { security, components: { securitySchemes } });
const swagger = (parameters, schema = undefined) => ({
  swagger: '2.0',
  paths: {
    '/orders': { post: { parameters, responses: { 200: { schema } } } },
  },
});
const pets = (cat, mapping = undefined) => ({
  ...taking({ $ref: '#/components/schemas/Pet' }),
  components: {
    schemas: {
      Pet: { ...object({}), discriminator: { propertyName: 'kind', mapping } },
      Cat: { allOf: [{ $ref: '#/components/schemas/Pet' }, cat] },
    },
  },
});

const calling = (all) =>
  api({
    callbacks: Object.fromEntries(
      Object.entries(all).map(([name, schema]) => [
        name,
        { '{$request.body#/url}': { post: { requestBody: content(schema) } } },
      ]),
    ),
  });
const secret = { ...string, writeOnly: true };
const marking = (more) =>
  giving({ allOf: [object({ pin: string }), object({ pin: secret }), more] });

const lions = (lion) => {
  const description = pets({});
  const Lion = { allOf: [{ $ref: '#/components/schemas/Cat' }, lion] };
  return {
    ...description,
    components: { schemas: { ...description.components.schemas, Lion } },
  };
};
/** The parent is a property's schema, and the path refers to no variant. */
const nestedPets = (cat) => {
  const { Pet } = pets({}).components.schemas;
  const parent = { $ref: '#/components/schemas/Home/properties/pet' };
  return {
    ...taking({ $ref: '#/components/schemas/Home' }),
    components: {
      schemas: { Home: object({ pet: Pet }), Cat: { allOf: [parent, cat] } },
    },
  };
};
const mapping = (c, d) => ({
  ...taking({
    oneOf: ['A', 'B'].map((name) => ({ $ref: `#/components/schemas/${name}` })),
    discriminator: { propertyName: 'kind', mapping: { c, d } },
  }),
  components: { schemas: { A: object({}, ['a']), B: object({}, ['b']) } },
});
const servedAt = (version) =>
  api(
    {},
    { servers: [{ url: '/{v}', variables: { v: { default: version } } }] },
  );

test.each([
  [
    "a variant's own variant",
    lions({}),
    lions({ required: ['mane'] }),
    'major',
  ],
  [
    'a variant of a parent that is nested in another schema',
    nestedPets({}),
    nestedPets({ required: ['name'] }),
    'major',
  ],
  [
    'a mapping whose targets are swapped',
    mapping('A', 'B'),
    mapping('B', 'A'),
    'major',
  ],
  [
    "the default of a server's variable",
    servedAt('v1'),
    servedAt('v2'),
    'major?',
  ],
  [
    'path parameters that change places',
    api({}, {}, '/{a}/{b}'),
    api({}, {}, '/{b}/{a}'),
    'major?',
  ],
  [
    'a stricter media type beside a range',
    taking({}, '*/*'),
    api({
      requestBody: {
        content: { ...content({}, '*/*').content, ...content(string).content },
      },
    }),
    'major',
  ],
  [
    'one of two callbacks at one address',
    calling({ a: string, b: string }),
    calling({ a: integer, b: string }),
    'major',
  ],
  [
    'a mark that moves out of `allOf`',
    marking({}),
    giving(object({ pin: secret })),
    'patch',
  ],
  [
    'a renamed callback',
    calling({ a: string }),
    calling({ b: string }),
    'patch',
  ],
  [
    'a new callback at the same address',
    calling({ b: string }),
    calling({ a: integer, b: string }),
    'minor',
  ],
  [
    'a first base path',
    { ...swagger([]), host: 'a' },
    { ...swagger([]), host: 'a', basePath: '/v2' },
    'major?',
  ],
  [
    "a response's property that becomes write-only",
    giving(object({ pin: string })),
    giving(object({ pin: secret })),
    'major?',
  ],
  [
    'one that another part marks on both sides',
    marking({}),
    marking({ maxProperties: 9 }),
    'minor',
  ],
  [
    'a variant that requires more',
    pets({}),
    pets({ required: ['lives'] }),
    'major',
  ],
  [
    'a variant that requires less',
    pets({ required: ['lives'] }),
    pets({}),
    'minor',
  ],
  [
    "a variant's name",
    pets({}, { cat: 'Cat' }),
    pets({}, { feline: '#/components/schemas/Cat' }),
    'major',
  ],
  [
    'the base path',
    api({}, { servers: [{ url: 'https://a.example/v1' }] }),
    api({}, { servers: [{ url: '/v2' }] }),
    'major?',
  ],
  [
    'only the host',
    api({}, { servers: [{ url: 'https://a.example/v1' }] }),
    api({}, { servers: [{ url: 'https://b.example/v1/' }] }),
    'patch',
  ],
  [
    "a media type's parameter",
    taking(string, 'a/b; version=1'),
    taking(string, 'a/b; version=2'),
    'major',
  ],

  ['a removed operation', api(), api({}, {}, '/other'), 'major'],
  ['a renamed path parameter', byId('id'), byId('orderId'), 'patch'],
  ['a narrower path parameter', byId('id'), byId('orderId', integer), 'major'],
  ['a parameter that becomes text', byId('id', integer), byId('id'), 'minor'],
  ['a new optional parameter', api(), asking({}), 'minor'],
  ['a new required parameter', api(), asking({ required: true }), 'major'],
  [
    'a parameter that becomes required',
    asking({}),
    asking({ required: true }),
    'major',
  ],
  [
    'one value that becomes a list',
    asking({}),
    asking({ schema: { type: 'array', items: string } }),
    'minor',
  ],
  [
    "a list's style",
    asking({ schema: { type: 'array' } }),
    asking({ schema: { type: 'array' }, explode: false }),
    'major',
  ],
  [
    "a header's case",
    asking({ in: 'header', name: 'X-A' }),
    asking({ in: 'header', name: 'x-a' }),
    'patch',
  ],
  [
    'another default',
    asking({ schema: { default: 1 } }),
    asking({ schema: { default: 2 } }),
    'major?',
  ],
  [
    'a new required body',
    api(),
    api({ requestBody: { required: true } }),
    'major',
  ],
  ['a wider request', taking({ enum: [1] }), taking({ enum: [1, 2] }), 'minor'],
  [
    'a wider response',
    giving({ enum: [1] }),
    giving({ enum: [1, 2] }),
    'major',
  ],
  [
    'a narrower response',
    giving(object({ a: string })),
    giving(object({ a: string, b: string }, ['a'])),
    'minor',
  ],
  [
    'an optional property that a response loses',
    giving(object({ a: string })),
    giving(object({})),
    'major?',
  ],
  [
    'a nullable response',
    giving(string),
    giving({ ...string, nullable: true }),
    'major',
  ],
  [
    'nullable in 3.1',
    giving({ ...string, nullable: true }),
    { ...giving({ type: ['string', 'null'] }), openapi: '3.1.0' },
    'patch',
  ],
  [
    'a required property that is read-only',
    taking(object({})),
    taking(object({ id: { readOnly: true } }, ['id'])),
    'patch',
  ],
  [
    'one that stops being read-only',
    taking(object({ id: { readOnly: true } }, ['id'])),
    taking(object({ id: {} }, ['id'])),
    'major',
  ],
  [
    'one that becomes write-only',
    giving(object({ id: {} }, ['id'])),
    giving(object({ id: { writeOnly: true } }, ['id'])),
    'major',
  ],
  [
    'a wider media type for a request',
    taking(string),
    taking(string, 'application/*'),
    'patch',
  ],
  [
    'a wider one for a response',
    giving(string),
    giving(string, '*/*'),
    'major',
  ],
  ['another success', api(), api({ responses: { 201: {} } }), 'major'],
  [
    'an error that is gone',
    api({ responses: { 200: {}, 404: {} } }),
    api(),
    'minor',
  ],
  [
    'a required header that is gone',
    headers({ ETag: { required: true } }),
    headers({}),
    'major',
  ],
  ['a wider webhook', hook({ enum: [1] }), hook({ enum: [1, 2] }), 'major'],
  ['new security', guarded([]), guarded([{ key: [] }]), 'major'],
  [
    'another way in',
    guarded([{ key: [] }]),
    guarded([{ key: [] }, { oauth: [] }]),
    'minor',
  ],
  [
    'one more scope',
    guarded([{ oauth: ['a'] }]),
    guarded([{ oauth: ['a', 'b'] }]),
    'major',
  ],
  [
    'a renamed scheme',
    guarded([{ key: [] }]),
    guarded([{ other: [] }], { other: key('X-Key') } as never),
    'patch',
  ],
  [
    "a key's header",
    guarded([{ key: [] }]),
    guarded([{ key: [] }], { key: key('X-Other') } as never),
    'major',
  ],
  [
    '2.0 to the same in 3.0',
    swagger([{ in: 'body', name: 'b', schema: string }]),
    taking(string),
    'patch',
  ],
  [
    'a bound in 2.0',
    swagger([{ in: 'query', name: 'q', ...integer }]),
    swagger([{ in: 'query', name: 'q', ...integer, maximum: 9 }]),
    'major',
  ],
  [
    'a form field in 2.0',
    swagger([{ in: 'formData', name: 'f', ...string }]),
    swagger([{ in: 'formData', name: 'f', ...string, required: true }]),
    'major',
  ],
  [
    'a response in 2.0',
    swagger([], integer),
    swagger([], { type: 'number' }),
    'major',
  ],
])('%s', (_, before, after, impact) => {
  expect(impactOf(before, after)).toBe(impact);
});

test('a list in a form of 2.0 must keep its `collectionFormat`', () => {
  const form = (collectionFormat) =>
    swagger([
      {
        in: 'formData',
        name: 'ids',
        type: 'array',
        items: string,
        collectionFormat,
      },
    ]);
  expect(verdictsOn(form('csv'), form('multi'))).toMatchObject([
    {
      rule: 'parameter-style-changed',
      impact: 'major',
      message: expect.stringContaining('the form field `ids`'),
    },
  ]);
  expect(impactOf(form(undefined), form('csv'))).toBe('patch');
});

test('the sentence', () => {
  expect(
    verdictsOn(
      taking(object({})),
      taking(object({ currency: string }, ['currency'])),
    )[0].message,
  ).toBe('`POST /orders` now requires `currency`');
});
