import { ContentError } from '../../model/errors.js';
import { quote } from '../../model/words.js';
import { refuseConflict, refuseLfsPointer } from '../../model/value/damage.js';
import { decode, encode, tryDecode } from '../../model/value/decode.js';
import { lineAt } from '../../model/value/lines.js';
import type { Spot } from './editors/editor.js';

export interface TextFile {
  text: string;
  /** Turns an edited text back into the file's own encoding. */
  encode: (text: string) => Buffer;
}

export function openText(bytes: Buffer): TextFile {
  const decoded = bytes.includes(0) ? decode(bytes) : tryDecode(bytes);
  // A version is ASCII, so a legacy code page can be carried through byte for byte without knowing which it is.
  const text = decoded?.text ?? bytes.toString('latin1');
  // Except that in Shift JIS, GBK and Big5 this may be half of a letter, and no escape. `decode` names the cause.
  if (!decoded && /[\x81-\xfe]\\/.test(text)) decode(bytes);
  refuseLfsPointer(text);
  refuseConflict(text);
  return {
    text,
    encode: (edited) => (decoded ? encode({ ...decoded, text: edited }) : Buffer.from(edited, 'latin1')),
  };
}

/** The versions that some spots hold, the main one first. */
export function versionsIn(text: string, spots: readonly Spot[]): string[] {
  const written = spots.map(({ start, end }) => text.slice(start, end));
  return spots.flatMap(
    ({ part }, at) =>
      (part === undefined ? written[at] : part === 0 ? written.slice(at, at + 3).join('.') : undefined) ?? [],
  );
}

export function withVersion(text: string, spots: readonly Spot[], version: string): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { start, end, part } of spots.toSorted((one, other) => one.start - other.start)) {
    if (start < done) continue;
    if (part !== undefined && !/^\d+\.\d+\.\d+$/.test(version)) {
      const problem = `The keys \`major\`, \`minor\` and \`patch\` cannot hold ${quote(version)}.`;
      throw new ContentError(`${problem} Use one \`version\` key instead.`, lineAt(text, start));
    }
    pieces.push(text.slice(done, start), part === undefined ? version : (version.split('.')[part] as string));
    done = end;
  }
  return pieces.join('') + text.slice(done);
}
