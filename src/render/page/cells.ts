// Turns the page's data back into the engine's cells, so that the browser can
// merge and explain a value with the code that the command line runs.

import { getOrCreate } from '../../model/maps.js';
import { lineIn, type Outline } from '../../model/value/outline.js';
import {
  type Format,
  outlineOf,
  type Parsed,
  parseData,
} from '../../model/value/parse.js';
import { valueAt } from '../../model/value/value.js';
import { ROOT } from '../../model/version/level.js';
import type { Cell } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import {
  unlessDeleted,
  reviseRun,
  type Run,
} from '../../source/compose/run.js';
import { newStack, stackOf } from '../../source/compose/stack.js';
import type { Content } from '../../source/declaration.js';
import { dataContent } from '../../source/tree/markers.js';
import {
  NO_INDEX,
  type PageAttribute,
  type PageData,
  type PageLayer,
  type PageRun,
} from '../page-data.js';
import { pageCellAt, textOf } from './model.js';

export type CellAt = (
  attribute: PageAttribute,
  position: number,
) => Cell | undefined;

/** One file can hold many declarations, and is parsed once for all of them. */
interface ParsedFiles {
  values: Map<string, Parsed>;
  outlines: Map<string, Outline>;
}

const firstLine = (): number => 1;

/** A copy that does not parse is compared as text. */
function contentOfCopy(text: string, format: Format): Content {
  try {
    const { value = null } = parseData(text, format);
    return { state: 'content', format, value, lineOf: firstLine };
  } catch {
    return { state: 'content', value: text, lineOf: firstLine };
  }
}

function contentOfDeclaration(
  layer: PageLayer,
  text: string,
  format: Format,
  { values, outlines }: ParsedFiles,
): Content {
  const { state, at: pathInFile = [] } = layer;
  const key = `${format} ${layer.text}`;
  const { value, documents } = getOrCreate(values, key, () =>
    parseData(text, format),
  );
  const lineOf: Content['lineOf'] = (path) => {
    const outline = getOrCreate(outlines, key, () => outlineOf(text, format));
    return lineIn(outline, [...pathInFile, ...path]);
  };
  return dataContent({
    state,
    format,
    value: valueAt(value, pathInFile),
    documents,
    marked: !documents,
    lineOf,
  });
}

/** Gives the layer of an index, and parses its file on first use. */
function layerReader(
  data: PageData,
  texts: readonly string[],
): (index: number) => Layer {
  const parsedFiles: ParsedFiles = { values: new Map(), outlines: new Map() };
  const layers = new Map<number, Layer>();

  function contentOf(layer: PageLayer): Content {
    const { state, format, bytes } = layer;
    const text = textOf(layer, texts);
    if (!format || text === undefined) {
      return { state, format, value: text ?? bytes, lineOf: firstLine };
    }
    if (data.areCopies) return contentOfCopy(text, format);
    return contentOfDeclaration(layer, text, format, parsedFiles);
  }

  function rebuild(index: number): Layer {
    const layer = data.layers[index] as PageLayer;
    const content = contentOf(layer);
    const isUnparsedCopy = data.areCopies && !content.format;
    return {
      ...layer,
      level: { ...ROOT, key: layer.level },
      stem: layer.name,
      output: '',
      spans: [],
      order: index,
      kind: isUnparsedCopy ? '' : layer.kind,
      content,
    };
  }

  return (index) => getOrCreate(layers, index, rebuild);
}

/** Gives the run of an index, and rebuilds it on first use. */
function runReader(
  data: PageData,
  texts: readonly string[],
): (index: number) => Run {
  const layerOf = layerReader(data, texts);
  const runs = new Map<number, Run | undefined>();

  return (wanted) => {
    // A chain can be thousands of runs long, which is too deep for recursion.
    const missing: number[] = [];
    let link = wanted;
    while (link !== NO_INDEX && !runs.has(link)) {
      missing.push(link);
      const [, previous] = data.runs[link] as PageRun;
      link = previous;
    }

    for (const index of missing.reverse()) {
      const [layer, previous] = data.runs[index] as PageRun;
      runs.set(index, reviseRun(runs.get(previous), [layerOf(layer)], []));
    }
    return runs.get(wanted) as Run;
  };
}

/** A cell is rebuilt when it is looked at, and only its files are parsed. */
export function cellReader(data: PageData, texts: readonly string[]): CellAt {
  const emptyStack = newStack(data.settings);
  const runOf = runReader(data, texts);

  return (attribute, position) => {
    const pageCell = pageCellAt(attribute, position);
    if (!pageCell) return undefined;

    const [from, to, ownRun, ...sharedRuns] = pageCell;
    const own = runOf(ownRun);
    const shared = sharedRuns.map(runOf);
    const isText = own.layer.kind !== 'data';
    const stack = unlessDeleted(own)
      ? stackOf(emptyStack, [...shared.filter(unlessDeleted), own], isText)
      : undefined;
    return { from, to, name: attribute.name, own, shared, stack };
  };
}
