import { getHeapStatistics } from 'node:v8';
import { ContentError } from '../model/errors.js';
import type { Format } from '../model/value/parse.js';

// The most memory that one key or value takes. This counts both sides of a
// comparison, its line number, and the parser's events.
const HEAP_PER_NODE: Record<Format, number> = { json: 200, yaml: 400 };
const HEAP_PER_BYTE = 6;
const HEAP_LIMIT = getHeapStatistics().heap_size_limit;
const MEBIBYTE = 1024 * 1024;

const COLON = ':'.charCodeAt(0);
const COMMA = ','.charCodeAt(0);
const DASH = '-'.charCodeAt(0);
const SPACE = ' '.charCodeAt(0);

function estimateJsonNodes(bytes: Buffer): number {
  let count = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] === COMMA || bytes[index] === COLON) count++;
  }
  return count;
}

function estimateYamlNodes(bytes: Buffer): number {
  let count = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    const isBeforeWhitespace = (bytes[index + 1] ?? SPACE) <= SPACE;
    if (byte === COMMA) count++;
    if (byte === DASH && isBeforeWhitespace) count++;
    // A colon stands for a key and its value.
    if (byte === COLON && isBeforeWhitespace) count += 2;
  }
  return count;
}

/**
 * Node crashes when its heap is full, and cannot say which file was at fault.
 * So data that would not fit is refused before it is parsed.
 */
export function requireHeapFor(bytes: Buffer, format: Format): void {
  const heapFor = (nodes: number): number =>
    nodes * HEAP_PER_NODE[format] + bytes.length * HEAP_PER_BYTE;
  // Most files would fit even with a node for each byte, and need no count.
  if (heapFor(bytes.length) <= HEAP_LIMIT) return;

  const needed = heapFor(
    format === 'json' ? estimateJsonNodes(bytes) : estimateYamlNodes(bytes),
  );
  if (needed <= HEAP_LIMIT) return;

  const neededMiB = Math.ceil(needed / MEBIBYTE);
  const limitMiB = Math.ceil(HEAP_LIMIT / MEBIBYTE);
  throw new ContentError(
    `This data needs about ${neededMiB} MiB of memory, and Node may use ${limitMiB}. Set NODE_OPTIONS to \`--max-old-space-size=${neededMiB}\`, split the file, or list it under \`text\`.`,
  );
}
