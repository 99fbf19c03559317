// This folder edits text so that what does not change keeps its bytes. Start
// with `rewrite` below, which gives a JSON or YAML file another value, and
// takes new parts from other files with their spelling and comments.
// syntax-tree.ts says where each value is written, and edit-node.ts makes the
// edits. align.ts lines up two sequences, such as the lines of two plain texts.

import { ContentError } from '../errors.js';
import { equal } from '../value/equal.js';
import type { Format } from '../value/parse.js';
import type { Value } from '../value/value.js';
import { withEditedAliasesWrittenOut, withoutAliases } from './aliases.js';
import { headerOf } from './comments.js';
import { editedTextFrom } from './edit-node.js';
import { commentsOfRemoved } from './entry-comments.js';
import {
  childAt,
  endOf,
  type Fragment,
  fragmentAt,
  isBlock,
  type RewriteOptions,
  rootFragment,
} from './fragments.js';
import { lineEnd, marginAt } from './offsets.js';
import type { Syntax } from './syntax-tree.js';
import { readDataText, type DataText } from './data-text.js';
import { canBecome } from './wanted-entries.js';

/** Reads a text, or gives undefined unless it parses to the wanted value. */
export function readBack(
  text: string,
  format: Format,
  wanted: Value,
): DataText | undefined {
  try {
    const written = readDataText(text, format);
    return equal(written.value, wanted) ? written : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** The text of a file that loses all its keys, with `{}` in their place. */
function emptied(root: Fragment): string {
  const { file, node, options } = root;
  const removed = node.entries.flatMap(
    (_, index) => childAt(root, index) ?? [],
  );
  const comments = options.keepsComments
    ? removed.flatMap(commentsOfRemoved)
    : [];
  const before = file.text.slice(0, node.start);
  const after = file.text.slice(endOf(root));
  return before + [...comments, '{}'].join('\n') + after;
}

/** Adds the comments at the top of the sources below the file's own. */
function withHeaders(
  text: string,
  root: Fragment,
  sources: readonly Fragment[],
): string {
  const missing = sources
    .flatMap(headerOf)
    .filter((comment) => !text.includes(comment));
  if (missing.length === 0) return text;

  let offset = 0;
  const lastComment = headerOf(root).at(-1);
  if (lastComment !== undefined) {
    const start = text.slice(0, root.node.start).lastIndexOf(lastComment);
    offset = lineEnd(text, start) + 1;
  }
  return `${text.slice(0, offset)}${missing.join('\n')}\n${text.slice(offset)}`;
}

/** The comment lines after a file's last entry. */
function footerOf({ file: { text }, node }: Fragment): string[] {
  const lines = text.slice(lineEnd(text, node.end)).split('\n');
  return lines
    .map((line) => line.trim())
    .filter((line) => line.startsWith('#') || line.startsWith('//'));
}

/** Adds the comments at the end of the sources to the end of the text. */
function withFooters(text: string, sources: readonly Fragment[]): string {
  const missing = sources
    .flatMap(footerOf)
    .filter((comment) => !text.includes(comment));
  if (missing.length === 0) return text;
  return `${text.replace(/\n?$/, '\n')}${missing.join('\n')}\n`;
}

function lastNodeIn(node: Syntax): Syntax {
  const entry = node.entries.at(-1);
  return entry ? lastNodeIn(entry.node) : node;
}

function endsInBlockScalar({ text, syntax }: DataText): boolean {
  return /[|>]/.test(text.charAt(lastNodeIn(syntax).start));
}

function editedText(
  root: Fragment,
  wanted: Value,
  sources: readonly Fragment[],
): string | undefined {
  if (canBecome(root, wanted)) {
    const after = root.file.text.slice(endOf(root));
    return editedTextFrom(0, root, wanted, sources) + after;
  }
  const losesAllKeys = root.node.kind === 'map' && equal(wanted, {});
  return losesAllKeys ? emptied(root) : undefined;
}

function editedFile(
  root: Fragment,
  wanted: Value,
  sources: readonly Fragment[],
): DataText | undefined {
  const { file, options } = root;
  let text = editedText(root, wanted, sources);
  if (text === undefined) return undefined;

  if (options.sourcesAreLayers) {
    const sameFormat = sources.filter(
      (source) => source.file.format === file.format,
    );
    text = withHeaders(text, root, sameFormat);
    text = withFooters(text, sameFormat);
  }

  const result = readBack(text, file.format, wanted);
  if (!result || text.endsWith('\n')) return result;
  // Some parsers end a block scalar's value with a line end only if the file
  // has one, so a block scalar that is newly last must get it.
  const needsLineEnd = endsInBlockScalar(result) && !endsInBlockScalar(file);
  return needsLineEnd ? readBack(`${text}\n`, file.format, wanted) : result;
}

/**
 * Edits a file so that its value is `wanted`. A new part is taken from the
 * first of the `sources` that has it. The edited text is parsed again, and the
 * result is undefined unless it has the wanted value.
 */
export function rewrite(
  file: DataText,
  wanted: Value,
  sources: readonly DataText[] = [],
  options: RewriteOptions = {},
): DataText | undefined {
  const sourceRoots = sources.map((source) =>
    rootFragment(source === file ? source : withoutAliases(source), options),
  );
  const editable = withEditedAliasesWrittenOut(file, wanted);
  return editedFile(rootFragment(editable, options), wanted, sourceRoots);
}

/**
 * The value at a path as a file of its own. The result is undefined when that
 * text would mean something else, as with an alias whose anchor is left behind.
 */
export function cutOut(
  file: DataText,
  path: readonly string[],
): DataText | undefined {
  const root = rootFragment(file);
  const fragment = fragmentAt(root, path);
  if (!fragment) return undefined;
  const { node, entry, value } = fragment;
  if (!entry) return file;

  const { text } = file;
  const start = isBlock(node) ? lineEnd(text, entry.afterMark) + 1 : node.start;
  const margin = marginAt(text, node.start);
  const lines = text
    .slice(start, endOf(fragment))
    .split('\n')
    .map((line) =>
      line.startsWith(margin) ? line.slice(margin.length) : line,
    );

  // What follows a file's only entry, such as a comment, belongs to that entry.
  const isOnlyEntry = path.length === 1 && root.node.entries.length === 1;
  const rest = isOnlyEntry ? text.slice(endOf(root)) : '\n';
  return readBack(lines.join('\n') + rest, file.format, value);
}
