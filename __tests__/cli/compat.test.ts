import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, projectRoot, semverist, under } from '../support/files.js';

const string = { type: 'string' };
const integer = { type: 'integer' };
const object = (properties, required = []) => ({
  type: 'object',
  properties,
  required,
});

function taking(schema) {
  const requestBody = { content: { 'application/json': { schema } } };
  return {
    openapi: '3.0.3',
    paths: { '/orders': { post: { responses: { 200: {} }, requestBody } } },
  };
}

function twoDescriptions() {
  const description = taking({ $ref: 'order.json' });
  return folder({
    'a/api.json': description,
    'a/order.json': object({}),
    'b/api.json': description,
    'b/order.json': object({}, ['id']),
  });
}

test('`compat` follows the files that a description refers to', () => {
  const root = twoDescriptions();
  const result = semverist(
    root,
    'compat',
    'a/api.json',
    'b/api.json',
    '--format',
    'json',
  );
  expect([result.status, JSON.parse(result.stdout)]).toMatchObject([
    1,
    {
      breaking: true,
      changes: [
        {
          rule: 'request-property-required',
          message:
            '`order` now requires `id`, in the request of `POST /orders`',
          file: join('b', 'order.json'),
          line: 4,
        },
      ],
    },
  ]);
});

test('`compat` names a change that is safe, and passes', () => {
  const root = twoDescriptions();
  expect(
    semverist(root, 'compat', 'b/order.json', 'a/order.json'),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('may now lack `id`'),
  });
});

test('`compat` refuses files of two languages', () => {
  const root = twoDescriptions();
  expect(semverist(root, 'compat', 'a/api.json', 'a/order.json').status).toBe(
    2,
  );
});

test('`compat` refuses a file that does not exist', () => {
  const root = twoDescriptions();
  expect(semverist(root, 'compat', 'none.json', 'a/order.json').status).toBe(2);
});

test.each([
  [{ type: 'service', name: 'User' }],
  [{ apiVersion: 'v1', kind: 'ConfigMap', data: {} }],
])(
  '`compat` refuses %j, which no change could break as a schema',
  (document) => {
    const root = folder({ 'a.json': document });
    expect(semverist(root, 'compat', 'a.json', 'a.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('neither'),
    });
  },
);

(process.platform === 'win32' ? test.skip : test)(
  '`compat` reads a pipe',
  () => {
    const cwd = folder({ 'old.json': string, 'new.json': integer });
    const command = [
      '-c',
      '"$0" "$1" compat <(cat old.json) new.json',
      process.execPath,
      join(projectRoot, 'dist/cli/index.js'),
    ];
    expect(spawnSync('bash', command, { cwd, encoding: 'utf8' })).toMatchObject(
      {
        status: 1,
        stdout: expect.stringContaining('1 breaking change'),
      },
    );
  },
);

test('a variant in a file of its own is found by way of the description', () => {
  const files = (lives) => ({
    'api.json': {
      ...taking({ $ref: 'Pet.json' }),
      components: { schemas: { Cat: { $ref: 'Cat.json' } } },
    },
    'Pet.json': { ...object({}), discriminator: { propertyName: 'kind' } },
    'Cat.json': { allOf: [{ $ref: 'Pet.json' }, object({ lives })] },
  });
  const root = folder({
    ...under('a', files(string)),
    ...under('b', files(integer)),
  });
  expect(
    semverist(root, 'compat', 'a/api.json', 'b/api.json').stdout,
  ).toContain('`Cat.lives` changes its type');
});
