import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { UsageError } from '../errors.js';
import { quote } from '../words.js';
import type { Level } from './level.js';
import { readVersion } from './spelling.js';

function isRange(text: string): boolean {
  return text.trim() !== '' && validRange(text) !== null;
}

/**
 * The positions of the versions that a version or a semver range names. As in
 * npm, a range must name prereleases to get them.
 */
export function selectVersions(
  versions: readonly Level[],
  wanted: string,
): number[] {
  const exact = readVersion(wanted);
  if (!exact && !isRange(wanted)) {
    throw new UsageError(
      `${quote(wanted)} is neither a version nor a range. Write one like \`1.2.0\`, \`1.x\` or \`>=1.2 <2\`.`,
    );
  }

  const matches = ({ key }: Level): boolean =>
    exact ? exact.key === key : satisfies(key, wanted);
  return versions.flatMap((version, position) =>
    matches(version) ? [position] : [],
  );
}
