import { createHash } from 'node:crypto';
import { isText, type PresentCell, valueOf } from '../compose/composition.js';
import type { Layer } from '../compose/layer.js';
import { newStack } from '../compose/stack.js';
import { adopt } from '../value/adopt.js';
import { decode } from '../value/decode.js';
import { equal } from '../value/equal.js';
import { isStrictJson } from '../value/parse-json.js';
import { endingOf } from '../value/parse.js';
import { printJson, printYaml } from '../value/print.js';
import { set, type Value, valueAt, type ValueObject } from '../value/value.js';
import { spelledAlike, type Spelling, spellingsOf } from './spellings.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

/** The layer whose file says exactly the value, in the format that is to be written. */
function soleLayer(cell: PresentCell, value: Value): Layer | undefined {
  const { stack, own } = cell;
  for (let link = stack; link.layer && link.under; link = link.under) {
    const { content } = link.layer;
    if (!content.bytes || content.format !== own.layer.content.format) continue;
    if (content.value === value) return link.layer;
    if (!equal(content.value, value) || printJson(content.value, '') !== printJson(value, '')) continue;
    const alone = newStack(stack.settings, link.layer, newStack(stack.settings));
    if (spelledAlike(cell, { ...cell, stack: alone })) return link.layer;
  }
  return undefined;
}

function strictJson(bytes: Buffer): string | undefined {
  const { text } = decode(bytes);
  return isStrictJson(text) ? text : undefined;
}

/** A printer knows one spelling of each value, so it gets stand-ins that no text of the value can hold. */
function printSpelled(value: Value, spellings: readonly Spelling[], print: (value: Value) => string): string {
  if (spellings.length === 0) return print(value);
  const mark = `x${createHash('sha256').update(printJson(value, '')).digest('hex')}x`;
  const holder = { value: adopt(value) };
  spellings.forEach(({ path }, at) => {
    const steps = ['value', ...path];
    set(valueAt(holder, steps.slice(0, -1)) as ValueObject, String(steps.at(-1)), mark + at);
  });
  return print(holder.value).replace(
    new RegExp(`"?${mark}(\\d+)"?`, 'g'),
    (_, at: string) => spellings[Number(at)]?.text ?? '',
  );
}

/** The content of an attribute's file. */
export function fileBytes(cell: PresentCell): Buffer {
  if (isText(cell)) return cell.stack.layer?.content.bytes ?? Buffer.alloc(0);
  const { output, content } = cell.own.layer;
  const value = valueOf(cell);
  const bytes = soleLayer(cell, value)?.content.bytes;
  if (bytes && endingOf(output) !== '.json') return bytes;
  if (content.format === 'json') {
    const numbers = (): Spelling[] => spellingsOf(cell).filter(({ text }) => JSON_NUMBER.test(text));
    return Buffer.from((bytes && strictJson(bytes)) ?? `${printSpelled(value, numbers(), printJson)}\n`);
  }
  const several = cell.stack.layer?.content.documents;
  return Buffer.from(
    printSpelled(value, spellingsOf(cell), (each) => printYaml(several ? (each as Value[]) : [each])),
  );
}
