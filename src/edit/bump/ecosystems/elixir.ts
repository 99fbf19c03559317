import { editorMatching } from '../editors/editor.js';
import { SEMVER } from '../spelling.js';
import { type Ecosystem, filesNamed, isNamed } from './ecosystem.js';

export const elixir: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, 'mix.exs'),
  editors: [
    editorMatching(
      /(?:^|\/)mix\.exs$/,
      String.raw`^[ \t]*@version +("[^"\n]*")`,
      String.raw`^[^#\n]*?\bversion: +("[^"\n]*")`,
    ),
  ],
  spellingAt: ({ path }) => (isNamed(path, 'mix.exs') ? SEMVER : undefined),
};
