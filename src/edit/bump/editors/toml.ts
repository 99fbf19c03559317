import {
  type AST,
  getStaticTOMLValue,
  ParseError,
  parseTOML,
} from 'toml-eslint-parser';
import { ContentError } from '../../../model/errors.js';
import { toPointer } from '../../../model/value/pointer.js';
import type { Path, Value } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import {
  agreeingWithFirst,
  type Editor,
  requireQuotes,
  type Occurrence,
  versionAt,
  versionBetween,
} from './editor.js';

const TOML_FILE = /\.toml$|(?:^|\/)(?:uv|Cargo|poetry|pdm)\.lock$/i;
const VERSION_PATHS = [
  ['package', 'version'],
  ['workspace', 'package', 'version'],
  ['project', 'version'],
  ['tool', 'poetry', 'version'],
  ['version'],
];

export interface Toml {
  value: Value;
  /** The offsets of each scalar, by its pointer. */
  ranges: Map<string, [start: number, end: number]>;
  findAt: (path: Path) => Occurrence[];
}

type TomlNode = AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode;

function parse(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: 'latest' });
  } catch (error) {
    if (error instanceof RangeError) {
      throw new ContentError('The TOML is nested too deep. Flatten it.');
    }
    if (!(error instanceof ParseError)) throw error;
    throw new ContentError(
      `The TOML does not parse: ${quote(error.message)}. Correct it.`,
      error.lineNumber,
    );
  }
}

function scalarRanges(program: AST.TOMLProgram): Toml['ranges'] {
  const ranges: Toml['ranges'] = new Map();

  function visit(node: TomlNode, path: Path): void {
    if (node.type === 'TOMLValue') {
      ranges.set(toPointer(path), node.range);
    } else if (node.type === 'TOMLKeyValue') {
      visit(node.value, [...path, ...getStaticTOMLValue(node.key)]);
    } else if (node.type === 'TOMLArray') {
      node.elements.forEach((item, index) => visit(item, [...path, index]));
    } else {
      const tablePath = node.type === 'TOMLTable' ? node.resolvedKey : path;
      for (const entry of node.body) visit(entry, tablePath);
    }
  }

  for (const node of program.body[0].body) visit(node, []);
  return ranges;
}

export function openToml(text: string): Toml {
  const program = parse(text);
  const ranges = scalarRanges(program);
  const scalarAt = (path: Path): Occurrence[] => {
    const range = ranges.get(toPointer(path));
    return range ? versionBetween(text, ...range) : [];
  };
  return {
    value: getStaticTOMLValue(program) as Value,
    ranges,
    findAt: (path) => versionAt(path.map(String), scalarAt),
  };
}

/** Cargo.toml, pyproject.toml, and any other TOML with a `version`. */
export const toml: Editor = {
  handles: TOML_FILE,
  find({ text }) {
    const { findAt } = openToml(text);
    const found = VERSION_PATHS.flatMap(findAt);
    return requireQuotes(text, agreeingWithFirst(text, found));
  },
  at: ({ text }, path) => requireQuotes(text, openToml(text).findAt(path)),
};
