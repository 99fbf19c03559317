import { UsageError } from '../../model/errors.js';
import { compareText } from '../../model/order.js';
import { DEFAULT_SOURCE } from '../../model/config/settings.js';
import { joinPath } from '../../store/paths.js';
import type { Store } from '../../store/store.js';
import { equal } from '../../model/value/equal.js';
import { entriesOf, get, isObject } from '../../model/value/value.js';
import { findCopies, inOrder, levelNamed, readCopy } from '../import/copies.js';
import { kindsOf } from '../import/kinds.js';

const DEEPEST = 4;
const NOT_OURS = /^(?:\..*|node_modules|vendor|dist|build|target|coverage|venv)$/;

/** The folder with the most folders in it that are named like versions. `versions/` wins when it has any. */
export function findVersioned(store: Store, start: string): string | undefined {
  const found: { folder: string; count: number }[] = [];
  const visit = (folder: string, depth: number): void => {
    const names = store
      .list(folder)
      .flatMap(({ name, kind }) => (kind === 'folder' && !NOT_OURS.test(name) ? [name] : []));
    const isUsual = folder === joinPath(start, DEFAULT_SOURCE);
    // A year or a page like `404` is a number, but hardly a major.
    const count = names.filter(
      (name) => levelNamed(name) && (isUsual || !/^[45]\d\d$|^\D*\d{4}/.test(name)),
    ).length;
    if (count > 0) found.push({ folder, count: isUsual ? Infinity : count });
    else if (depth < DEEPEST) for (const name of names) visit(joinPath(folder, name), depth + 1);
  };
  visit(start, 0);
  return found.sort((one, other) => other.count - one.count || compareText(one.folder, other.folder))[0]
    ?.folder;
}

/** Full copies state again nearly all that the version before has, and much of it unchanged. A tree states what differs. */
export function holdsCopies(store: Store, folder: string): boolean {
  try {
    const copies = inOrder(findCopies(store, folder, []))
      .slice(-3)
      .map((origin) => readCopy(origin, []));
    const { parsed } = kindsOf(copies, false);
    const counts = { all: 0, stated: 0, same: 0 };
    copies.slice(1).forEach(({ files }, at) => {
      for (const [path, bytes] of copies[at]?.files ?? []) {
        const later = files.get(path);
        const [before, after] = [parsed.get(bytes)?.value, later && parsed.get(later)?.value];
        const pairs =
          isObject(before) && isObject(after)
            ? entriesOf(before).map(([key, value]) => [value, get(after, key)])
            : [[bytes, later]];
        counts.all += pairs.length;
        counts.stated += pairs.filter(([, value]) => value !== undefined).length;
        counts.same += pairs.filter(([one, other]) => equal(one, other)).length;
      }
    });
    const nested = copies.some(
      ({ files }) =>
        [...files.keys()].some((path) => /^\d+\//.test(path)) && /^v?\d+$/i.test(copies[0]?.label ?? ''),
    );
    return !nested && counts.same > 0 && counts.stated >= counts.all * 0.7;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
