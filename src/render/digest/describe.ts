// A change in a few words.

import { fromPointer } from '../../model/value/pointer.js';
import { printJson } from '../../model/value/print.js';
import {
  isBytes,
  isObject,
  typeOf,
  type Value,
} from '../../model/value/value.js';
import { listOf, plural, printable, shorten } from '../../model/words.js';
import type { Change } from '../../review/diff/change.js';
import { diffLines, INEXACT } from '../../review/diff/lines.js';
import {
  brief,
  contrast,
  type Excerpt,
  lineContrasts,
  lineEdits,
  type Marker,
  pathExcerpt,
  valueExcerpt,
} from './excerpts.js';
import type { Row } from './rows.js';

const MOST_CONTRASTS = 2;
const LINE_WIDTH = 100;
const MOST_ITEMS = 5;

function describeText(diff: string, mark: Marker): Excerpt {
  if (diff.endsWith(INEXACT)) {
    return { text: 'many lines changed', isWhole: false };
  }
  const edits = lineEdits(diff);
  const contrasts = lineContrasts(edits);
  if (contrasts && contrasts.length > 0 && contrasts.length <= MOST_CONTRASTS) {
    if (contrasts.every(({ before, after }) => before === after)) {
      return { text: 'the last line end changed', isWhole: true };
    }
    const text = contrasts
      .map(({ before, after }) => `${mark(before)} → ${mark(after)}`)
      .join('; ');
    return { text, isWhole: contrasts.every(({ isWhole }) => isWhole) };
  }
  const added = edits.flatMap((edit) => edit.added);
  const removed = edits.flatMap((edit) => edit.removed);
  const written = [...added, ...removed]
    .map((line) => line.trim())
    .filter((line) => line !== '');
  // A bracket or a comment's opening says nothing of the edit.
  const first =
    written.find((line) => /[\p{L}\p{N}]/u.test(line)) ?? written[0] ?? '';
  if (added.length > 0 && removed.length > 0) {
    const [rewritten] = edits.flatMap((edit) => lineContrasts([edit]) ?? []);
    const sample = rewritten
      ? `${mark(rewritten.before)} → ${mark(rewritten.after)}`
      : mark(shorten(first, LINE_WIDTH));
    return {
      text: `${plural(added.length, 'line')} added, ${removed.length.toLocaleString('en')} removed, such as ${sample}`,
      isWhole: false,
    };
  }
  const verb = added.length > 0 ? 'added' : 'removed';
  if (written.length === 1) {
    return {
      text: `${verb} ${mark(shorten(first, LINE_WIDTH))}`,
      isWhole: first.length <= LINE_WIDTH,
    };
  }
  const count = `${plural(added.length + removed.length, 'line')} ${verb}`;
  return written.length === 0
    ? { text: `${count}, all blank`, isWhole: true }
    : { text: `${count}: ${mark(shorten(first, LINE_WIDTH))}`, isWhole: false };
}

function describeValues(
  { path, before = null, after = null, respelled, reordered }: Change,
  mark: Marker,
): Excerpt {
  const place = path === '' ? '' : `${mark(pathExcerpt(path))}: `;
  if (respelled) {
    return {
      text: `${place}${mark(respelled.before)} → ${mark(respelled.after)}`,
      isWhole: true,
    };
  }
  if (reordered) {
    return { text: `${place}the items are in another order`, isWhole: true };
  }
  if (isBytes(before) || isBytes(after)) {
    return {
      text: `${mark(brief(before))} → ${mark(brief(after))}`,
      isWhole: true,
    };
  }
  const texts = contrast(printJson(before, ''), printJson(after, ''));
  if (typeOf(before) === typeOf(after)) {
    return {
      text: `${place}${mark(texts.before)} → ${mark(texts.after)}`,
      isWhole: texts.isWhole,
    };
  }
  const [earlier, later] = [valueExcerpt(before), valueExcerpt(after)];
  return {
    text: `${place}${mark(earlier.text)} → ${mark(later.text)}`,
    isWhole: earlier.isWhole && later.isWhole,
  };
}

/**
 * A whole new or deleted file counts as shown, since its content would only
 * repeat git's diff.
 */
