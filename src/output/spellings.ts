import { entryOf } from '../base/maps.js';
import { type PresentCell, valueOf } from '../compose/composition.js';
import type { Layer } from '../compose/layer.js';
import { originOf } from '../compose/origin.js';
import { decode } from '../value/decode.js';
import { equal } from '../value/equal.js';
import { type Outline, partAt } from '../value/outline.js';
import { type Format, outlineOf } from '../value/parse.js';
import { entriesOf, isObject, type Path, type Value } from '../value/value.js';

/** A scalar that a printer would spell otherwise than its file does: `3.10`, `0644`, or an unquoted `yes`. */
export interface Spelling {
  path: Path;
  text: string;
}

interface Unusual {
  outline: Outline;
  texts: Map<Outline, { text: string; value: Value }>;
  values: Set<Value>;
}

// Strings in YAML 1.2 that are something else in 1.1, and so are printed in quotes.
const WORD = /^(?:y|n|yes|no|on|off|[-+]?\d[\w.:+-]*(?: [\d:.+-]+)*)$/i;
const NOT_ONLY_INTEGERS = /\d[.eE]|-0|\d{21}/;

function unusualIn(source: Buffer, format: Format): Unusual | undefined {
  const whole = decode(source).text;
  if (format === 'json' && !NOT_ONLY_INTEGERS.test(whole)) return undefined;
  const outline = outlineOf(whole, format);
  const texts: Unusual['texts'] = new Map();
  const seen = new Set<Outline['parts']>();
  const visit = (part: Outline): void => {
    // Aliases share their anchor's parts.
    if (seen.size < seen.add(part.parts).size) part.parts?.forEach(visit);
    if (!part.span || /["']/.test(whole[part.span[0] - 1] ?? '')) return;
    const text = whole.slice(...part.span);
    const number = /^[-+.\w]+$/.test(text) ? Number(text) : NaN;
    if (Number.isNaN(number) ? WORD.test(text) : String(number) !== text)
      texts.set(part, { text, value: Number.isNaN(number) ? text : number });
  };
  visit(outline);
  return texts.size > 0
    ? { outline, texts, values: new Set([...texts.values()].map(({ value }) => value)) }
    : undefined;
}

const known = new WeakMap<Buffer, Unusual | undefined>();

function unusualOf({ content: { source, format } }: Layer): Unusual | undefined {
  return source && format && entryOf(known, source, () => unusualIn(source, format));
}

/** Other readers take `3.10` and `3.1`, or `0644` and `644`, for different things, so a merge must not respell them. */
export function spellingsOf(cell: PresentCell): Spelling[] {
  const files = new Set<Unusual>();
  for (let stack = cell.stack; stack.layer && stack.under; stack = stack.under) {
    const unusual = unusualOf(stack.layer);
    if (unusual) files.add(unusual);
  }
  const suspects = new Set([...files].flatMap(({ values }) => [...values]));
  const spellings: Spelling[] = [];
  function visit(value: Value, path: Path): void {
    if (Array.isArray(value)) value.forEach((item, at) => visit(item, [...path, at]));
    else if (isObject(value)) for (const [key, part] of entriesOf(value)) visit(part, [...path, key]);
    const origin = suspects.has(value) ? originOf(cell.stack, path) : undefined;
    const unusual = origin && unusualOf(origin.layer);
    const part = unusual && partAt(unusual.outline, [...(origin.layer.at ?? []), ...origin.path]);
    const written = part && unusual.texts.get(part);
    if (written?.value === value) spellings.push({ path, text: written.text });
  }
  if (suspects.size > 0) visit(valueOf(cell), []);
  return spellings;
}

export function spelledAlike(...cells: [PresentCell, PresentCell]): boolean {
  const [one, other] = cells.map((cell) =>
    spellingsOf(cell)
      .map((each) => JSON.stringify(each))
      .sort(),
  );
  return equal(one, other);
}
