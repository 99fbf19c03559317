import {
  type AST,
  getStaticTOMLValue,
  ParseError,
  parseTOML,
} from 'toml-eslint-parser';
import { ContentError } from '../../../model/errors.js';
import { quote } from '../../../model/words.js';
import { toPointer } from '../../../model/value/pointer.js';
import type { Path, Value } from '../../../model/value/value.js';
import {
  agreeing,
  type Editor,
  quoted,
  type Spot,
  spotIn,
  versionAt,
} from './editor.js';

export interface Toml {
  value: Value;
  /** The offsets of each scalar, by its pointer. */
  ranges: Map<string, [number, number]>;
  at: (path: Path) => Spot[];
}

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

export function openToml(text: string): Toml {
  const program = parse(text);
  const ranges: Toml['ranges'] = new Map();
  function visit(
    node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode,
    path: Path,
  ): void {
    if (node.type === 'TOMLValue') {
      ranges.set(toPointer(path), node.range);
    } else if (node.type === 'TOMLKeyValue') {
      visit(node.value, [...path, ...getStaticTOMLValue(node.key)]);
    } else if (node.type === 'TOMLArray') {
      node.elements.forEach((item, at) => visit(item, [...path, at]));
    } else {
      for (const each of node.body) {
        visit(each, node.type === 'TOMLTable' ? node.resolvedKey : path);
      }
    }
  }
  for (const node of program.body[0].body) visit(node, []);
  const scalar = (path: Path): Spot[] => {
    const range = ranges.get(toPointer(path));
    return range ? spotIn(text, ...range) : [];
  };
  return {
    value: getStaticTOMLValue(program) as Value,
    ranges,
    at: (path) => versionAt(path.map(String), scalar),
  };
}

const PLACES = [
  ['package', 'version'],
  ['workspace', 'package', 'version'],
  ['project', 'version'],
  ['tool', 'poetry', 'version'],
  ['version'],
];

/** Cargo.toml, pyproject.toml, and any other with a `version`. */
export const toml: Editor = {
  handles: /\.toml$|(?:^|\/)(?:uv|Cargo|poetry|pdm)\.lock$/i,
  find: ({ text }) =>
    quoted(text, agreeing(text, PLACES.flatMap(openToml(text).at))),
  at: ({ text }, path) => quoted(text, openToml(text).at(path)),
};
