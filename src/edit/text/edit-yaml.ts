import { CST, isMap, isNode, isScalar, Lexer, type Pair, parseDocument, type YAMLMap } from 'yaml';
import { lineEndOf } from '../../model/value/lines.js';
import { printJson, printYaml } from '../../model/value/print.js';
import { objectOf, type Value } from '../../model/value/value.js';
import { cutOut } from './cut.js';
import type { Editing } from './editing.js';

function pairIn(map: YAMLMap, key: string | undefined): Pair | undefined {
  // A key is its written text: `1.10` is not 1.1.
  return map.items.find((pair) => isScalar(pair.key) && pair.key.source === key);
}

/** The mapping that holds as much of a path as is written, and how many steps lead to it. */
function descend(text: string, path: readonly string[]): { map?: YAMLMap; depth: number } {
  const { contents } = parseDocument(text, { uniqueKeys: false });
  let [map, depth] = [isMap(contents) ? (contents as YAMLMap) : undefined, 0];
  for (; map && depth < path.length - 1; depth++) {
    const inner = pairIn(map, path[depth])?.value;
    if (inner === undefined) break;
    map = isMap(inner) ? inner : undefined;
  }
  return { map, depth };
}

function extentOf(text: string, { key, value }: Pair): [start: number, end: number] {
  const [start = 0, keyEnd = 0] = (isNode(key) && key.range) || [];
  const last = isMap(value) && !value.flow ? value.items.at(-1) : undefined;
  const end = last ? extentOf(text, last)[1] : (isNode(value) && value.range?.[1]) || keyEnd;
  return [start, start + text.slice(start, end).trimEnd().length];
}

function remove(text: string, path: readonly string[]): string | undefined {
  const { map, depth } = descend(text, path);
  const pair = map && depth === path.length - 1 ? pairIn(map, path.at(-1)) : undefined;
  if (!map || !pair) return undefined;
  const [start, end] = extentOf(text, pair);
  if (!map.flow)
    return map.items.length > 1 ? cutOut(text, start, end) : `${text.slice(0, start)}{}${text.slice(end)}`;
  const after = /^\s*, */.exec(text.slice(end))?.[0];
  return after === undefined
    ? text.slice(0, start).replace(/,\s*$/, '') + text.slice(end)
    : text.slice(0, start) + text.slice(end + after.length);
}

function insert(text: string, path: readonly string[], value: Value): string | undefined {
  const { map, depth } = descend(text, path);
  const nested = path.slice(depth).reduceRight((inner: Value, key) => objectOf([[key, inner]]), value);
  const last = map?.items.at(-1);
  if (map?.flow) {
    const at = (map.range?.[0] ?? 0) + 1;
    return (
      text.slice(0, at) +
      printJson(nested, '')
        .slice(1, -1)
        .replace(/^("(?:[^"\\]|\\.)*"):/, '$1: ') +
      (last ? ', ' : '') +
      text.slice(at)
    );
  }
  if (!last) return undefined;
  const [start, end] = extentOf(text, last);
  const eol = lineEndOf(text);
  const margin = ' '.repeat(start - text.lastIndexOf('\n', start - 1) - 1);
  const at = end + (/^[^\r\n]*/.exec(text.slice(end))?.[0].length ?? 0);
  return (
    text.slice(0, at) +
    printYaml([nested]).trimEnd().replace(/^/gm, margin).replace(/^|\n/g, eol) +
    text.slice(at)
  );
}

export const yamlEditing: Editing = {
  remove,
  insert,
  comments: (text) =>
    [...new Lexer().lex(text)]
      .filter((token) => CST.tokenType(token) === 'comment')
      .map((token) => token.trim()),
};
