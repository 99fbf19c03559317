import { entryOf } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { equal } from '../../model/value/equal.js';
import { isBytes, Tagged, typeOf } from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';
import { type Span, within } from '../../model/version/spans.js';
import {
  type Cell,
  type Composition,
  isPresent,
  isText,
  type PresentCell,
} from '../../source/compose/composition.js';
import { isJudged } from '../verdict/languages/language.js';
import type { Blame, Blamer } from './cause.js';
import type { Change, ChangeKind, Impact } from './change.js';
import { type CellDifference, differencesOf } from './differences.js';
import { isInLanguage, type Judge, languageOfCell } from './judge.js';
import { diffLines, firstDifferentLine } from './lines.js';
import { type Meaning, meaningOf, meaningsOf } from './meaning.js';
import { type Delta, pointerOf } from './values.js';

/** One attribute on both sides, in consecutive versions of the later side. */
export interface CellPair extends Span {
  before?: Cell;
  after?: Cell;
  /** How many places further on the earlier side's versions lie. */
  shift: number;
  /**
   * Given when the sides are two versions, and not two states of one version.
   */
  own?: OwnName;
}

interface Entry extends CellDifference, Meaning {
  attribute: string;
  path: string;
  blame: Blame;
  spans: Span[];
}

/**
 * Entries by their attribute, path and cause. Those that share all three differ
 * in their values.
 */
export type Entries = Map<string, Entry[]>;

function kindOf({ before, after }: Delta): ChangeKind {
  if (before === undefined && after !== undefined) return 'added';
  return before !== undefined && after === undefined ? 'removed' : 'changed';
}

function plainImpact({
  delta: { before, after },
  marks,
  lines,
}: CellDifference): Impact {
  if (marks) return 'patch';
  if (before === undefined) return 'minor';
  if (after === undefined) return 'major';
  const isFile = lines !== undefined || isBytes(before) || isBytes(after);
  // Nothing is known of the type that a tag such as `!Ref` stands for.
  const isOpaque = before instanceof Tagged || after instanceof Tagged;
  return isFile || isOpaque || typeOf(before) === typeOf(after)
    ? 'patch'
    : 'major';
}

export interface Recorder {
  entries: Entries;
  judge: Judge;
  /**
   * Keeps only the changes of this impact, which spares tracing the others to
   * their lines.
   */
  only?: Impact;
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
  if (isText(cell)) return own && { impact: 'minor' };
  const verdict = judge.verdictOnRemoval(cell, from + shift);
  return verdict && meaningOf([verdict]);
}

/** Adds the differences of a pair, and returns their impacts. */
export function record(
  { entries, judge, only }: Recorder,
  pair: CellPair,
  blamer: Blamer,
): Impact[] {
  const { before, after, shift, own } = pair;
  const differences = differencesOf(before, after, own);
  const cell = [after, before].find(isPresent);
  if (!cell || differences.length === 0) return [];
  const attribute = cell.name;
  for (const difference of differences) {
    if (
      difference.delta.own &&
      judge.leadsApart(
        attribute,
        difference.delta,
        pair.from + shift,
        pair.from,
      )
    ) {
      difference.marks = undefined;
    }
  }
  const blames = new Map<CellDifference, Blame>();
  const impacts = new Set<Impact>();

  function add(
    difference: CellDifference,
    span: Span,
    meaning: Meaning = { impact: plainImpact(difference) },
  ): void {
    const { delta, marks } = difference;
    impacts.add(meaning.impact);
    if (only && meaning.impact !== only) return;
    const blame = entryOf(blames, difference, () =>
      blamer(before, after, delta),
    );
    const path = pointerOf(delta);
    const key = JSON.stringify([
      attribute,
      path,
      blame.file,
      blame.line,
      blame.inBase,
      meaning.impact,
      marks,
    ]);
    const alike = entryOf(entries, key, () => []);
    const same = alike.findLast(
      (each) =>
        equal(each.delta.before, delta.before) &&
        equal(each.delta.after, delta.after),
    );
    if (same) {
      same.spans.push(span);
    } else {
      alike.push({
        ...difference,
        ...meaning,
        attribute,
        path,
        blame,
        spans: [span],
      });
    }
  }

  const whole = { from: pair.from, to: pair.to };
  if (!isPresent(before) || !isPresent(after)) {
    const removal = isPresent(after)
      ? undefined
      : meaningOfRemoval(judge, pair, cell);
    for (const difference of differences) add(difference, whole, removal);
    return [...impacts];
  }

  const language = languageOfCell(after) ?? languageOfCell(before);
  function mayHaveMeaning({ marks, lines, delta }: CellDifference): boolean {
    if (marks || !isPresent(before) || !isPresent(after)) return false;
    if (lines || isText(after)) return language?.endings !== undefined;
    const isWithin =
      delta.after === undefined
        ? isInLanguage(before, delta.beforePath)
        : isInLanguage(after, delta.afterPath);
    // Plain data may be a schema all the same, if a schema refers to it.
    return isWithin && (language !== undefined || judge.refers);
  }
  const judged = differences.filter(mayHaveMeaning);
  for (const difference of differences) {
    if (!mayHaveMeaning(difference)) add(difference, whole);
  }
  if (language && !isJudged(language)) {
    for (const difference of judged) {
      add(difference, whole, { impact: 'patch', unjudged: language.name });
    }
    return [...impacts];
  }
  if (judged.length === 0) return [...impacts];

  // What a schema means also depends on the files that it refers to, which can
  // differ from version to version.
  const step = judge.refers ? 1 : pair.to - pair.from;
  const deltas = judged.map(({ delta }) => delta);
  for (let from = pair.from; from < pair.to; from += step) {
    const verdicts = judge.verdictsOn(attribute, from + shift, from);
    const meanings = verdicts && meaningsOf(deltas, verdicts, attribute);
    judged.forEach((difference, at) =>
      add(difference, { from, to: from + step }, meanings?.[at]),
    );
  }
  return [...impacts];
}

function changeOf(
  {
    attribute,
    path,
    delta,
    blame,
    lines,
    marks,
    impact,
    verdict,
    rule,
    unjudged,
    spans,
  }: Entry,
  head: Composition,
): Change {
  const { before, after } = delta;
  const { level, ...cause } = blame;
  const versions = within(head.names, spans);
  const first = level && head.scheme.firstVersion(level)?.key;
  if (lines && before && after && level && !cause.inBase) {
    cause.line = firstDifferentLine(...lines);
  }
  const isHeir = (version: string): boolean =>
    version !== first && !version.startsWith(`${first}+`);
  return {
    attribute,
    path,
    kind: kindOf(delta),
    ...(before !== undefined && { before }),
    ...(after !== undefined && { after }),
    ...(lines && { diff: diffLines(...lines) }),
    impact,
    ...(verdict !== undefined && { verdict, rule }),
    ...(unjudged !== undefined && { unjudged }),
    ...marks,
    ...(delta.isReordered && { reordered: true }),
    versions,
    ...cause,
    inheritedBy: head.copies ? [] : versions.filter(isHeir),
  };
}

/** By attribute, then by the first version that a change is in. */
export function changesOf(entries: Entries, head: Composition): Change[] {
  const start = ({ spans }: Entry): number =>
    spans.reduce((least, { from }) => Math.min(least, from), Infinity);
  return [...entries.values()]
    .flat()
    .map((entry) => ({ entry, from: start(entry) }))
    .sort(
      (one, other) =>
        compareText(one.entry.attribute, other.entry.attribute) ||
        one.from - other.from,
    )
    .map(({ entry }) => changeOf(entry, head));
}
