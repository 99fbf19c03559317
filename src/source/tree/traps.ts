// Folders that are read without a fault, but hardly as their author meant.

import type { Level } from '../../model/version/level.js';
import { readLevel } from '../../model/version/spelling.js';
import { quote } from '../../model/words.js';
import type { Store } from '../../store/store.js';
import type { Found } from '../../store/walk.js';
import type { Fault } from '../declaration.js';

const VERSION_WORD =
  /^(?:latest|next|current|stable|unstable|draft|v\d+(?:alpha|beta)\d*)$/i;

/** `level` is given when the folder lies directly in that level. */
export function trapsOfFolder(
  store: Store,
  { name, real }: Found,
  level: Level | undefined,
  file: string,
): Fault[] {
  const place = { file, line: 1 };
  if (
    store.list(real).length === 0 &&
    store.submoduleAt?.(real) !== undefined
  ) {
    const message = `${quote(name)} is a submodule that is not checked out, so its files are in no version. Run \`git submodule update --init\`, or set \`submodules: true\` in \`actions/checkout\`.`;
    return [{ rule: 'missing-submodule', message, ...place }];
  }
  if (
    !level ||
    level.numbers.length === 3 ||
    readLevel(name, level) !== undefined
  ) {
    return [];
  }
  const target = real.slice(real.lastIndexOf('/') + 1);
  const linksToLevel =
    target !== name && typeof readLevel(target, level) === 'object';
  if (!linksToLevel && !VERSION_WORD.test(name)) return [];
  const cause = linksToLevel
    ? `links to the level ${quote(target)}`
    : 'looks like a version';
  const remedy = linksToLevel
    ? 'List it under `ignore`.'
    : "A tree's versions are semver's: rename it, list it under `ignore`, or read the folders as `copies`.";
  const message = `${quote(name)} ${cause}, but is read as content, so its files are in every version that it reaches. ${remedy}`;
  return [{ rule: 'looks-like-version', message, ...place }];
}
