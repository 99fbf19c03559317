// Finds what every branch of a level repeats, and so could be said once, at
// that level. If 1.0 and 1.1 both declare a key alike, it is lifted to 1.

import { getOrCreate, groupBy } from '../../model/maps.js';
import { rewrite } from '../../model/text/rewrite.js';
import { equal } from '../../model/value/equal.js';
import { spelledIn } from '../../model/value/parse.js';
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
import { hasMarkers } from '../../source/tree/markers.js';
import { joinPath } from '../../store/paths.js';
import { commentsOfFile, type Operation, readData } from '../draft.js';
import { removeDeclaration, removeKey, type TidyStep } from './step.js';

/** The declarations of one name that could be lifted to a level. */
interface Lift {
  /** The key of the level. It is empty for the root. */
  level: string;
  /** The first declaration in each branch of that level. */
  siblings: [Layer, ...Layer[]];
  /** The declaration that the level has already. */
  parent?: Layer;
}

const FULL_VERSION_DEPTH = 3;

/** The key of the level above with `depth` numbers: `1.2` for 1.2.3 and 2. */
function keyAtDepth({ numbers, key }: Level, depth: number): string {
  // The key of a full version also has its prerelease.
  return depth === FULL_VERSION_DEPTH ? key : numbers.slice(0, depth).join('.');
}

/** The paths that all the values have alike, and that the parent lacks. */
function commonPaths(
  [first, ...others]: (Value | undefined)[],
  parent: Value | undefined,
  isDeep: boolean,
): string[][] {
  if (!isObject(first) || isReplace(first) || !others.every(isObject)) {
    return [];
  }
  if (parent !== undefined && !isObject(parent)) return [];

  return entriesOf(first).flatMap(([key, child]) => {
    const otherChildren = others.map((other) => childOf(other, key));
    const parentChild = childOf(parent, key);
    const isCommon =
      parentChild === undefined &&
      !hasMarkers(child) &&
      otherChildren.every((other) => equal(other, child));
    if (isCommon) return [[key]];
    if (!isDeep) return [];

    const inner = commonPaths([child, ...otherChildren], parentChild, isDeep);
    return inner.map((path) => [key, ...path]);
  });
}

/** An object with only some paths of a value. */
function pick(value: Value | undefined, paths: string[][]): ValueObject {
  const picked: ValueObject = {};
  for (const path of paths) {
    const holder = objectAt(picked, path.slice(0, -1));
    set(holder, path.at(-1) as string, valueAt(value, path) as Value);
  }
  return picked;
}

/** The keys that lead to a level, in the file that holds the whole tree. */
function keysOfLevel(
  { tree, config }: Composition,
  level: string,
): readonly string[] {
  const existing = tree.levels.find((written) => written.level.key === level);
  if (existing?.at) return existing.at;

  const treeKeys = (config.embedded ?? []).map(String);
  return level === '' ? treeKeys : [...treeKeys, level];
}

function folderOfLevel({ tree }: Composition, level: string): string {
  const existing = tree.levels.find((written) => written.level.key === level);
  return existing?.file ?? joinPath(tree.source, level);
}

/** A group's file is named after the group, and keeps its ending. */
function fileNameOf({ role, output, stem }: Layer): string {
  if (role !== 'group' || output.startsWith(stem)) return output;
  return stem + output.replace(/^[^.]*/, '');
}

/** A text for a value, cut from a layer's file where that is possible. */
function textLike({ file, content }: Layer, value: Value): string {
  const cut = content.source && rewrite(readData(file, content.source), value);
  if (cut) return cut.text;
  return content.format === 'yaml'
    ? printYaml([value])
    : `${printJson(value)}\n`;
}

/** Declares the siblings' name at a level that does not have it yet. */
function declare(
  composition: Composition,
  { level, siblings: [example] }: Lift,
  value: Value,
  bytes?: Buffer,
): Operation {
  if (example.at) {
    const path = [...keysOfLevel(composition, level), example.name];
    return { file: example.file, kind: 'insert', path, value };
  }
  return {
    file: joinPath(folderOfLevel(composition, level), fileNameOf(example)),
    kind: 'write',
    bytes: bytes ?? Buffer.from(textLike(example, value)),
  };
}

function hasComments({ file, at, content }: Layer): boolean {
  if (at || content.format === undefined || !content.bytes) return false;
  return commentsOfFile(file, content.bytes).length > 0;
}

