// Turns a YAML text into values, or into an error that says how to mend it.

import * as yaml from 'js-yaml';
import { ContentError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { quote } from '../words.js';
import { lineAt } from './lines.js';
import { repeatedKey, tooDeep } from './parse-json.js';
import type { Value } from './value.js';
import { documentEvents } from './yaml-events.js';
import { refuseExpansion } from './yaml-expansion.js';
import { READING } from './yaml-schema.js';

const { MAPPING, SCALAR, ALIAS, POP } = yaml.EVENT_ID;

// Unquoted, these may be read as a number, a boolean or null.
const MAY_BE_NO_STRING = /^(?:[-+.\d~][-+.\w]*|null|true|false)$/i;

// A no-break space after a colon, after a dash, or in the indentation.
const MISPLACED_NO_BREAK_SPACE = /^[^\n#"']*(?::|^ *-|^ *)\u00a0/m;

/** As in `frozen: >=1.4.0`, where YAML takes `>` for the start of a text. */
const UNQUOTED_RANGE = /[:-] +>(?:=|\s*v?\d+\.)/;

function readAsString(key: yaml.ScalarEvent, text: string): void {
  if (key.style !== yaml.SCALAR_STYLE.PLAIN || key.tagStart >= 0) return;
  if (MAY_BE_NO_STRING.test(text.slice(key.valueStart, key.valueEnd))) {
    key.style = yaml.SCALAR_STYLE.SINGLE_QUOTED;
  }
}

/** Keys are names: `1.10` must not become the number 1.1. */
function keepKeysAsWritten(events: yaml.Event[], text: string): void {
  const open: { isMapping: boolean; nodes: number }[] = [];
  for (const event of events) {
    if (event.type === POP) {
      open.pop();
      continue;
    }

    // The nodes of a mapping are a key, a value, a key, and so on.
    const parent = open.at(-1);
    const isKey = parent?.isMapping && parent.nodes % 2 === 0;
    if (parent) parent.nodes++;

    if (event.type === SCALAR) {
      if (isKey) readAsString(event, text);
    } else if (event.type !== ALIAS) {
      open.push({ isMapping: event.type === MAPPING, nodes: 0 });
    }
  }
}

/** Words the parser's error for the person who has to mend the file. */
function contentErrorOf(error: yaml.YAMLException, text: string): ContentError {
  const { reason, mark } = error;
  const line = (mark?.line ?? 0) + 1;
  const lineText = text.split(/\r\n?|\n/)[line - 1] ?? '';
  const problem = `The YAML does not parse: ${quote(reason)}.`;

  if (reason.includes('maxDepth')) return tooDeep(line);
  if (reason.includes('duplicated mapping key')) {
    const key = lineText.slice(mark?.column).replace(/["']?:(?: .*)?$/, '');
    return repeatedKey(key, line);
  }
  if (/^ *\t/.test(lineText) || /\btab/.test(reason)) {
    return new ContentError(
      'The line is indented with a tab, which YAML forbids. Indent with spaces.',
      line,
    );
  }
  if (reason.includes('unidentified alias')) {
    return new ContentError(
      `${problem} An anchor only holds within its own file, so write it here too, or write the value out.`,
      line,
    );
  }
  if (UNQUOTED_RANGE.test(lineText)) {
    return new ContentError(
      `${problem} Put quotes around a value that starts with \`>\`.`,
      line,
    );
  }
  const noBreakSpace = MISPLACED_NO_BREAK_SPACE.exec(text);
  if (noBreakSpace) {
    return new ContentError(
      'The line has a no-break space (U+00A0) where YAML needs an ordinary one. Replace it.',
      lineAt(text, noBreakSpace.index + noBreakSpace[0].length - 1),
    );
  }

  const mayBeTemplate = /\btag\b/.test(reason) || /\{[{%]/.test(text);
  const remedy = mayBeTemplate
    ? 'Correct it; a template can be listed under `text` in the configuration.'
    : 'Correct it.';
  return new ContentError(`${problem} ${remedy}`, line);
}

/** The documents of a YAML file. */
export function parseYaml(text: string): Value[] {
  try {
    const events = documentEvents(text);
    keepKeysAsWritten(events, text);
    if (events.some((event) => event.type === ALIAS)) {
      refuseExpansion(events, text);
    }
    return yaml.constructFromEvents(events, {
      source: text,
      schema: READING,
      // The size of the aliases is limited above, so their number need not be.
      maxAliases: -1,
      maxTotalMergeKeys: LIMITS.aliasedValues,
    }) as Value[];
  } catch (error) {
    if (error instanceof yaml.YAMLException) throw contentErrorOf(error, text);
    throw error;
  }
}
