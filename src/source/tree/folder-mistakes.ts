// Folders that are read without a fault, but probably not as their author
// meant.

import type { Level } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { quote } from '../../model/words.js';
import { baseName } from '../../store/paths.js';
import type { Store } from '../../store/store.js';
import type { Found } from '../../store/walk.js';
import type { Fault } from '../declaration.js';

const VERSION_WORD =
  /^(?:latest|next|current|stable|unstable|draft|v\d+(?:alpha|beta)\d*)$/i;

function isMissingSubmodule(store: Store, { isEmpty, real }: Found): boolean {
  return isEmpty === true && store.submoduleAt?.(real) !== undefined;
}

/** The message for a folder of content that seems to be meant as a version. */
function mistakenForVersion(
  { name, real }: Found,
  parent: Level,
): string | undefined {
  const target = baseName(real);
  if (target === name && !VERSION_WORD.test(name)) return undefined;
  const isInWholeVersion = parent.numbers.length === 3;
  if (isInWholeVersion || readLevel(name, parent) !== undefined) {
    return undefined;
  }

  const effect =
    'but is read as content, so its files are in every version that it reaches';
  const targetLevel = target === name ? undefined : readLevel(target, parent);
  if (targetLevel !== undefined && targetLevel !== 'bad') {
    return `${quote(name)} links to the level ${quote(target)}, ${effect}. List it under \`ignore\`.`;
  }
  if (!VERSION_WORD.test(name)) return undefined;
  const remedy =
    "A tree's versions are semver's: rename it, list it under `ignore`, or read the folders as `copies`.";
  return `${quote(name)} looks like a version, ${effect}. ${remedy}`;
}

/** `parent` is given when the folder lies directly in that level. */
export function likelyMistakesIn(
  store: Store,
  folder: Found,
  parent: Level | undefined,
  file: string,
): Fault[] {
  if (isMissingSubmodule(store, folder)) {
    const message = `${quote(folder.name)} is a submodule that is not checked out, so its files are in no version. Run \`git submodule update --init\`, or set \`submodules: true\` in \`actions/checkout\`.`;
    return [{ rule: 'missing-submodule', message, file, line: 1 }];
  }

  const message = parent && mistakenForVersion(folder, parent);
  if (message === undefined) return [];
  return [{ rule: 'looks-like-version', message, file, line: 1 }];
}
