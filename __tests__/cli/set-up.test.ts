// What a newcomer is told about the usual slips.
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { repository, semverist } from '../support/files.js';

const COPIES = { 'docs/1.0/a.md': 'a', 'docs/1.1/a.md': 'a' };

test('a run in a subfolder names the configuration above it', () => {
  const root = repository({
    ...COPIES,
    'semverist.yml': 'copies: docs/{version}/',
  });
  expect(semverist(join(root, 'docs'), 'check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('the repository has `semverist.yml`'),
  });
});

test('a range without quotes is told to get them', () => {
  const root = repository({ 'semverist.yml': 'frozen: >=1.4.0\n' });
  expect(semverist(root, 'check')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/semverist.yml:1: .*Put quotes around/),
  });
});
