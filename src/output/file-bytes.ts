import { isText, type PresentCell, valueOf } from '../compose/composition.js';
import type { Layer } from '../compose/layer.js';
import { decode } from '../value/decode.js';
import { equal } from '../value/equal.js';
import { endingOf } from '../value/parse.js';
import { printJson, printYaml } from '../value/print.js';
import type { Value } from '../value/value.js';

/** The layer whose file says exactly the value, in the format that is to be written. */
function soleLayer({ stack, own }: PresentCell, value: Value): Layer | undefined {
  for (let link = stack; link.layer && link.under; link = link.under) {
    const { content } = link.layer;
    if (!content.bytes || content.format !== own.layer.content.format) continue;
    if (content.value === value) return link.layer;
    if (equal(content.value, value) && printJson(content.value, '') === printJson(value, ''))
      return link.layer;
  }
  return undefined;
}

function strictJson(bytes: Buffer): string | undefined {
  const { text } = decode(bytes);
  try {
    JSON.parse(text);
    return text;
  } catch {
    return undefined;
  }
}

/** The content of an attribute's file. */
export function fileBytes(cell: PresentCell): Buffer {
  if (isText(cell)) return cell.stack.layer?.content.bytes ?? Buffer.alloc(0);
  const { output, content } = cell.own.layer;
  const value = valueOf(cell);
  const bytes = soleLayer(cell, value)?.content.bytes;
  if (bytes && endingOf(output) !== '.json') return bytes;
  if (content.format === 'json') return Buffer.from((bytes && strictJson(bytes)) ?? `${printJson(value)}\n`);
  return Buffer.from(printYaml(cell.stack.layer?.content.documents ? (value as Value[]) : [value]));
}
