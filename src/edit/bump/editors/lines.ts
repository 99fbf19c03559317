// The editors of `.properties` files, and of files that are only a version.

import {
  type Editor,
  firstOf,
  versionBetween,
  versionsMatching,
} from './editor.js';

const VERSION_KEYS = [
  'version',
  'VERSION_NAME',
  'VERSION',
  'versionName',
  'projectVersion',
];

/**
 * Matches `key=1.2.3`, `key: 1.2.3` and `key 1.2.3`. A line after a backslash
 * does not count, because it continues the value of another key.
 */
function assignmentOf(key: string): string {
  return String.raw`^(?<!\\\r?\n)[ \t]*${key}[ \t]*[=: \t](.*)`;
}

export const properties: Editor = {
  handles: /\.properties$/i,
  find: ({ text }) =>
    firstOf(VERSION_KEYS, (key) => versionsMatching(text, assignmentOf(key))),
};

/** Takes any file for one like VERSION, which holds nothing else. */
export const plain: Editor = {
  handles: /^/,
  find: ({ text }) => versionBetween(text, 0, text.length),
};
