import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { entryOf, groupBy, keysOfBoth } from '../model/maps.js';
import { decode, tryDecode } from '../model/value/decode.js';
import { formatOf } from '../model/value/parse.js';
import { isBytes } from '../model/value/value.js';
import { joinSpans } from '../model/version/spans.js';
import { listOf, plural } from '../model/words.js';
import { gridOf } from '../review/inspect/grid.js';
import type { Report } from '../review/report.js';
import type { Composition } from '../source/compose/composition.js';
import type { Layer } from '../source/compose/layer.js';
import type { Run } from '../source/compose/run.js';
import { describeChange } from './digest/describe.js';
import type { PageAttribute, PageData, PageLayer } from './page-data.js';
import { SCRIPT, STYLE } from './page-script.js';
import { rangesIn } from './ranges.js';
import { notesOf, verdict } from './verdict.js';

const hashOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('base64');

function layerOf(
  { name, role, file, kind, at, level, content }: Layer,
  texts: Map<unknown, number>,
): PageLayer {
  const { state, format, value, source } = content;
  const known = format ? source : value;
  const layer = { name, role, file, kind, at, state, format, level: level.key };
  if (isBytes(value)) {
    return {
      ...layer,
      bytes: `${plural(value.length, 'byte')}, SHA-256 ${hashOf(value)}`,
    };
  }
  return {
    ...layer,
    text:
      state === 'content' ? entryOf(texts, known, () => texts.size) : undefined,
  };
}

/** A copy is parsed in the browser, and only if it is compared. */
function copyOf(
  { name, role, file, level, content }: Layer,
  texts: Map<unknown, number>,
): PageLayer {
  const bytes = content.bytes ?? Buffer.alloc(0);
  const text = tryDecode(bytes)?.text;
  const layer = { name, role, file, level: level.key, state: content.state };
  if (text === undefined) {
    return {
      ...layer,
      kind: '',
      bytes: `${plural(bytes.length, 'byte')}, SHA-256 ${hashOf(bytes)}`,
    };
  }
  const format = formatOf(file);
  return {
    ...layer,
    kind: format ? 'data' : '',
    format,
    text: entryOf(texts, text, () => texts.size),
  };
}

function attributesOf(
  composition: Composition,
  report: Report,
  runs: PageData['runs'],
): PageAttribute[] {
  const { attributes, layers, names, copies } = composition;
  const marks = new Map(
    copies ? gridOf(composition).map((row) => [row.name, row.marks]) : [],
  );
  const layerNumbers = new Map(layers.map((layer, at) => [layer, at]));
  const runNumbers = new Map<Run | undefined, number>([[undefined, -1]]);
  const numberOf = (last: Run): number => {
    const missing: Run[] = [];
    for (
      let run: Run | undefined = last;
      run && !runNumbers.has(run);
      run = run.previous
    ) {
      missing.push(run);
    }
    for (const run of missing.reverse()) {
      runNumbers.set(
        run,
        runs.push([
          layerNumbers.get(run.layer) ?? -1,
          runNumbers.get(run.previous) ?? -1,
        ]) - 1,
      );
    }
    return runNumbers.get(last) ?? -1;
  };
  const positions = new Map(names.map((name, at) => [name, at]));
  const changes = groupBy(
    report.changes.filter(({ ownVersion }) => !ownVersion),
    ({ attribute }) => attribute,
  );
  const own = groupBy(
    layers.filter(({ role }) => role === 'attribute'),
    ({ name }) => name,
  );
  return keysOfBoth(attributes, changes)
    .sort()
    .map((name) => ({
      name,
      cells: (attributes.get(name) ?? []).map(
        ({ from, to, own: run, shared }) => [
          from,
          to,
          ...[run, ...shared].map(numberOf),
        ],
      ),
      marks: marks.get(name),
      declared: (own.get(name) ?? []).flatMap(
        ({ spans }) => spans[0]?.from ?? [],
      ),
      changes: (changes.get(name) ?? []).map((change) => ({
        stretches: joinSpans(
          change.versions
            .map((version) => positions.get(version) ?? 0)
            .map((from) => ({ from, to: from + 1 })),
        ).map(({ from, to }) => [from, to]),
        summary: describeChange(change, String).text,
        verdict: change.verdict,
        impact: change.impact,
        line: change.inBase ? undefined : change.line,
        place: `${change.file}:${change.line}${change.inBase ? ' in the base' : ''}`,
      })),
    }));
}

/**
 * One page that needs no network. Text from files is in it only as data, which
 * its script shows as text.
 */
export function renderHtml(composition: Composition, report: Report): string {
  const { tree, config, names, layers } = composition;
  composition.copies?.preload(layers);
  const texts = new Map<unknown, number>();
  const runs: PageData['runs'] = [];
  const ranges = rangesIn(names);
  const { removed } = report.versions;
  const data: PageData = {
    title: composition.copies?.series.words || tree.source || '.',
    verdict: verdict(report),
    notes: [
      ...notesOf(report),
      ...(removed.length > 0 ? [`Removed: ${listOf(removed, 20)}`] : []),
    ],
    compared: report.compared,
    areCopies: composition.copies !== undefined,
    settings: {
      merge: config.merge,
      arrays: config.arrays,
      arrayKeys: config.arrayKeys,
    },
    versions: names,
    layers: layers.map((layer) =>
      composition.copies ? copyOf(layer, texts) : layerOf(layer, texts),
    ),
    attributes: attributesOf(composition, report, runs),
    runs,
    findings: report.findings.map(({ versions, ...finding }) => ({
      ...finding,
      range: ranges(versions),
    })),
  };
  const files = [...texts.keys()].map((each) =>
    typeof each === 'string' ? each : decode(each as Buffer).text,
  );
  const policy = `default-src 'none'; script-src 'sha256-${hashOf(SCRIPT)}'; style-src 'sha256-${hashOf(STYLE)}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>semverist</title>
<style>${STYLE}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script id="texts" type="application/gzip">${gzipSync(JSON.stringify(files), { level: 4 }).toString('base64')}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
