import { commit, repository, semverist, write } from './files.js';

/** A repository whose first commit has these files, watched under a pattern. */
export function watched(copies, files, settings = {}) {
  return repository({ ...files, 'semverist.json': { copies, ...settings } });
}

/** The JSON report of a command, with its exit code. */
export function reportOf(root, ...args) {
  const { status, stdout, stderr } = semverist(
    root,
    ...args,
    '--format',
    'json',
  );
  if (stdout === '') throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}

/** The report on some edits of the work tree. */
export function afterEdits(root, edits) {
  return reportOf(write(root, edits), 'check', '--base', 'HEAD');
}

/** The report on a commit of some edits, read from git's objects. */
export function afterCommit(root, edits) {
  commit(root, edits);
  return reportOf(root, 'check', '--base', 'HEAD^', '--head', 'HEAD');
}

export const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

export const schema = (properties, more = {}) => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  type: 'object',
  properties,
  ...more,
});
