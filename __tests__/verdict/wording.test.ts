import { expect, test } from '@jest/globals';
import { verdictsOn } from '../support/judging.js';

const string = { type: 'string' };
const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  ...more,
});
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const content = (schema) => ({ content: { 'application/json': { schema } } });
const api = (operation, components = {}) => ({
  openapi: '3.0.3',
  paths: { '/a': { post: { responses: {}, ...operation } } },
  components,
});
const giving = (schema, schemas) =>
  api({ responses: { 200: content(schema) } }, { schemas });
const both = (Job) =>
  api(
    {
      requestBody: content(ref('Job')),
      responses: { 200: content(ref('Job')) },
    },
    { schemas: { Job } },
  );
const conditional = (then) =>
  object({ item: { if: object({ kind: { const: 'a' } }), then } });
const refreshing = (refreshUrl) =>
  api(
    { security: [{ o: [] }] },
    {
      securitySchemes: {
        o: {
          type: 'oauth2',
          flows: { password: { tokenUrl: '/t', refreshUrl } },
        },
      },
    },
  );
const pinned = (kind) =>
  object({ kind: { enum: [kind] } }, { required: ['kind'] });
const union = (...names) => ({
  oneOf: names.map(ref),
  discriminator: { propertyName: 'kind' },
});
const pets = {
  Cat: pinned('cat'),
  Feline: pinned('cat'),
  Dog: pinned('dog'),
  Eel: pinned('eel'),
};
const marked = (more) => both(object({ a: { ...string, ...more } }));
const IN_RESPONSE = 'in the `200` response of `POST /a`';
const IN_BOTH = 'in 1 request and 1 response of `POST /a`';

test.each([
  [
    'a type that changes is one message',
    marked({}),
    marked({ type: 'integer' }),
    [`\`Job.a\` changes its type from \`string\` to \`integer\`, ${IN_BOTH}`],
  ],
  [
    'a condition is spelled out, and so is what it demands',
    object({ item: {} }),
    conditional(object({ size: string })),
    ['`/item/size` must now be of type `string` when `/item/kind` is `a`'],
  ],
  [
    'a component that did not change is not blamed',
    giving(object({ a: ref('A') }), { A: string }),
    giving(object({ a: ref('B') }), {
      A: string,
      B: { ...string, nullable: true },
    }),
    [`\`/a\` may now be \`null\`, ${IN_RESPONSE}`],
  ],
  [
    'a variant that has its own value may be renamed',
    giving(union('Cat', 'Dog'), pets),
    giving(union('Feline', 'Dog'), pets),
    [],
  ],
  [
    'new alternatives share a message',
    giving(union('Cat'), pets),
    giving(union('Cat', 'Dog', 'Eel'), pets),
    [
      'the `200` response of `POST /a` may now be the alternatives `Dog` and `Eel`',
    ],
  ],
  [
    'a deprecated property',
    marked({}),
    marked({ deprecated: true }),
    [`\`Job.a\` is now deprecated, ${IN_BOTH}`],
  ],
  [
    'a removal before its sunset',
    marked({ deprecated: true, 'x-sunset': '2999-01-01' }),
    both(object({})),
    [
      `possibly breaking: \`Job\` no longer has the optional property \`a\` (it was deprecated, but its sunset is only on \`2999-01-01\`), ${IN_BOTH}`,
    ],
  ],
  [
    'a first `refreshUrl`',
    refreshing(undefined),
    refreshing('/r'),
    ['the security scheme `o` can now be used in another way, in `POST /a`'],
  ],
  [
    'another `refreshUrl`',
    refreshing('/r'),
    refreshing('/s'),
    [
      'the security scheme `o` no longer has the `refreshUrl` `/r` of `password`, in `POST /a`',
      'the security scheme `o` can now be used in another way, in `POST /a`',
    ],
  ],
  [
    'what `not` may have excluded already is not sure',
    { type: 'integer', not: { maximum: 4 } },
    { type: 'integer', not: { maximum: 4 }, minimum: 5 },
    ['possibly breaking: the document must now be at least 5'],
  ],
  [
    'a proof that is given up names the edit',
    { $ref: '#', title: 'a' },
    { $ref: '#', ...string },
    expect.arrayContaining([
      expect.stringMatching(
        /^possibly breaking: .*has a change of `type` at `#`/,
      ),
    ]),
  ],
])('%s', (_, before, after, messages) => {
  expect(verdictsOn(before, after).map(({ message }) => message)).toEqual(
    messages,
  );
});
