// A comment is found by its key, which by default is the source's path. When a
// pull request moves the source from `api/` to `spec/`, the key changes, and
// the comment for `api/` would stay behind with its old text. So each comment
// also has a hidden line with its origin: which use of the action wrote it, and
// for which path.

import { createHash } from 'node:crypto';
import type { Identity } from '../review/identity.js';
import { type Comment, hasMarker, textOf } from './own-comments.js';

export interface CommentOrigin {
  /** Names one use of the action, and stays the same when its path changes. */
  scope: string;
  path: string;
  /**
   * Whether no other use can have this scope. The jobs of a matrix do share
   * one, because they are the same step with different inputs.
   */
  isScopeUnique: boolean;
  pathExists: (path: string) => boolean;
  /** The key that the comment has in the pull request's base. */
  baseKey?: string;
}

const ORIGIN_LINE =
  /\n<!-- semverist-use (\w+) ([\w-]*) -->\n<!-- semverist \w+ -->$/;
const SCOPE_DIGITS = 12;
const LONGEST_PATH_BYTES = 200;

/** `stepId` tells one step of the repository's workflows from the others. */
export function originOf(identity: Identity, stepId: string): CommentOrigin {
  const { keyPath, configuredAt, baseKey, exists } = identity;
  const hash = createHash('sha256')
    .update(configuredAt ?? `step ${stepId}`)
    .digest('hex');

  return {
    scope: hash.slice(0, SCOPE_DIGITS),
    path: keyPath,
    isScopeUnique: configuredAt !== undefined,
    pathExists: exists,
    baseKey,
  };
}

export function originLine({ scope, path }: CommentOrigin): string {
  // A path that is too long for the line is recorded as the top of the
  // repository, which always exists.
  const recorded = Buffer.byteLength(path) > LONGEST_PATH_BYTES ? '' : path;
  const encoded = Buffer.from(recorded).toString('base64url');
  return `<!-- semverist-use ${scope} ${encoded} -->`;
}

/** Whether the same use wrote a comment earlier, under another key. */
export function hasOrigin(comment: Comment, origin: CommentOrigin): boolean {
  const match = ORIGIN_LINE.exec(textOf(comment));
  if (!match) {
    // A comment without the line can be known only by its key.
    return origin.baseKey !== undefined && hasMarker(comment, origin.baseKey);
  }

  const [, scope, encodedPath = ''] = match;
  if (scope !== origin.scope) return false;
  if (origin.isScopeUnique) return true;

  // While its path exists, the comment may belong to another job of a matrix.
  return !origin.pathExists(Buffer.from(encodedPath, 'base64url').toString());
}
