import { onlyLevelAt } from '../editors/brackets.js';
import {
  agreeing,
  type Document,
  type Spot,
  spotsMatching,
} from '../editors/editor.js';
import { type Ecosystem, filesNamed, isNamed } from './ecosystem.js';
import { MAVEN } from './maven.js';

const SCRIPT = /\.gradle(?:\.kts)?$/i;

const ASSIGNMENT = String.raw`^[ \t]*(?:project\.)?version *[ =] *(["'][^"'\n]*["'])`;

/**
 * The top-level version, or else that of `allprojects`. A `version` in any
 * other block is a tool's or a plugin's.
 */
function findInScript({ text }: Document): Spot[] {
  const code = text.replace(/^[ \t]*\/\/.*|^[ \t]*\/\*[^]*?\*\//gm, (comment) =>
    comment.replace(/./g, ' '),
  );
  const blocks = [...code.matchAll(/^(?:all|sub)projects *\{/gm)].map(
    (match) => match.index + match[0].length,
  );
  const own = spotsMatching(onlyLevelAt(code, 0), ASSIGNMENT);
  const shared = blocks.flatMap((start) =>
    spotsMatching(onlyLevelAt(code, start), ASSIGNMENT),
  );
  return agreeing(text, own.length > 0 ? own : shared);
}

export const gradle: Ecosystem = {
  homes: (store, folder) =>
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
