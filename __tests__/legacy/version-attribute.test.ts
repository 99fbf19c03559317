import { expect, test } from '@jest/globals';
import { VersionAttribute } from '../../src/index.js';

const tree = new VersionAttribute({
  1: {
    1: { members: ['silver'], 1: { members: ['bronze'] } },
    2: { other: ['gold'] },
  },
  2: { members: ['tin'], 1: {} },
  4: { 1: { 1: { 1: { zero: 0, no: false, empty: '' } } }, 9: {}, 10: {} },
});

test.each([
  ['getVersion', [[1, 1]], [1, 1]],
  ['getVersion', [[1, 1, 2]], [1, 1, 1]],
  ['getVersion', [[3]], [2, 1]],
  ['getVersion', [[4, 11]], [4, 10]],
  ['getVersion', [[0, 9]], []],
  ['getPreviousClosestVersion', [[1, 2]], [1, 1, 1]],
  ['getPreviousClosestVersion', [[2, 0]], [2]],
  ['getPreviousClosestVersion', [[4, 0]], [2, 1]],
  ['getPreviousClosestVersion', [[4, 1]], [4]],
  ['getPreviousClosestVersion', [[1, 0]], []],
  ['getVersionHasTarget', [[1, 2], 'members'], [1, 1, 1]],
  ['getVersionHasTarget', [[4], 'constructor'], []],
  ['getVersionAttribute', [[2, 1], 'other'], ['gold']],
  ['getVersionAttribute', [[1, 1], 'other'], {}],
  ['getVersionAttribute', [[5], 'zero'], 0],
  ['getVersionAttribute', [[5], 'no'], false],
  ['getVersionAttribute', [[4, 1, 1, 1], 'empty'], ''],
  ['descendPath', [[4, 1]], [4, 1, 1, 1]],
  ['descendPath', [[4]], [4, 10]],
  ['descendPath', [[2, 1]], []],
  ['ascendPath', [[4, 10]], [4, 9]],
  ['ascendPath', [[1, 2]], [1, 1]],
  ['ascendPath', [[1, 1]], [1]],
  ['ascendPath', [[1]], []],
])('%s of %j', (method, args, answer) => {
  expect(tree[method](...args)).toEqual(answer);
});

test('an empty tree, an empty path, a non-number and an empty name throw', () => {
  expect(() => new VersionAttribute({})).toThrow(/not empty/);
  expect(() => tree.getVersion([])).toThrow(/numbers/);
  expect(() => tree.descendPath([1, 'x' as never])).toThrow(/numbers/);
  expect(() => tree.getVersionAttribute([1], '')).toThrow(/empty/);
});
