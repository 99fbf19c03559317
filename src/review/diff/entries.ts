import { entryOf } from '../../model/maps.js';
import { compareText } from '../../model/order.js';
import { equal } from '../../model/value/equal.js';
import { typeOf, type Value } from '../../model/value/value.js';
import { type Span, within } from '../../model/version/spans.js';
import { type Cell, type Composition, isPresent, isText, valueOf } from '../../source/compose/composition.js';
import type { Blame, Blamer } from './cause.js';
import type { Change, ChangeKind, Impact } from './change.js';
import { diffLines, firstDifferentLine } from './lines.js';
import { type judgeOf, mayHaveMeaning, type Meaning, meaningsOf } from './meaning.js';
import { sameText } from './text.js';
import { type Delta, diffValues, pointerOf } from './values.js';

/** One attribute on both sides, in consecutive versions of the later side. */
export interface CellPair extends Span {
  before?: Cell;
  after?: Cell;
  /** How many places further on the earlier side's versions lie. */
  shift: number;
}

interface Entry {
  attribute: string;
  path: string;
  delta: Delta;
  blame: Blame;
  text: boolean;
  impact: Impact;
  verdict?: string;
  spans: Span[];
}

/** Entries by their attribute, path and cause. Those that share all three differ in their values. */
export type Entries = Map<string, Entry[]>;

function kindOf({ before, after }: Delta): ChangeKind {
  return before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
}

function plainImpact({ before, after }: Delta, text: boolean): Impact {
  if (before === undefined) return 'minor';
  if (after === undefined) return 'major';
  return text || typeOf(before) === typeOf(after) ? 'patch' : 'major';
}

function isPlainText(value: Value | undefined): value is string | undefined {
  return value === undefined || typeof value === 'string';
}

export interface Recorder {
  entries: Entries;
  meaning: ReturnType<typeof judgeOf>;
  /** Keeps only the changes of this impact, which spares tracing the others to their lines. */
  only?: Impact;
}

/** Adds the differences of a pair, and returns their impacts. */
export function record({ entries, meaning, only }: Recorder, pair: CellPair, blamer: Blamer): Impact[] {
  const { before, after, shift } = pair;
  const cells = [before, after].filter(isPresent);
  if (!cells[0] || (cells[1] && sameText(cells[0], cells[1]))) return [];
  const attribute = cells[0].name;
  const text = cells.every(isText);
  const deltas = diffValues(valueOf(before), valueOf(after), cells.at(-1)?.stack.settings.arrayKeys);
  const blames: Blame[] = [];

  const add = (span: Span, meanings?: Meaning[]): Impact[] =>
    deltas.map((delta, at) => {
      const { impact, verdict }: Meaning = meanings?.[at] ?? { impact: plainImpact(delta, text) };
      if (only && impact !== only) return impact;
      const blame = (blames[at] ??= blamer(before, after, delta));
      const path = pointerOf(delta);
      const alike = entryOf(
        entries,
        `${attribute}\0${path}\0${blame.file}\0${blame.line}${blame.inBase ? '-' : '+'}${impact}`,
        () => [],
      );
      let entry = alike.findLast(
        (each) => equal(each.delta.before, delta.before) && equal(each.delta.after, delta.after),
      );
      if (!entry) alike.push((entry = { attribute, path, delta, blame, text, impact, verdict, spans: [] }));
      entry.spans.push(span);
      return impact;
    });

  if (deltas.length === 0 || !cells[1] || text || !mayHaveMeaning(meaning.refers, before, after))
    return add({ from: pair.from, to: pair.to });
  // What a schema means also depends on the files that it refers to, which can differ from version to version.
  const impacts = new Set<Impact>();
  const step = meaning.refers ? 1 : pair.to - pair.from;
  for (let from = pair.from; from < pair.to; from += step) {
    const verdicts = meaning.judge(attribute, from + shift, from);
    for (const impact of add({ from, to: from + step }, verdicts && meaningsOf(deltas, verdicts, attribute)))
      impacts.add(impact);
  }
  return [...impacts];
}

function changeOf(
  { attribute, path, delta, blame, text, impact, verdict, spans }: Entry,
  head: Composition,
): Change {
  const { before, after } = delta;
  const { level, ...cause } = blame;
  const versions = within(head.names, spans);
  const first = level && head.scheme.firstVersion(level)?.key;
  const lines = text && isPlainText(before) && isPlainText(after);
  if (lines && before && after && level && !cause.inBase) cause.line = firstDifferentLine(before, after);
  return {
    attribute,
    path,
    kind: kindOf(delta),
    ...(before !== undefined && { before }),
    ...(after !== undefined && { after }),
    ...(lines && { diff: diffLines(before ?? '', after ?? '') }),
    impact,
    ...(verdict !== undefined && { verdict }),
    versions,
    ...cause,
    inheritedBy: versions.filter((version) => version !== first && !version.startsWith(`${first}+`)),
  };
}

/** By attribute, then by the first version that a change is in. */
export function changesOf(entries: Entries, head: Composition): Change[] {
  const start = ({ spans }: Entry): number =>
    spans.reduce((least, { from }) => Math.min(least, from), Infinity);
  return [...entries.values()]
    .flat()
    .map((entry) => ({ entry, from: start(entry) }))
    .sort((one, other) => compareText(one.entry.attribute, other.entry.attribute) || one.from - other.from)
    .map(({ entry }) => changeOf(entry, head));
}
