// Makes a JSON or YAML text say another value by editing it. What stays keeps
// its bytes, and what is new is taken from other texts with its own spelling
// and comments.

import { ContentError } from '../errors.js';
import { equal } from '../value/equal.js';
import type { Format } from '../value/parse.js';
import type { Value } from '../value/value.js';
import { withEditedAliasesWrittenOut, withoutAliases } from './aliases.js';
import { headerOf } from './comments.js';
import { canBecome, commentsOfEntry, endOf, textFrom } from './edit-node.js';
import {
  lineEnd,
  marginAt,
  type RewriteOptions,
  type Spot,
  spotAlong,
  spotAt,
  topOf,
} from './spots.js';
import { readWritten, type Written } from './syntax.js';

/** Nothing when the text does not parse, or says anything else. */
export function readBack(
  text: string,
  format: Format,
  wanted: Value,
): Written | undefined {
  try {
    const written = readWritten(text, format);
    return equal(written.value, wanted) ? written : undefined;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

/** A file that loses its last key says `{}`. */
function emptied(top: Spot): string | undefined {
  const { file, node } = top;
  if (node.kind !== 'map') return undefined;
  const entries = node.entries.flatMap((_, at) => spotAt(top, at) ?? []);
  const comments = top.options.keepsComments
    ? entries.flatMap(commentsOfEntry)
    : [];
  return `${file.text.slice(0, node.start)}${[...comments, '{}'].join('\n')}${file.text.slice(endOf(top))}`;
}

/**
 * The comments at the top of the sources go to the top, after those that are
 * there.
 */
function withHeaders(
  text: string,
  { file, node }: Spot,
  sources: readonly Spot[],
): string {
  const alike = sources.filter((source) => source.file.format === file.format);
  const lines = alike
    .flatMap((source) => headerOf(source, spotAt(source, 0)))
    .filter((comment) => !text.includes(comment));
  if (lines.length === 0) return text;
  const own = headerOf(topOf(file), spotAt(topOf(file), 0)).at(-1);
  const at =
    own === undefined
      ? 0
      : lineEnd(text, text.slice(0, node.start).lastIndexOf(own)) + 1;
  return `${text.slice(0, at)}${lines.join('\n')}\n${text.slice(at)}`;
}

/** The comments after the last entry of the sources go to the end. */
function withFooters(
  text: string,
  { file }: Spot,
  sources: readonly Spot[],
): string {
  const lines = sources
    .filter((source) => source.file.format === file.format)
    .flatMap((source) =>
      source.file.text
        .slice(lineEnd(source.file.text, source.node.end))
        .split('\n'),
    )
    .map((line) => line.trim())
    .filter((line) => /^(?:#|\/\/)/.test(line) && !text.includes(line));
  if (lines.length === 0) return text;
  return `${text.replace(/\n?$/, '\n')}${lines.join('\n')}\n`;
}

function endsInBlockScalar({ text, syntax }: Written): boolean {
  let last = syntax;
  for (let entry = last.entries.at(-1); entry; entry = last.entries.at(-1)) {
    last = entry.node;
  }
  return /[|>]/.test(text.charAt(last.start));
}

function edited(
  top: Spot,
  wanted: Value,
  sources: readonly Spot[],
): Written | undefined {
  const { file, options } = top;
  let text = equal(wanted, {}) ? emptied(top) : undefined;
  if (canBecome(top, wanted)) {
    text = textFrom(0, top, wanted, sources) + file.text.slice(endOf(top));
  }
  if (text === undefined) return undefined;
  if (options.areLayers) {
    text = withFooters(withHeaders(text, top, sources), top, sources);
  }
  const result = readBack(text, file.format, wanted);
  // Some readers take a block scalar's last line end for a part of its value
  // only when the file has it.
  const needsLineEnd =
    result &&
    !text.endsWith('\n') &&
    endsInBlockScalar(result) &&
    !endsInBlockScalar(file);
  return needsLineEnd ? readBack(`${text}\n`, file.format, wanted) : result;
}

/**
 * A file, edited so that it says `wanted`. New parts are taken from the first
 * of the `sources` that has them. Nothing when that cannot be done: the result
 * is read back, and must be the wanted value.
 */
export function rewrite(
  file: Written,
  wanted: Value,
  sources: readonly Written[] = [],
  options: RewriteOptions = {},
): Written | undefined {
  const spots = sources.map((source) =>
    topOf(source === file ? source : withoutAliases(source), options),
  );
  return edited(
    topOf(withEditedAliasesWrittenOut(file, wanted), options),
    wanted,
    spots,
  );
}

/**
 * One part of a file as a file of its own. Nothing when it means something else
 * there, as with an alias that leads outside it.
 */
export function cutOut(
  file: Written,
  path: readonly string[],
): Written | undefined {
  const spot = spotAlong(topOf(file), path);
  if (!spot?.entry) return spot && file;
  const { text } = file;
  const { node, entry, value } = spot;
  const isBlock = !node.isFlow && node.kind !== 'leaf';
  const start = isBlock ? lineEnd(text, entry.afterMark) + 1 : node.start;
  const margin = marginAt(text, node.start);
  const lines = text
    .slice(start, endOf(spot))
    .split('\n')
    .map((line) =>
      line.startsWith(margin) ? line.slice(margin.length) : line,
    );
  // The only entry of a file also has what follows it.
  const rest =
    path.length === 1 && file.syntax.entries.length === 1
      ? text.slice(endOf(topOf(file)))
      : '\n';
  return readBack(lines.join('\n') + rest, file.format, value);
}
