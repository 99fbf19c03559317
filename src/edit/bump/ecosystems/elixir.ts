import { editorMatching } from '../editors/editor.js';
import { filesNamed, isNamed } from '../read-files.js';
import { SEMVER } from '../spelling.js';
import type { Ecosystem } from './ecosystem.js';

// Matches `@version "1.2.3"`.
const MODULE_ATTRIBUTE = String.raw`^[ \t]*@version +("[^"\n]*")`;
// Matches `version: "1.2.3"` outside a comment.
const PROJECT_KEYWORD = String.raw`^[^#\n]*?\bversion: +("[^"\n]*")`;

export const elixir: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, 'mix.exs'),
  editors: [
    editorMatching(/(?:^|\/)mix\.exs$/, MODULE_ATTRIBUTE, PROJECT_KEYWORD),
  ],
  spellingAt: ({ path }) => (isNamed(path, 'mix.exs') ? SEMVER : undefined),
};
