import { editorMatching } from '../editors/editor.js';
import { NUMBERS_ONLY } from '../spelling.js';
import { type Ecosystem, filesNamed, isNamed } from './ecosystem.js';

const PROJECT_VERSION = String.raw`^[ \t]*(?:project|PROJECT)\s*\((?:"[^"]*"|[^()"])*?\sVERSION\s+"?`;

export const cmake: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'CMakeLists.txt'),
  editors: [
    editorMatching(
      /(?:^|\/)CMakeLists\.txt$/,
      String.raw`${PROJECT_VERSION}([\d.]+)`,
    ),
  ],
  spellingAt({ path, text }, { start }) {
    const isOfProject =
      isNamed(path, 'CMakeLists.txt') &&
      new RegExp(`${PROJECT_VERSION}(?![^])`, 'm').test(text.slice(0, start));
    return isOfProject ? NUMBERS_ONLY : undefined;
  },
};
