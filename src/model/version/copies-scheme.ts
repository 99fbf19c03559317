import { UsageError } from '../errors.js';
import { entryOf } from '../maps.js';
import { quote } from '../words.js';
import { compareCopyNames, type CopyName, readCopyName } from './copy-name.js';
import { copyOrder, OTHERS } from './copy-order.js';
import { type RangeReader, selectCopies } from './copy-range.js';
import { isPrerelease, type Level, nameOf } from './level.js';
import type { Scheme, Step } from './scheme.js';
import { semverPromises, semverStep } from './semver-scheme.js';
import { stretchesOf } from './spans.js';

const ADVICE =
  'Write one like `1.2`, `v3`, `2025-06-18` or `v1beta1`, or list it under `order`.';

function rangeOfCopies(all: readonly Level[], some: readonly Level[]): string {
  const positions = new Map(all.map(({ key }, at) => [key, at]));
  const stretches = stretchesOf(some.map(nameOf), positions);
  return (
    stretches.map((stretch) => stretch.join(' - ')).join(' || ') || '<0.0.0-0'
  );
}

/** The versions of full copies. Each keeps the name that its path spells. */
export function copiesScheme(order: readonly string[] = []): Scheme {
  const known = new Map<string, CopyName | undefined>();
  const spelling = (name: string): CopyName | undefined =>
    entryOf(known, name, readCopyName);
  const styleOf = ({ key }: Level): CopyName['style'] | undefined =>
    spelling(key)?.style;
  const listed = new Set(order.filter((name) => name !== OTHERS));
  const reader: RangeReader = {
    admits: (name) => listed.has(name) || spelling(name) !== undefined,
    compare: copyOrder(order, spelling),
  };

  function read(name: string): Level | undefined {
    if (!reader.admits(name)) return undefined;
    const { numbers = [], prerelease = [] } = spelling(name) ?? {};
    return { key: name, numbers, prerelease };
  }

  function select(versions: readonly Level[], wanted: string): number[] {
    const positions = selectCopies(versions.map(nameOf), wanted, reader);
    if (positions) return positions;
    throw new UsageError(
      `${quote(wanted)} is neither a version nor a range. Write one like \`2.18\`, \`>=v1beta1\` or \`2.18 - 2.20\`.`,
    );
  }

  function stepOf(previous: Level, version: Level): Step {
    const style = styleOf(version);
    const isNumbered = style === 'semver' || style === 'schemaver';
    // A date or a counter says nothing of its step, and a new version takes
    // nothing from the old ones.
    return isNumbered && previous.numbers.length > 0
      ? semverStep(previous, version)
      : 'minor';
  }

  function promises(previous: Level, version: Level): boolean {
    if (styleOf(version) === 'semver') return semverPromises(previous, version);
    return (
      styleOf(version) === 'schemaver' &&
      semverStep(previous, version) === 'patch'
    );
  }

  function isTagged(version: Level, tags: ReadonlySet<string>): boolean {
    if (styleOf(version) === 'moving') return false;
    if (tags.has(version.key)) return true;
    const own = spelling(version.key);
    return [...tags].some((tag) => {
      const tagged = spelling(tag);
      return own && tagged && compareCopyNames(own, tagged) === 0;
    });
  }

  return {
    read,
    readLoosely: read,
    compare: (one, other) => reader.compare(one.key, other.key),
    select,
    rangeOf: rangeOfCopies,
    stepOf,
    isRelease: (version) =>
      version.numbers.length > 0 && !isPrerelease(version),
    promises,
    firstVersion: (level) => level,
    isTagged,
    advice: ADVICE,
  };
}
