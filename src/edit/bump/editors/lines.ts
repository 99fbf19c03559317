import { type Editor, firstOf, spotIn, spotsMatching } from './editor.js';

const PROPERTIES = [
  'version',
  'VERSION_NAME',
  'VERSION',
  'versionName',
  'projectVersion',
];

export const properties: Editor = {
  handles: /\.properties$/i,
  // A line after a backslash goes on with another key's value.
  find: ({ text }) =>
    firstOf(PROPERTIES, (key) =>
      spotsMatching(
        text,
        String.raw`^(?<!\\\r?\n)[ \t]*${key}[ \t]*[=: \t](.*)`,
      ),
    ),
};

/** A file such as VERSION, which holds nothing else. */
export const plain: Editor = {
  handles: /^/,
  find: ({ text }) => spotIn(text, 0, text.length),
};
