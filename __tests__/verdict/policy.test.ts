import { expect, test } from '@jest/globals';
import {
  afterEdits,
  reportOf,
  rulesOf,
  schema,
  watched,
} from '../support/copies.js';
import { folder, semverist, write } from '../support/files.js';
import { reportOn } from '../support/trees.js';

const optional = schema({ id: { type: 'string' } });
const required = { ...optional, required: ['id'] };

test('`direction` is set by glob', () => {
  const files = (content) => ({
    '1/events/paid.json': content,
    '1/orders/new.json': content,
  });
  const { changes } = reportOn(files(required), files(optional), {
    direction: { 'events/*': 'forward' },
  });
  expect(changes).toMatchObject([
    {
      attribute: 'events/paid',
      impact: 'major',
      rule: 'schema-property-optional',
    },
    {
      attribute: 'orders/new',
      impact: 'minor',
      rule: 'schema-property-optional',
    },
  ]);
});

test('`verdicts` sets the impact of a kind, and a change that lowers it is named', () => {
  const report = reportOn(
    { '1/a.json': optional },
    { '1/a.json': required },
    {},
    { verdicts: { 'schema-property-required': 'minor' } },
  );
  expect(report).toMatchObject({
    impact: 'minor',
    loosened: ['`schema-property-required` no longer counts as a break'],
  });
});

test('a change of `direction` that guards less is named', () => {
  const loosened = (earlier, later) =>
    reportOn(
      { '1/a.json': optional },
      {},
      { direction: earlier },
      { direction: later },
    ).loosened;
  expect(loosened('full', 'backward')).toEqual([
    expect.stringContaining('`direction`'),
  ]);
  expect(loosened('backward', 'full')).toEqual([]);
});

test('an unknown id is refused, with the nearest one', () => {
  const root = folder({
    'versions/1/a.json': {},
    'semverist.yml': 'verdicts:\n  response-enum-added-value: minor\n',
  });
  expect(semverist(root, 'check')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /semverist.yml:2.*Did you mean `response-enum-/,
    ),
  });
});

test('`compat` takes a direction, and the settings of the configuration', () => {
  const root = folder({ 'old.json': required, 'new.json': optional });
  const status = (...flags) =>
    semverist(root, 'compat', 'old.json', 'new.json', ...flags).status;
  expect([status(), status('--direction', 'forward')]).toEqual([0, 1]);
  write(root, {
    'semverist.json': { verdicts: { 'schema-property-optional': 'major' } },
  });
  expect(status()).toBe(1);
});

test('`breaking-change` warns once of a break in several copies, and can be accepted', () => {
  const root = watched('{version}/', {
    '1.0/a.json': optional,
    '1.1/a.json': optional,
  });
  const { status, findings } = afterEdits(root, {
    '1.0/a.json': required,
    '1.1/a.json': required,
  });
  expect([status, findings]).toMatchObject([
    0,
    [
      {
        rule: 'breaking-change',
        severity: 'warning',
        versions: ['1.0', '1.1'],
      },
    ],
  ]);
  const accept = [{ id: findings[0].id, reason: 'nobody leaves it out' }];
  expect(
    afterEdits(root, { 'semverist.json': { copies: '{version}/', accept } })
      .findings,
  ).toMatchObject([{ severity: 'notice' }]);
});

test('`breaking-change` says nothing of a new version', () => {
  const root = watched('{version}/', { '1.0/a.json': optional });
  expect(rulesOf(afterEdits(root, { '2.0/a.json': required }))).toEqual([]);
});

test('in a tree, `breaking-change` is off until it is set', () => {
  const findingsUnder = (config) =>
    reportOn({ '1/a.json': optional }, { '1/a.json': required }, config)
      .findings;
  expect(findingsUnder({})).toEqual([]);
  expect(
    findingsUnder({ rules: { 'breaking-change': 'error' } }),
  ).toMatchObject([{ rule: 'breaking-change', severity: 'error' }]);
});

test.each([
  [
    'AsyncAPI',
    'a.json',
    { asyncapi: '3.0.0', channels: { a: {} } },
    { asyncapi: '3.0.0', channels: {} },
  ],
  [
    'Protocol Buffers',
    'a.proto',
    'message A { int32 a = 1; }\n',
    'message A {}\n',
  ],
  ['GraphQL', 'a.graphql', 'type A { a: Int }\n', 'type A { a: ID }\n'],
])('%s is said to be not judged', (language, name, before, after) => {
  const report = reportOn({ [`1/${name}`]: before }, { [`1/${name}`]: after });
  expect(report.changes).toMatchObject([
    { impact: 'patch', unjudged: language },
  ]);
  expect(report.notes).toEqual([
    expect.stringContaining(`${language} is recognised but not judged`),
  ]);
  expect(
    semverist(folder({ [name]: before }), 'compat', name, name),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(language),
  });
});

test('a new version in a language that is not judged is not said to have no break', () => {
  const root = write(
    watched('{version}/', { '1.0/a.proto': 'message A {}\n' }),
    {
      '1.1/a.proto': 'message B {}\n',
    },
  );
  expect(semverist(root, 'check', '--base', 'HEAD').stdout).toContain(
    '1 file changed; Protocol Buffers is not judged',
  );
  expect(rulesOf(reportOf(root, 'check', '--base', 'HEAD'))).toEqual([]);
});

test('`breaking-change` names only the existing versions that a break reaches', () => {
  const { findings } = reportOn(
    { '1/a.json': optional, '1/0/.gitkeep': '', '2/a.json': optional },
    { '1/a.json': required, '1/1/.gitkeep': '' },
    { rules: { 'breaking-change': 'error' } },
  );
  expect(findings).toMatchObject([
    {
      versions: ['1.0.0'],
      message: expect.stringContaining('the clients of `1.0.0`'),
    },
  ]);
});

test('removed plain data is a `breaking-change` in a tree, and not in copies', () => {
  const rules = { 'breaking-change': 'error' };
  const inTree = reportOn(
    { '1/a.json': { x: 1, y: 1 } },
    { '1/a.json': { x: 1 } },
    { rules },
  );
  const root = watched('{version}/', { '1.0/a.json': { x: 1, y: 1 } });
  const inCopies = afterEdits(root, { '1.0/a.json': { x: 1 } });
  expect([rulesOf(inTree), rulesOf(inCopies)]).toEqual([
    ['breaking-change'],
    [],
  ]);
});
