// Replays real history. Of each commit that edits one file in several versions,
// `port` gets the newest version's edit alone, and what it writes in the others
// is compared with what people wrote. `git merge-file` gets the same task.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { adopt, checkOut, git, NO_CLONES } from '../clones.mjs';
import { check, REPOSITORIES } from './repositories.mjs';
import { scratch, semverist } from './run.mjs';

const COMMITS = 100;
const MOST_WARNED = 0.03;
const MISSED = {
  'kedacore/keda-docs': 'cd786769',
  'jestjs/jest': '60f6375b5',
  'intercom/Intercom-OpenAPI': '99aa66b27',
};

const blob = (root, name) =>
  spawnSync('git', ['cat-file', 'blob', name], {
    cwd: root,
    maxBuffer: Infinity,
  }).stdout;

function locate({ pattern }, path) {
  const [before, after] = pattern.split('{version}');
  const [version, ...rest] = path.slice(before.length).split(after);
  return path.startsWith(before) && rest.length > 0
    ? { version, inner: rest.join(after) }
    : undefined;
}

/**
 * The files that a commit edits in several versions, each as its paths, the
 * newest last.
 */
function editedInSeveral(root, repository, commit, order) {
  const groups = new Map();
  for (const path of git(
    root,
    'diff',
    '--name-only',
    '--no-renames',
    '--diff-filter=M',
    `${commit}^`,
    commit,
  ).split('\n')) {
    const place = locate(repository, path);
    if (place) {
      groups.set(place.inner, [
        ...(groups.get(place.inner) ?? []),
        { path, ...place },
      ]);
    }
  }
  const byAge = (one, other) =>
    order.indexOf(one.version) - order.indexOf(other.version);
  return [...groups.values()]
    .filter((files) => files.length > 1)
    .map((files) => files.sort(byAge));
}

function put(root, path, bytes) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), bytes);
}

/**
 * What `port` makes of each older file, in a repository that has only these
 * files.
 */
function ported(config, files) {
  const root = scratch();
  for (const { path, before } of files) put(root, path, before);
  put(root, 'semverist.json', JSON.stringify(config));
  git(root, 'init', '--quiet');
  git(root, 'add', '.');
  git(root, 'commit', '--quiet', '--message=Before');
  put(root, files.at(-1).path, files.at(-1).after);
  semverist(root, 'port', '--base', 'HEAD', '--to', 'older');
  return files.map(({ path }) => readFileSync(join(root, path)));
}

function mergedByGit(source, target) {
  const root = scratch();
  Object.entries({
    ours: target.before,
    base: source.before,
    theirs: source.after,
  }).forEach(([name, bytes]) => put(root, name, bytes));
  const { status, stdout } = spawnSync(
    'git',
    ['merge-file', '-p', 'ours', 'base', 'theirs'],
    {
      cwd: root,
      maxBuffer: Infinity,
    },
  );
  return status === 0 ? stdout : target.before;
}

function count(tally, result, { before, after }) {
  if (result.equals(after)) tally.same++;
  else if (!result.equals(before)) tally.other++;
  return !result.equals(after) && !result.equals(before);
}

function replayPorts(root, repository, config, commits) {
  const order = check(root, '--base', 'HEAD').versions.all;
  const tallies = {
    files: 0,
    ours: { same: 0, other: 0 },
    git: { same: 0, other: 0 },
    others: [],
  };
  for (const commit of commits) {
    for (const group of editedInSeveral(root, repository, commit, order)) {
      const files = group.map((file) => ({
        ...file,
        before: blob(root, `${commit}^:${file.path}`),
        after: blob(root, `${commit}:${file.path}`),
      }));
      const results = ported(config, files);
      files.slice(0, -1).forEach((file, at) => {
        tallies.files++;
        count(tallies.git, mergedByGit(files.at(-1), file), file);
        if (!count(tallies.ours, results[at], file)) return;
        tallies.others.push(`${commit} ${file.path}`);
        if (process.env.KEEP) {
          put(process.env.KEEP, `${commit}/ours/${file.path}`, results[at]);
          put(process.env.KEEP, `${commit}/people/${file.path}`, file.after);
        }
      });
    }
  }
  return tallies;
}

function warns(root, commit) {
  return check(root, '--base', `${commit}^`, '--head', commit).findings.some(
    ({ rule }) => rule === 'missed-version',
  );
}

export function* port() {
  if (NO_CLONES) return;
  for (const repository of REPOSITORIES.filter(({ name }) => name in MISSED)) {
    const { name, at, pattern } = repository;
    const root = adopt(checkOut(name, at));
    // Only the released copies count, and not a working copy that `init` adds.
    const config = {
      ...parse(readFileSync(join(root, 'semverist.yml'), 'utf8')),
      copies: pattern,
    };
    put(root, 'semverist.yml', JSON.stringify(config));
    const folder = pattern.replace(/[^/]*\{version\}.*/, '');
    const commits = git(
      root,
      'log',
      '--first-parent',
      `-${COMMITS}`,
      '--format=%h',
      at,
      '--',
      folder,
    ).split('\n');
    const {
      files,
      ours,
      git: theirs,
      others,
    } = replayPorts(root, repository, config, commits);
    yield {
      ok: ours.same > theirs.same,
      text: [
        `port, ${name}: ${ours.same} of ${files} files as people wrote them, and ${ours.other} otherwise; git merge-file ${theirs.same} and ${theirs.other}`,
        ...others.map((each) => `       ${each}`),
      ].join('\n'),
    };
    const warned = commits.filter((commit) => warns(root, commit));
    yield {
      ok:
        warns(root, MISSED[name]) &&
        warned.length <= commits.length * MOST_WARNED,
      text: `missed-version, ${name}: on ${warned.length} of ${commits.length} commits (${warned.join(', ')}), and it must be on ${MISSED[name]}`,
    };
  }
}
