import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeEach, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { versiony } from '../../src/index.js';
import { SEED } from '../support/arbitraries.js';
import { folder, readAll } from '../support/files.js';

const original = createRequire(import.meta.url)('auto-versiony');
const log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
jest.spyOn(console, 'warn').mockImplementation(() => undefined);
beforeEach(() => void versiony.end());

test.each([
  ['4.5.6', (v) => v.major().major(), '5.5.6'],
  ['4.5.6', (v) => v.minor().patch(), '4.6.7'],
  ['4.5.6', (v) => v.major(0).minor(9).patch(1), '0.9.1'],
  ['4.5.6', (v) => v.newMajor(), '5.0.0'],
  ['4.5.6', (v) => v.newMinor(), '4.6.0'],
  ['4.0.99', (v) => v.maxPatch(99).patch(), '4.1.0'],
  ['5.99.10', (v) => v.maxMinor(99).minor(), '6.0.10'],
  ['4.99.99', (v) => v.maxPatch(99).maxMinor(99).patch(), '5.0.0'],
  ['4.5.6', (v) => v.major().patch(1).version([1, 2]), '1.2.0'],
])('%s, case %#', (start, calls, expected) => {
  expect(calls(versiony.version(start)).get()).toBe(expected);
});

test('files keep their form and formatting, and `end` reports them', () => {
  const root = folder({
    a: '{\r\n\t"version": "1.2.3"}',
    b: '{"major":0,"minor":0,"patch":0}\n',
  });
  const [a, b] = [join(root, 'a'), join(root, 'b')];
  const result = versiony
    .maxPatch(3)
    .minor()
    .major(7)
    .from(a)
    .to()
    .to(b)
    .to(join(root, 'none'))
    .end();
  expect(result).toEqual({ version: '1.3.3', files: [a, b] });
  expect(log).toHaveBeenLastCalledWith(expect.stringContaining(b));
  expect(readAll(root)).toEqual({
    a: '{\r\n\t"version": "1.3.3"}',
    b: '{"major":1,"minor":3,"patch":3}\n',
  });
});

test('`end` forgets the limits, and a layout can be asked for', () => {
  const root = folder({ b: '{"major":1,"minor":3,"patch":3}\n' });
  const b = join(root, 'b');
  versiony.maxPatch(3).end();
  expect(
    versiony.patch().indent(' ').eofNewline(false).with(b).end().version,
  ).toBe('1.3.4');
  expect(readAll(root).b).toBe('{\n "major": 1,\n "minor": 3,\n "patch": 4\n}');
});

test('nothing is written when the source is missing', () => {
  const root = folder({ a: '{"version": "1.2.3"}' });
  const a = join(root, 'a');
  expect(
    versiony.patch().to().from(join(root, 'none')).to(a).end().files,
  ).toEqual([]);
});

test('it agrees with auto-versiony', () => {
  const number = fc.nat(12);
  const file = fc.oneof(
    fc
      .tuple(number, number, number)
      .map((parts) => ({ name: 'x', version: parts.join('.') })),
    fc.record({ major: number, minor: number, patch: number }),
  );
  const call = fc.oneof(
    fc.tuple(
      fc.constantFrom('major', 'minor', 'patch', 'newMajor', 'newMinor'),
    ),
    fc.tuple(
      fc.constantFrom('major', 'minor', 'patch', 'maxMinor', 'maxPatch'),
      number,
    ),
  );
  const calls = fc.array(call, { maxLength: 4 });
  fc.assert(
    fc.property(file, file, calls, calls, (from, to, before, after) => {
      const [ours, theirs] = [versiony, original].map((chain) => {
        const root = folder({ from, to });
        // The original keeps its maximums after `end`.
        chain.maxPatch(undefined).maxMinor(undefined);
        for (const [name, ...args] of [
          ...before,
          ['from', join(root, 'from')],
          ...after,
        ]) {
          chain[name](...args);
        }
        const { version } = chain.to().to(join(root, 'to')).end();
        return [
          version,
          Object.values(readAll(root)).map((text) => JSON.parse(text)),
        ];
      });
      expect(ours).toEqual(theirs);
    }),
    SEED,
  );
});
