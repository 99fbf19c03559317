// The tools that keep the version in one file, with nothing that must follow.

import { editorMatching } from '../editors/editor.js';
import { filesNamed } from '../read-files.js';
import { NUMBERS_ONLY } from '../spelling.js';
import type { Ecosystem } from './ecosystem.js';

const NAMES = [
  'VERSION',
  'version.txt',
  'bower.json',
  'CITATION.cff',
  'openapi.yaml',
  'openapi.yml',
  'openapi.json',
  'deno.json',
  'deno.jsonc',
  'jsr.json',
  'Project.toml',
  'gleam.toml',
  'shard.yml',
  'galaxy.yml',
  'version.sbt',
  'build.sbt',
  '*.cabal',
  'DESCRIPTION',
  'meson.build',
  'build.zig.zon',
  '*.podspec',
];

const sbt = editorMatching(
  /\.sbt$/,
  // `ThisBuild / version := "1.2.3"` at the start of a line.
  String.raw`^(?:ThisBuild *\/ *)?version(?: in ThisBuild)? *:= *("[^"\n]*")`,
  // `version := "1.2.3"`, indented among a project's settings.
  String.raw`^[ \t]+version *:= *("[^"\n]*")`,
);

const cabalOrR = editorMatching(
  /\.cabal$|(?:^|\/)DESCRIPTION$/,
  // `Version: 1.2.3`.
  String.raw`^[Vv]ersion:(.*)`,
);

const meson = editorMatching(
  /(?:^|\/)meson\.build$/,
  // `project('widget', version: '1.2.3'`.
  String.raw`^project\([^()]*?[\s,]version *: *('[^'\n]*')`,
);

const podspecOrZig = editorMatching(
  /\.podspec$|\.zig\.zon$/,
  // `spec.version = '1.2.3'` or `.version = "1.2.3"`.
  String.raw`^[ \t]*\w*\.version\s*= *(["'][^"'\n]*["'])`,
);

export const plainFiles: Ecosystem = {
  versionFiles: (store, folder) => filesNamed(store, folder, ...NAMES),
  editors: [sbt, cabalOrR, meson, podspecOrZig],
  spellingAt: ({ path }) =>
    cabalOrR.handles.test(path) ? NUMBERS_ONLY : undefined,
};
