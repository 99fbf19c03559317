import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { projectRoot, semverist } from '../support/files.js';

const example = join(projectRoot, 'examples/shipping-api');

test.each([
  'inspect',
  'inspect billed',
  'inspect labels --range 1.x',
  'explain labels 1.2.0',
  'lookup 1.7.3 rates',
])('%s', (command) => {
  expect(semverist(example, ...command.split(' ')).stdout).toMatchSnapshot();
});

test.each([
  ['inspect lables', /Did you mean `labels`/],
  ['inspect pickups --range 2.x', /^$/],
  ['explain pickups 1.0.0', /1.0.0 has no attribute `pickups`/],
  ['lookup 0.9.0', /The first is 1.0.0/],
])('%s does not exist', (command, message) => {
  expect(semverist(example, ...command.split(' '))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});
