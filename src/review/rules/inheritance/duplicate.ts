import { entryOf, groupBy } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import {
  type Composition,
  isPresent,
} from '../../../source/compose/composition.js';
import type { Layer } from '../../../source/compose/layer.js';
import { spansWithin } from '../../../source/compose/run.js';
import { placeIn, type WrittenLevel } from '../../../source/declaration.js';
import { nameOf } from '../../../model/version/level.js';
import type { Problem, Rule } from '../rule.js';

function* repeatedNames({ layers }: Composition): Generator<Problem> {
  // Level order puts the declarations of one name at one level side by side.
  for (let at = 1; at < layers.length; at++) {
    const first = layers[at - 1] as Layer;
    const layer = layers[at] as Layer;
    if (first.name !== layer.name || first.level.key !== layer.level.key) {
      continue;
    }
    const { file, line } = placeIn(first);
    const where =
      layer.level.key === '' ? 'the root' : `level ${quote(layer.level.key)}`;
    const other = quote(file === layer.file ? `${file}:${line}` : file);
    const message = `${quote(layer.name)} is declared twice at ${where}: here and in ${other}. Join the two, or remove one.`;
    yield { message, ...placeIn(layer), spans: layer.spans };
  }
}

function* repeatedBuilds({ tree, versions }: Composition): Generator<Problem> {
  const firsts = new Map<string, WrittenLevel>();
  for (const written of tree.levels) {
    const { level } = written;
    const first = entryOf(firsts, level.key, () => written).level;
    if (first.build === level.build) continue;
    const at = versions.findIndex((version) => version.key === level.key);
    const message = `${quote(nameOf(first))} and ${quote(nameOf(level))} are two builds of one version. Keep one of them.`;
    yield {
      message,
      file: written.file,
      line: written.line,
      spans: at < 0 ? [] : [{ from: at, to: at + 1 }],
    };
  }
}

function* caseTwins({ attributes }: Composition): Generator<Problem> {
  for (const names of groupBy(attributes.keys(), (name) =>
    name.toLowerCase(),
  ).values()) {
    for (const [at, name] of names.entries()) {
      for (const twin of names.slice(0, at)) {
        const shared = (attributes.get(name) ?? [])
          .filter(isPresent)
          .flatMap((cell) =>
            spansWithin(attributes.get(twin) ?? [], cell)
              .filter(isPresent)
              .map((other) => ({
                from: Math.max(cell.from, other.from),
                to: Math.min(cell.to, other.to),
                later:
                  cell.own.layer.order > other.own.layer.order ? cell : other,
              })),
          );
        if (!shared[0]) continue;
        const message = `${quote(twin)} and ${quote(name)} differ only by case, so they are one file on Windows and macOS. Rename one of them.`;
        yield { message, ...placeIn(shared[0].later.own.layer), spans: shared };
        break;
      }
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