/** Whether nothing is lost when the file of `kept` takes a layer's place. */
function isDuplicate(layer: Layer, kept: Layer): boolean {
  if (!equal(layer.content.value, kept.content.value)) return false;
  if (equal(layer.content.bytes, kept.content.bytes)) return true;
  return (
    layer.kind === 'data' &&
    !hasComments(layer) &&
    equal(spelledIn(layer.content), spelledIn(kept.content))
  );
}

function describeLift(subject: string, { level, siblings }: Lift): string {
  const target = level === '' ? 'the root' : `level ${quote(level)}`;
  const sources = plural(siblings.length, 'level');
  return `Lift ${subject} to ${target}, out of ${sources}`;
}

function liftDeclaration(
  composition: Composition,
  lift: Lift,
): TidyStep | undefined {
  const { siblings, parent } = lift;
  const [first] = siblings;
  const { value, bytes } = first.content;
  if (parent || value === undefined) return undefined;
  if (!siblings.every((layer) => isDuplicate(layer, first))) return undefined;

  return {
    description: describeLift(quote(first.name), lift),
    operations: [
      declare(composition, lift, value, bytes),
      ...siblings.map(removeDeclaration),
    ],
  };
}

function liftKeys(composition: Composition, lift: Lift): TidyStep | undefined {
  const { siblings, parent } = lift;
  const [first] = siblings;
  const { value } = first.content;

  // The parent may be JSON, so a value stays if it has a spelling of YAML's.
  const isSpelledPlainly = (path: string[]): boolean =>
    siblings.every(({ content }) =>
      equal(valueAt(spelledIn(content), path), valueAt(value, path)),
    );
  const paths = commonPaths(
    siblings.map(({ content }) => content.value),
    parent?.content.value,
    composition.config.merge === 'deep',
  ).filter(isSpelledPlainly);
  if (paths.length === 0) return undefined;

  const insertInto = ({ file, at = [] }: Layer, path: string[]): Operation => ({
    file,
    kind: 'insert',
    path: [...at, ...path],
    value: valueAt(value, path) as Value,
    source: first,
  });
  const additions = parent
    ? paths.map((path) => insertInto(parent, path))
    : [declare(composition, lift, pick(value, paths))];
  const removals = siblings.flatMap((layer) =>
    paths.map((path) => removeKey(layer, path)),
  );

  const pointers = paths.map((path) => quote(toPointer(path)));
  const subject = `${listOf(pointers, 4)} of ${quote(first.name)}`;
  return {
    description: describeLift(subject, lift),
    operations: [...additions, ...removals],
  };
}

function isPlainDeclaration({ content, folderGroup }: Layer): boolean {
  return (
    content.state === 'content' &&
    !content.local &&
    !content.members &&
    folderGroup === undefined
  );
}

/** For each level with `depth` numbers, the keys of the levels right below. */
function branchesAt(
  { versions }: Composition,
  depth: number,
): Map<string, Set<string>> {
  const branches = new Map<string, Set<string>>();
  for (const version of versions) {
    const keys = getOrCreate(
      branches,
      keyAtDepth(version, depth),
      () => new Set<string>(),
    );
    keys.add(keyAtDepth(version, depth + 1));
  }
  return branches;
}

function firstInEachBranch(layers: readonly Layer[], depth: number): Layer[] {
  const below = layers.filter(({ level }) => level.numbers.length > depth);
  const byBranch = groupBy(below, ({ level }) => keyAtDepth(level, depth + 1));
  return [...byBranch.values()].map(([first]) => first as Layer);
}

/** The lifts to the levels that have `depth` numbers. The root has none. */
export function lifts(composition: Composition, depth: number): TidyStep[] {
  const branches = branchesAt(composition, depth);
  const byLevelAndName = groupBy(
    composition.layers.filter(({ level }) => level.numbers.length >= depth),
    ({ level, name }) => `${keyAtDepth(level, depth)}/${name}`,
  );

  const steps: TidyStep[] = [];
  for (const layers of byLevelAndName.values()) {
    const level = keyAtDepth((layers[0] as Layer).level, depth);
    const siblings = firstInEachBranch(layers, depth);
    const isInEveryBranch = siblings.length === branches.get(level)?.size;
    if (siblings.length < 2 || !isInEveryBranch) continue;

    const parent = layers.find((layer) => layer.level.key === level);
    if (!siblings.every(isPlainDeclaration)) continue;
    if (parent && !isPlainDeclaration(parent)) continue;

    const lift = { level, siblings, parent } as Lift;
    const step =
      liftDeclaration(composition, lift) ?? liftKeys(composition, lift);
    if (step) steps.push(step);
  }
  return steps;
}
