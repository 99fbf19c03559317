// Works out the new bytes of one file of a bump.

import { ContentError } from '../../model/errors.js';
import { lineAt } from '../../model/value/lines.js';
import { listOf, quote } from '../../model/words.js';
import { blamingFile, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import type { Edit } from '../write-files.js';
import { type Section, withSection } from './changelog.js';
import type { BumpContext } from './ecosystems/ecosystem.js';
import { type Document, type Occurrence, textOf } from './editors/editor.js';
import { spellingAt, findVersions } from './find-version.js';
import { isAbove, isSameVersion } from './spelling.js';
import type { Target } from './targets.js';
import { openText, versionsIn, withVersion } from './version-text.js';

function spellFor(
  document: Document,
  occurrence: Occurrence,
  { current, version }: BumpContext,
): string {
  const written = textOf(document.text, occurrence);
  // A build number such as `+45` stays out of the files that do not have it.
  const omitsBuild = current.includes('+') && !written.includes('+');
  const wanted = omitsBuild ? version.replace(/\+.*/, '') : version;
  if (occurrence.part !== undefined) return wanted;

  const spelling = spellingAt(document, occurrence);
  if (!spelling) return wanted;

  const spelled = spelling.write(wanted, written);
  if (spelled !== undefined) return spelled;
  throw new ContentError(
    `${quote(wanted)} cannot be written here, because ${spelling.rule}. ` +
      'Choose another version or `preid`.',
    lineAt(document.text, occurrence.start),
  );
}

/**
 * A place may say neither the current nor the new version. It is then bumped
 * with a notice, unless that would lower it.
 */
function checkOtherVersions(
  file: string,
  text: string,
  occurrences: readonly Occurrence[],
  { current, version, notices }: BumpContext,
): void {
  const others = [...new Set(versionsIn(text, occurrences))].filter(
    (other) => !isSameVersion(other, current) && !isSameVersion(other, version),
  );
  if (others.length === 0) return;

  const higher = others.find((other) => isAbove(other, version));
  if (higher !== undefined) {
    // No single occurrence has a version that is written in parts.
    const blamed =
      occurrences.find((occurrence) => textOf(text, occurrence) === higher) ??
      occurrences[0];
    throw new ContentError(
      `${quote(higher)} would be lowered to ${quote(version)}. ` +
        "If it is another thing's version, name the right place " +
        'with `#/pointer` or a `pattern`.',
      lineAt(text, blamed?.start ?? 0),
    );
  }

  const listed = listOf(others.map(quote), 3);
  notices.push(
    `${quote(file)} had ${listed}, not ${quote(current)}, ` +
      'and is brought into line.',
  );
}

/**
 * Writes the new version at all the targets that lie in one file. They may name
 * that file through links. Gives nothing when the file stays as it is.
 */
export function versionEdit(
  file: string,
  targets: readonly Target[],
  bump: BumpContext,
): Edit | undefined {
  const { store, current } = bump;
  return blamingFile(file, () => {
    const { text, encode } = openText(readFile(store, file) as Buffer);
    const occurrences = targets.flatMap((target) =>
      findVersions({ path: target.file, text, current }, target),
    );
    const statements = occurrences.filter(({ isReference }) => !isReference);
    checkOtherVersions(file, text, statements, bump);

    const document = { path: targets[0]?.file ?? file, text, current };
    const edited = withVersion(text, occurrences, (occurrence) =>
      spellFor(document, occurrence, bump),
    );
    return edited === text ? undefined : { file, bytes: encode(edited) };
  });
}

function asAscii(notes: string): string {
  return notes
    .replaceAll('→', '->')
    .replaceAll('–', '-')
    .replace(/[^\n -~]/g, '?');
}

/** Gives nothing when the changelog has the section already. */
export function changelogEdit(
  store: Store,
  file: string,
  section: Section,
): Edit | undefined {
  return blamingFile(file, () => {
    const { text, encode } = openText(readFile(store, file) ?? Buffer.alloc(0));
    // A legacy code page has one byte for each character, and may lack our
    // arrows and the letters of a name.
    const isUnicode = encode('→').length > 1;
    const edited = withSection(text, {
      ...section,
      notes: isUnicode ? section.notes : asAscii(section.notes),
      isRst: /\.rst$/i.test(file),
    });
    return edited === text ? undefined : { file, bytes: encode(edited) };
  });
}
