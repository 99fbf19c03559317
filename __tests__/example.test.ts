import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { projectRoot, semverist } from './support/files.js';

test('the example has no finding', () => {
  expect(
    semverist(join(projectRoot, 'examples/shipping-api'), 'check').stdout,
  ).toBe('6 versions checked; no findings\n');
});

test("the demo prints the verdict of the README's picture", () => {
  const output = execFileSync(
    process.execPath,
    [join(projectRoot, 'scripts/demo.mjs')],
    {
      encoding: 'utf8',
    },
  );
  expect(output).toContain(
    '4 versions changed, 3 of them by inheritance; 1 error',
  );
});

test('the example of copies has no finding', () => {
  expect(
    semverist(join(projectRoot, 'examples/order-events'), 'check').stdout,
  ).toMatch(/^5 versions checked; no findings/);
});