export function describeChange(
  change: Change,
  mark: Marker,
  noun = 'attribute',
): Excerpt {
  const {
    path,
    kind,
    before = null,
    after = null,
    diff,
    executable,
    renamedFrom,
  } = change;
  if (executable !== undefined) {
    return {
      text: executable ? 'now executable' : 'no longer executable',
      isWhole: true,
    };
  }
  if (renamedFrom !== undefined) {
    return { text: `renamed from ${mark(renamedFrom)}`, isWhole: true };
  }
  if (kind === 'changed') {
    return diff === undefined
      ? describeValues(change, mark)
      : describeText(diff, mark);
  }
  if (path === '') {
    return {
      text: `${kind === 'added' ? 'new' : 'removed'} ${noun}`,
      isWhole: true,
    };
  }
  const value = valueExcerpt(kind === 'added' ? after : before);
  if (isListItem(change)) {
    const list = mark(pathExcerpt(parentPointer(path)) || '/');
    return {
      ...value,
      text: `${kind} ${mark(value.text)} ${kind === 'added' ? 'to' : 'from'} ${list}`,
    };
  }
  if (kind === 'removed') {
    return {
      text: `removed ${mark(pathExcerpt(path))}`,
      isWhole: value.isWhole,
    };
  }
  return {
    ...value,
    text: `added ${mark(pathExcerpt(path))}: ${mark(value.text)}`,
  };
}

export function parentPointer(pointer: string): string {
  return pointer.slice(0, pointer.lastIndexOf('/'));
}

/**
 * A key such as a status code is a number too, but no list of a schema or a
 * configuration is that long.
 */
export function isListItem({
  path,
  before,
  after,
  respelled,
  reordered,
}: Change): boolean {
  if (respelled || reordered) return false;
  const isPlain = !isObject(before ?? after);
  return /\/\d{1,2}$/.test(path) || (/\/\d+$/.test(path) && isPlain);
}

/** What one list loses and gains. */
function describeItems(parts: readonly Change[], mark: Marker): Excerpt {
  const excerptsOf = (values: (Value | undefined)[]): Excerpt[] =>
    values.filter((value) => value !== undefined).map(valueExcerpt);
  const sides = {
    loses: excerptsOf(parts.map(({ before }) => before)),
    gains: excerptsOf(parts.map(({ after }) => after)),
  };
  const clauses = Object.entries(sides)
    .filter(([, items]) => items.length > 0)
    .map(
      ([verb, items]) =>
        `${verb} ${listOf(
          items.map(({ text }) => mark(text)),
          MOST_ITEMS,
        )}`,
    );
  const isWhole = Object.values(sides).every(
    (items) =>
      items.length <= MOST_ITEMS && items.every((item) => item.isWhole),
  );
  return {
    text: `${mark(pathExcerpt(parentPointer(parts[0]?.path ?? '')) || '/')} ${clauses.join('; ')}`,
    isWhole,
  };
}

export function describeRow(
  row: Row,
  mark: Marker,
  areCopies: boolean,
): Excerpt {
  const { text, isWhole } = describeEdit(row, mark, areCopies);
  const { by, rows = [] } = row.gathered ?? {};
  if (by === 'verdict') {
    return {
      text: `${text}, and ${plural(rows.length - 1, 'more edit')}`,
      isWhole,
    };
  }
  if (by === 'prose') {
    return {
      text: `${text}, and ${plural(rows.length - 1, 'more edit')} of descriptions or examples`,
      isWhole,
    };
  }
  if (by === 'edit') {
    return {
      text: `${text}, also in ${plural(rows.length - 1, 'more place')}`,
      isWhole,
    };
  }
  return { text, isWhole };
}

function describeEdit(
  { parts, form, attributes }: Row,
  mark: Marker,
  areCopies: boolean,
): Excerpt {
  const [first, second] = parts as [Change, Change];
  if (form === 'items') return describeItems(parts, mark);
  if (form === 'renamed' && first.path === '') {
    return { text: `renamed from ${mark(first.attribute)}`, isWhole: true };
  }
  if (form === 'renamed') {
    const key = fromPointer(second.path).at(-1) ?? '';
    return {
      text: `renamed ${mark(pathExcerpt(first.path))} to ${mark(key)}`,
      isWhole: true,
    };
  }
  const noun = areCopies ? 'file' : 'attribute';
  return describeChange(first, mark, attributes.length > 1 ? `${noun}s` : noun);
}

/** A change as the lines of a diff, safe to print. */
export function diffLinesOf({ before, after, diff }: Change): string[] {
  const linesOf = (sign: string, value?: Value): string[] => {
    if (value === undefined) return [];
    const text = isBytes(value) ? brief(value) : printJson(value);
    return text.split('\n').map((line) => sign + line);
  };
  const areTexts =
    typeof before === 'string' &&
    typeof after === 'string' &&
    `${before}${after}`.includes('\n');
  const unified =
    diff ?? (areTexts ? diffLines(`${before}\n`, `${after}\n`) : undefined);
  const lines = unified?.split('\n') ?? [
    ...linesOf('- ', before),
    ...linesOf('+ ', after),
  ];
  return lines.map((line) => printable(line.replaceAll('\t', '    ')));
}
