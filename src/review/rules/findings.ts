// Runs every rule, and tells the findings of this change from those that the
// base has too.

import { UsageError } from '../../model/errors.js';
import type { Finding } from '../../model/findings.js';
import { groupBy } from '../../model/maps.js';
import { tryDecode } from '../../model/value/decode.js';
import { ownName } from '../../model/version/own-name.js';
import { quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { noDifference } from '../diff/diff.js';
import { ancestorPositions, originalFinder } from './affected.js';
import { checkInheritance, compareFindings } from './check.js';
import type { Guarded, Surroundings } from './guards/guard.js';
import { runGuards } from './guards/run.js';
import { unreadableCopies } from './unreadable-copies.js';

/** These speak of a change, so no base has their findings. */
const OF_THE_CHANGE = [
  'frozen-changed',
  'semver-violation',
  'breaking-change',
  'missed-version',
];

/**
 * The findings of some rules in the base, as far as they could be the head's
 * too.
 */
function findingsInBase(
  guarded: Guarded,
  base: Composition,
  around: Surroundings,
  rules: Set<string>,
): Finding[] {
  const ancestorOf = originalFinder(base, guarded.composition);
  const affected =
    guarded.affected &&
    new Set([...guarded.affected].flatMap((layer) => ancestorOf(layer) ?? []));
  try {
    const guards = runGuards(
      {
        composition: base,
        difference: noDifference(base),
        affected,
        ...around,
      },
      rules,
    );
    return [...checkInheritance(base), ...guards];
  } catch (error) {
    // A base whose schema is broken must not block the change that mends it.
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/**
 * What a finding has in common with the base's, though lines move and files are
 * copied under other names.
 */
function likenessIn(
  side: Composition,
  originalOf: (layer: Layer) => Layer | undefined,
): (finding: Finding) => string {
  const layers = new Map(
    side.copies ? side.layers.map((layer) => [layer.file, layer]) : [],
  );
  return ({ rule, message, file }) => {
    const said = message.replace(/:\d+`/g, '`');
    const layer = layers.get(file);
    if (!layer) return `${rule} ${file} ${said}`;
    const unnamed = ownName(layer.level.key, '{version}').replace(
      said.replaceAll(quote(layer.name), ''),
    );
    return `${rule} ${originalOf(layer)?.file} ${unnamed}`;
  };
}

function standingAmong(
  findings: readonly Finding[],
  earlier: readonly Finding[],
  base: Composition,
  head: Composition,
): Set<Finding> {
  const positions = ancestorPositions(base, head);
  const ancestor = (version: string): string =>
    base.names[positions.get(version) ?? -1] ?? '';
  const covers = (old: Finding, now: Finding): boolean => {
    const had = new Set(old.versions);
    return (
      head.copies !== undefined ||
      now.versions.every((version) => had.has(ancestor(version)))
    );
  };
  const wording = likenessIn(head, originalFinder(base, head));
  const candidates = groupBy(
    earlier,
    likenessIn(base, (layer) => layer),
  );
  const standing = new Set<Finding>();
  const numbers = new Map(earlier.map((finding, at) => [finding, at]));
  const used = new Set<string>();
  // An id also tells where in its file a finding is, so those that have not
  // moved are paired first.
  for (const needsSameId of [true, false]) {
    for (const finding of findings.filter((each) => !standing.has(each))) {
      const useOf = (old: Finding): string =>
        `${numbers.get(old)} ${finding.file}`;
      const fits = (old: Finding): boolean =>
        (!needsSameId || old.id === finding.id) &&
        covers(old, finding) &&
        !used.has(useOf(old));
      const old = candidates.get(wording(finding))?.find(fits);
      if (!old) continue;
      used.add(useOf(old));
      standing.add(finding);
    }
  }
  return standing;
}

/**
 * A change that mends a copy's syntax did not write the faults that can only
 * now be seen in it.
 */
function wasHidden(
  { file, line, rule }: Finding,
  base: Composition,
  head: Composition,
): boolean {
  if (!head.copies || rule === 'unreadable') return false;
  const layer = head.layers.find((each) => each.file === file);
  const earlier = layer && originalFinder(base, head)(layer)?.content;
  if (!earlier?.problem || typeof earlier.value !== 'string') return false;
  const written = tryDecode(
    layer?.content.bytes ?? Buffer.alloc(0),
  )?.text.split('\n')[line - 1];
  return written !== undefined && earlier.value.includes(written.trimEnd());
}

/** `baseAround` is what the base's own guards would see. */
export function findingsOf(
  guarded: Guarded,
  baseAround?: Surroundings,
): Finding[] {
  const { composition, base } = guarded;
  const own = composition.copies
    ? unreadableCopies(guarded)
    : checkInheritance(composition);
  const findings = [...own, ...runGuards(guarded)];
  const mayStand = findings.filter(({ rule }) => !OF_THE_CHANGE.includes(rule));
  if (!base || !baseAround || mayStand.length === 0) {
    return findings.sort(compareFindings);
  }

  const earlier = findingsInBase(
    guarded,
    base,
    baseAround,
    new Set(mayStand.map(({ rule }) => rule)),
  );
  const standing = standingAmong(mayStand, earlier, base, composition);
  for (const finding of mayStand.filter(
    (each) => standing.has(each) || wasHidden(each, base, composition),
  )) {
    finding.standing = true;
    // A tree with an error cannot be composed, whoever made it. Copies are what
    // they are.
    if (composition.copies) finding.severity = 'notice';
  }
  return findings.sort(compareFindings);
}
