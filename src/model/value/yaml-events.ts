import * as yaml from 'js-yaml';
import { LIMITS } from '../limits.js';
import { firstIndex } from '../order.js';
import { lineAt } from './lines.js';

const OPTIONS = { maxDepth: LIMITS.nesting + 2 };

// What stands between a bracket that starts its line and the last thing before
// it: line ends, and comments.
const BEFORE_CLOSER =
  /(?:[ \t]#[^\r\n'"]*)?(?:\r?\n[ \t]*(?:#[^\r\n]*)?)+(?<=\n[ \t]*)(?=[\]}])/g;

type Gap = [start: number, end: number];

function blanked(text: string, gaps: readonly Gap[]): string {
  let result = '';
  for (const [start, end] of gaps) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

/**
 * The specification wants a closing bracket indented further than its key, but
 * PyYAML, Go and the `yaml` package do not, and so neither do people. Blanks in
 * place of the line end before it keep every offset as it is.
 */
function eventsWithLooseBrackets(text: string): yaml.Event[] {
  const gaps = Array.from(
    text.matchAll(BEFORE_CLOSER),
    ({ index, 0: gap }): Gap => [index, index + gap.length],
  );
  // A first reading tells which of those brackets are only text.
  const scalars = yaml
    .parseEvents(blanked(text, gaps), OPTIONS)
    .filter((event) => event.type === yaml.EVENT_ID.SCALAR);
  const written = scalars.filter(({ valueStart }) => valueStart >= 0);
  const isText = ([, bracket]: Gap): boolean => {
    const scalar =
      written[firstIndex(written, ({ valueEnd }) => valueEnd > bracket)];
    return scalar !== undefined && scalar.valueStart <= bracket;
  };
  return yaml.parseEvents(
    blanked(
      text,
      gaps.filter((gap) => !isText(gap)),
    ),
    OPTIONS,
  );
}

export function yamlEvents(text: string): yaml.Event[] {
  try {
    return yaml.parseEvents(text, OPTIONS);
  } catch (error) {
    const position =
      error instanceof yaml.YAMLException &&
      error.reason === 'deficient indentation'
        ? error.mark?.position
        : undefined;
    if (position === undefined || !/[\]}]/.test(text.charAt(position))) {
      throw error;
    }
  }
  try {
    return eventsWithLooseBrackets(text);
  } catch (error) {
    if (error instanceof yaml.YAMLException && error.mark) {
      error.mark.line = lineAt(text, error.mark.position) - 1;
    }
    throw error;
  }
}
