import { expect, test } from '@jest/globals';
import { folder, readAll, semverist } from '../support/files.js';

test('the CLI reads the shape at the top, under `semverist`, and under a namespace', () => {
  const shape = {
    semveristBehaviors: { inheritence: 'lazySemverist' },
    semverishObjectLocation: { 1: { 2: { a: {} } } },
  };
  const writing = {
    ...shape,
    composer: { composerType: 'directory', destination: 'out' },
  };
  for (const [config, ...flags] of [
    [shape],
    [{ semverist: shape, other: 1 }],
    [{ semverist: { mine: writing } }, '--namespace', 'mine'],
  ]) {
    const root = folder({ 'semverist.json': config });
    expect(JSON.parse(semverist(root, 'compose', ...flags).stdout)).toEqual({
      '1.0.0': {},
      '1.2.0': { a: {} },
    });
    expect('out/1/2/0/a.json' in readAll(root)).toBe(flags.length > 0);
  }
  expect(
    semverist(folder({ 'semverist.json': { mine: shape } }), 'check').stderr,
  ).toContain('Choose `mine`');
});
