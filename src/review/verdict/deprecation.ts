import { quote } from '../../model/words.js';
import { inPlace } from './inclusion/evaluated.js';
import { field, type Node, textField } from './node.js';
import { type Observation, observed, placesOf } from './verdict.js';

export function isDeprecated(node: Node | undefined): boolean {
  return (
    field(node, 'deprecated') === true || field(node, 'x-deprecated') === true
  );
}

export function newDeprecations(
  before: Node,
  after: Node,
  more: Partial<Observation>,
): Observation[] {
  if (isDeprecated(before) || !isDeprecated(after)) return [];
  const sunset = textField(after, 'x-sunset');
  const words =
    sunset === undefined
      ? 'is now deprecated'
      : `is now deprecated, with its sunset on ${quote(sunset)}`;
  return [
    observed('deprecation-added', [], words, {
      places: placesOf([after], ['deprecated']),
      ...more,
    }),
  ];
}

/**
 * Adds to a removal what the earlier version had announced of it. Only a date
 * that has passed is a kind of its own.
 */
export function asRemovalOf(
  removed: Node,
  removal: Observation,
  now: Date,
): Observation {
  const schemas = inPlace(removed, true) ?? [];
  if (!schemas.some(isDeprecated)) return removal;
  const saying = (remark: string): Observation => ({
    ...removal,
    words: `${removal.words} (${remark})`,
  });
  const sunset = schemas
    .map((each) => textField(each, 'x-sunset'))
    .find(Boolean);
  if (sunset === undefined) {
    return {
      ...saying('it was deprecated'),
      removalRule: 'deprecated-removed',
    };
  }
  // `Date.parse` would take even `v2` for a date.
  const date = /\b\d{4}\b/.test(sunset) ? Date.parse(sunset) : NaN;
  if (Number.isNaN(date)) {
    return saying(
      `it was deprecated, but its sunset ${quote(sunset)} is no date`,
    );
  }
  const isPast = date <= now.getTime();
  if (!isPast) {
    return saying(
      `it was deprecated, but its sunset is only on ${quote(sunset)}`,
    );
  }
  return {
    ...saying(`it was deprecated, and past its sunset on ${quote(sunset)}`),
    removalRule: 'removed-after-sunset',
  };
}
