import { isUtf8 } from 'node:buffer';
import { ContentError } from '../errors.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export interface Decoded {
  text: string;
  encoding: Encoding;
  /** Whether the file starts with a byte-order mark. */
  bom: boolean;
}

const UTF8_BOM = [0xef, 0xbb, 0xbf];
const UTF16LE_BOM = [0xff, 0xfe];
const UTF16BE_BOM = [0xfe, 0xff];

const SAMPLE_BYTES = 512;

function startsWith(bytes: Buffer, mark: readonly number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/**
 * Recognises UTF-16 that has no byte-order mark. An ASCII character has one
 * zero byte there, always on the same side. The first character must be of that
 * kind, and so must half of those in a sample.
 */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined;
  const isBigEndian = bytes[0] === 0;
  const isLittleEndian = bytes[1] === 0;
  if (isBigEndian === isLittleEndian) return undefined;

  const zeroSide = isBigEndian ? 0 : 1;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = sample.filter(
    (byte, index) => byte === 0 && index % 2 === zeroSide,
  );
  const characters = sample.length / 2;
  if (zeros.length < characters / 2) return undefined;
  return isBigEndian ? 'utf-16be' : 'utf-16le';
}

function decodeUtf16(
  bytes: Buffer,
  encoding: Encoding,
  bom: boolean,
): Decoded | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // eslint-disable-next-line no-control-regex
    const looksBinary = /[\u0000-\u0008]/.test(text);
    return looksBinary ? undefined : { text, encoding, bom };
  } catch {
    return undefined;
  }
}

/**
 * The text of a file in UTF-8 or UTF-16, without its byte-order mark. The
 * result is undefined for any other bytes.
 */
export function tryDecode(bytes: Buffer): Decoded | undefined {
  if (startsWith(bytes, UTF16LE_BOM)) {
    return decodeUtf16(bytes, 'utf-16le', true);
  }
  if (startsWith(bytes, UTF16BE_BOM)) {
    return decodeUtf16(bytes, 'utf-16be', true);
  }
  if (bytes.includes(0)) {
    const encoding = unmarkedUtf16(bytes);
    return encoding && decodeUtf16(bytes, encoding, false);
  }
  if (!isUtf8(bytes)) return undefined;

  const bom = startsWith(bytes, UTF8_BOM);
  const text = bytes.toString('utf8', bom ? UTF8_BOM.length : 0);
  return { text, encoding: 'utf-8', bom };
}

function firstLineThatIsNotUtf8(bytes: Buffer): number {
  // Latin-1 turns each byte into one character, and back.
  const lines = bytes.toString('latin1').split('\n');
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}

/** Like `tryDecode`, but throws a ContentError that says what is wrong. */
export function decode(bytes: Buffer): Decoded {
  const decoded = tryDecode(bytes);
  if (decoded) return decoded;
  if (bytes.includes(0)) {
    throw new ContentError(
      'The file has zero bytes in it: it is binary, UTF-32 or damaged. Save it as UTF-8.',
    );
  }
  throw new ContentError(
    'The file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252. Save it as UTF-8.',
    firstLineThatIsNotUtf8(bytes),
  );
}

/** The inverse of `decode`. */
export function encode({ text, encoding, bom }: Decoded): Buffer {
  const bytes = Buffer.from(
    bom ? `\ufeff${text}` : text,
    encoding === 'utf-8' ? 'utf8' : 'utf16le',
  );
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
