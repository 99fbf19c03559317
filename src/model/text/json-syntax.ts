import { type Node as JsonNode, parseTree } from 'jsonc-parser';
import { leaf, type Syntax, type SyntaxEntry } from './syntax-tree.js';

function readItem(item: JsonNode): SyntaxEntry {
  return { start: item.offset, afterMark: item.offset, node: readNode(item) };
}

function readProperty(property: JsonNode): SyntaxEntry {
  const [key, value] = property.children as [JsonNode, JsonNode];
  return {
    key: String(key.value),
    start: property.offset,
    keyEnd: key.offset + key.length,
    afterMark: (property.colonOffset ?? 0) + 1,
    node: readNode(value),
  };
}

function readNode({ type, offset, length, children = [] }: JsonNode): Syntax {
  const end = offset + length;
  if (type !== 'object' && type !== 'array') return leaf(offset, end);
  return {
    kind: type === 'object' ? 'map' : 'list',
    isFlow: true,
    start: offset,
    end,
    entries: children.map(type === 'object' ? readProperty : readItem),
  };
}

export function jsonSyntax(text: string): Syntax {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return tree ? readNode(tree) : leaf(text.length, text.length);
}
