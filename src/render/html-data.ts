// Builds the data that the HTML page holds. page-data.ts describes its form.

import { createHash } from 'node:crypto';
import { getOrCreate, groupBy, keysOfBoth } from '../model/maps.js';
import { decode, tryDecode } from '../model/value/decode.js';
import { formatOf } from '../model/value/parse.js';
import { isBytes } from '../model/value/value.js';
import { joinSpans } from '../model/version/spans.js';
import { listOf, plural } from '../model/words.js';
import type { Change } from '../review/diff/change.js';
import { gridOf } from '../review/inspect/grid.js';
import type { Report } from '../review/report.js';
import type { Cell, Composition } from '../source/compose/composition.js';
import type { Layer } from '../source/compose/layer.js';
import type { Run } from '../source/compose/run.js';
import { describeChange } from './digest/describe.js';
import { unmarked } from './markup.js';
import { notesOf } from './notes.js';
import {
  NO_INDEX,
  type PageAttribute,
  type PageCell,
  type PageChange,
  type PageData,
  type PageLayer,
  type PageRun,
} from './page-data.js';
import { positionsByName, rangesIn } from './ranges.js';
import { headlineOf } from './summary.js';

/**
 * Gives each file's content an index, so that the page holds equal texts once.
 * A key is a string or, for a data file of a tree, the file's buffer.
 */
type TextIndexes = Map<unknown, number>;

/** The runs as a list, in which each run comes after the run before it. */
interface RunTable {
  runs: PageRun[];
  /** Adds a run to the list if need be, with the runs before it. */
  indexOf: (run: Run) => number;
}

const MOST_REMOVED_VERSIONS = 20;

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64');
}

function describeBytes(bytes: Uint8Array): string {
  return `${plural(bytes.length, 'byte')}, SHA-256 ${sha256(bytes)}`;
}

function indexOfText(indexes: TextIndexes, content: unknown): number {
  return getOrCreate(indexes, content, () => indexes.size);
}

function layerOfTree(layer: Layer, indexes: TextIndexes): PageLayer {
  const { name, role, file, kind, at, level } = layer;
  const { state, format, value, source } = layer.content;
  const fields = {
    name,
    role,
    file,
    kind,
    at,
    state,
    format,
    level: level.key,
  };
  if (isBytes(value)) return { ...fields, bytes: describeBytes(value) };
  if (state !== 'content') return fields;
  return { ...fields, text: indexOfText(indexes, format ? source : value) };
}

/** A copy is not parsed here. The browser parses it when it is compared. */
function layerOfCopy(layer: Layer, indexes: TextIndexes): PageLayer {
  const { name, role, file, level, content } = layer;
  const fields = { name, role, file, level: level.key, state: content.state };
  const bytes = content.bytes ?? Buffer.alloc(0);
  const text = tryDecode(bytes)?.text;
  if (text === undefined) {
    return { ...fields, kind: '', bytes: describeBytes(bytes) };
  }

  const format = formatOf(file);
  const kind = format ? 'data' : '';
  return { ...fields, kind, format, text: indexOfText(indexes, text) };
}

function createRunTable(layers: readonly Layer[]): RunTable {
  const layerIndexes = new Map(layers.map((layer, index) => [layer, index]));
  const runIndexes = new Map<Run | undefined, number>();
  const runs: PageRun[] = [];

  function indexOf(last: Run): number {
    // A chain can be thousands of runs long, which is too deep for recursion.
    const unlisted: Run[] = [];
    let link: Run | undefined = last;
    while (link && !runIndexes.has(link)) {
      unlisted.push(link);
      link = link.previous;
    }

    for (const run of unlisted.reverse()) {
      const layer = layerIndexes.get(run.layer) ?? NO_INDEX;
      const previous = runIndexes.get(run.previous) ?? NO_INDEX;
      runIndexes.set(run, runs.length);
      runs.push([layer, previous]);
    }
    return runIndexes.get(last) as number;
  }

  return { runs, indexOf };
}

function pageCell({ from, to, own, shared }: Cell, table: RunTable): PageCell {
  return [from, to, table.indexOf(own), ...shared.map(table.indexOf)];
}

function pageChange(
  change: Change,
  positions: ReadonlyMap<string, number>,
): PageChange {
  const { versions, impact, file, line, inBase } = change;
  const spans = versions.map((version) => {
    const position = positions.get(version) ?? 0;
    return { from: position, to: position + 1 };
  });
  return {
    stretches: joinSpans(spans).map(({ from, to }) => [from, to]),
    summary: describeChange(change, unmarked).text,
    verdict: change.verdict,
    impact,
    line: inBase ? undefined : line,
    place: inBase ? `${file}:${line} in the base` : `${file}:${line}`,
  };
}

function pageAttributes(
  composition: Composition,
  report: Report,
  runTable: RunTable,
): PageAttribute[] {
  const { attributes, layers, names, copies } = composition;
  const positions = positionsByName(names);
  const gridRows = copies ? gridOf(composition) : [];
  const marksByName = new Map(gridRows.map(({ name, marks }) => [name, marks]));
  const changesByName = groupBy(
    report.changes.filter(({ ownVersion }) => !ownVersion),
    ({ attribute }) => attribute,
  );
  const layersByName = groupBy(
    layers.filter(({ role }) => role === 'attribute'),
    ({ name }) => name,
  );

  // An attribute that the change removes has changes, but no cells.
  const attributeNames = keysOfBoth(attributes, changesByName).sort();
  return attributeNames.map((name) => {
    const cells = attributes.get(name) ?? [];
    const declarations = layersByName.get(name) ?? [];
    const changes = changesByName.get(name) ?? [];
    return {
      name,
      cells: cells.map((cell) => pageCell(cell, runTable)),
      marks: marksByName.get(name),
      declared: declarations.flatMap(({ spans }) => spans[0]?.from ?? []),
      changes: changes.map((change) => pageChange(change, positions)),
    };
  });
}

function pageNotes(report: Report): string[] {
  const notes = notesOf(report);
  const { removed } = report.versions;
  if (removed.length > 0) {
    notes.push(`Removed: ${listOf(removed, MOST_REMOVED_VERSIONS)}`);
  }
  return notes;
}

/** `texts` has the files' contents, which the layers name by their index. */
export function pageDataOf(
  composition: Composition,
  report: Report,
): { data: PageData; texts: string[] } {
  const { tree, config, names, layers, copies } = composition;
  copies?.preload(layers);

  const textIndexes: TextIndexes = new Map();
  const layerOf = copies ? layerOfCopy : layerOfTree;
  const pageLayers = layers.map((layer) => layerOf(layer, textIndexes));
  const texts = [...textIndexes.keys()].map((content) =>
    typeof content === 'string' ? content : decode(content as Buffer).text,
  );

  const runTable = createRunTable(layers);
  const attributes = pageAttributes(composition, report, runTable);
  const nameRanges = rangesIn(names);
  const findings = report.findings.map(({ versions, ...finding }) => ({
    ...finding,
    range: nameRanges(versions),
  }));

  const { merge, arrays, arrayKeys } = config;
  const data: PageData = {
    title: copies?.series.words || tree.source || '.',
    headline: headlineOf(report),
    notes: pageNotes(report),
    compared: report.compared,
    areCopies: copies !== undefined,
    settings: { merge, arrays, arrayKeys },
    versions: names,
    layers: pageLayers,
    attributes,
    runs: runTable.runs,
    findings,
  };
  return { data, texts };
}
