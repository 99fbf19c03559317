// This folder finds the ways in which a change weakens the checks themselves. A
// reviewer must see those even when no version changes. Settings can be written
// in many ways, so the code compares what each side guards, and not how its
// configuration says so. Start at `loosenedBy`, and at `unwatchedBy` for files
// that are no longer read.

import { SETTABLE_RULES } from '../../model/config/rules.js';
import type { Config } from '../../model/config/settings.js';
import { listOf, quote } from '../../model/words.js';
import { frozenBy } from '../rules/guards/frozen-changed.js';
import type { GuardedSide } from '../rules/guards/guard.js';
import { isWeaker, severityOf } from '../rules/guards/severity.js';
import { looserSchemas } from './schemas.js';
import { milderVerdicts } from './verdicts.js';

const MOST_NAMED_VERSIONS = 5;

function weakerRules(earlier: Config, later: Config): string[] {
  const rules = SETTABLE_RULES.filter((rule) => isWeaker(later, earlier, rule));
  return rules.map((rule) => {
    const from = severityOf(earlier, rule);
    const to = severityOf(later, rule);
    return `${quote(rule)} goes from ${from} to ${to}`;
  });
}

/** The base's versions that its own settings freeze, and the head's do not. */
function unfrozenVersions(base: GuardedSide, head: GuardedSide): string[] {
  const frozenFor = ({ composition, tagged }: GuardedSide): string[] =>
    frozenBy(composition.config, composition.scheme, base.composition, tagged);
  const stillFrozen = new Set(frozenFor(head));
  return frozenFor(base).filter((name) => !stillFrozen.has(name));
}

function weakerFreeze(base: GuardedSide, head: GuardedSide): string[] {
  const earlier = base.composition.config;
  const later = head.composition.config;
  if (earlier.frozen === undefined) return [];
  const oldSetting = `\`frozen\` was ${quote(earlier.frozen)}`;
  if (later.frozen === undefined) {
    return [`${oldSetting} and is removed, which counts once this is merged`];
  }

  // This spares listing the tags, which may take a call to the server.
  const isSameByTags =
    earlier.frozen === 'tags' &&
    later.frozen === 'tags' &&
    earlier.bump?.tagPrefix === later.bump?.tagPrefix;
  if (isSameByTags) return [];

  const unfrozen = unfrozenVersions(base, head);
  if (unfrozen.length === 0) return [];
  const cause =
    earlier.frozen === later.frozen
      ? `${quote(earlier.frozen)} under \`frozen\` means fewer versions`
      : `${oldSetting} and becomes ${quote(later.frozen)}`;
  const versions = listOf(unfrozen.map(quote), MOST_NAMED_VERSIONS);
  return [`${cause}, which unfreezes ${versions} once this is merged`];
}

/** Each side is seen as its own configuration alone guards it. */
export function loosenedBy(base: GuardedSide, head: GuardedSide): string[] {
  return [
    ...weakerRules(base.composition.config, head.composition.config),
    ...milderVerdicts(base.composition, head.composition.config),
    ...weakerFreeze(base, head),
    ...looserSchemas(base, head),
  ];
}
