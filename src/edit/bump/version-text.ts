import { ContentError } from '../../model/errors.js';
import { refuseConflict, refuseLfsPointer } from '../../model/value/damage.js';
import { decode, encode, tryDecode } from '../../model/value/decode.js';
import { lineAt } from '../../model/value/lines.js';
import { quote } from '../../model/words.js';
import { type Spot, textOf } from './editors/editor.js';

export interface TextFile {
  text: string;
  /** Turns an edited text back into the file's own encoding. */
  encode: (text: string) => Buffer;
}

export function openText(bytes: Buffer): TextFile {
  const decoded = bytes.includes(0) ? decode(bytes) : tryDecode(bytes);
  // A version is ASCII, so a legacy code page can be carried through byte for
  // byte without knowing which it is.
  const text = decoded?.text ?? bytes.toString('latin1');
  // Except that in Shift JIS, GBK and Big5 this may be half of a letter, and no
  // escape. `decode` names the cause.
  if (!decoded && /[\x81-\xfe]\\/.test(text)) decode(bytes);
  refuseLfsPointer(text);
  refuseConflict(text);
  return {
    text,
    encode: (edited) =>
      decoded
        ? encode({ ...decoded, text: edited })
        : Buffer.from(edited, 'latin1'),
  };
}

/** The versions that some spots hold, the main one first. */
export function versionsIn(text: string, spots: readonly Spot[]): string[] {
  const written = spots.map((spot) => textOf(text, spot));
  const suffix =
    written[spots.findIndex(({ part }) => part === 'suffix')] ?? '';
  return spots.flatMap(({ part }, at) => {
    if (part === undefined) return written[at] ?? [];
    if (part === 'numbers') {
      return suffix === '' ? (written[at] ?? []) : `${written[at]}-${suffix}`;
    }
    return part === 0 ? written.slice(at, at + 3).join('.') : [];
  });
}

function partOf(
  version: string,
  { part, start }: Spot,
  text: string,
  hasSuffix: boolean,
): string {
  if (part === undefined) return version;
  const [, numbers = '', suffix = ''] =
    /^([\d.]*\d)-?(.*)$/.exec(version) ?? [];
  if (part === 'suffix') return suffix;
  if (part === 'minor') return numbers.split('.', 2).join('.');
  if (part === 'numbers' && (hasSuffix || suffix === '')) return numbers;
  if (typeof part === 'number' && /^\d+\.\d+\.\d+$/.test(version)) {
    return version.split('.')[part] as string;
  }
  const problem =
    part === 'numbers'
      ? `\`VersionPrefix\` cannot hold ${quote(version)}. Add \`<VersionSuffix></VersionSuffix>\` beside it.`
      : `The keys \`major\`, \`minor\` and \`patch\` cannot hold ${quote(version)}. Use one \`version\` key instead.`;
  throw new ContentError(problem, lineAt(text, start));
}

/** `spell` gives the version as one spot is to say it. */
export function withVersion(
  text: string,
  spots: readonly Spot[],
  spell: (spot: Spot) => string,
): string {
  const hasSuffix = spots.some(({ part }) => part === 'suffix');
  const pieces: string[] = [];
  let done = 0;
  let last: Spot | undefined;
  for (const spot of spots.toSorted((one, other) => one.start - other.start)) {
    // Several targets may name one place.
    if (spot.start < done || spot.start === last?.start) continue;
    pieces.push(
      text.slice(done, spot.start),
      partOf(spell(spot), spot, text, hasSuffix),
    );
    done = spot.end;
    last = spot;
  }
  return pieces.join('') + text.slice(done);
}
