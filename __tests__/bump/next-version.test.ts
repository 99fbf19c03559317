import { expect, test } from '@jest/globals';
import { withSection } from '../../src/edit/bump/changelog.js';
import { namesPrerelease } from '../../src/edit/bump/spelling.js';
import { nextVersion } from '../../src/release/next-version.js';
import { reportOn } from '../support/trees.js';

const tree = { '1/user.json': { name: 'x' } };
const none = reportOn(tree, {});
const patch = reportOn(tree, { '1/user.json': { name: 'y' } });
const minor = reportOn(tree, { '1/user.json': { name: 'x', age: 1 } });
const major = reportOn(tree, { '1/user.json': {} });

const next = (version, kind, more = {}) =>
  nextVersion({ kind, stated: { version, file: 'VERSION', line: 1 }, ...more });

test.each([
  ['1.4.2', 'major', {}, '2.0.0'],
  ['1.4.2', 'minor', {}, '1.5.0'],
  ['1.4.2+7', 'patch', {}, '1.4.3'],
  ['1.4.2', 'premajor', { preid: 'rc' }, '2.0.0-rc.0'],
  ['2.0.0-rc.0', 'prerelease', {}, '2.0.0-rc.1'],
  ['2.0.0-rc.1', 'release', {}, '2.0.0'],
  ['2.0.0', 'release', {}, '2.0.0'],
  ['2.0.0-rc1', 'prerelease', {}, '2.0.0-rc2'],
  ['2.0.0-rc09', 'prerelease', { preid: 'rc' }, '2.0.0-rc10'],
  ['2.0.0-rc9', 'prerelease', {}, '2.0.0-rc9.1'],
  ['2.0.0-beta1', 'prerelease', { preid: 'rc' }, '2.0.0-rc.0'],
  ['2.0.0-rc1', 'patch', {}, '2.0.0'],
  ['2.0.0-SNAPSHOT', 'prerelease', {}, '2.0.0-SNAPSHOT'],
  ['1.4.2', 'preminor', { preid: 'SNAPSHOT' }, '1.5.0-SNAPSHOT'],
  ['1.4.2', 'minor', { preid: 'SNAPSHOT' }, '1.5.0'],
  ['4.0.98', 'patch', { maxPatch: 99 }, '4.0.99'],
  ['4.98.0', 'minor', { maxMinor: 99 }, '4.99.0'],
  ['1.4.2', 'minor', { settled: true }, '1.4.2'],
  ['0.4.2', 'auto', { difference: patch }, '0.4.3'],
  [
    '1.5.0',
    'auto',
    { difference: patch, released: '1.4.2', revocable: true },
    '1.4.3',
  ],
  ['2.0.0-rc.1', 'prerelease', { preid: 'alpha' }, '2.0.0-rc.1'],
  ['3.0.0.dev0', 'v3.0.0', {}, '3.0.0'],
  ['2.0.0', '1.0.0', {}, '1.0.0'],
  ['2.0.0', '1.0.0', { released: '2.0.0' }, '2.0.0'],
  ['4.0.99', 'patch', { maxPatch: 99 }, '4.1.0'],
  ['4.99.99', 'patch', { maxPatch: 99, maxMinor: 99 }, '5.0.0'],
  ['5.99.10', 'minor', { maxMinor: 99 }, '6.0.0'],
  ['1.4.2', 'auto', { difference: none }, '1.4.2'],
  ['1.4.2', 'auto', { difference: patch }, '1.4.3'],
  ['1.4.2', 'auto', { difference: major }, '2.0.0'],
  ['1.4.2', 'auto', { difference: minor, preid: 'beta' }, '1.5.0-beta.0'],
  [
    '1.5.0-beta.0',
    'auto',
    { difference: patch, preid: 'beta' },
    '1.5.0-beta.1',
  ],
  [
    '1.5.0-beta.0',
    'auto',
    { difference: major, preid: 'beta' },
    '2.0.0-beta.0',
  ],
  [
    '1.4.2',
    'auto',
    { difference: major, labels: ['bug', 'semver:none'] },
    '1.4.2',
  ],
  [
    '0.4.2',
    'auto',
    { difference: none, labels: ['semver:patch', 'semver:major'] },
    '1.0.0',
  ],
  ['1.4.3', 'auto', { difference: patch, released: '1.4.2' }, '1.4.3'],
  ['1.4.3', 'auto', { difference: minor, released: '1.4.2' }, '1.5.0'],
  ['3.0.0', 'auto', { difference: minor, released: '1.4.2' }, '3.0.0'],
  ['1.0.0', 'patch', { released: '1.4.2' }, '1.4.3'],
  ['0.9.0', 'tree', { difference: none }, '1.0.0'],
  ['1.4.2', 'tree', { difference: none }, '1.4.2'],
  ['1.4.2', 'commits', { messages: ['docs: x', 'Fix it'] }, '1.4.2'],
  ['1.4.2', 'commits', { messages: ['fix(api): x', 'feat: y'] }, '1.5.0'],
  ['1.4.2', 'commits', { messages: ['refactor!: x'] }, '2.0.0'],
  ['1.4.2', 'commits', { messages: ['fix: x\n\nBREAKING CHANGE: y'] }, '2.0.0'],
])('%s by %s, case %#', (version, kind, more, expected) => {
  expect(next(version, kind, more).version).toBe(expected);
});

