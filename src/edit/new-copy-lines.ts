// When a version is copied, some lines that have its name should get the new
// name, like `version: 1.2`. Others should not, like `added in 1.2`.

import { ContentError } from '../model/errors.js';
import { tryDecode } from '../model/value/decode.js';
import { renamingToNew, tellsHistory } from '../model/version/own-name.js';
import type { Layer } from '../source/compose/layer.js';
import { resolveInside } from '../store/links.js';
import { parentOf, pathFrom } from '../store/paths.js';
import type { Store } from '../store/store.js';

/**
 * `follows` and `stays` are what the line did between the last two versions.
 * `likely` and `unlikely` are guesses from its words that it should follow.
 */
export type Evidence = 'follows' | 'stays' | 'likely' | 'unlikely';

// Matches the lines with the version of something else, which is often 1.0 or
// v1 too: `<?xml version="1.0"`, `apiVersion: v1`, `HTTP/1.1` or `react@^1.2`.
const FOREIGN_VERSION =
  /<\?xml|^\W*(?:openapi|swagger|asyncapi|\$schema|apiVersion|import|from)\b|\bk8s\.io\b|\b(?:HTTP|TLS|SSL|Apache|license)|\w@[\^~]?\d/i;
// Matches the lines that give a limit, a size or a choice: `maximum: 2`,
// `enum: [1, 2]` or `width="1.5"`.
const QUANTITY =
  /^\s*(?:["']?[\w.-]+["']?\s*[:=]\s*)?(?:-?[\d.]+|\[[^\]]*,[^\]]*\]),?\s*$|\w="[\d.]+"/;
// Matches `$ref: "../user.json#`, but no URL. The group is the path.
const FILE_REFERENCE = /\$ref["']?\s*:\s*["']?([^#"'\s:]+)(?:[#"'\s]|$)/;

function linesOf(layer: Layer | undefined): string[] {
  const bytes = layer?.content.bytes;
  if (!bytes) return [];
  return tryDecode(bytes)?.text.split('\n') ?? [];
}

function guessFromWords(line: string): Evidence {
  const isQuantity = QUANTITY.test(line) && !/version/i.test(line);
  const isAboutSomethingElse =
    tellsHistory(line) || FOREIGN_VERSION.test(line) || isQuantity;
  return isAboutSomethingElse ? 'unlikely' : 'likely';
}

/**
 * Makes a function that tells whether a line of a copied file should become
 * `renamed`. `earlier` is that file in the version before the copied version.
 */
export function evidenceFrom(
  earlier: Layer | undefined,
  newName: string,
): (line: string, renamed: string) => Evidence {
  const earlierLines = linesOf(earlier);
  const rename = renamingToNew(earlier?.level.key ?? '', newName);
  const unchanged = new Set(earlierLines);
  // `1.0.5` in 1.0 and `1.1.3` in 1.1 are the same line, since both would
  // become `1.2.0` in 1.2.
  const followed = new Set(
    earlierLines
      .map((line) => rename(line))
      .filter((line) => !unchanged.has(line)),
  );

  return (line, renamed) => {
    if (unchanged.has(line)) return 'stays';
    if (followed.has(renamed)) return 'follows';
    return guessFromWords(line);
  };
}

/**
 * Whether a line of a file has a relative `$ref` to a file that neither exists
 * nor is among the planned files.
 */
export function hasBrokenReference(
  store: Store,
  line: string,
  file: string,
  planned: ReadonlySet<string>,
): boolean {
  const path = FILE_REFERENCE.exec(line)?.[1];
  if (path === undefined) return false;

  const target = pathFrom(parentOf(file), path);
  if (planned.has(target)) return false;
  try {
    return store.kind(resolveInside(store, target)) === undefined;
  } catch (error) {
    if (error instanceof ContentError) return true;
    throw error;
  }
}
