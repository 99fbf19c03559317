import { blanked, onlyLevelAt } from '../editors/brackets.js';
import {
  agreeingWithFirst,
  type Document,
  type Occurrence,
  versionsMatching,
} from '../editors/editor.js';
import { filesNamed, isNamed } from '../read-files.js';
import type { Ecosystem } from './ecosystem.js';
import { MAVEN } from './maven.js';

const SCRIPT = /\.gradle(?:\.kts)?$/i;
// Matches a comment of either kind that starts its line.
const COMMENT = /^[ \t]*\/\/.*|^[ \t]*\/\*[^]*?\*\//gm;
// Matches `allprojects {` and `subprojects {`.
const SHARED_BLOCK = /^(?:all|sub)projects *\{/gm;
// Matches `version = "1.2.3"`, `version '1.2.3'` and `project.version = "1"`.
const ASSIGNMENT = String.raw`^[ \t]*(?:project\.)?version *[ =] *(["'][^"'\n]*["'])`;

/**
 * The top-level version, or else the version in `allprojects` or `subprojects`.
 * A `version` in any other block is a tool's or a plugin's.
 */
function findInScript({ text }: Document): Occurrence[] {
  const code = text.replace(COMMENT, blanked);
  const findFrom = (offset: number): Occurrence[] =>
    versionsMatching(onlyLevelAt(code, offset), ASSIGNMENT);

  const topLevel = findFrom(0);
  if (topLevel.length > 0) return agreeingWithFirst(text, topLevel);

  const shared = [...code.matchAll(SHARED_BLOCK)].flatMap((opening) =>
    findFrom(opening.index + opening[0].length),
  );
  return agreeingWithFirst(text, shared);
}

export const gradle: Ecosystem = {
  versionFiles: (store, folder) =>
    filesNamed(
      store,
      folder,
      'gradle.properties',
      'build.gradle.kts',
      'build.gradle',
    ),
  editors: [{ handles: SCRIPT, find: findInScript }],
  spellingAt: ({ path }) =>
    SCRIPT.test(path) || isNamed(path, 'gradle.properties') ? MAVEN : undefined,
};
