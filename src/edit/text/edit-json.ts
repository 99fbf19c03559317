import { applyEdits, createScanner, findNodeAtLocation, modify, parseTree } from 'jsonc-parser';
import { lineEndOf } from '../../model/value/lines.js';
import { printJson } from '../../model/value/print.js';
import type { Value } from '../../model/value/value.js';
import type { Editing } from './editing.js';
import { cutOut } from './cut.js';

interface Token {
  start: number;
  text: string;
}

function tokensOf(text: string): Token[] {
  const scanner = createScanner(text, false);
  const tokens: Token[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    tokens.push({ start, text: text.slice(start, scanner.getPosition()) });
  }
  return tokens.filter((token) => token.text.trim() !== '');
}

const isComment = ({ text }: Token): boolean => text.startsWith('/');

function remove(text: string, path: readonly string[]): string | undefined {
  const root = parseTree(text, [], { allowTrailingComma: true });
  const property = root && findNodeAtLocation(root, [...path])?.parent;
  if (property?.type !== 'property') return undefined;
  const [start, end] = [property.offset, property.offset + property.length];
  const tokens = tokensOf(text);
  if (tokens.some((token) => isComment(token) && token.start > start && token.start < end)) return undefined;
  const code = tokens.filter((token) => !isComment(token));
  const comma = [
    code.find((token) => token.start >= end),
    code.findLast((token) => token.start < start),
  ].find((token) => token?.text === ',');
  if (!comma) return cutOut(text, start, end);
  const bare = text.slice(0, comma.start) + text.slice(comma.start + 1);
  return comma.start < start ? cutOut(bare, start - 1, end - 1) : cutOut(bare, start, end);
}

function insert(text: string, path: readonly string[], value: Value): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const eol = lineEndOf(text);
  // A stand-in first, since the library would print our exact numbers as strings.
  const mark = '\0semverist';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol };
  const edited = applyEdits(text, modify(text, [...path], mark, { formattingOptions }));
  return edited.replace(JSON.stringify(mark), () =>
    printJson(value, indent, indent.repeat(path.length)).replaceAll('\n', eol),
  );
}

export const jsonEditing: Editing = {
  remove,
  insert,
  comments: (text) =>
    tokensOf(text)
      .filter(isComment)
      .map((token) => token.text.trim()),
};
