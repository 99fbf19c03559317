// A finding is standing when the base has it too, so that it is not the fault
// of the change.

import { UsageError } from '../../model/errors.js';
import type { Finding } from '../../model/findings.js';
import { getOrCreate, groupBy } from '../../model/maps.js';
import { tryDecode } from '../../model/value/decode.js';
import { ownName } from '../../model/version/own-name.js';
import { quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { noDifference } from '../diff/diff.js';
import { ancestorPositions, originalFinder } from './affected.js';
import { checkInheritance } from './check.js';
import type { GuardContext, GuardedSide } from './guards/guard.js';
import { runGuards } from './guards/run.js';

/** The base's findings, as far as they could be the head's too. */
function findingsInBase(
  head: GuardContext,
  base: GuardedSide,
  rules: Set<string>,
): Finding[] {
  const originalOf = originalFinder(base.composition, head.composition);
  const affected =
    head.affected &&
    new Set([...head.affected].flatMap((layer) => originalOf(layer) ?? []));
  const difference = noDifference(base.composition);

  try {
    const ofGuards = runGuards({ ...base, difference, affected }, rules);
    return [...checkInheritance(base.composition), ...ofGuards];
  } catch (error) {
    // A base whose schema is broken must not block the change that mends it.
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/**
 * Gives a finding a key that is the same on both sides, even though lines move
 * and files are copied under other names.
 */
function keyMaker(
  side: Composition,
  originalOf: (layer: Layer) => Layer | undefined,
): (finding: Finding) => string {
  const copies = side.copies ? side.layers : [];
  const copyByFile = new Map(copies.map((layer) => [layer.file, layer]));

  return ({ rule, message, file }) => {
    const withoutLines = message.replace(/:\d+`/g, '`');
    const copy = copyByFile.get(file);
    if (!copy) return `${rule} ${file} ${withoutLines}`;

    const withoutName = withoutLines.replaceAll(quote(copy.name), '');
    const text = ownName(copy.level.key, '{version}').replace(withoutName);
    return `${rule} ${originalOf(copy)?.file} ${text}`;
  };
}

/** The head's findings that can be paired with a finding of the base. */
function pairedFindings(
  headFindings: readonly Finding[],
  baseFindings: readonly Finding[],
  base: Composition,
  head: Composition,
): Set<Finding> {
  const positions = ancestorPositions(base, head);
  const ancestorOf = (version: string): string =>
    base.names[positions.get(version) ?? -1] ?? '';

  // In a tree, a finding that spreads to more versions is a new finding.
  function hasSpread(old: Finding, finding: Finding): boolean {
    if (head.copies) return false;
    const oldVersions = new Set(old.versions);
    return finding.versions.some((name) => !oldVersions.has(ancestorOf(name)));
  }

  const keyInHead = keyMaker(head, originalFinder(base, head));
  const keyInBase = keyMaker(base, (layer) => layer);
  const candidates = groupBy(baseFindings, keyInBase);

  // A finding of the base is paired once for each file that it was copied into.
  const pairedFiles = new Map<Finding, Set<string>>();
  const paired = new Set<Finding>();
  // An id also tells where in its file a finding is, so the findings that have
  // not moved are paired first.
  for (const needsSameId of [true, false]) {
    for (const finding of headFindings) {
      if (paired.has(finding)) continue;
      const fits = (old: Finding): boolean =>
        (!needsSameId || old.id === finding.id) &&
        !hasSpread(old, finding) &&
        !pairedFiles.get(old)?.has(finding.file);
      const match = candidates.get(keyInHead(finding))?.find(fits);
      if (!match) continue;

      getOrCreate(pairedFiles, match, () => new Set<string>()).add(
        finding.file,
      );
      paired.add(finding);
    }
  }
  return paired;
}

/**
 * Whether a finding's line was in the base's copy already, which did not parse.
 * A change that mends the syntax did not write the faults that only now show.
 */
function wasHidden(
  { file, line, rule }: Finding,
  base: Composition,
  head: Composition,
): boolean {
  if (!head.copies || rule === 'unreadable') return false;
  const copy = head.layers.find((layer) => layer.file === file);
  if (!copy) return false;
  const original = originalFinder(base, head)(copy)?.content;
  if (!original?.problem || typeof original.value !== 'string') return false;

  const text = tryDecode(copy.content.bytes ?? Buffer.alloc(0))?.text;
  const lineText = text?.split('\n')[line - 1];
  return lineText !== undefined && original.value.includes(lineText.trimEnd());
}

/** Those of the head's findings that are standing. */
export function standingFindings(
  findings: readonly Finding[],
  head: GuardContext,
  base: GuardedSide,
): Finding[] {
  const rules = new Set(findings.map(({ rule }) => rule));
  const paired = pairedFindings(
    findings,
    findingsInBase(head, base, rules),
    base.composition,
    head.composition,
  );
  return findings.filter(
    (finding) =>
      paired.has(finding) ||
      wasHidden(finding, base.composition, head.composition),
  );
}
