// The link definitions at the end of a changelog, as Keep a Changelog has them:
//
//     [Unreleased]: https://example.com/compare/v1.1.0...HEAD
//     [1.1.0]: https://example.com/compare/v1.0.0...v1.1.0

import { lineForNextVersion } from './changelog-headings.js';

const LINK = /^\[([^\]]+)\]: /;
// Matches the first line above. The groups are the label, the address up to
// `/compare/`, and the tag `v1.1.0`.
const COMPARISON_WITH_BRANCH =
  /^\[([^\]]+)\]: (.*\/compare\/)(.*?)\.\.\.?[\w-]+$/;

export function isLink(line: string): boolean {
  return LINK.test(line);
}

/** The label of a line that defines a link, in lower case. */
export function labelOf(line: string): string | undefined {
  return LINK.exec(line)?.[1]?.toLowerCase();
}

function indexOfLink(lines: readonly string[], label: string): number {
  return lines.findIndex(
    (line) => labelOf(line)?.replace(/^v(?=\d)/, '') === label,
  );
}

/** Adds the link of a new version, if the changelog has such links. */
export function withLinks(
  lines: string[],
  previous: string | undefined,
  version: string,
): string[] {
  if (previous === undefined) return lines;
  const unreleasedIndex = indexOfLink(lines, 'unreleased');
  const previousIndex = indexOfLink(lines, previous);
  const unreleasedLink = lines[unreleasedIndex] ?? '';
  const previousLink = lines[previousIndex];

  const [, label, address, tag] =
    COMPARISON_WITH_BRANCH.exec(unreleasedLink) ?? [];
  if (tag?.includes(previous)) {
    const newTag = tag.replace(previous, version);
    const newLabel = previousLink?.startsWith('[v') ? `v${version}` : version;
    const rest = unreleasedLink.slice(`[${label}]: ${address}${tag}`.length);
    return lines.toSpliced(
      unreleasedIndex,
      1,
      `[${label}]: ${address}${newTag}${rest}`,
      `[${newLabel}]: ${address}${tag}...${newTag}`,
    );
  }

  if (previousLink === undefined) return lines;
  const newLink = lineForNextVersion(previousLink, previous, version);
  return lines.toSpliced(previousIndex, 0, newLink);
}
