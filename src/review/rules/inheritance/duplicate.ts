import { getOrCreate, groupBy } from '../../../model/maps.js';
import { type Level, nameOf } from '../../../model/version/level.js';
import type { Span } from '../../../model/version/spans.js';
import { quote } from '../../../model/words.js';
import {
  type Composition,
  isPresent,
} from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { spansWithin } from '../../../source/compose/run.js';
import { placeIn } from '../../../source/declaration.js';
import type { Problem, Rule } from '../rule.js';

function* repeatedNames({ layers }: Composition): Generator<Problem> {
  // Level order puts the declarations of one name at one level side by side.
  for (let index = 1; index < layers.length; index++) {
    const first = layers[index - 1] as Layer;
    const layer = layers[index] as Layer;
    if (first.name !== layer.name || first.level.key !== layer.level.key) {
      continue;
    }

    const { file, line } = placeIn(first);
    const level =
      layer.level.key === '' ? 'the root' : `level ${quote(layer.level.key)}`;
    const otherPlace = quote(file === layer.file ? `${file}:${line}` : file);
    const message =
      `${quote(layer.name)} is declared twice at ${level}: here and in ` +
      `${otherPlace}. Join the two, or remove one.`;
    yield { message, ...placeIn(layer), spans: layer.spans };
  }
}

function* repeatedBuilds({ tree, versions }: Composition): Generator<Problem> {
  const firstByKey = new Map<string, Level>();
  for (const { level, file, line } of tree.levels) {
    const first = getOrCreate(firstByKey, level.key, () => level);
    if (first.build === level.build) continue;

    const position = versions.findIndex(({ key }) => key === level.key);
    const spans = position < 0 ? [] : [{ from: position, to: position + 1 }];
    const message =
      `${quote(nameOf(first))} and ${quote(nameOf(level))} are two builds ` +
      'of one version. Keep one of them.';
    yield { message, file, line, spans };
  }
}

/** Versions that have two attributes, with the later of their declarations. */
type Overlap = Span & { later: Layer };

function overlapsOf(
  { attributes }: Composition,
  name: string,
  otherName: string,
): Overlap[] {
  const cells = attributes.get(name) ?? [];
  const otherCells = attributes.get(otherName) ?? [];
  const overlaps: Overlap[] = [];
  for (const cell of cells.filter(isPresent)) {
    for (const other of spansWithin(otherCells, cell).filter(isPresent)) {
      const isLater = cell.own.layer.order > other.own.layer.order;
      overlaps.push({
        from: Math.max(cell.from, other.from),
        to: Math.min(cell.to, other.to),
        later: isLater ? cell.own.layer : other.own.layer,
      });
    }
  }
  return overlaps;
}

/** The clash of a name with the first of its twins that shares a version. */
function caseClash(
  composition: Composition,
  name: string,
  twins: readonly string[],
): Problem | undefined {
  for (const twin of twins) {
    const overlaps = overlapsOf(composition, name, twin);
    const [first] = overlaps;
    if (!first) continue;
    const message =
      `${quote(twin)} and ${quote(name)} differ only by case, so they are ` +
      'one file on Windows and macOS. Rename one of them.';
    return { message, ...placeIn(first.later), spans: overlaps };
  }
  return undefined;
}

function* caseTwins(composition: Composition): Generator<Problem> {
  const allNames = composition.attributes.keys();
  const byLowerCase = groupBy(allNames, (name) => name.toLowerCase());
  for (const names of byLowerCase.values()) {
    for (const [index, name] of names.entries()) {
      const problem = caseClash(composition, name, names.slice(0, index));
      if (problem) yield problem;
    }
  }
}

export const duplicate: Rule = {
  id: 'duplicate',
  find: ({ composition }) => [
    ...repeatedNames(composition),
    ...repeatedBuilds(composition),
    ...caseTwins(composition),
  ],
};
