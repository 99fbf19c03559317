// A change, or a row of changes, in a few words.

import { fromPointer } from '../../model/value/pointer.js';
import { isBytes, typeOf, type Value } from '../../model/value/value.js';
import { listOf, plural } from '../../model/words.js';
import type { Change } from '../../review/diff/change.js';
import type { Marker } from '../markup.js';
import { isListItem, parentPointer } from './change-shape.js';
import { contrast } from './contrast.js';
import { describeTextEdit, fromTo } from './describe-text.js';
import {
  complete,
  type Excerpt,
  oneLineJson,
  pathExcerpt,
  valueExcerpt,
} from './excerpts.js';
import type { Row } from './rows.js';

const MOST_LIST_ITEMS = 5;

/**
 * The manual speaks of the attributes of a tree, and of the files of copies.
 */
export function attributeNoun(areCopies: boolean): string {
  return areCopies ? 'file' : 'attribute';
}

/** The path of the list that holds an item. */
function listPath(itemPath: string): string {
  return pathExcerpt(parentPointer(itemPath)) || '/';
}

function describeNewValue(change: Change, mark: Marker): Excerpt {
  const { path, before = null, after = null, respelled, reordered } = change;
  const place = path === '' ? '' : `${mark(pathExcerpt(path))}: `;
  if (respelled) return complete(place + fromTo(respelled, mark));
  if (reordered) return complete(`${place}the items are in another order`);

  const hasBytes = isBytes(before) || isBytes(after);
  if (!hasBytes && typeOf(before) === typeOf(after)) {
    const texts = contrast(oneLineJson(before), oneLineJson(after));
    return { text: place + fromTo(texts, mark), isComplete: texts.isComplete };
  }

  const earlier = valueExcerpt(before);
  const later = valueExcerpt(after);
  const text = fromTo({ before: earlier.text, after: later.text }, mark);
  if (hasBytes) return complete(text);
  return {
    text: place + text,
    isComplete: earlier.isComplete && later.isComplete,
  };
}

function describeAddedOrRemoved(change: Change, mark: Marker): Excerpt {
  const { path, kind, before = null, after = null } = change;
  const isAdded = kind === 'added';
  const { text, isComplete } = valueExcerpt(isAdded ? after : before);

  if (isListItem(change)) {
    const where = `${isAdded ? 'to' : 'from'} ${mark(listPath(path))}`;
    return { text: `${kind} ${mark(text)} ${where}`, isComplete };
  }
  const place = mark(pathExcerpt(path));
  return {
    text: isAdded ? `added ${place}: ${mark(text)}` : `removed ${place}`,
    isComplete,
  };
}

export function describeChange(
  change: Change,
  mark: Marker,
  noun = 'attribute',
): Excerpt {
  const { path, kind, diff, executable, renamedFrom } = change;
  if (executable !== undefined) {
    return complete(executable ? 'now executable' : 'no longer executable');
  }
  if (renamedFrom !== undefined) {
    return complete(`renamed from ${mark(renamedFrom)}`);
  }
  if (kind === 'changed') {
    return diff === undefined
      ? describeNewValue(change, mark)
      : describeTextEdit(diff, mark);
  }
  if (path === '') {
    // The content of a new or removed file would only repeat git's diff.
    return complete(kind === 'added' ? `new ${noun}` : `removed ${noun}`);
  }
  return describeAddedOrRemoved(change, mark);
}

/** For example, `/enum loses "a"; gains "b" and "c"`. */
function describeListItems(changes: readonly Change[], mark: Marker): Excerpt {
  const sides: Record<string, (Value | undefined)[]> = {
    loses: changes.map(({ before }) => before),
    gains: changes.map(({ after }) => after),
  };
  const clauses: string[] = [];
  let isComplete = true;
  for (const [verb, values] of Object.entries(sides)) {
    const items = values
      .filter((value) => value !== undefined)
      .map(valueExcerpt);
    if (items.length === 0) continue;

    const texts = items.map(({ text }) => mark(text));
    clauses.push(`${verb} ${listOf(texts, MOST_LIST_ITEMS)}`);
    const isCut = items.some((item) => !item.isComplete);
    if (isCut || items.length > MOST_LIST_ITEMS) isComplete = false;
  }

  const list = mark(listPath((changes[0] as Change).path));
  return { text: `${list} ${clauses.join('; ')}`, isComplete };
}

function describeRename(changes: readonly Change[], mark: Marker): Excerpt {
  const [removal, addition] = changes as [Change, Change];
  if (removal.path === '') {
    return complete(`renamed from ${mark(removal.attribute)}`);
  }
  const oldPath = pathExcerpt(removal.path);
  const newKey = fromPointer(addition.path).at(-1) ?? '';
  return complete(`renamed ${mark(oldPath)} to ${mark(newKey)}`);
}

function describeSamples(
  { samples, form, attributes }: Row,
  mark: Marker,
  areCopies: boolean,
): Excerpt {
  if (form === 'items') return describeListItems(samples, mark);
  if (form === 'renamed') return describeRename(samples, mark);
  const noun = attributeNoun(areCopies) + (attributes.length > 1 ? 's' : '');
  return describeChange(samples[0] as Change, mark, noun);
}

/** Counts the rows that a gathered row stands for and does not describe. */
function gatheredSuffix({ gathered }: Row): string {
  if (!gathered) return '';
  const others = gathered.rows.length - 1;
  switch (gathered.by) {
    case 'words':
      return '';
    case 'verdict':
      return `, and ${plural(others, 'more edit')}`;
    case 'prose':
      return `, and ${plural(others, 'more edit')} of descriptions or examples`;
    case 'edit':
      return `, also in ${plural(others, 'more place')}`;
  }
}

export function describeRow(
  row: Row,
  mark: Marker,
  areCopies: boolean,
): Excerpt {
  const { text, isComplete } = describeSamples(row, mark, areCopies);
  return { text: text + gatheredSuffix(row), isComplete };
}
