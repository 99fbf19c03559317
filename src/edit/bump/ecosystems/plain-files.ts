// The homes of a version that nothing else depends on.

import { editorMatching } from '../editors/editor.js';
import { NUMBERS_ONLY } from '../spelling.js';
import { type Ecosystem, filesNamed } from './ecosystem.js';

const NAMES = [
  ...[
    'VERSION',
    'version.txt',
    'bower.json',
    'CITATION.cff',
    'openapi.yaml',
    'openapi.yml',
    'openapi.json',
  ],
  ...[
    'deno.json',
    'deno.jsonc',
    'jsr.json',
    'Project.toml',
    'gleam.toml',
    'shard.yml',
    'galaxy.yml',
  ],
  ...[
    'version.sbt',
    'build.sbt',
    '*.cabal',
    'DESCRIPTION',
    'meson.build',
    'build.zig.zon',
    '*.podspec',
  ],
];

export const plainFiles: Ecosystem = {
  homes: (store, folder) => filesNamed(store, folder, ...NAMES),
  editors: [
    editorMatching(
      /\.sbt$/,
      String.raw`^(?:ThisBuild *\/ *)?version(?: in ThisBuild)? *:= *("[^"\n]*")`,
      String.raw`^[ \t]+version *:= *("[^"\n]*")`,
    ),
    editorMatching(
      /\.cabal$|(?:^|\/)DESCRIPTION$/,
      String.raw`^[Vv]ersion:(.*)`,
    ),
    editorMatching(
      /(?:^|\/)meson\.build$/,
      String.raw`^project\([^()]*?[\s,]version *: *('[^'\n]*')`,
    ),
    editorMatching(
      /\.podspec$|\.zig\.zon$/,
      String.raw`^[ \t]*\w*\.version\s*= *(["'][^"'\n]*["'])`,
    ),
  ],
  spellingAt: ({ path }) =>
    /\.cabal$|(?:^|\/)DESCRIPTION$/.test(path) ? NUMBERS_ONLY : undefined,
};
