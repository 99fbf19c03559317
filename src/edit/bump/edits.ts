// Works out every file's new bytes for a bump. Nothing is written here, so one
// bad file stops all of them.

import { ContentError } from '../../model/errors.js';
import { groupBy } from '../../model/maps.js';
import { lineAt } from '../../model/value/lines.js';
import { listOf, quote } from '../../model/words.js';
import { resolveInside } from '../../store/links.js';
import { overlay } from '../../store/memory-store.js';
import { blaming, readFile } from '../../store/read-file.js';
import type { Store } from '../../store/store.js';
import type { Edit } from '../write-files.js';
import { type Section, withSection } from './changelog.js';
import { type Move, readWith } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS } from './ecosystems/index.js';
import { type Document, type Spot, textOf } from './editors/editor.js';
import { type BumpFiles, earlierVersion } from './files.js';
import { spellingAt, spotsIn } from './find-version.js';
import { isLeft, learnedTargets } from './learn.js';
import type { Lesson } from './lesson.js';
import { isAbove, isSameVersion } from './spelling.js';
import { expand, isWhole, type Target } from './targets.js';
import { openText, versionsIn, withVersion } from './version-text.js';

export interface Edits {
  edits: Edit[];
  /** Why each of those files is written. */
  reasons: Record<string, string>;
  notices: string[];
  warnings: string[];
}

function namedTargets(files: BumpFiles, { store, warnings }: Move): Target[] {
  return files.targets.flatMap((written) => {
    const found = expand(store, written);
    if (found.length === 0) {
      warnings.push(
        `${quote(written.file)} does not exist, so it was skipped.`,
      );
    }
    return found.map((target) => ({
      ...target,
      reason:
        written.file === files.from.file
          ? 'it holds the version'
          : 'it is named for the bump',
    }));
  });
}

function memberTargets(
  targets: readonly Target[],
  { store, current }: Move,
): Target[] {
  return targets.filter(isWhole).flatMap(({ file }) => {
    const members = ECOSYSTEMS.flatMap(
      (ecosystem) => ecosystem.members?.(store, file, current) ?? [],
    );
    return members.map((member) => ({
      file: member,
      reason: `it is in the workspace of ${file}, with the same version`,
    }));
  });
}

/**
 * Whether a target is the place that its file's format has for the version,
 * however it is named.
 */
function isOwnVersion(target: Target, { store, current }: Move): boolean {
  if (isWhole(target)) return true;
  const startsOf = (each: Target): number[] =>
    readWith(store, each.file, (text) =>
      spotsIn({ path: each.file, text, current }, each).map(
        ({ start }) => start,
      ),
    );
  const named = startsOf(target);
  return (
    earlierVersion(store, { file: target.file }) !== undefined &&
    startsOf({ file: target.file, optional: true }).some((start) =>
      named.includes(start),
    )
  );
}

function spelled(
  document: Document,
  spot: Spot,
  { current, version }: Move,
): string {
  const written = textOf(document.text, spot);
  const line = lineAt(document.text, spot.start);
  // A build number is the affair of the file that has it.
  const wanted =
    current.includes('+') && !written.includes('+')
      ? version.replace(/\+.*/, '')
      : version;
  const spelling =
    spot.part === undefined ? spellingAt(document, spot) : undefined;
  const result = spelling ? spelling.write(wanted, written) : wanted;
  if (result !== undefined) return result;
  throw new ContentError(
    `${quote(wanted)} cannot be written here, because ${spelling?.rule}. Choose another version or \`preid\`.`,
    line,
  );
}

/**
 * A place that says another version is brought into line, unless that would
 * lower it.
 */
function checkOthers(
  file: string,
  text: string,
  spots: readonly Spot[],
  { current, version, notices }: Move,
): void {
  const others = [...new Set(versionsIn(text, spots))].filter(
    (each) => !isSameVersion(each, current) && !isSameVersion(each, version),
  );
  const higher = others.find((each) => isAbove(each, version));
  if (higher !== undefined) {
    const spot =
      spots.find((each) => textOf(text, each) === higher) ?? spots[0];
    throw new ContentError(
      `${quote(higher)} would be lowered to ${quote(version)}. If it is another thing's version, name the right place with \`#/pointer\` or a \`pattern\`.`,
      lineAt(text, spot?.start ?? 0),
    );
  }
  if (others.length > 0) {
    notices.push(
      `${quote(file)} had ${listOf(others.map(quote), 3)}, not ${quote(current)}, and is brought into line.`,
    );
  }
}

