// What every part of a comment is rendered with, and the links and advice that
// are made from it.

import type { Cause } from '../../review/diff/change.js';
import type { Digest } from '../digest/digest.js';
import { code, urlPath } from '../markup.js';
import { portCommand } from '../port-command.js';

export interface Links {
  /** Such as `https://github.com/owner/name`. */
  repository: string;
  /** The commits whose files were read. */
  head: string;
  base?: string;
}

export interface Context {
  digest: Digest;
  links?: Links;
  /** The base to suggest for `semverist port`, such as `origin/main`. */
  baseRef?: string;
  /** Whether the action runs, so that a label can start `port`. */
  takesLabels?: boolean;
}

// GitHub renders these files, and shows their lines only with `?plain=1`.
const RENDERED_FILE = /\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i;

/** Links a label to a line of a file, if the file's commit is known. */
export function linkToLine(
  label: string,
  { file, line, inBase }: Cause,
  { links }: Context,
): string {
  if (!links) return label;
  const commit = inBase ? links.base : links.head;
  if (!commit) return label;

  const url = `${links.repository}/blob/${commit}/${urlPath(file)}`;
  const query = RENDERED_FILE.test(file) ? '?plain=1' : '';
  return `[${label}](${url}${query}#L${line})`;
}

export function placeLink(place: Cause, context: Context): string {
  return linkToLine(code(`${place.file}:${place.line}`), place, context);
}

export function portAdvice(to: string, context: Context): string {
  const advice = `run ${code(portCommand(to, context.baseRef))}`;
  if (!context.takesLabels) return advice;
  return `${advice}, or add the label ${code(`port:${to}`)}`;
}
