// What a change takes from the checks themselves, which a reviewer must see
// even when no version changes. Settings can be written in many ways, so this
// compares what each side guards, and not how it says so.

import { SETTABLE_RULES } from '../../model/config/rules.js';
import type { Config } from '../../model/config/settings.js';
import { listOf, quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import { frozenBy } from '../rules/guards/frozen-changed.js';
import type { Surroundings } from '../rules/guards/guard.js';
import { isWeaker, severityOf } from '../rules/guards/severity.js';
import { looserSchemas } from './schemas.js';
import { milderVerdicts } from './verdicts.js';

/** One side, with what its own configuration alone sees around it. */
export interface GuardedSide extends Surroundings {
  composition: Composition;
}

function weakerRules(earlier: Config, later: Config): string[] {
  return SETTABLE_RULES.filter((rule) => isWeaker(later, earlier, rule)).map(
    (rule) =>
      `${quote(rule)} goes from ${severityOf(earlier, rule)} to ${severityOf(later, rule)}`,
  );
}

function thawed(base: GuardedSide, head: GuardedSide): string[] {
  const [earlier, later] = [base.composition.config, head.composition.config];
  if (earlier.frozen === undefined) return [];
  const was = `\`frozen\` was ${quote(earlier.frozen)}`;
  if (later.frozen === undefined) {
    return [`${was} and is removed, which counts once this is merged`];
  }
  // Listing the tags may take a call to the server.
  const isSameByTags =
    earlier.frozen === 'tags' &&
    later.frozen === 'tags' &&
    earlier.bump?.tagPrefix === later.bump?.tagPrefix;
  if (isSameByTags) return [];
  const kept = new Set(
    frozenBy(later, head.composition.scheme, base.composition, head.tagged),
  );
  const lost = frozenBy(
    earlier,
    base.composition.scheme,
    base.composition,
    base.tagged,
  ).filter((name) => !kept.has(name));
  if (lost.length === 0) return [];
  const cause =
    earlier.frozen === later.frozen
      ? `${quote(earlier.frozen)} under \`frozen\` means fewer versions`
      : `${was} and becomes ${quote(later.frozen)}`;
  return [
    `${cause}, which unfreezes ${listOf(lost.map(quote), 5)} once this is merged`,
  ];
}

export function loosenedBy(base: GuardedSide, head: GuardedSide): string[] {
  return [
    ...weakerRules(base.composition.config, head.composition.config),
    ...milderVerdicts(base.composition, head.composition.config),
    ...thawed(base, head),
    ...looserSchemas(base, head),
  ];
}
