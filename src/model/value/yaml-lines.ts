// The line of a path in a YAML text. Outlining a text takes as long as parsing
// it, so only the section that holds the path is outlined.

import { entryOf } from '../maps.js';
import { lineFinder } from './lines.js';
import { lineIn, type Outline } from './outline.js';
import { outlineYaml } from './parse-yaml.js';
import type { Path } from './value.js';
import { mayHaveAlias, type Section, sectionsOf } from './yaml-sections.js';

export function yamlLineFinder(text: string): (path: Path) => number {
  const lineAt = lineFinder(text);
  const parts = new Map<
    Section | undefined,
    Map<string, Section> | undefined
  >();
  const outlines = new Map<Section | undefined, Outline>();

  function outlineOf(section: Section | undefined): Outline {
    return entryOf(outlines, section, () =>
      outlineYaml(text.slice(section?.start, section?.end)),
    );
  }

  return (path) => {
    let section: Section | undefined;
    let depth = 0;
    for (const step of path) {
      const sections: Map<string, Section> | undefined = entryOf(
        parts,
        section,
        (each) => sectionsOf(text, each),
      );
      if (section && sections && !sections.has(String(step))) {
        return lineAt(section.start);
      }
      if (!sections?.has(String(step))) break;
      section = sections.get(String(step));
      depth++;
    }
    if (section && depth === path.length) return lineAt(section.start);
    // What an alias brings is written at its anchor, which may be anywhere.
    if (!section || mayHaveAlias(text.slice(section.start, section.end))) {
      return lineIn(outlineOf(undefined), path);
    }
    // A section's own key is the first step within its text.
    return (
      lineAt(section.start) -
      1 +
      lineIn(outlineOf(section), path.slice(depth - 1))
    );
  };
}
