import { DEFAULT_SEVERITIES, type RuleId, SETTABLE_RULES } from '../../../model/config/rules.js';
import type { Config } from '../../../model/config/settings.js';
import { listOf, quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';

const STRENGTHS = ['off', 'warning', 'error'] as const;

export function severityOf({ rules }: Config, rule: RuleId): (typeof STRENGTHS)[number] {
  return rules[rule] ?? DEFAULT_SEVERITIES[rule];
}

export function isWeaker(config: Config, than: Config, rule: RuleId): boolean {
  return STRENGTHS.indexOf(severityOf(config, rule)) < STRENGTHS.indexOf(severityOf(than, rule));
}

function thaws({ config, versions, scheme }: Composition, head: Composition): boolean {
  const before = config.frozen;
  const after = head.config.frozen;
  if (before === undefined) return false;
  if (after === undefined || before === 'tags' || after === 'tags') return before !== after;
  const kept = new Set(head.scheme.select(versions, after));
  return scheme.select(versions, before).some((at) => !kept.has(at));
}

/** What a change takes from the checks themselves, which a reviewer must see even when no version changes. */
export function loosenedBy(base: Composition, head: Composition): string[] {
  const { config } = head;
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
    ...(thaws(base, head)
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
