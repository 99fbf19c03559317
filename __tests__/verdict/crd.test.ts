import { expect, test } from '@jest/globals';
import { stringify } from 'yaml';
import { afterEdits, watched } from '../support/copies.js';
import { verdictsOn } from '../support/judging.js';

const string = { type: 'string' };
const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  ...more,
});
const version = (name, more = {}, schema = object({})) => ({
  name,
  served: true,
  storage: name === 'v1',
  schema: { openAPIV3Schema: schema },
  ...more,
});
const crd = (spec = {}) => ({
  apiVersion: 'apiextensions.k8s.io/v1',
  kind: 'CustomResourceDefinition',
  metadata: { name: 'jobs.example.com' },
  spec: {
    group: 'example.com',
    scope: 'Namespaced',
    names: { kind: 'Job', plural: 'jobs' },
    versions: [version('v1')],
    ...spec,
  },
});
const having = (spec) =>
  crd({ versions: [version('v1', {}, object({ spec }))] });
const beside = (more) =>
  crd({ versions: [version('v1'), version('v1beta1', more)] });
const named = (more) =>
  crd({ names: { kind: 'Job', plural: 'jobs', ...more } });
const keeping = { 'x-kubernetes-preserve-unknown-fields': true };

test.each([
  [
    'a map that becomes a struct',
    having({ type: 'object', additionalProperties: true }),
    having(object({})),
    'major schema-object-closed',
  ],
  [
    'a struct that becomes a map',
    having(object({})),
    having({ type: 'object', additionalProperties: true }),
    'minor schema-object-opened',
  ],
  [
    'pruning that starts',
    crd({ preserveUnknownFields: true }),
    crd(),
    'major? schema-object-closed',
  ],
  [
    'a required field that has a default',
    having(object({ a: { default: 1 } })),
    having(object({ a: { default: 1 } }, { required: ['a'] })),
    '',
  ],
  [
    'a selectable field that is gone',
    beside({ selectableFields: [{ jsonPath: '.a' }] }),
    beside({}),
    'major crd-feature-removed',
  ],
  [
    'another scope, in a `List`',
    { kind: 'List', items: [crd()] },
    { kind: 'List', items: [crd({ scope: 'Cluster' })] },
    'major crd-scope-changed',
  ],
  [
    'a field that is gone',
    having(object({ a: string })),
    having(object({})),
    'major crd-field-removed',
  ],
  [
    'a field that is gone but kept',
    having(object({ a: string }, keeping)),
    having(object({}, keeping)),
    'minor schema-property-removed',
  ],
  [
    'unknown fields that are pruned',
    having(object({}, keeping)),
    having(object({})),
    'major schema-object-closed',
  ],
  [
    'a new optional field',
    having(object({})),
    having(object({ a: string })),
    'minor schema-property-added',
  ],
  [
    'a field that is required no longer',
    having(object({ a: string }, { required: ['a'] })),
    having(object({ a: string })),
    'minor schema-property-optional',
  ],
  [
    'a field that is no longer nullable',
    having({ ...string, nullable: true }),
    having(string),
    'major schema-null-removed',
  ],
  [
    'a string in place of either',
    having({ 'x-kubernetes-int-or-string': true }),
    having(string),
    'major schema-type-narrowed',
  ],
  [
    'a new rule',
    having(string),
    having({
      ...string,
      'x-kubernetes-validations': [{ rule: 'self == oldSelf' }],
    }),
    'major? schema-constraint-added',
  ],
  [
    'another default',
    having({ ...string, default: 'a' }),
    having({ ...string, default: 'b' }),
    'major? crd-default-changed',
  ],
  [
    'a version that is no longer served',
    beside({}),
    beside({ served: false }),
    'major crd-served-version-removed',
  ],
  [
    'a deprecated version that is gone',
    beside({ deprecated: true }),
    crd(),
    'major deprecated-removed',
  ],
  [
    'a version that was not served, and is gone',
    beside({ served: false }),
    crd(),
    'major? crd-stored-version-removed',
  ],
  ['a new version', crd(), beside({}), 'minor crd-served-version-added'],
  [
    'a newly deprecated version',
    beside({}),
    beside({ deprecated: true }),
    'minor deprecation-added',
  ],
  [
    'another stored version',
    beside({}),
    crd({
      versions: [
        version('v1', { storage: false }),
        version('v1beta1', { storage: true }),
      ],
    }),
    'minor crd-storage-changed',
  ],
  [
    'another scope',
    crd(),
    crd({ scope: 'Cluster' }),
    'major crd-scope-changed',
  ],
  [
    'another plural',
    crd(),
    named({ plural: 'tasks' }),
    'major crd-name-changed',
  ],
  [
    'a name that only spells out its default',
    crd(),
    named({ singular: 'job' }),
    '',
  ],
  [
    'a short name that is gone',
    named({ shortNames: ['j'] }),
    crd(),
    'major crd-feature-removed',
  ],
  [
    'a subresource that is gone',
    beside({ subresources: { status: {} } }),
    beside({}),
    'major crd-feature-removed',
  ],
  [
    'the older format with the same schema',
    {
      ...crd({
        versions: undefined,
        version: 'v1',
        preserveUnknownFields: false,
        validation: { openAPIV3Schema: object({}) },
      }),
      apiVersion: 'apiextensions.k8s.io/v1beta1',
    },
    crd(),
    '',
  ],
])('%s', (_, before, after, expected) => {
  const told = verdictsOn(before, after).map(
    ({ impact, sure, rule }) =>
      `${impact}${impact === 'major' && !sure ? '?' : ''} ${rule}`,
  );
  expect(told.join()).toBe(expected);
});

test('in a file of several documents, only the CRDs are judged', () => {
  const file = (definition, data) =>
    [{ kind: 'ConfigMap', metadata: { name: 'c' }, data }, definition]
      .map((each) => stringify(each))
      .join('---\n');
  const root = watched('{version}/', {
    '1.0/all.yaml': file(having(object({ a: string })), { x: 1 }),
  });
  const { changes } = afterEdits(root, {
    '1.0/all.yaml': file(having(object({ a: string }, { required: ['a'] })), {
      x: 1,
      y: 2,
    }),
  });
  expect(changes.map(({ impact, verdict }) => [impact, verdict])).toEqual([
    ['minor', undefined],
    ['major', '`/spec` of `Job v1` now requires `a`'],
  ]);
});
