import { entryOf, groupBy } from '../../model/maps.js';
import { rewrite } from '../../model/text/rewrite.js';
import { equal } from '../../model/value/equal.js';
import { toPointer } from '../../model/value/pointer.js';
import { printJson, printYaml } from '../../model/value/print.js';
import {
  childOf,
  entriesOf,
  isObject,
  objectAt,
  set,
  type Value,
  valueAt,
  type ValueObject,
} from '../../model/value/value.js';
import type { Level } from '../../model/version/level.js';
import { listOf, plural, quote } from '../../model/words.js';
import type { Composition } from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { isReplace } from '../../source/compose/merge.js';
import { spelledIn } from '../../source/declaration.js';
import { hasMarkers } from '../../source/tree/markers.js';
import { joinPath } from '../../store/paths.js';
import { type Operation, readData } from '../draft.js';
import {
  hasComments,
  removeDeclaration,
  removeKey,
  type Step,
} from './step.js';

const keyAt = ({ numbers, key }: Level, depth: number): string =>
  depth === 3 ? key : numbers.slice(0, depth).join('.');

/** The keys that all values have alike, and that the parent has not. */
function commonKeys(
  [first, ...others]: (Value | undefined)[],
  parent: Value | undefined,
  deep: boolean,
): string[][] {
  if (
    !isObject(first) ||
    isReplace(first) ||
    !others.every(isObject) ||
    (parent !== undefined && !isObject(parent))
  ) {
    return [];
  }
  return entriesOf(first).flatMap(([key, own]) => {
    const [rest, above] = [
      others.map((other) => childOf(other, key)),
      childOf(parent, key),
    ];
    if (
      above === undefined &&
      !hasMarkers(own) &&
      rest.every((each) => equal(each, own))
    ) {
      return [[key]];
    }
    return deep
      ? commonKeys([own, ...rest], above, deep).map((path) => [key, ...path])
      : [];
  });
}

function pick(value: Value | undefined, paths: string[][]): ValueObject {
  const picked: ValueObject = {};
  for (const path of paths) {
    const holder = objectAt(picked, path.slice(0, -1));
    set(holder, path.at(-1) as string, valueAt(value, path) as Value);
  }
  return picked;
}

/** Declares a name at a level that does not have it yet. */
function declare(
  { tree, config }: Composition,
  level: string,
  model: Layer,
  value: Value,
  bytes?: Buffer,
): Operation {
  const written = tree.levels.find((each) => each.level.key === level);
  if (model.at) {
    return {
      file: model.file,
      kind: 'insert',
      path: [
        ...(written?.at ?? [
          ...(config.embedded ?? []).map(String),
          ...(level === '' ? [] : [level]),
        ]),
        model.name,
      ],
      value,
    };
  }
  const folder = written?.file ?? joinPath(tree.source, level);
  const { source, format } = model.content;
  const cut = source && rewrite(readData(model.file, source), value)?.text;
  const text =
    cut ?? (format === 'yaml' ? printYaml([value]) : `${printJson(value)}\n`);
  const own =
    model.role === 'group' && !model.output.startsWith(model.stem)
      ? model.stem + model.output.replace(/^[^.]*/, '')
      : model.output;
  return {
    file: joinPath(folder, own),
    kind: 'write',
    bytes: bytes ?? Buffer.from(text),
  };
}

function liftOf(
  composition: Composition,
  level: string,
  siblings: Layer[],
  parent: Layer | undefined,
): Step[] {
  const [model] = siblings as [Layer];
  const { value, bytes } = model.content;
  const target = `${level === '' ? 'the root' : `level ${quote(level)}`}, out of ${plural(siblings.length, 'level')}`;
  const isSame = (layer: Layer): boolean =>
    equal(layer.content.bytes, bytes) ||
    (layer.kind === 'data' &&
      !hasComments(layer) &&
      equal(spelledIn(layer.content), spelledIn(model.content)));
  if (
    !parent &&
    value !== undefined &&
    siblings.every(
      (layer) => equal(layer.content.value, value) && isSame(layer),
    )
  ) {
    const operations = [
      declare(composition, level, model, value, bytes),
      ...siblings.map(removeDeclaration),
    ];
    return [
      { description: `Lift ${quote(model.name)} to ${target}`, operations },
    ];
  }
  const values = siblings.map(({ content }) => content.value);
  // The parent may be JSON, so a value with a spelling that only YAML has
  // stays.
  const isUsual = (path: string[]): boolean =>
    siblings.every(({ content }) =>
      equal(valueAt(spelledIn(content), path), valueAt(value, path)),
    );
  const paths = commonKeys(
    values,
    parent?.content.value,
    composition.config.merge === 'deep',
  ).filter(isUsual);
  if (paths.length === 0) return [];
  const additions: Operation[] = parent
    ? paths.map((path) => ({
        file: parent.file,
        kind: 'insert',
        path: [...(parent.at ?? []), ...path],
        value: valueAt(value, path) as Value,
        source: model,
      }))
    : [declare(composition, level, model, pick(value, paths))];
  const removals = siblings.flatMap((layer) =>
    paths.map((path) => removeKey(layer, path)),
  );
  const keys = listOf(
    paths.map((path) => quote(toPointer(path))),
    4,
  );
  return [
    {
      description: `Lift ${keys} of ${quote(model.name)} to ${target}`,
      operations: [...additions, ...removals],
    },
  ];
}

/**
 * What every branch of a level repeats could be said once, at that level.
 * `depth` is how many numbers the level has.
 */
export function lifts(composition: Composition, depth: number): Step[] {
  const { layers, versions } = composition;
  const branches = new Map<string, Set<string>>();
  for (const version of versions) {
    entryOf(branches, keyAt(version, depth), () => new Set<string>()).add(
      keyAt(version, depth + 1),
    );
  }
  const inReach = layers.filter(({ level }) => level.numbers.length >= depth);
  return [
    ...groupBy(
      inReach,
      ({ level, name }) => `${keyAt(level, depth)}/${name}`,
    ).values(),
  ].flatMap((group) => {
    const level = keyAt((group[0] as Layer).level, depth);
    const below = group.filter((layer) => layer.level.numbers.length > depth);
    const siblings = [
      ...groupBy(below, (layer) => keyAt(layer.level, depth + 1)).values(),
    ].map(([first]) => first as Layer);
    const isPlain = ({ content, folderGroup }: Layer): boolean =>
      content.state === 'content' &&
      !content.local &&
      !content.members &&
      folderGroup === undefined;
    const parent = group.find((layer) => layer.level.key === level);
    const repeated =
      siblings.length > 1 &&
      siblings.length === branches.get(level)?.size &&
      [...siblings, ...(parent ? [parent] : [])].every(isPlain);
    return repeated ? liftOf(composition, level, siblings, parent) : [];
  });
}
