import { git } from '../support/files.js';
import { host } from '../support/github/events.js';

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
