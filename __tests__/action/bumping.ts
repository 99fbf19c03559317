import { git } from '../support/files.js';
import { eventOf, host } from '../support/github/events.js';

export const user = (fields) => ({
  'versions/1/user.json': { name: 'x', ...fields },
});
export const manifest = (version) => ({
  'package.json': `{\n\t"version": "${version}"\n}`,
});

/** A repository at 1.4.2 whose token may write. */
export async function writable(files = {}) {
  const hosted = await host({ ...user({}), ...manifest('1.4.2'), ...files });
  hosted.github.permissions.contents = 'write';
  const ask = (...args) => git(hosted.github.bare, ...args);
  const versionOn = (ref) =>
    JSON.parse(ask('show', `${ref}:package.json`)).version;
  return { hosted, github: hosted.github, ask, versionOn };
}

/** The inputs that bump, commit, tag and release. */
export const releasing = (more = {}) => ({
  with: { bump: 'auto', commit: 'true', tag: 'true', release: 'true', ...more },
});

export const pushed = (before, after) =>
  eventOf('push', after, 'refs/heads/main', { before, after });

export const writes = ({ calls }) =>
  calls.filter((route) => !route.startsWith('GET'));

/**
 * Merges a branch of the server into main, and gives the event of that push.
 */
export function merge({ hosted, github, ask }, branch) {
  const before = ask('rev-parse', 'main');
  git(
    hosted.author,
    'fetch',
    '--quiet',
    github.bare,
    '+refs/heads/*:refs/remotes/server/*',
  );
  git(hosted.author, 'checkout', '--quiet', '-B', 'main', before);
  git(
    hosted.author,
    'merge',
    '--quiet',
    '--no-ff',
    '--no-edit',
    `server/${branch}`,
  );
  git(hosted.author, 'push', '--quiet', github.bare, 'main');
  for (const pull of github.pulls) pull.state = 'closed';
  return pushed(before, ask('rev-parse', 'main'));
}
