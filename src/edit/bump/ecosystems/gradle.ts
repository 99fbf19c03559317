import { editorMatching } from '../editors/editor.js';
import { type Ecosystem, filesNamed, isNamed } from './ecosystem.js';
import { MAVEN } from './maven.js';

const SCRIPT = /\.gradle(?:\.kts)?$/i;

export const gradle: Ecosystem = {
  homes: (store, folder) =>
    filesNamed(store, folder, 'gradle.properties', 'build.gradle.kts', 'build.gradle'),
  // The top-level version, or else that of `allprojects`. A plugin's version never starts its line.
  editors: [
    editorMatching(
      SCRIPT,
      String.raw`^(?:project\.)?version *[ =] *(["'][^"'\n]*["'])`,
      String.raw`^(?:all|sub)projects *\{[^{}]*?^[ \t]+version *[ =] *(["'][^"'\n]*["'])`,
    ),
  ],
  spellingAt: ({ path }) => (SCRIPT.test(path) || isNamed(path, 'gradle.properties') ? MAVEN : undefined),
};
