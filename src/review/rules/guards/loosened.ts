import { listOf, quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import { DEFAULT_SEVERITIES, type RuleId, SETTABLE_RULES } from '../../../model/config/rules.js';
import type { Config } from '../../../model/config/settings.js';
import { selectVersions } from '../../../model/version/select.js';

const STRENGTHS = ['off', 'warning', 'error'] as const;

export function severityOf({ rules }: Config, rule: RuleId): (typeof STRENGTHS)[number] {
  return rules[rule] ?? DEFAULT_SEVERITIES[rule];
}

export function isWeaker(config: Config, than: Config, rule: RuleId): boolean {
  return STRENGTHS.indexOf(severityOf(config, rule)) < STRENGTHS.indexOf(severityOf(than, rule));
}

function thaws({ config: { frozen: before }, versions }: Composition, after: string | undefined): boolean {
  if (before === undefined || before === after) return false;
  if (after === undefined || before === 'tags' || after === 'tags') return true;
  const kept = new Set(selectVersions(versions, after));
  return selectVersions(versions, before).some((at) => !kept.has(at));
}

/** What a change takes from the checks themselves, which a reviewer must see even when no version changes. */
export function loosenedBy(base: Composition, { config }: Composition): string[] {
  const earlier = base.config;
  const rules = SETTABLE_RULES.filter((rule) => isWeaker(config, earlier, rule));
  const schemas = Object.entries(earlier.schemas ?? {}).filter(
    ([glob, path]) => config.schemas?.[glob] !== path,
  );
  const frozen = config.frozen === undefined ? 'is removed' : `becomes ${quote(config.frozen)}`;
  return [
    ...rules.map(
      (rule) => `${quote(rule)} goes from ${severityOf(earlier, rule)} to ${severityOf(config, rule)}`,
    ),
    ...(thaws(base, config.frozen)
      ? [`\`frozen\` was ${quote(earlier.frozen ?? '')} and ${frozen}, which counts once this is merged`]
      : []),
    ...(schemas.length > 0
      ? [
          `\`schemas\` no longer has the same schema for ${listOf(
            schemas.map(([glob]) => quote(glob)),
            5,
          )}`,
        ]
      : []),
  ];
}
