import { expect, test } from '@jest/globals';
import { withSection } from '../../src/edit/bump/changelog.js';
import { impactOfCommits } from '../../src/release/impact.js';

test.each([
  [['fix: x\n\nBREAKING-CHANGE: y'], 'major'],
  [['Rework\n\nBreaking changes:\n- y'], 'major'],
  [['fix: x\n\nBREAKING CHANGE\n\ny'], 'major'],
  [['fix: x\n\nbreaking change is avoided\nBREAKING CHANGE: none'], 'patch'],
  [['Merge pull request #1 from a/b\n\nfeat: x'], 'minor'],
  [['Work (#1)\n\n- fix: x\n- feat(a)!: y'], 'major'],
  [
    [
      'chore(deps): bump a from 1 to 2\n\n- feat!: theirs\nBREAKING CHANGE: theirs',
    ],
    'none',
  ],
  [['Revert "feat: x" (#2)', 'feat: x (#1)'], 'none'],
  [['revert: feat: x', 'feat: x'], 'none'],
  [['Revert "Revert "feat: x""', 'Revert "feat: x"', 'feat: x'], 'minor'],
  [['Revert "feat: released"'], 'patch'],
])('the commits %j are %s', (messages, impact) => {
  expect(impactOfCommits(messages).impact).toBe(impact);
});

test.each([
  [
    '## [1.4.2](https://x.example/compare/v1.4.1...v1.4.2) (2025-01-01)\n\n* old\n',
    '## [1.5.0](https://x.example/compare/v1.4.2...v1.5.0) (2026-01-02)\n\n* new\n\n',
  ],
  ['1.4.2 - 3 Nov 2025\nOld\n', '1.5.0 - 2 Jan 2026\n- new\n\n'],
  [
    '# v1.4.2 (June 3, 2025) "Otter"\n',
    '# v1.5.0 (January 2, 2026)\n\n- new\n\n',
  ],
  [
    '1.4.2 (2025-01-01)\n==================\n\n-   old\n',
    '1.5.0 (2026-01-02)\n==================\n\n-   new\n\n',
  ],
])('a new section is like %j', (before, section) => {
  expect(
    withSection(before, {
      version: '1.5.0',
      date: '2026-01-02',
      notes: '- new',
    }),
  ).toBe(section + before);
});

test.each([
  [
    'Version 1.5.0\n-------------\n\nUnreleased\n\n- mine\n',
    'Version 1.5.0\n-------------\n\nReleased 2026-01-02\n\n- mine\n',
  ],
  [
    '## 9.0.0 - TBD\n\n## 1.4.2\n',
    '## 9.0.0 - TBD\n\n## 1.5.0 - 2026-01-02\n\n- No changes are listed.\n\n## 1.4.2\n',
  ],
])('without notes, %j gets no empty section', (before, after) => {
  expect(
    withSection(before, { version: '1.5.0', date: '2026-01-02', notes: '' }),
  ).toBe(after);
});
