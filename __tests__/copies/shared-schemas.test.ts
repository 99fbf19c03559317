import { expect, test } from '@jest/globals';
import {
  afterCommit,
  afterEdits,
  rulesOf,
  schema,
  watched,
} from '../support/copies.js';

const api = (target, summary = 'Add a pet') => `openapi: 3.0.3
paths:
  /pets:
    post:
      summary: ${summary}
      requestBody:
        content:
          application/json:
            schema: { $ref: '${target}' }
      responses: { 200: { description: ok } }
`;
const PET = 'type: object\nproperties:\n  name: { type: string }\n';
const STRICTER = { 'api/common/pet.yaml': `${PET}required: [name]\n` };

const pets = (files = {}, settings = {}) =>
  watched(
    'api/v{version}.yaml',
    {
      'api/v1.yaml': api('common/pet.yaml'),
      'api/v2.yaml': api('common/pet.yaml'),
      'api/v3.yaml': api('common/other.yaml'),
      'api/common/pet.yaml': PET,
      'api/common/other.yaml': PET,
      ...files,
    },
    settings,
  );

test.each([afterEdits, afterCommit])(
  'a break in a shared file names the versions that use it (%p)',
  (review) => {
    expect(review(pets(), STRICTER)).toMatchObject({
      status: 0,
      changes: [],
      findings: [
        {
          rule: 'breaking-change',
          severity: 'warning',
          file: 'api/common/pet.yaml',
          line: 4,
          versions: ['1', '2'],
          message: expect.stringContaining('now requires `name`'),
        },
      ],
    });
  },
);

test('a shared file is found behind another shared file', () => {
  const root = pets({ 'api/common/other.yaml': '$ref: pet.yaml\n' });
  const { findings } = afterEdits(root, STRICTER);
  expect(findings.flatMap(({ versions }) => versions).sort()).toEqual([
    '1',
    '2',
    '3',
  ]);
});

test('a compatible edit of a shared file is no finding', () => {
  const looser = { 'api/common/pet.yaml': `${PET}  age: { type: integer }\n` };
  expect(afterEdits(pets(), looser).findings).toEqual([]);
});

test('a break in a file that no copy uses is no finding', () => {
  const root = pets({ 'api/common/unused.yaml': PET });
  const edits = { 'api/common/unused.yaml': `${PET}required: [name]\n` };
  expect(afterEdits(root, edits).findings).toEqual([]);
});

test('a reworded copy neither hides the break nor repeats it', () => {
  const edits = { ...STRICTER, 'api/v1.yaml': api('common/pet.yaml', 'New') };
  expect(afterEdits(pets(), edits).findings).toMatchObject([
    { rule: 'breaking-change', versions: ['1', '2'] },
    { rule: 'missed-version' },
  ]);
});

test('the break can be accepted by its id', () => {
  const [{ id }] = afterEdits(pets(), STRICTER).findings;
  const root = pets({}, { accept: [{ id, reason: 'Agreed.' }] });
  expect(afterEdits(root, STRICTER).findings).toMatchObject([
    { severity: 'notice', accepted: 'Agreed.' },
  ]);
});

test('a JSON Schema is judged with its shared definitions', () => {
  const shared = (type) => ({ definitions: { id: { type } } });
  const root = watched('schemas/{version}/', {
    'schemas/1.0/order.json': schema({
      id: { $ref: '../../shared.json#/definitions/id' },
    }),
    'shared.json': shared('string'),
  });
  const report = afterEdits(root, { 'shared.json': shared('integer') });
  expect(rulesOf(report)).toEqual(['breaking-change']);
});
