// Parses YAML as far as a list of events, which tell where each node is
// written. Values, outlines and the syntax for edits are all made from them.

import * as yaml from 'js-yaml';
import { LIMITS } from '../limits.js';
import { firstIndex } from '../order.js';
import { lineAt } from './lines.js';

const { DOCUMENT, SCALAR } = yaml.EVENT_ID;

const OPTIONS = { maxDepth: LIMITS.nesting + 2 };

// The line ends and comments before a closing bracket that starts its line.
const BEFORE_CLOSING_BRACKET =
  /(?:[ \t]#[^\r\n'"]*)?(?:\r?\n[ \t]*(?:#[^\r\n]*)?)+(?<=\n[ \t]*)(?=[\]}])/g;

type Gap = [start: number, end: number];

/** Fills the gaps with spaces, which keeps every offset as it is. */
function blanked(text: string, gaps: readonly Gap[]): string {
  let result = '';
  for (const [start, end] of gaps) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

function liesInScalar(
  offset: number,
  scalars: readonly yaml.ScalarEvent[],
): boolean {
  const index = firstIndex(scalars, ({ valueEnd }) => valueEnd > offset);
  const scalar = scalars[index];
  return scalar !== undefined && scalar.valueStart <= offset;
}

/**
 * The specification wants a closing bracket indented further than its key, but
 * PyYAML, Go and the `yaml` package do not, and so neither do people. Such a
 * text parses once each of those brackets is joined to the line before it.
 */
function eventsWithLooseBrackets(text: string): yaml.Event[] {
  const gaps = Array.from(
    text.matchAll(BEFORE_CLOSING_BRACKET),
    (match): Gap => [match.index, match.index + match[0].length],
  );

  // A bracket inside a string must keep its line. A first parse finds those.
  const scalars = yaml
    .parseEvents(blanked(text, gaps), OPTIONS)
    .filter((event) => event.type === SCALAR)
    .filter(({ valueStart }) => valueStart >= 0);
  const realGaps = gaps.filter(
    ([, bracket]) => !liesInScalar(bracket, scalars),
  );
  return yaml.parseEvents(blanked(text, realGaps), OPTIONS);
}

function isAboutLooseBracket(error: unknown, text: string): boolean {
  if (!(error instanceof yaml.YAMLException) || !error.mark) return false;
  return (
    error.reason === 'deficient indentation' &&
    /[\]}]/.test(text.charAt(error.mark.position))
  );
}

function allEvents(text: string): yaml.Event[] {
  try {
    return yaml.parseEvents(text, OPTIONS);
  } catch (error) {
    if (!isAboutLooseBracket(error, text)) throw error;
  }

  try {
    return eventsWithLooseBrackets(text);
  } catch (error) {
    // The parser saw fewer line ends than the text has. It counts lines from 0.
    if (error instanceof yaml.YAMLException && error.mark) {
      error.mark.line = lineAt(text, error.mark.position) - 1;
    }
    throw error;
  }
}

function startsEmptyDocument(
  events: readonly yaml.Event[],
  index: number,
): boolean {
  const content = events[index + 1];
  if (events[index]?.type !== DOCUMENT || content?.type !== SCALAR) {
    return false;
  }
  return (
    content.style === yaml.SCALAR_STYLE.PLAIN &&
    content.valueEnd <= content.valueStart
  );
}

/**
 * The events of the documents that have content. A stray `---` adds no
 * document.
 */
export function documentEvents(text: string): yaml.Event[] {
  const events = allEvents(text);
  if (!/^(?:---|\.\.\.)/m.test(text)) return events;

  // An empty document has three events: its start, an empty scalar and its end.
  return events.filter(
    (_, index) =>
      !startsEmptyDocument(events, index) &&
      !startsEmptyDocument(events, index - 1) &&
      !startsEmptyDocument(events, index - 2),
  );
}
