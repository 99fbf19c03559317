import { createHash } from 'node:crypto';
import type { Identity } from '../review/identity.js';

// A comment is found by its key, which is the source's path. When that path
// changes, the comment that was written for the old one must not stay as it
// was. So a hidden line says which use wrote it, and for what path.

export interface Use {
  /** The same for every run of one use, whatever its path. */
  scope: string;
  path: string;
  /**
   * Whether a comment of this scope for another path can only be an earlier one
   * of this use.
   */
  isAlone: boolean;
  exists: (path: string) => boolean;
  baseKey?: string;
}

const USE_LINE =
  /\n<!-- semverist-use (\w+) ([\w-]*) -->\n<!-- semverist \w+ -->$/;
const LONGEST_PATH = 200;

/**
 * `step` tells the workflow's step from others. Those of a matrix share it, and
 * differ only in their inputs.
 */
export function useOf(
  { keyPath, configuredAt, baseKey, exists }: Identity,
  step: string,
): Use {
  const scope = createHash('sha256')
    .update(configuredAt ?? `step ${step}`)
    .digest('hex')
    .slice(0, 12);
  return {
    scope,
    path: keyPath,
    isAlone: configuredAt !== undefined,
    exists,
    baseKey,
  };
}

export function useLine({ scope, path }: Use): string {
  // A path that is too long to tell counts as the repository's top, which is
  // never gone.
  const told = Buffer.byteLength(path) > LONGEST_PATH ? '' : path;
  return `<!-- semverist-use ${scope} ${Buffer.from(told).toString('base64url')} -->`;
}

/** Whether a comment with another key is one that this use wrote earlier. */
export function isEarlierOf(
  use: Use,
  text: string,
  markerOf: (key: string) => string,
): boolean {
  const [, scope, path = ''] = USE_LINE.exec(text) ?? [];
  // Comments of earlier releases have only their key.
  if (scope === undefined) {
    return (
      use.baseKey !== undefined && text.endsWith(`\n${markerOf(use.baseKey)}`)
    );
  }
  return (
    scope === use.scope &&
    (use.isAlone || !use.exists(Buffer.from(path, 'base64url').toString()))
  );
}
