import { describe, expect, test } from '@jest/globals';
import { copiesScheme } from '../../src/model/version/copies-scheme.js';

function sorted(names, order = undefined) {
  const scheme = copiesScheme(order);
  return names
    .map((name) => scheme.read(name))
    .sort(scheme.compare)
    .map(({ key }) => key);
}

function selected(names, range, order = undefined) {
  const scheme = copiesScheme(order);
  return scheme
    .select(
      names.map((name) => scheme.read(name)),
      range,
    )
    .map((at) => names[at]);
}

describe('order', () => {
  test.each([
    '1.2.3 1.2.3.4 v1.9 1.10-pre1 1.10-pre2 1.10 3.15-rc 3.15',
    'v2 9 71',
    '2021-04-01-preview 2021-04-01 2025-06-18 2026.0',
    'v1alpha2 v1alpha10 v1beta1 v1 v1p1beta1 v2alpha1',
    '1-0-2 1-0-10 1-1-0 2-0-0',
    '1.0.0-rc1 1.0.0-rc1.bcr.1 1.0.0 1.0.0.bcr.2 1.0.0.bcr.10 1.0.1',
    '2.0.0 2.9 2.x 3.0 latest next draft',
  ])('%s', (line) => {
    const names = line.split(' ');
    expect(sorted(names.toReversed())).toEqual(names);
  });

  test.each(['20w14a', 'common', '12-add-login', '1.2.schema', 'v'])(
    '%s is not a version by its spelling',
    (name) => {
      expect(copiesScheme().read(name)).toBeUndefined();
    },
  );

  test('`order` admits any name, and a version that it lacks follows the nearest one below', () => {
    const order = ['1.15', '20w14a', '1.16'];
    expect(
      sorted(
        ['latest', '1.17', '1.16', '20w14a', '1.15.2', '1.15', '1.9'],
        order,
      ),
    ).toEqual(['1.9', '1.15', '1.15.2', '20w14a', '1.16', '1.17', 'latest']);
  });

  test('`...` stands for the versions that are not listed', () => {
    expect(sorted(['0', '2.10', '2.9'], ['...', '0'])).toEqual([
      '2.9',
      '2.10',
      '0',
    ]);
  });
});

describe('ranges', () => {
  test.each([
    [
      '2024-11-05 2025-06-18 2025-11-25 draft',
      '<=2025-06-18',
      '2024-11-05 2025-06-18',
    ],
    ['v1alpha2 v1beta1 v1', '>=v1beta1', 'v1beta1 v1'],
    ['v1alpha2 v1beta1 v1', '<v1', 'v1alpha2 v1beta1'],
    ['2.2 2.18 2.19 2.20 2.21', '2.18 - 2.20', '2.18 2.19 2.20'],
    ['1.4.0 1.4.2 1.5.0', '<= 1.4', '1.4.0 1.4.2'],
    ['1.9 2.0-rc1 2.0', '<2.0', '1.9'],
    ['1.9 2.0 2.1 next', '2.x || next', '2.0 2.1 next'],
    ['1.1 1.2 1.3 2.0', '^1.2', '1.2 1.3'],
    ['1-0-0 1-0-2 2-0-0', '>1-0-0 <2-0-0', '1-0-2'],
    ['v1.2 v1.3', '1.2.0', 'v1.2'],
  ])('of %s, %s takes %s', (names, range, expected) => {
    expect(selected(names.split(' '), range).join(' ')).toBe(expected);
  });

  test('a range follows `order`', () => {
    expect(selected(['2.15', '2.16', '0'], '<=2.16', ['...', '0'])).toEqual([
      '2.15',
      '2.16',
    ]);
  });

  test('what is no range is refused', () => {
    expect(() => selected(['1.0'], '>=soon')).toThrow(
      'neither a version nor a range',
    );
  });
});

test.each([
  ['1.1', '1.2', true],
  ['1.9', '2.0', false],
  ['0.1', '0.2', false],
  ['70', '71', false],
  ['2026.0', '2026.1', false],
  ['2025-03-26', '2025-06-18', false],
  ['v1beta1', 'v1', false],
  ['1-0-1', '1-0-2', true],
  ['1-0-2', '1-1-0', false],
])(
  'whether the step from %s to %s promises not to break: %s',
  (previous, version, expected) => {
    const scheme = copiesScheme();
    expect(scheme.promises(scheme.read(previous), scheme.read(version))).toBe(
      expected,
    );
  },
);
