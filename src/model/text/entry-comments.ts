// The comments around an entry, and where they go when the entry is moved,
// replaced or removed.

import { commentsAbove, commentsIn } from './comments.js';
import { childAt, type Fragment, isBlock } from './fragments.js';
import { entryMargin } from './indentation.js';
import type { WantedEntry } from './wanted-entries.js';

/** An entry as text, with its comments kept apart. */
export interface EntryText {
  /** The comments and blank lines above the entry, each with its line end. */
  leading: string;
  /** The key or dash, and the value. */
  body: string;
  /** The comment after the entry on its last line. */
  trailing: string;
}

const TRAILING_IN_BLOCK = /[^\n]*/y;
// Between brackets, a comma may stand before the comment.
const TRAILING_IN_FLOW =
  /(?:[ \t]*,)?([ \t]*(?:\/\/|#)[^\n]*|[ \t]*\/\*[^\n]*\*\/[ \t]*(?=\n))/y;

// A line such as `key:` or `key: |-`, whose value starts on the next line.
const ENDS_BEFORE_VALUE = /(?::|[|>][-+\d]*)$/;

/** The comment after an entry on its last line, with the blanks before it. */
export function trailingComment({ file, node, parent }: Fragment): string {
  // The comment on a block's last line belongs to the block's last entry.
  if (isBlock(node)) return '';
  const pattern = parent?.isFlow ? TRAILING_IN_FLOW : TRAILING_IN_BLOCK;
  pattern.lastIndex = node.end;
  return pattern.exec(file.text)?.at(-1) ?? '';
}

/** The whole lines between an entry and the previous entry. */
export function leadingLines({ file, entry, previousEnd }: Fragment): string {
  const between = file.text.slice(previousEnd, entry?.start);
  return between.slice(
    between.indexOf('\n') + 1,
    between.lastIndexOf('\n') + 1,
  );
}

function asLeadingLines(comments: readonly string[], parent: Fragment): string {
  return comments
    .map((comment) => `${entryMargin(parent)}${comment}\n`)
    .join('');
}

/**
 * The comment lines that a declaration has above an entry, except those that
 * the edited file already has.
 */
export function declaredComments(
  source: Fragment | undefined,
  parent: Fragment,
): string {
  const { file, options } = parent;
  if (!options.sourcesAreLayers || source?.file.format !== file.format) {
    return '';
  }
  const missing = commentsAbove(source).filter(
    (comment) => !file.text.includes(comment),
  );
  return asLeadingLines(missing, parent);
}

/**
 * Keeps the comment that stood after a replaced value. It stays on the key's
 * line where it can, and otherwise goes above. A new value of one line that
 * brings its own comment drops the old comment.
 */
export function withOldTrailingComment(
  text: EntryText,
  replaced: Fragment,
  parent: Fragment,
): EntryText {
  const { leading, body, trailing } = text;
  const comment = trailingComment(replaced);
  if (!body.includes('\n')) return { ...text, trailing: trailing || comment };
  if (comment.trim() === '') return text;

  const keyLine = body.slice(0, body.indexOf('\n'));
  if (!parent.node.isFlow && ENDS_BEFORE_VALUE.test(keyLine)) {
    return { ...text, body: keyLine + comment + body.slice(keyLine.length) };
  }
  const above = asLeadingLines([comment.trim()], parent);
  return { ...text, leading: leading + above };
}

/** The comments above, in and after an entry that is to be removed. */
export function commentsOfRemoved(fragment: Fragment): string[] {
  const { file, entry, node } = fragment;
  const above = leadingLines(fragment).split('\n');
  const inside = commentsIn(file, entry?.afterMark, node.end, node).map(
    (comment) => comment.text,
  );

  // The `# seconds` of `timeout: 5 # seconds` would seem to be about the next
  // entry if it stood alone. So the whole line stays, commented out.
  const body = file.text.slice(entry?.start, node.end);
  const trailing = trailingComment(fragment);
  const keepsLine =
    trailing.trim() !== '' && file.format === 'yaml' && !body.includes('\n');
  const after = keepsLine ? `# ${body}${trailing}` : trailing;

  return [...above, ...inside, after]
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

/**
 * Puts the comments of each removed entry above the next entry that stays, by
 * changing `texts`, which has one text for each of `entries`. Returns the
 * comment lines that are left for the end of the collection.
 */
export function moveCommentsOfRemoved(
  parent: Fragment,
  entries: readonly WantedEntry[],
  texts: readonly EntryText[],
): string {
  const kept = new Map(
    entries.map(({ existing }, index) => [existing?.entry, texts[index]]),
  );
  let waiting: string[] = [];
  for (const [index, entry] of parent.node.entries.entries()) {
    const text = kept.get(entry);
    if (text) {
      text.leading = asLeadingLines(waiting, parent) + text.leading;
      waiting = [];
    } else {
      const removed = childAt(parent, index);
      if (removed) waiting.push(...commentsOfRemoved(removed));
    }
  }
  return asLeadingLines(waiting, parent);
}
