// `deprecated` and `x-sunset`, on a schema, a parameter or an operation.

import { quote } from '../../model/words.js';
import { alwaysApplied } from './in-place.js';
import { field, type Node, textField } from './node.js';
import { type Observation, observed, placesOf } from './verdict.js';

interface Announcement {
  remark: string;
  removalRule?: Observation['removalRule'];
}

export function isDeprecated(node: Node | undefined): boolean {
  return (
    field(node, 'deprecated') === true || field(node, 'x-deprecated') === true
  );
}

export function newDeprecations(
  before: Node,
  after: Node,
  details: Partial<Observation>,
): Observation[] {
  if (isDeprecated(before) || !isDeprecated(after)) return [];

  const sunset = textField(after, 'x-sunset');
  const words =
    sunset === undefined
      ? 'is now deprecated'
      : `is now deprecated, with its sunset on ${quote(sunset)}`;
  const places = placesOf([after], ['deprecated']);
  return [observed('deprecation-added', [], words, { places, ...details })];
}

/**
 * A removal gets a rule of its own only if it keeps what was announced: no
 * sunset was set, or the sunset has passed.
 */
function announcementOf(sunset: string | undefined, now: Date): Announcement {
  if (sunset === undefined) {
    return { remark: 'it was deprecated', removalRule: 'deprecated-removed' };
  }

  const date = quote(sunset);
  // `Date.parse` would take even `v2` for a date.
  const hasYear = /\b\d{4}\b/.test(sunset);
  const time = hasYear ? Date.parse(sunset) : NaN;
  if (Number.isNaN(time)) {
    return {
      remark: `it was deprecated, but its sunset ${date} is not a date`,
    };
  }
  if (time > now.getTime()) {
    return { remark: `it was deprecated, but its sunset is only on ${date}` };
  }
  return {
    remark: `it was deprecated, and past its sunset on ${date}`,
    removalRule: 'removed-after-sunset',
  };
}

/** If the removed thing was deprecated, adds that to the observation. */
export function withDeprecationOf(
  removed: Node,
  removal: Observation,
  now: Date,
): Observation {
  const schemas = alwaysApplied(removed);
  if (!schemas.some(isDeprecated)) return removal;

  const sunset = schemas
    .map((schema) => textField(schema, 'x-sunset'))
    .find(Boolean);
  const { remark, removalRule } = announcementOf(sunset, now);
  return { ...removal, words: `${removal.words} (${remark})`, removalRule };
}
