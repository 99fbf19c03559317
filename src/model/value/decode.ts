import { isUtf8 } from 'node:buffer';
import { ContentError } from '../errors.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Decoded {
  text: string;
  encoding: Encoding;
  bom: boolean;
}

/**
 * UTF-16 without a mark shows itself by a zero byte beside most characters,
 * always on the same side.
 */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  if (
    bytes.length < 2 ||
    bytes.length % 2 === 1 ||
    (bytes[0] === 0) === (bytes[1] === 0)
  ) {
    return undefined;
  }
  const side = bytes[0] === 0 ? 0 : 1;
  const sample = bytes.subarray(0, 512);
  const zeros = sample.filter(
    (byte, at) => byte === 0 && at % 2 === side,
  ).length;
  if (zeros * 4 < sample.length) return undefined;
  return side === 0 ? 'utf-16be' : 'utf-16le';
}

function decodeUtf16(
  bytes: Buffer,
  encoding: Encoding,
  bom: boolean,
): Decoded | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // eslint-disable-next-line no-control-regex
    return /[\u0000-\u0008]/.test(text) ? undefined : { text, encoding, bom };
  } catch {
    return undefined;
  }
}

/**
 * The text of a file in UTF-8 or UTF-16, without its byte-order mark. Nothing
 * for any other bytes.
 */
export function tryDecode(bytes: Buffer): Decoded | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) {
    return decodeUtf16(bytes, 'utf-16le', true);
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    return decodeUtf16(bytes, 'utf-16be', true);
  }
  if (bytes.includes(0)) {
    const encoding = unmarkedUtf16(bytes);
    return encoding && decodeUtf16(bytes, encoding, false);
  }
  if (!isUtf8(bytes)) return undefined;
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return { text: bytes.toString('utf8', bom ? 3 : 0), encoding: 'utf-8', bom };
}

export function decode(bytes: Buffer): Decoded {
  const decoded = tryDecode(bytes);
  if (decoded) return decoded;
  if (bytes.includes(0)) {
    throw new ContentError(
      'The file has zero bytes in it: it is binary, UTF-32 or damaged. Save it as UTF-8.',
    );
  }
  const lines = bytes.toString('latin1').split('\n');
  const line =
    lines.findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
  const problem =
    'The file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252.';
  throw new ContentError(`${problem} Save it as UTF-8.`, line);
}

/** The inverse of `decode`. */
export function encode({ text, encoding, bom }: Decoded): Buffer {
  const bytes = Buffer.from(
    bom ? `\ufeff${text}` : text,
    encoding === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
