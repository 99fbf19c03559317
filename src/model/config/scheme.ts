import { copiesScheme } from '../version/copies-scheme.js';
import type { Scheme } from '../version/scheme.js';
import { semverScheme } from '../version/semver-scheme.js';
import type { Settings } from './settings.js';

/**
 * The one place that decides how a configuration's versions are read and
 * ordered.
 */
export function schemeOf({
  copies,
  order,
  prereleaseOrder,
  versions,
}: Settings): Scheme {
  return copies === undefined
    ? semverScheme(prereleaseOrder, versions)
    : copiesScheme(order);
}
