import { isText, type PresentCell, valueOf } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { spelledValue } from '../../source/spelled.js';
import { decode } from '../../model/value/decode.js';
import { equal } from '../../model/value/equal.js';
import { isStrictJson } from '../../model/value/parse-json.js';
import { endingOf } from '../../model/value/parse.js';
import { printJson, printYaml } from '../../model/value/print.js';
import type { Value } from '../../model/value/value.js';
import { spelledValueOf } from './spelled-cell.js';

/** The layer whose file says exactly the value, in the format that is to be written. */
function soleLayer(cell: PresentCell): Layer | undefined {
  const value = valueOf(cell);
  for (let link = cell.stack; link.layer && link.under; link = link.under) {
    const { content } = link.layer;
    if (!content.bytes || content.format !== cell.own.layer.content.format) continue;
    if (content.value === value) return link.layer;
    const same = equal(content.value, value) && printJson(content.value, '') === printJson(value, '');
    if (same && equal(spelledValue(content), spelledValueOf(cell))) return link.layer;
  }
  return undefined;
}

function strictJson(bytes: Buffer): string | undefined {
  const { text } = decode(bytes);
  return isStrictJson(text) ? text : undefined;
}

/** The content of an attribute's file. */
export function fileBytes(cell: PresentCell): Buffer {
  if (isText(cell)) return cell.stack.layer?.content.bytes ?? Buffer.alloc(0);
  const { output, content } = cell.own.layer;
  const bytes = soleLayer(cell)?.content.bytes;
  if (bytes && endingOf(output) !== '.json') return bytes;
  if (content.format === 'json')
    return Buffer.from((bytes && strictJson(bytes)) ?? `${printJson(spelledValueOf(cell))}\n`);
  const value = spelledValueOf(cell);
  return Buffer.from(printYaml(cell.stack.layer?.content.documents ? (value as Value[]) : [value]));
}