test('the reason names the change that decides', () => {
  expect(next('1.4.2', 'auto', { difference: minor })).toMatchObject({
    version: '1.5.0',
    reason: '`user` gained `/age`',
  });
  expect(next('0.4.2', 'auto', { difference: major })).toMatchObject({
    version: '0.5.0',
    reason:
      '`user` lost `/name`; below 1.0.0, a major impact raises the minor number',
  });
});

test.each([
  ['auto', 'there is nothing to compare with'],
  ['none', 'nothing in it changed'],
  ['release', 'it is not a prerelease'],
])('`%s` may leave no bump due, and says why', (kind, reason) => {
  expect(next('1.4.2', kind)).toMatchObject({ due: false, reason });
});

test('a version that would be lower is not due', () => {
  expect(next('2.0.0', '1.0.0', { released: '2.0.0' }).due).toBe(false);
});

test('the reason says that a build is dropped', () => {
  expect(next('1.4.2+7', 'patch').reason).toContain('the build `7` is dropped');
});

test('a version that is not semver cannot be incremented', () => {
  expect(() => next('3.0.0.dev0', 'patch')).toThrow(
    /^VERSION:1: `3.0.0.dev0` is not a semver version/,
  );
});

test.each([
  ['', '# Changelog\n\n## 1.5.0 - 2026-01-02\n\n- new\n'],
  [
    '## [Unreleased]\r\n\r\n## [1.4.2]\r\n',
    '## [Unreleased]\r\n\r\n## [1.5.0] - 2026-01-02\r\n\r\n- new\r\n\r\n## [1.4.2]\r\n',
  ],
  ['## 1.5.0-rc.1\n', '## 1.5.0 - 2026-01-02\n\n- new\n\n## 1.5.0-rc.1\n'],
  ['## v1.5.0\nmine\n', '## v1.5.0\nmine\n'],
  [
    '## 1.4.3\n\n- mine\n\n## 1.4.2\n',
    '## 1.5.0\n\n- mine\n- new\n\n## 1.4.2\n',
  ],
  [
    '### 1.4.3\n\n- mine\n\n### 1.4.2\n\n- old\n',
    '### 1.5.0\n\n- mine\n- new\n\n### 1.4.2\n\n- old\n',
  ],
  ['1.5.0\n-----\nmine\n', '1.5.0\n-----\nmine\n'],
  [
    '1.4.3\n-----\n- mine\n\n1.4.2\n-----\n',
    '1.5.0\n-----\n- mine\n- new\n\n1.4.2\n-----\n',
  ],
])('the changelog %j', (before, after) => {
  expect(
    withSection(before, {
      version: '1.5.0',
      date: '2026-01-02',
      notes: '- new',
      supersedes: '1.4.3',
    }),
  ).toBe(after);
});

test('only an unfinished version is published as a prerelease', () => {
  const unfinished = [
    '1.0.0-rc.1',
    '1.0-SNAPSHOT',
    '3.0.0.dev0',
    '1.0.0b2',
    '1.0.0.post1.dev0',
  ];
  const finished = [
    '1.0.0',
    '1.0.0+a-b',
    '1.2.3.4',
    '1.0.0.Final',
    '5.0.0.RELEASE',
    '1.0.0.post1',
  ];
  expect([...unfinished, ...finished].filter(namesPrerelease)).toEqual(
    unfinished,
  );
});
