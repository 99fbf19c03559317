import { stretchesOf } from '../model/version/spans.js';
import { type Marker, unmarked } from './markup.js';

/** Names some of a tree's versions, as in `1.0.0 – 1.4.2, 2.0.0`. */
export type NameRanges = (versions: readonly string[], mark?: Marker) => string;

const MOST_RANGES = 8;

export function positionsByName(
  versions: readonly string[],
): Map<string, number> {
  return new Map(versions.map((version, position) => [version, position]));
}

export function rangesIn(allVersions: readonly string[]): NameRanges {
  const positions = positionsByName(allVersions);
  return (versions, mark = unmarked) => {
    const ranges = stretchesOf(versions, positions);
    const shown = ranges.slice(0, MOST_RANGES);
    const text = shown.map((range) => mark(range.join(' – '))).join(', ');
    if (shown.length === ranges.length) return text;

    const lastShown = shown.flat().at(-1) ?? '';
    const shownCount = versions.indexOf(lastShown) + 1;
    return `${text} and ${versions.length - shownCount} more`;
  };
}
