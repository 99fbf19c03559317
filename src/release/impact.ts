// How large a bump is due, judged by the changes, the commits or the labels.

import { listOf, plural, quote } from '../model/words.js';
import {
  type Change,
  type Difference,
  highestImpact,
  type Impact,
  IMPACTS,
  unjudgedIn,
} from '../review/diff/change.js';
import { readCommits } from './commits.js';

export interface ImpactWithReason {
  impact: Impact;
  /** A clause for the user, such as "`user` lost `/name`". */
  reason: string;
}

const MOST_NAMED_VERSIONS = 3;

const ATTRIBUTE_VERBS = {
  added: 'is new',
  removed: 'is gone',
  changed: 'changed',
};
const PATH_VERBS = { added: 'gained', removed: 'lost', changed: 'changed' };

function changeClause({ attribute, path, kind, verdict }: Change): string {
  const name = quote(attribute);
  if (verdict !== undefined) return `in ${name}, ${verdict}`;
  if (path === '') return `${name} ${ATTRIBUTE_VERBS[kind]}`;
  return `${name} ${PATH_VERBS[kind]} ${quote(path)}`;
}

/** For example, "`1.0.0` and `1.1.0` are gone". */
function versionsClause(versions: string[], state: 'new' | 'gone'): string {
  const names = listOf(versions.map(quote), MOST_NAMED_VERSIONS);
  const verb = versions.length === 1 ? 'is' : 'are';
  return `${names} ${verb} ${state}`;
}

export function impactOfDifference({
  impact,
  versions,
  changes,
}: Difference): ImpactWithReason {
  if (impact === 'none') return { impact, reason: 'no version changed' };
  if (versions.removed.length > 0) {
    return { impact, reason: versionsClause(versions.removed, 'gone') };
  }

  const changedVersions = new Set(versions.changed);
  const counted = changes.filter((change) =>
    change.versions.some((version) => changedVersions.has(version)),
  );
  const decisive = counted.find((change) => change.impact === impact);
  if (!decisive) {
    return { impact, reason: versionsClause(versions.added, 'new') };
  }

  let reason = changeClause(decisive);
  if (counted.length > 1) {
    reason += `, and ${plural(counted.length - 1, 'more change')}`;
  }
  const unjudged = unjudgedIn(counted);
  if (unjudged.length > 0) {
    const languages = listOf(unjudged);
    reason += `; ${languages} is not judged, so a larger step may be due`;
  }
  return { impact, reason };
}

export function impactOfCommits(messages: readonly string[]): ImpactWithReason {
  const entries = readCommits(messages);
  const impact = highestImpact(entries.map((entry) => entry.impact));
  const decisive = entries.find((entry) => entry.impact === impact);
  if (impact === 'none' || !decisive) {
    return {
      impact,
      reason: 'no commit is a feature, a fix or a breaking change',
    };
  }
  return { impact, reason: `the commit ${quote(decisive.subject)}` };
}

/** Reads labels such as `semver:minor`. Of several labels, the largest wins. */
export function impactOfLabels(
  labels: readonly string[],
): ImpactWithReason | undefined {
  const lowerCased = labels.map((label) => label.toLowerCase());
  const impact = IMPACTS.findLast((candidate) =>
    lowerCased.includes(`semver:${candidate}`),
  );
  if (impact === undefined) return undefined;
  return { impact, reason: `the label \`semver:${impact}\`` };
}
