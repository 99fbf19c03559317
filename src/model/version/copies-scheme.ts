import { UsageError } from '../errors.js';
import { getOrCreate } from '../maps.js';
import { quote } from '../words.js';
import { compareCopyNames, type CopyName, readCopyName } from './copy-name.js';
import { copyOrder, UNLISTED_VERSIONS } from './copy-order.js';
import { type RangeReader, selectCopies } from './copy-range.js';
import { isPrerelease, type Level, nameOf } from './level.js';
import { EMPTY_RANGE } from './range.js';
import type { Scheme, Step } from './scheme.js';
import { semverPromises, semverStep } from './semver-scheme.js';
import { stretchesOf } from './spans.js';

const ADVICE =
  'Write one like `1.2`, `v3`, `2025-06-18` or `v1beta1`, or list it under `order`.';

function rangeOfCopies(all: readonly Level[], some: readonly Level[]): string {
  const positions = new Map(all.map(({ key }, position) => [key, position]));
  const stretches = stretchesOf(some.map(nameOf), positions);
  const clauses = stretches.map((stretch) => stretch.join(' - '));
  return clauses.join(' || ') || EMPTY_RANGE;
}

/** The versions of full copies. Each keeps the name that its path spells. */
export function copiesScheme(order: readonly string[] = []): Scheme {
  const parsed = new Map<string, CopyName | undefined>();
  const parse = (name: string): CopyName | undefined =>
    getOrCreate(parsed, name, readCopyName);
  const styleOf = ({ key }: Level): CopyName['style'] | undefined =>
    parse(key)?.style;

  const listed = new Set(order.filter((name) => name !== UNLISTED_VERSIONS));
  const reader: RangeReader = {
    isVersion: (name) => listed.has(name) || parse(name) !== undefined,
    compare: copyOrder(order, parse),
  };

  function read(name: string): Level | undefined {
    if (!reader.isVersion(name)) return undefined;
    const { numbers = [], prerelease = [] } = parse(name) ?? {};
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
    // A date or a counter does not say how large its step is. The step counts
    // as minor, because a new version takes nothing away from the old versions.
    return isNumbered && previous.numbers.length > 0
      ? semverStep(previous, version)
      : 'minor';
  }

  function promises(previous: Level, version: Level): boolean {
    const style = styleOf(version);
    if (style === 'semver') return semverPromises(previous, version);
    // In SchemaVer, only a step of the last number is compatible with all data.
    return style === 'schemaver' && semverStep(previous, version) === 'patch';
  }

  function isTagged(version: Level, tags: ReadonlySet<string>): boolean {
    if (styleOf(version) === 'moving') return false;
    if (tags.has(version.key)) return true;

    // A tag may spell the version in another way, as `1.2.0` does for `v1.2`.
    const name = parse(version.key);
    if (!name) return false;
    return [...tags].some((tag) => {
      const tagged = parse(tag);
      return tagged !== undefined && compareCopyNames(name, tagged) === 0;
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
