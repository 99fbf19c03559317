// Reads and replaces the versions that an editor has found in a file's text.

import { ContentError } from '../../model/errors.js';
import { refuseConflict, refuseLfsPointer } from '../../model/value/damage.js';
import { decode, encode, tryDecode } from '../../model/value/decode.js';
import { lineAt } from '../../model/value/lines.js';
import { quote } from '../../model/words.js';
import { type Occurrence, textOf } from './editors/editor.js';

export interface TextFile {
  text: string;
  /** Turns an edited text back into the file's own encoding. */
  encode: (text: string) => Buffer;
}

// In Shift JIS, GBK and Big5, the byte of a backslash may be the second half of
// a letter. An editor would mistake it for an escape.
const BACKSLASH_AFTER_HIGH_BYTE = /[\x81-\xfe]\\/;
// Matches `1.2.3-rc.1`, with the groups `1.2.3` and `rc.1`.
const NUMBERS_AND_SUFFIX = /^([\d.]*\d)-?(.*)$/;

export function openText(bytes: Buffer): TextFile {
  const decoded = bytes.includes(0) ? decode(bytes) : tryDecode(bytes);
  // A version is ASCII, so a legacy code page can be carried through byte for
  // byte without knowing which code page it is.
  const text = decoded?.text ?? bytes.toString('latin1');
  // Here `decode` throws the error that names the encoding as the cause.
  if (!decoded && BACKSLASH_AFTER_HIGH_BYTE.test(text)) decode(bytes);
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

/**
 * The versions that some occurrences hold, the main version first. A version
 * that is written in parts is put together.
 */
export function versionsIn(
  text: string,
  occurrences: readonly Occurrence[],
): string[] {
  const suffixOccurrence = occurrences.find(({ part }) => part === 'suffix');
  const suffix = suffixOccurrence ? textOf(text, suffixOccurrence) : '';

  const versions: string[] = [];
  for (const [index, occurrence] of occurrences.entries()) {
    const written = textOf(text, occurrence);
    if (occurrence.part === undefined) {
      versions.push(written);
    } else if (occurrence.part === 'numbers') {
      versions.push(suffix === '' ? written : `${written}-${suffix}`);
    } else if (occurrence.part === 0) {
      // The minor and the patch number come right after the major.
      const numbers = occurrences.slice(index, index + 3);
      versions.push(numbers.map((number) => textOf(text, number)).join('.'));
    }
  }
  return versions;
}

/** The `1.2` of `1.2.3`. */
export function majorAndMinor(version: string): string {
  return version.split('.', 2).join('.');
}

/**
 * The part of a version that belongs at an occurrence. `hasSuffix` says whether
 * the file has another place for what follows the numbers.
 */
function partOf(
  version: string,
  { part, start }: Occurrence,
  text: string,
  hasSuffix: boolean,
): string {
  if (part === undefined) return version;

  const [, numbers = '', suffix = ''] = NUMBERS_AND_SUFFIX.exec(version) ?? [];
  if (part === 'suffix') return suffix;
  if (part === 'minor') return majorAndMinor(numbers);
  if (part === 'numbers') {
    if (hasSuffix || suffix === '') return numbers;
    throw new ContentError(
      `\`VersionPrefix\` cannot hold ${quote(version)}. ` +
        'Add `<VersionSuffix></VersionSuffix>` beside it.',
      lineAt(text, start),
    );
  }

  if (/^\d+\.\d+\.\d+$/.test(version)) {
    return version.split('.')[part] as string;
  }
  throw new ContentError(
    'The keys `major`, `minor` and `patch` cannot hold ' +
      `${quote(version)}. Use one \`version\` key instead.`,
    lineAt(text, start),
  );
}

/** The text with the version that `spell` gives at each occurrence. */
export function withVersion(
  text: string,
  occurrences: readonly Occurrence[],
  spell: (occurrence: Occurrence) => string,
): string {
  const hasSuffix = occurrences.some(({ part }) => part === 'suffix');
  const sorted = occurrences.toSorted((one, other) => one.start - other.start);

  let result = '';
  let previous: Occurrence | undefined;
  for (const occurrence of sorted) {
    const copiedUpTo = previous?.end ?? 0;
    // Several targets may name one place.
    if (occurrence.start < copiedUpTo) continue;
    if (occurrence.start === previous?.start) continue;

    result += text.slice(copiedUpTo, occurrence.start);
    result += partOf(spell(occurrence), occurrence, text, hasSuffix);
    previous = occurrence;
  }
  return result + text.slice(previous?.end ?? 0);
}
