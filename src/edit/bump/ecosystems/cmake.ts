import { editorMatching } from '../editors/editor.js';
import { filesNamed, isNamed } from '../read-files.js';
import { NUMBERS_ONLY } from '../spelling.js';
import type { Ecosystem } from './ecosystem.js';

// Matches `project(widget VERSION `, up to where the version starts.
const PROJECT_CALL = String.raw`^[ \t]*(?:project|PROJECT)\s*\((?:"[^"]*"|[^()"])*?\sVERSION\s+"?`;
const PROJECT_VERSION = String.raw`${PROJECT_CALL}([\d.]+)`;
// `(?![^])` is the end of the text, since `$` would match at any line's end.
const ENDS_IN_PROJECT_CALL = new RegExp(`${PROJECT_CALL}(?![^])`, 'm');

export const cmake: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, 'CMakeLists.txt'),
  editors: [editorMatching(/(?:^|\/)CMakeLists\.txt$/, PROJECT_VERSION)],
  spellingAt({ path, text }, { start }) {
    const isProjectVersion =
      isNamed(path, 'CMakeLists.txt') &&
      ENDS_IN_PROJECT_CALL.test(text.slice(0, start));
    return isProjectVersion ? NUMBERS_ONLY : undefined;
  },
};
