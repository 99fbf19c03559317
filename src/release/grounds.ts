import { listOf, plural, quote } from '../model/words.js';
import {
  type Change,
  type Difference,
  highest,
  type Impact,
  IMPACTS,
  unjudgedIn,
} from '../review/diff/change.js';
import { readCommits } from './commits.js';

/** How large a bump is due, and why. */
export interface Grounds {
  impact: Impact;
  reason: string;
}

function sentence({ attribute, path, kind, verdict }: Change): string {
  const name = quote(attribute);
  if (verdict !== undefined) return `in ${name}, ${verdict}`;
  if (path === '') {
    return `${name} ${{ added: 'is new', removed: 'is gone', changed: 'changed' }[kind]}`;
  }
  return `${name} ${{ added: 'gained', removed: 'lost', changed: 'changed' }[kind]} ${quote(path)}`;
}

export function groundsOfDifference({
  impact,
  versions,
  changes,
}: Difference): Grounds {
  if (impact === 'none') return { impact, reason: 'no version changed' };
  const name = (all: string[]): string =>
    `${listOf(all.map(quote), 3)} ${all.length === 1 ? 'is' : 'are'}`;
  if (versions.removed.length > 0) {
    return { impact, reason: `${name(versions.removed)} gone` };
  }
  const changed = new Set(versions.changed);
  const counted = changes.filter((change) =>
    change.versions.some((version) => changed.has(version)),
  );
  const decisive = counted.find((change) => change.impact === impact);
  if (!decisive) return { impact, reason: `${name(versions.added)} new` };
  const rest =
    counted.length > 1
      ? `, and ${plural(counted.length - 1, 'more change')}`
      : '';
  const unjudged = unjudgedIn(counted);
  const doubt =
    unjudged.length > 0
      ? `; ${listOf(unjudged)} is not judged, so a larger step may be due`
      : '';
  return { impact, reason: sentence(decisive) + rest + doubt };
}

export function groundsOfCommits(messages: readonly string[]): Grounds {
  const entries = readCommits(messages);
  const impact = highest(entries.map((entry) => entry.impact));
  if (impact === 'none') {
    return {
      impact,
      reason: 'no commit is a feature, a fix or a breaking change',
    };
  }
  return {
    impact,
    reason: `the commit ${quote(entries.find((entry) => entry.impact === impact)?.subject ?? '')}`,
  };
}

/** Of several labels, the largest wins. */
export function groundsOfLabels(
  labels: readonly string[],
): Grounds | undefined {
  const impact = IMPACTS.findLast((each) =>
    labels.some((label) => label.toLowerCase() === `semver:${each}`),
  );
  return impact && { impact, reason: `the label \`semver:${impact}\`` };
}
