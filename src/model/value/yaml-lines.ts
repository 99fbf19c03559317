// The line of a path in a YAML text. Outlining a text takes as long as parsing
// it, so only the section that holds the path is outlined.

import { getOrCreate } from '../maps.js';
import { lineFinder } from './lines.js';
import { lineIn, type Outline, partAt } from './outline.js';
import type { Path } from './value.js';
import { outlineYaml } from './yaml-outline.js';
import { mayHaveAlias, type Section, type SplitText } from './yaml-sections.js';

export function yamlLineFinder({
  text,
  sectionsIn,
}: SplitText): (path: Path) => number {
  const lineAt = lineFinder(text);
  // The key `undefined` stands for the whole text.
  const outlines = new Map<Section | undefined, Outline>();

  function outlineOf(section?: Section): Outline {
    return getOrCreate(outlines, section, () =>
      outlineYaml(text.slice(section?.start, section?.end)),
    );
  }

  /** `section` holds the value that the path's first `depth` steps lead to. */
  function lineWithin(section: Section, path: Path, depth: number): number {
    const keyLine = lineAt(section.start);
    if (depth === path.length) return keyLine;

    const sections = sectionsIn(section);
    if (sections) {
      const inner = sections.get(String(path[depth]));
      return inner ? lineWithin(inner, path, depth + 1) : keyLine;
    }

    // A section's text starts with its own key, so that step is taken again.
    const pathInSection = path.slice(depth - 1);
    const outline = outlineOf(section);
    // What an alias brings is written at its anchor, which may be anywhere.
    const mayLieElsewhere =
      !partAt(outline, pathInSection) &&
      mayHaveAlias(text.slice(section.start, section.end));
    if (mayLieElsewhere) return lineIn(outlineOf(), path);
    return keyLine + lineIn(outline, pathInSection) - 1;
  }

  return (path) => {
    const section =
      path.length > 0 ? sectionsIn()?.get(String(path[0])) : undefined;
    return section ? lineWithin(section, path, 1) : lineIn(outlineOf(), path);
  };
}
