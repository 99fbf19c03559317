import { describe, expect, test } from '@jest/globals';
import { ownName } from '../../src/model/version/own-name.js';
import { afterEdits, schema, watched } from '../support/copies.js';
import { reportOn } from '../support/trees.js';

const real = ({ changes }) => changes.filter(({ ownVersion }) => !ownVersion);

test.each([
  ['3.0.0', '3.1.0', 'x/3.0.0/a.json', 'x/3.1.0/a.json', true],
  ['3.0.0', '3.1.0', 'spec v3.0 and 3_0_0', 'spec v3.1 and 3_1_0', true],
  ['2.20', '2.21', 'v2.20.0, not 2.20', 'v2.21.0, not 2.20', true],
  ['2.2', '2.3', 'needs 12.2', 'needs 12.3', false],
  ['2.2', '2.3', '2.2 is old', '2.3 is new', false],
  ['17', '18', 'PG_MAJOR 17', 'PG_MAJOR 18', true],
  ['1', '2', 'retry 1 more', 'retry 2 more', false],
  ['v1', 'v2', '/api/v1/orders', '/api/v2/orders', true],
  ['v1beta1', 'v1', 'package v1beta1', 'package v1', true],
])(
  'from %s to %s, whether "%s" only becomes "%s": %s',
  (from, to, before, after, expected) => {
    expect(ownName(from, to).follows(before, after)).toBe(expected);
  },
);

describe('a new copy', () => {
  const order = (version, more = {}) =>
    schema(
      { version: { const: version }, ...more },
      { $id: `https://example.com/${version}/order.json` },
    );

  test('is compared file by file, though the names differ, and a `const` that follows is no break', () => {
    const report = afterEdits(
      watched('s/{version}/', { 's/1.0/order.1.0.json': order('1.0') }),
      {
        's/1.1/order.1.1.json': order('1.1', { note: { type: 'string' } }),
      },
    );
    expect(report.findings).toEqual([]);
    expect(real(report)).toMatchObject([
      { attribute: 'order', path: '/properties/note' },
    ]);
    expect(
      report.changes
        .filter(({ ownVersion }) => ownVersion)
        .map(({ path, renamedFrom }) => renamedFrom ?? path)
        .sort(),
    ).toEqual(['/$id', '/properties/version/const', 's/1.0/order.1.0.json']);
  });

  test('still shows a break under a key that follows the version', () => {
    const api = (version, required) => ({
      openapi: '3.0.3',
      paths: {
        [`/v${version}/orders`]: {
          get: {
            parameters: [{ name: 'q', in: 'query', required }],
            responses: {},
          },
        },
      },
    });
    const root = watched('api-{version}.json', {
      'api-1.0.json': api('1.0', false),
    });
    expect(
      afterEdits(root, { 'api-1.1.json': api('1.1', false) }).findings,
    ).toEqual([]);
    expect(
      afterEdits(root, { 'api-1.1.json': api('1.1', true) }).findings,
    ).toMatchObject([{ message: expect.stringContaining('/v1.1/orders') }]);
  });

  test('has its lines told apart: those that follow, and those that are new', () => {
    const root = watched('d/{version}/', {
      'd/2.20/a.md': 'Install 2.20.\n\nRun it.\n',
    });
    const { changes } = afterEdits(root, {
      'd/2.21/a.md': 'Install 2.21.\n\nRun it twice.\n',
    });
    const edited = ({ diff }) =>
      diff.split('\n').filter((line) => line.startsWith('+'));
    expect(
      changes.map((change) => [change.ownVersion, change.line, edited(change)]),
    ).toEqual([
      [undefined, 3, ['+Run it twice.']],
      [true, 1, ['+Install 2.21.']],
    ]);
  });

  test('does not take any number for its name', () => {
    const report = afterEdits(
      watched('s/{version}.json', {
        's/1.1.json': { ratio: 1.1, version: 1.1 },
      }),
      {
        's/1.2.json': { ratio: 1.2, version: 1.2 },
      },
    );
    expect(real(report)).toMatchObject([{ path: '/ratio' }]);
  });

  test('may join a list of versions', () => {
    const typed = (versions) =>
      schema(
        {},
        {
          if: { properties: { v: { enum: versions } } },
          then: { required: ['id'] },
        },
      );
    expect(
      afterEdits(
        watched('s/{version}.json', { 's/1.0.json': typed(['1.0']) }),
        {
          's/1.1.json': typed(['1.0', '1.1']),
        },
      ).findings,
    ).toEqual([]);
  });
});

test('an edit of an existing version is never only its name', () => {
  const report = afterEdits(
    watched('s/{version}.json', {
      's/1.0.json': { v: '1.0' },
      's/1.1.json': { v: '1.0' },
    }),
    { 's/1.1.json': { v: '1.1' } },
  );
  expect(real(report)).toHaveLength(1);
});

test("a tree's new version has its own name too", () => {
  const files = (version) => ({
    [`${version}/order-${version}.json`]: schema({ v: { const: version } }),
  });
  const report = reportOn(files('1.0.0'), files('1.1.0'), {
    inheritance: 'none',
    rules: { vanishes: 'off' },
  });
  expect([report.findings, real(report), report.changes.length]).toEqual([
    [],
    [],
    2,
  ]);
});

test('a reference that follows the name to another thing is judged', () => {
  const files = {
    's/addr/1.0.json': { ...schema({}), type: 'string' },
    's/addr/1.1.json': { ...schema({}), type: 'integer' },
  };
  const order = (version) => ({
    [`s/order/${version}.json`]: schema({
      to: { $ref: `../addr/${version}.json` },
    }),
  });
  const report = afterEdits(
    watched('s/{name}/{version}.json', { ...files, ...order('1.0') }),
    order('1.1'),
  );
  expect(report.findings).toMatchObject([
    {
      rule: 'semver-violation',
      message: expect.stringContaining(
        'changes its type from `string` to `integer`',
      ),
    },
  ]);
});
