import { entryOf } from '../../model/maps.js';
import { listOf, quote } from '../../model/words.js';
import { resolveInside } from '../../store/links.js';
import { joinPath, parentOf, splitsOf } from '../../store/paths.js';
import { blaming, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import { toPointer } from '../../model/value/pointer.js';
import { cargoLock, pinWarnings } from './cargo.js';
import type { Edit } from '../write-files.js';
import { type Section, withSection } from './changelog.js';
import type { BumpFiles } from './files.js';
import { exists, expand, sibling, type Target } from './targets.js';
import { spotsIn } from './find-version.js';
import { openText, versionsIn, withVersion } from './version-text.js';

export interface Edits {
  edits: Edit[];
  notices: string[];
  warnings: string[];
}

const NPM_COMPANIONS = ['package-lock.json', 'npm-shrinkwrap.json', 'bower.json'];

const isWhole = ({ pointer, pattern }: Target): boolean => pointer === undefined && pattern === undefined;
const isCargo = (target: Target): boolean => isWhole(target) && /(?:^|\/)Cargo\.toml$/i.test(target.file);

/** An npm workspace's version also stands in the lock file of a folder above it. */
function workspaceLocks(folder: string): Target[] {
  return splitsOf(folder).map(({ above, below }) => ({
    file: joinPath(above, 'package-lock.json'),
    pointer: toPointer(['packages', below, 'version']),
    optional: true,
  }));
}

function companionsOf(store: Store, target: Target): Target[] {
  if (isCargo(target)) return cargoLock(store, target.file);
  if (!isWhole(target) || !/(?:^|\/)package\.json$/i.test(target.file)) return [];
  const companions = NPM_COMPANIONS.map((name) => ({ file: sibling(target.file, name), optional: true }));
  return [...companions, ...workspaceLocks(parentOf(target.file))].filter(({ file }) => exists(store, file));
}

function changelogEdit(store: Store, file: string, section: Section, edited?: Uint8Array): Edit[] {
  return blaming(file, () => {
    const { text, encode } = openText(Buffer.from(edited ?? readFile(store, file) ?? []));
    // A legacy code page may lack our arrows and the letters of a name.
    const fits = encode('→').length > 1;
    const notes = fits
      ? section.notes
      : section.notes
          .replaceAll('→', '->')
          .replaceAll('–', '-')
          .replace(/[^\n -~]/g, '?');
    const longer = withSection(text, { ...section, notes });
    return longer === text ? [] : [{ file, bytes: encode(longer) }];
  });
}

/** Every file's new bytes. Nothing is written here, so one bad file stops all of them. */
export function planEdits(store: Store, files: BumpFiles, current: string, section: Section): Edits {
  const { version } = section;
  const result: Edits = { edits: [], notices: [], warnings: [] };
  const byFile = new Map<string, Target[]>();
  for (const written of files.targets) {
    const found = expand(store, written);
    if (found.length === 0) result.warnings.push(`${quote(written.file)} does not exist, so it was skipped.`);
    for (const target of found.flatMap((each) => [each, ...companionsOf(store, each)])) {
      entryOf(byFile, resolveInside(store, target.file), () => []).push(target);
      if (isCargo(target) && version !== current)
        result.warnings.push(...pinWarnings(store, target.file, version));
    }
  }
  for (const [file, targets] of byFile) {
    blaming(file, () => {
      const { text, encode } = openText(readFile(store, file) as Buffer);
      const spots = targets.flatMap((target) => spotsIn({ path: target.file, text, current }, target));
      const others = new Set(versionsIn(text, spots).filter((each) => each !== current && each !== version));
      if (others.size > 0) {
        result.notices.push(
          `${quote(file)} had ${listOf([...others].map(quote), 3)}, not ${quote(current)}, and is brought into line.`,
        );
      }
      const edited = withVersion(text, spots, version);
      if (edited !== text) result.edits.push({ file, bytes: encode(edited) });
    });
  }
  if (files.changelog !== undefined) {
    // The changelog can be a target too, and then gains its section on top of that edit.
    const edited = result.edits.find(({ file }) => file === files.changelog);
    const added = changelogEdit(store, files.changelog, section, edited?.bytes);
    if (added.length > 0) result.edits = [...result.edits.filter((each) => each !== edited), ...added];
  }
  return result;
}
