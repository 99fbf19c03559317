// Gives each difference between two cells its meaning and its cause, and adds
// it to the entries.

import { getOrCreate } from '../../model/maps.js';
import { isBytes, Tagged, typeOf } from '../../model/value/value.js';
import type { Span } from '../../model/version/spans.js';
import {
  isPresent,
  isText,
  type PresentCell,
} from '../../source/compose/composition.js';
import { isJudged, type Language } from '../verdict/languages/language.js';
import type { Blame, Blamer } from './cause.js';
import type { Impact } from './change.js';
import { type CellDifference, differencesOf } from './differences.js';
import { isInLanguage, languageOfCell } from './documents.js';
import { addEntry, type Entries } from './entries.js';
import type { Judge } from './judge.js';
import { type Meaning, meaningOf, meaningsOf } from './meaning.js';
import type { CellPair } from './pairs.js';
import { type Delta, pointerOf } from './values.js';

export interface Recorder {
  entries: Entries;
  judge: Judge;
  blamer: Blamer;
  /**
   * Keeps only the changes of this impact, which spares tracing the others to
   * their lines.
   */
  only?: Impact;
}

/** A difference, with what it means in some versions. */
interface RatedDifference {
  difference: CellDifference;
  span: Span;
  /** Absent for text and plain data, which get their `plainImpact`. */
  meaning?: Meaning;
}

type PresentPair = CellPair & { before: PresentCell; after: PresentCell };

/** The impact of a difference that no verdict speaks of. */
function plainImpact({ delta, marks, lines }: CellDifference): Impact {
  const { before, after } = delta;
  if (marks) return 'patch';
  if (before === undefined) return 'minor';
  if (after === undefined) return 'major';

  const isFile = lines !== undefined || isBytes(before) || isBytes(after);
  // Nothing is known of the type that a tag such as `!Ref` stands for.
  const isOpaque = before instanceof Tagged || after instanceof Tagged;
  if (isFile || isOpaque) return 'patch';
  return typeOf(before) === typeOf(after) ? 'patch' : 'major';
}

/**
 * A copy that is gone breaks something only when it is a schema or a
 * description that stands by itself.
 */
function meaningOfRemoval(
  judge: Judge,
  { from, shift, own }: CellPair,
  cell: PresentCell,
): Meaning | undefined {
  if (!judge.areCopies) return undefined;
  if (isText(cell)) return own ? { impact: 'minor' } : undefined;
  const verdict = judge.verdictOnRemoval(cell, from + shift);
  return verdict && meaningOf([verdict]);
}

/** Whether a difference may be a change to a schema or an API description. */
function mayHaveVerdict(
  judge: Judge,
  { before, after }: PresentPair,
  language: Language | undefined,
  { marks, lines, delta }: CellDifference,
): boolean {
  if (marks) return false;
  if (lines || isText(after)) return language?.endings !== undefined;

  const isWithinLanguage =
    delta.after === undefined
      ? isInLanguage(before, delta.beforePath)
      : isInLanguage(after, delta.afterPath);
  // Plain data may be a schema all the same, if a schema refers to it.
  return isWithinLanguage && (language !== undefined || judge.refers);
}

function* rateByVerdicts(
  judge: Judge,
  pair: PresentPair,
  differences: readonly CellDifference[],
): Generator<RatedDifference> {
  const attribute = pair.after.name;
  const deltas = differences.map(({ delta }) => delta);

  // What a schema means also depends on the files that it refers to, which can
  // differ from version to version.
  const versionsAtOnce = judge.refers ? 1 : pair.to - pair.from;
  for (let from = pair.from; from < pair.to; from += versionsAtOnce) {
    const span = { from, to: from + versionsAtOnce };
    const verdicts = judge.verdictsOn(attribute, from + pair.shift, from);
    const meanings = verdicts && meaningsOf(deltas, verdicts, attribute);
    for (const [index, difference] of differences.entries()) {
      yield { difference, span, meaning: meanings?.[index] };
    }
  }
}

function* rate(
  judge: Judge,
  pair: CellPair,
  differences: readonly CellDifference[],
): Generator<RatedDifference> {
  const { before, after } = pair;
  const span = { from: pair.from, to: pair.to };
  if (!isPresent(before) || !isPresent(after)) {
    const meaning = isPresent(before)
      ? meaningOfRemoval(judge, pair, before)
      : undefined;
    for (const difference of differences) yield { difference, span, meaning };
    return;
  }

  const presentPair = { ...pair, before, after };
  const language = languageOfCell(after) ?? languageOfCell(before);
  const toJudge: CellDifference[] = [];
  for (const difference of differences) {
    if (mayHaveVerdict(judge, presentPair, language, difference)) {
      toJudge.push(difference);
    } else {
      yield { difference, span };
    }
  }

  if (language && !isJudged(language)) {
    const meaning: Meaning = { impact: 'patch', unjudged: language.name };
    for (const difference of toJudge) yield { difference, span, meaning };
  } else if (toJudge.length > 0) {
    yield* rateByVerdicts(judge, presentPair, toJudge);
  }
}

/** Adds the differences of a pair, and returns their impacts. */
export function record(recorder: Recorder, pair: CellPair): Impact[] {
  const { entries, judge, blamer, only } = recorder;
  const { before, after, from, shift } = pair;
  const differences = differencesOf(before, after, pair.own);
  const attribute = [after, before].find(isPresent)?.name;
  if (attribute === undefined || differences.length === 0) return [];

  // What looks like a mere change of the version's name may be a real change.
  for (const difference of differences) {
    const { delta } = difference;
    if (delta.own && judge.leadsApart(attribute, delta, from + shift, from)) {
      difference.marks = undefined;
    }
  }

  const blames = new Map<Delta, Blame>();
  const impacts = new Set<Impact>();
  for (const rated of rate(judge, pair, differences)) {
    const { difference, span } = rated;
    const meaning = rated.meaning ?? { impact: plainImpact(difference) };
    impacts.add(meaning.impact);
    if (only && meaning.impact !== only) continue;

    const { delta } = difference;
    addEntry(entries, {
      ...difference,
      ...meaning,
      attribute,
      path: pointerOf(delta),
      blame: getOrCreate(blames, delta, () => blamer(before, after, delta)),
      spans: [span],
    });
  }
  return [...impacts];
}
