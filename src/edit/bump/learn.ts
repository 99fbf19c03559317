// No list of formats knows a README's snippet or an image's tag. The commit
// that last changed the version does.

import { align } from '../../model/text/align.js';
import { lineAt } from '../../model/value/lines.js';
import { listOf, quote } from '../../model/words.js';
import type { Store } from '../../store/store.js';
import { type Move, readText } from './ecosystems/ecosystem.js';
import { type Spot, textOf } from './editors/editor.js';
import type { BumpFiles } from './files.js';
import {
  type FollowedPlace,
  type Lesson,
  masked,
  shortOf,
  versionsOf,
} from './lesson.js';
import { isOtherPackage, ownNames } from './other-packages.js';
import { isSameVersion, isUnfinished } from './spelling.js';
import { exists, type Target } from './targets.js';

const CHANGELOG =
  /(?:^|\/)(?:change-?logs?|changes|history|news|release[-_]?notes|releases)(?:[-_.][^/]*)?$/i;
// Each ecosystem knows its own entries there. All the others are other
// packages.
const LOCK =
  /[.-]lock(?:\.\w+)?$|\.lockb$|\.locked$|npm-shrinkwrap\.json$|go\.sum$/i;
const CONTEXT_LENGTH = 24;

/**
 * Where a lesson's places are in today's text, as far as they still say the
 * version.
 */
function spotsNow(
  lesson: Lesson,
  places: readonly FollowedPlace[],
  text: string,
  current: string,
): Spot[] {
  const lines = text.split('\n');
  const positions = align(lesson.lines.map(masked), lines.map(masked));
  const known = new Set(positions);
  const starts = [
    0,
    ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1),
  ];
  const contextOf = (line: string, { start }: Spot): string =>
    masked(line.slice(0, start)).trimStart().slice(-CONTEXT_LENGTH);

  function spotsAt(
    at: number,
    { isShort }: FollowedPlace,
    isWanted: (spot: Spot, nth: number) => boolean,
  ): Spot[] {
    const line = lines[at] ?? '';
    const says = (spot: Spot): boolean =>
      [lesson.version, current].some((version) =>
        isShort
          ? textOf(line, spot) === shortOf(version)
          : isSameVersion(textOf(line, spot), version),
      );
    const offset = starts[at] ?? 0;
    return versionsOf(line, current)
      .filter((spot, nth) => isWanted(spot, nth) && says(spot))
      .map(({ start, end }) => ({
        start: offset + start,
        end: offset + end,
        isReference: true,
        part: isShort ? 'minor' : undefined,
      }));
  }

  return places.flatMap((place) => {
    const position = positions[place.line] ?? -1;
    if (position >= 0) {
      return spotsAt(position, place, (_, nth) => nth === place.nth);
    }
    // The line was reworded or moved since. What stands right before the
    // version still tells it.
    const line = lesson.lines[place.line] ?? '';
    const context = contextOf(
      line,
      versionsOf(line, lesson.version)[place.nth] as Spot,
    ).replace(/^.*\s(?=\S*[a-z]{3}\S*$)/i, '');
    const fresh = [...lines.keys()].filter((at) => !known.has(at));
    return /[a-z]/i.test(context)
      ? fresh.flatMap((at) =>
          spotsAt(at, place, (spot) =>
            contextOf(lines[at] ?? '', spot).endsWith(context),
          ),
        )
      : [];
  });
}

/**
 * The places that followed the last release and still say its version. What
 * cannot be followed is named in a notice.
 */
export function learnedTargets(
  lessons: readonly Lesson[],
  move: Move,
  files: BumpFiles,
): Target[] {
  const { store, current, version, notices } = move;
  // What follows only the stable releases waits for the next of those.
  const relevant = lessons.filter(
    (lesson) =>
      exists(store, lesson.file) &&
      !LOCK.test(lesson.file) &&
      !(
        isUnfinished(version) &&
        isUnfinished(current) &&
        !isUnfinished(lesson.version)
      ),
  );
  const names = ownNames(move, [
    files.from.file,
    ...relevant.map(({ file }) => file),
  ]);
  return relevant.flatMap((lesson) => {
    const { file, commit } = lesson;
    if (CHANGELOG.test(file)) {
      if (files.learns && files.changelog === undefined) {
        notices.push(
          `The last release also wrote in ${quote(file)}, which stays as it is. \`bump.changelog\` would keep it.`,
        );
      }
      return [];
    }
    const places = lesson.places.filter(
      (place) => !isOtherPackage(lesson, place.line, names),
    );
    const spots = spotsNow(lesson, places, readText(store, file), current);
    // A line that was added then and is gone now may be one that every release
    // adds.
    const passing = lesson.added.filter(
      (line) =>
        lesson.version !== current &&
        !readText(store, file).includes(lesson.lines[line] ?? ''),
    );
    const doubtful = [...lesson.doubtful, ...passing]
      .filter((line) => !isOtherPackage(lesson, line, names))
      .map((line) => quote(lesson.lines[line]?.trim() ?? ''));
    if (files.learns && doubtful.length > 0) {
      notices.push(
        `In ${quote(file)}, the last release wrote ${listOf(doubtful, 3)} over something that was not our version, so that place is not followed.`,
      );
    }
    if (
      files.learns &&
      spots.length < places.length &&
      lesson.version === current
    ) {
      notices.push(
        `The last release wrote its version at a place in ${quote(file)} that does not say it now, so that place stays as it is.`,
      );
    }
    const reason = `it followed the version in commit ${commit.slice(0, 7)}`;
    return spots.length > 0
      ? [{ file, reason, optional: true, find: (): Spot[] => spots }]
      : [];
  });
}

/** Whether a learned place is left as it was by all the other edits. */
export function isLeft(
  { file, find }: Target,
  store: Store,
  edited: Store,
): boolean {
  const text = readText(store, file);
  const [before, after] = [
    text.split('\n'),
    readText(edited, file).split('\n'),
  ];
  return (find?.({ path: file, text }) ?? []).some(
    ({ start }) =>
      before[lineAt(text, start) - 1] === after[lineAt(text, start) - 1],
  );
}
