// A base is made from the head's tree when a change only edits files, and is
// read whole otherwise. Both ways must give the same report.
import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { loadProject } from '../../src/review/project.js';
import { review } from '../../src/review/review.js';
import { contentsBeforeEdits } from '../../src/source/tree/before-edits.js';
import { commitStore } from '../../src/store/commit-store.js';
import { workStore } from '../../src/store/work-store.js';
import { commit, git, repository, write } from '../support/files.js';

const OPTIONS = { directory: '' };
const FILES = {
  '.gitignore': 'local.json\n',
  'semverist.yml': 'literal: ["**/raw.txt"]\n',
  'shared.json': { size: 1 },
  'versions/README.md': 'About the tree.\n',
  'versions/1/default.json': { limit: 1 },
  'versions/1/user.json': { name: 'a' },
  'versions/1/twin.json': { name: 'a' },
  'versions/1/page.md': 'one\n',
  'versions/1/raw.txt': '$delete',
  'versions/1/1/user.json': { age: 1 },
  'versions/1/2/page.md': '',
  'versions/1/3/.gitkeep': '',
};
const USER = 'versions/1/1/user.json';

/** The files that the short way reads, and the report of each way. */
function reviewed(root, baseCommit, headCommit = undefined) {
  const stores = () => {
    const head = headCommit
      ? commitStore({ root }, headCommit)
      : workStore(root, { root });
    return { head, base: commitStore({ root }, baseCommit, head) };
  };
  const { head, base } = stores();
  const { tree } = loadProject(head, OPTIONS).composition;
  const contents = contentsBeforeEdits(base, head, tree);

  // A base that cannot list its files at once has to be walked.
  const others = stores();
  const unlisted = { ...others.base, trackedFiles: undefined };
  return {
    read: contents && [...contents.keys()],
    report: review(OPTIONS, head, base).report,
    wholeReport: review(OPTIONS, others.head, unlisted).report,
  };
}

describe('only the edited files of the base are read', () => {
  test.each([
    ['a default', {}, { 'versions/1/default.json': { limit: 2 } }],
    ['one of two equal files', {}, { 'versions/1/twin.json': { name: 'b' } }],
    ['a text that was a stub', {}, { 'versions/1/2/page.md': 'two\n' }],
    ['a literal text', {}, { 'versions/1/raw.txt': 'kept\n' }],
    ['data that becomes a `$delete`', {}, { [USER]: '"$delete"' }],
    ['a new `$local`', {}, { [USER]: { $local: true, age: 1 } }],
    ['an old `$local`', { [USER]: { $local: true, age: 1 } }, { [USER]: {} }],
    [
      'a group that becomes an attribute',
      { 'versions/1/twin.json': { $members: ['user'], both: 1 } },
      { 'versions/1/twin.json': { both: 1 } },
    ],
  ])('%s', (_, before, edits) => {
    const root = write(repository({ ...FILES, ...before }), edits);
    const base = git(root, 'rev-parse', 'HEAD');
    const onDisk = reviewed(root, base);
    const committed = reviewed(root, base, commit(root));

    for (const { read, report, wholeReport } of [onDisk, committed]) {
      expect(read).toEqual(Object.keys(edits));
      expect(report.versions.changed).not.toEqual([]);
      expect(report).toEqual(wholeReport);
    }
  });

  test.each(['--assume-unchanged', '--skip-worktree'])(
    'an edit that git overlooks because of %s',
    (flag) => {
      const root = repository(FILES);
      git(root, 'update-index', flag, USER);
      write(root, { [USER]: { age: 2 } });
      const { read, report } = reviewed(root, git(root, 'rev-parse', 'HEAD'));
      expect(read).toEqual([USER]);
      expect(report.changes).toMatchObject([{ path: '/age', after: 2 }]);
    },
  );
});

describe('the base is read whole', () => {
  const nothing = () => undefined;
  const writing = (files) => (root) => write(root, files);

  test.each([
    ['for a new file', nothing, writing({ 'versions/1/1/new.json': {} })],
    ['for a deleted file', nothing, writing({ [USER]: null })],
    [
      'for a moved file',
      nothing,
      (root) => git(root, 'mv', USER, 'versions/1/2/user.json'),
    ],
    [
      'for a new version whose folder is still empty',
      nothing,
      (root) => mkdirSync(join(root, 'versions/1/4')),
    ],
    [
      'for a new executable bit',
      nothing,
      (root) => {
        chmodSync(join(root, USER), 0o755);
        git(root, 'update-index', '--chmod=+x', USER);
      },
    ],
    [
      'beside a file that git ignores',
      nothing,
      writing({ 'versions/1/local.json': {}, [USER]: { age: 2 } }),
    ],
    [
      'when it was broken',
      writing({ [USER]: '{' }),
      writing({ [USER]: { age: 2 } }),
    ],
    [
      "when a link's target outside the tree is edited",
      (root) =>
        symlinkSync('../../shared.json', join(root, 'versions/1/a.json')),
      writing({ 'shared.json': { size: 2 } }),
    ],
  ])('%s', (_, prepare, change) => {
    const root = repository(FILES);
    prepare(root);
    const base = commit(root);
    change(root);

    const { read, report, wholeReport } = reviewed(root, base);
    expect(read).toBeUndefined();
    expect(report.impact).not.toBe('none');
    expect(report).toEqual(wholeReport);
  });

  test('when a version that was a submodule is removed', () => {
    const root = repository(FILES);
    const gitlink = `160000,${git(root, 'rev-parse', 'HEAD')},versions/2`;
    mkdirSync(join(root, 'versions/2'));
    git(root, 'update-index', '--add', '--cacheinfo', gitlink);
    const base = commit(root);
    const head = commit(root, { 'versions/2': null });

    for (const { report } of [
      reviewed(root, base),
      reviewed(root, base, head),
    ]) {
      expect(report.versions.removed).toEqual(['2.0.0']);
    }
  });

  test('when a file stands in place of a folder that git overlooks', () => {
    const root = repository({ ...FILES, 'versions/1/d/e.json': {} });
    git(root, 'update-index', '--skip-worktree', 'versions/1/d/e.json');
    write(root, { 'versions/1/d': null });
    write(root, { 'versions/1/d': 'A file.\n', [USER]: { age: 2 } });

    const { report } = reviewed(root, git(root, 'rev-parse', 'HEAD'));
    expect(report.changes).toContainEqual(
      expect.objectContaining({ path: '/age', after: 2 }),
    );
  });

  test('when a setting changes along with a file', () => {
    const root = repository(FILES);
    const base = git(root, 'rev-parse', 'HEAD');
    write(root, { 'semverist.yml': 'ignore: ["**/raw.txt"]\n', [USER]: {} });

    const { report } = reviewed(root, base);
    expect(report.changes).toContainEqual(
      expect.objectContaining({ attribute: 'raw.txt', kind: 'removed' }),
    );
  });
});
