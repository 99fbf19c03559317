import { stretchesOf } from '../model/version/spans.js';

/** Words some of a tree's versions as `1.0.0 – 1.4.2, 2.0.0`. */
export type Ranges = (
  versions: readonly string[],
  mark?: (range: string) => string,
) => string;

const MOST_STRETCHES = 8;

export function rangesIn(all: readonly string[]): Ranges {
  const positions = new Map(all.map((version, at) => [version, at]));
  return (versions, mark = String) => {
    const stretches = stretchesOf(versions, positions);
    const shown = stretches.slice(0, MOST_STRETCHES);
    const text = shown.map((stretch) => mark(stretch.join(' – '))).join(', ');
    if (shown.length === stretches.length) return text;
    return `${text} and ${versions.length - 1 - versions.indexOf(shown.at(-1)?.at(-1) ?? '')} more`;
  };
}
