import { getHeapStatistics } from 'node:v8';
import { ContentError } from '../model/errors.js';
import type { Format } from '../model/value/parse.js';

// What one key or value costs at worst: on both sides of a comparison, with its
// line, while the parser holds its events.
const BYTES_OF_A_NODE: Record<Format, number> = { json: 200, yaml: 400 };
const SMALL_FILE = 256 * 1024;
const MEBIBYTE = 1024 * 1024;
const SEPARATORS = [...':,-'].map((sign) => sign.charCodeAt(0));

function nodesIn(bytes: Buffer, format: Format): number {
  const [colon, comma, dash] = SEPARATORS;
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    const endsWord = format === 'json' || (bytes[at + 1] ?? 0) <= 32;
    if (byte === comma) count++;
    else if (byte === colon && endsWord) count += format === 'yaml' ? 2 : 1;
    else if (byte === dash && format === 'yaml' && endsWord) count++;
  }
  return count;
}

/**
 * Node ends without a word when its heap is full, so data that would not fit is
 * refused before it is parsed.
 */
export function requireHeapFor(bytes: Buffer, format: Format): void {
  if (bytes.length < SMALL_FILE) return;
  const needed =
    nodesIn(bytes, format) * BYTES_OF_A_NODE[format] + 6 * bytes.length;
  const { heap_size_limit: limit } = getHeapStatistics();
  if (needed <= limit) return;
  const [wanted, given] = [needed, limit].map((size) =>
    Math.ceil(size / MEBIBYTE),
  );
  throw new ContentError(
    `This data needs about ${wanted} MiB of memory, and Node may use ${given}. Set NODE_OPTIONS to \`--max-old-space-size=${wanted}\`, split the file, or list it under \`text\`.`,
  );
}
