import { type Outline, partAt } from '../../../model/value/outline.js';
import {
  type Format,
  outlineOf,
  parseData,
} from '../../../model/value/parse.js';
import { type Editor, quoted, type Spot, spotIn, versionAt } from './editor.js';

const DESCRIPTIONS = ['openapi', 'swagger', 'asyncapi'];

export function openData(
  text: string,
  format: Format,
): { outline: Outline; at: (path: readonly string[]) => Spot[] } {
  parseData(text, format);
  const outline = outlineOf(text, format);
  const scalar = (path: readonly string[]): Spot[] => {
    const span = partAt(outline, path)?.span;
    return span ? spotIn(text, ...span) : [];
  };
  return {
    outline,
    at: (path) =>
      format === 'json'
        ? quoted(text, versionAt(path, scalar))
        : versionAt(path, scalar),
  };
}

function editorOf(format: Format, handles: RegExp): Editor {
  return {
    handles,
    find({ text }) {
      const { outline, at } = openData(text, format);
      if (DESCRIPTIONS.some((key) => outline.parts?.has(key))) {
        return at(['info', 'version']);
      }
      const lock = outline.parts?.has('lockfileVersion')
        ? at(['packages', '', 'version'])
        : [];
      return [...at(['version']), ...at([]), ...lock];
    },
    at: ({ text }, path) => openData(text, format).at(path),
  };
}

/**
 * package.json, its lock files, bower.json, composer.json, OpenAPI, and any
 * other with a `version`.
 */
export const json = editorOf(
  'json',
  /\.jsonc?$|(?:^|\/)(?:composer|Pipfile|deno|bun)\.lock$/i,
);

/**
 * Chart.yaml, pubspec.yaml, CITATION.cff, OpenAPI, and any other with a
 * `version`.
 */
export const yaml = editorOf(
  'yaml',
  /\.(?:ya?ml|cff)$|(?:^|\/)(?:pubspec|Chart)\.lock$/i,
);