function editOf(file: string, targets: readonly Target[], move: Move): Edit[] {
  const { store, current } = move;
  return blaming(file, () => {
    const { text, encode } = openText(readFile(store, file) as Buffer);
    const document = { path: targets[0]?.file ?? file, text, current };
    const spots = targets.flatMap((target) =>
      spotsIn({ ...document, path: target.file }, target),
    );
    checkOthers(
      file,
      text,
      spots.filter(({ isReference }) => !isReference),
      move,
    );
    const edited = withVersion(text, spots, (spot) =>
      spelled(document, spot, move),
    );
    return edited === text ? [] : [{ file, bytes: encode(edited) }];
  });
}

function changelogEdit(store: Store, file: string, section: Section): Edit[] {
  return blaming(file, () => {
    const { text, encode } = openText(readFile(store, file) ?? Buffer.alloc(0));
    // A legacy code page may lack our arrows and the letters of a name.
    const fits = encode('→').length > 1;
    const plain = section.notes
      .replaceAll('→', '->')
      .replaceAll('–', '-')
      .replace(/[^\n -~]/g, '?');
    const longer = withSection(text, {
      ...section,
      notes: fits ? section.notes : plain,
      isRst: /\.rst$/i.test(file),
    });
    return longer === text ? [] : [{ file, bytes: encode(longer) }];
  });
}

/**
 * Every place that still says the old version, and that we know of, is named.
 */
function warnOfLeftBehind(
  files: BumpFiles,
  members: readonly Target[],
  learned: readonly Target[],
  move: Move,
  edited: Store,
): void {
  const { store, current, warnings } = move;
  const names = (all: string[]): string => listOf(all.map(quote), 20);
  const unlearned = [
    ...new Set(
      learned
        .filter((target) => isLeft(target, store, edited))
        .map(({ file }) => file),
    ),
  ];
  if (unlearned.length > 0) {
    warnings.push(
      `The last release also changed the version in ${names(unlearned)}. To bump such places too, set \`bump.learn: true\` or pass \`--learn\`.`,
    );
  }
  const homes = [
    ...new Set([...files.otherHomes, ...members.map(({ file }) => file)]),
  ];
  const left = homes.filter(
    (file) =>
      !unlearned.includes(file) && earlierVersion(edited, { file }) === current,
  );
  if (left.length > 0) {
    warnings.push(
      `${quote(current)} is also the version in ${names(left)}. If that is this project's, add it to \`bump.files\`.`,
    );
  }
}

/**
 * Projects can share a file, such as a lock file, so each is planned on top of
 * the edits before it.
 */
export function withEdits(store: Store, edits: readonly Edit[]): Store {
  return edits.length === 0
    ? store
    : overlay(
        store,
        new Map(
          edits.map(({ file, bytes }) => [file, bytes && Buffer.from(bytes)]),
        ),
      );
}

export function planEdits(
  store: Store,
  files: BumpFiles,
  current: string,
  section: Section,
  lessons: readonly Lesson[] = [],
): Edits {
  const move: Move = {
    store,
    files: [],
    current,
    version: section.version,
    notices: [],
    warnings: [],
  };
  const isNew = section.version !== current;
  const named = namedTargets(files, move);
  const members = memberTargets(named, move);
  const learned = isNew ? learnedTargets(lessons, move, files) : [];
  const own = [
    ...named,
    ...(files.movesMembers ? members : []),
    ...(files.learns ? learned : []),
  ];
  move.files = [
    ...new Set(
      own
        .filter((target) => isOwnVersion(target, move))
        .map(({ file }) => file),
    ),
  ];
  const targets = [
    ...own,
    ...ECOSYSTEMS.flatMap((ecosystem) => ecosystem.dependents?.(move) ?? []),
  ];

  const edits = new Map<string, Edit>();
  const reasons = new Map<string, string>();
  const edited = (): Store => withEdits(store, [...edits.values()]);
  function add(more: readonly Edit[], reason = ''): void {
    for (const edit of more) {
      edits.set(edit.file, edit);
      reasons.set(edit.file, reasons.get(edit.file) ?? reason);
    }
  }
  for (const [file, some] of groupBy(targets, (target) =>
    resolveInside(store, target.file),
  )) {
    add(editOf(file, some, move), some[0]?.reason);
  }
  for (const ecosystem of ECOSYSTEMS) {
    add(
      ecosystem.afterwards?.(move, edited()) ?? [],
      'it has a checksum of a file that is bumped',
    );
  }
  if (files.changelog !== undefined) {
    add(
      changelogEdit(edited(), files.changelog, section),
      'it is the changelog',
    );
  }
  if (isNew) warnOfLeftBehind(files, members, learned, move, edited());
  return {
    edits: [...edits.values()],
    reasons: Object.fromEntries(reasons),
    notices: [...new Set(move.notices)],
    warnings: move.warnings,
  };
}
