import { groupBy } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { type Change, isBreaking } from '../../diff/change.js';
import { breakInWords, causeOf, contentOf, type Guard } from './guard.js';
import { breaksInSharedSchemas } from './shared-schemas.js';

/**
 * An existing version changes so that it breaks its own clients.
 * `semver-violation` is about the step from one version to the next.
 */
export const breakingChange: Guard = {
  id: 'breaking-change',
  *find(context) {
    const { composition, difference } = context;
    const existing = new Set(difference.versions.changed);
    const breaks = difference.changes.filter(
      (change) =>
        isBreaking(change, composition.copies !== undefined) &&
        change.versions.some((version) => existing.has(version)),
    );

    // The same break in several copies is one decision, and so one id to
    // accept.
    for (const changes of groupBy(breaks, breakInWords).values()) {
      const first = changes[0] as Change;
      const reached = new Set(changes.flatMap(({ versions }) => versions));
      const versions = composition.names.filter(
        (name) => reached.has(name) && existing.has(name),
      );

      const broken =
        versions.length > 1
          ? `${versions.length} existing versions`
          : quote(versions[0] ?? '');
      const message =
        `This breaks the clients of ${broken}: ${breakInWords(first)}. ` +
        'Keep it compatible, or make the change in a new version.';
      yield {
        message,
        ...causeOf(changes.at(-1) as Change),
        versions,
        content: [versions, ...changes.map(contentOf)],
      };
    }
    yield* breaksInSharedSchemas(context);
  },
};
