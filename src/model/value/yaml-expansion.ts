// Aliases cost nothing to parse, but everything that later walks the value pays
// for each copy. A few lines of nested aliases can stand for billions of
// values, so their size is measured before the value is built.

import * as yaml from 'js-yaml';
import { ContentError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { lineAt } from './lines.js';
import { tooDeep } from './parse-json.js';

const { DOCUMENT, SCALAR, ALIAS, POP } = yaml.EVENT_ID;

/** The size of a node with all its aliases written out. */
interface Size {
  values: number;
  characters: number;
  depth: number;
}

function addChild(parent: Size | undefined, child: Size): void {
  if (!parent) return;
  parent.values += child.values;
  parent.characters += child.characters;
  parent.depth = Math.max(parent.depth, child.depth + 1);
}

/** Throws a ContentError when the aliases of a text expand past the limits. */
export function refuseExpansion(
  events: readonly yaml.Event[],
  text: string,
): void {
  const anchors = new Map<string, Size>();
  // The document and the collections that lie around the current event.
  const open: Size[] = [];
  // What all aliases so far stand for.
  const aliased: Size = { values: 0, characters: 0, depth: 0 };

  function countAlias({ anchorStart, anchorEnd }: yaml.AliasEvent): void {
    const size = anchors.get(text.slice(anchorStart, anchorEnd));
    // An alias without an anchor is reported when the value is built.
    if (!size) return;

    if (open.includes(size)) {
      throw new ContentError(
        'An alias lies inside its own anchor, so it has no end. Remove it.',
        lineAt(text, anchorStart),
      );
    }
    const openCollections = open.length - 1;
    if (openCollections + size.depth > LIMITS.nesting) {
      throw tooDeep(lineAt(text, anchorStart));
    }

    addChild(aliased, size);
    if (
      aliased.values > LIMITS.aliasedValues ||
      aliased.characters > LIMITS.aliasedCharacters
    ) {
      throw new ContentError(
        'Aliases expand past the limit of a million values or 64 MiB. Use fewer nested aliases.',
        lineAt(text, anchorStart),
      );
    }
    addChild(open.at(-1), size);
  }

  for (const event of events) {
    if (event.type === POP) {
      const closed = open.pop() as Size;
      addChild(open.at(-1), closed);
      continue;
    }
    if (event.type === ALIAS) {
      countAlias(event);
      continue;
    }

    const size: Size = { values: 1, characters: 0, depth: 0 };
    if (event.type !== DOCUMENT && event.anchorStart >= 0) {
      anchors.set(text.slice(event.anchorStart, event.anchorEnd), size);
    }
    if (event.type === SCALAR) {
      size.characters = event.valueEnd - event.valueStart;
      addChild(open.at(-1), size);
    } else {
      open.push(size);
    }
  }
}
