// The editors of JSON and YAML.

import { type Outline, partAt } from '../../../model/value/outline.js';
import {
  type Format,
  outlineOf,
  parseData,
} from '../../../model/value/parse.js';
import {
  type Editor,
  requireQuotes,
  type Occurrence,
  versionAt,
  versionBetween,
} from './editor.js';

// A file with one of these keys describes an API, and has `info.version`.
const API_KEYS = ['openapi', 'swagger', 'asyncapi'];
const JSON_FILE = /\.jsonc?$|(?:^|\/)(?:composer|Pipfile|deno|bun)\.lock$/i;
const YAML_FILE = /\.(?:ya?ml|cff)$|(?:^|\/)(?:pubspec|Chart)\.lock$/i;

interface DataFile {
  outline: Outline;
  findAt: (path: readonly string[]) => Occurrence[];
}

export function openData(text: string, format: Format): DataFile {
  // The value is not needed, but this throws when the text does not parse.
  parseData(text, format);
  const outline = outlineOf(text, format);

  function scalarAt(path: readonly string[]): Occurrence[] {
    const span = partAt(outline, path)?.span;
    return span ? versionBetween(text, ...span) : [];
  }

  function findAt(path: readonly string[]): Occurrence[] {
    const found = versionAt(path, scalarAt);
    return format === 'json' ? requireQuotes(text, found) : found;
  }

  return { outline, findAt };
}

function editorOf(format: Format, handles: RegExp): Editor {
  return {
    handles,
    find({ text }) {
      const { outline, findAt } = openData(text, format);
      if (API_KEYS.some((key) => outline.parts?.has(key))) {
        return findAt(['info', 'version']);
      }

      // npm's lock file repeats the version in the entry of the top package.
      const isNpmLock = outline.parts?.has('lockfileVersion');
      const repeated = isNpmLock ? findAt(['packages', '', 'version']) : [];
      return [...findAt(['version']), ...findAt([]), ...repeated];
    },
    at: ({ text }, path) => openData(text, format).findAt(path),
  };
}

/**
 * package.json, its lock files, bower.json, composer.json, OpenAPI, and any
 * other JSON with a `version`.
 */
export const json = editorOf('json', JSON_FILE);

/**
 * Chart.yaml, pubspec.yaml, CITATION.cff, OpenAPI, and any other YAML with a
 * `version`.
 */
export const yaml = editorOf('yaml', YAML_FILE);
