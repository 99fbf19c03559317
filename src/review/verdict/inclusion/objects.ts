import { plural, quote } from '../../../model/words.js';
import { isObject } from '../../../model/value/value.js';
import { child, field, madeUp, mapIn, type Node, rootOf, stringsIn } from '../node.js';
import { inPlace } from './evaluated.js';
import {
  type Check,
  type Gap,
  gap,
  hasHard,
  inside,
  proves,
  type Prover,
  type Shape,
  strictly,
  unsure,
  when,
} from './gap.js';
import { atomsOf, narrow } from './narrow.js';
import { closedNames, demandsOn, hidings, namedFor, propertyOf, requiredOf, restOf } from './properties.js';
import { checkExtent, type Extent, extentOf } from './sizes.js';

/** In `allOf`, the schema that declares or requires a property need not be the one that marks it. */
function withHolder(node: Node): Node[] {
  if (node.path.at(-2) !== 'allOf') return [node];
  return [node, child(rootOf(node.library, node.document, node.dialect), ...node.path.slice(0, -2)) ?? node];
}

function newOptional(shape: Shape, outer: Node, name: string, soft: Gap['soft']): Gap {
  const words: [string, string] = [
    `has the new optional property ${quote(name)}`,
    `no longer has the optional property ${quote(name)}`,
  ];
  return gap(shape, outer, ['properties', name], words, { soft });
}

function checkProperty(shape: Shape, outer: Node, name: string, prover: Prover): Gap[] {
  const [inOuter, inShape] = [hidings(withHolder(outer), name, prover), hidings(shape.atoms, name, prover)];
  if (inOuter.includes(true)) return [];
  if (inShape.includes(true)) {
    const revealed =
      !inShape.includes(false) &&
      child(outer, 'properties', name) &&
      !stringsIn(field(outer, 'required')).includes(name);
    return revealed ? [newOptional(shape, outer, name, 'optional')] : [];
  }
  const demands = demandsOn(outer, name, prover, true);
  if (demands.length === 0) return [];
  const own = propertyOf(shape, name, prover, outer);
  const declared = child(outer, 'properties', name);
  const isNew =
    declared &&
    declared.value !== false &&
    shape.value === undefined &&
    atomsOf(shape).every((atom) => namedFor(atom, name, prover, false).length === 0) &&
    !requiredOf(shape, prover).has(name) &&
    own.every((schema) => proves(prover.covers([], schema)));
  return demands.flatMap((wanted) => {
    const gaps = prover.covers(own, wanted);
    if (!isNew || wanted !== declared)
      return inside(
        name,
        gaps.map((each) => (each.inner.length > 0 ? each : { ...each, inner: own })),
      );
    if (stringsIn(field(outer, 'required')).includes(name)) return [];
    return [newOptional(shape, outer, name, proves(gaps) ? 'harmless' : 'optional')];
  });
}

/** Whether two patterns start with different fixed texts, so that no name matches both. */
function areApart(one: string, other: string): boolean {
  const [first, second] = [one, other].map((pattern) =>
    pattern.includes('|') ? '' : (/^\^((?:[\w-](?![*?{]))*)/.exec(pattern)?.[1] ?? ''),
  );
  return !first?.startsWith(second ?? '') && !second?.startsWith(first ?? '');
}

/** The properties that neither side names: those that match a pattern, or else all but those of `spared`. */
function checkUnnamed(
  shape: Shape,
  wanted: Node,
  prover: Prover,
  pattern?: string,
  spared: string[] = [],
): Gap[] {
  const attempts = atomsOf(shape).map((atom) => {
    const twin = pattern === undefined ? undefined : child(atom, 'patternProperties', pattern);
    if (twin) return prover.covers([twin], wanted);
    const rest = restOf(atom, false);
    const patterned = (rest?.namers ?? [atom])
      .flatMap((namer) =>
        [...mapIn(namer, 'patternProperties')].map(([own, schema]) => ({
          own,
          schemas: namer === atom ? [schema] : [],
        })),
      )
      .filter(({ own }) => !spared.includes(own) && (pattern === undefined || !areApart(own, pattern)));
    return [
      ...prover.covers(rest ? [rest.schema] : [], wanted),
      ...unsure(patterned.flatMap(({ schemas }) => prover.covers(schemas, wanted))),
    ];
  });
  const best =
    attempts.find(proves) ??
    attempts.find((gaps) => !hasHard(gaps)) ??
    attempts.at(-1) ??
    prover.covers([], wanted);
  const hadRest = atomsOf(shape).some(
    (atom) => restOf(atom, false) ?? mapIn(atom, 'patternProperties').size > 0,
  );
  return inside('*', hadRest ? best : strictly(best));
}

const checkProperties: Check = (shape, outer, prover) => {
  const rest = restOf(outer, true);
  const patterns = mapIn(outer, 'patternProperties');
  const closed = closedNames(shape);
  const namers =
    rest || patterns.size > 0
      ? [...atomsOf(shape).flatMap((atom) => inPlace(atom, false) ?? [atom]), outer]
      : [outer];
  const names = new Set([
    ...namers.flatMap((node) => [...mapIn(node, 'properties').keys()]),
    ...(closed ?? []),
  ]);
  const gaps = [...names].flatMap((name) => checkProperty(shape, outer, name, prover));
  if (closed) return gaps;
  for (const [pattern, wanted] of patterns)
    gaps.push(
      ...when(`when its name matches ${quote(pattern)}`, checkUnnamed(shape, wanted, prover, pattern)),
    );
  if (!rest) return gaps;
  const unnamed = checkUnnamed(
    shape,
    rest.schema,
    prover,
    undefined,
    rest.namers.flatMap((namer) => [...mapIn(namer, 'patternProperties').keys()]),
  );
  if (rest.schema.value !== false || unnamed.length === 0) return [...gaps, ...unnamed];
  return [
    ...gaps,
    gap(shape, outer, rest.schema.path.slice(-1), [
      'no longer allows other properties',
      'may now have other properties',
    ]),
  ];
};

/** What a node demands once an object has some property. */
function dependentsOf(node: Node): [trigger: string, demand: Node][] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas']
    .flatMap((keyword) => [...mapIn(node, keyword)])
    .map(([trigger, demand]) => [
      trigger,
      Array.isArray(demand.value) ? madeUp({ required: demand.value }, demand) : demand,
    ]);
}

const checkDependents: Check = (shape, outer, prover) =>
  dependentsOf(outer).flatMap(([trigger, wanted]) => {
    const present = madeUp({ required: [trigger] }, outer);
    if (prover.disjoint(shape, present)) return [];
    const own = atomsOf(shape)
      .flatMap(dependentsOf)
      .filter(([name]) => name === trigger)
      .map(([, demand]) => demand);
    const gaps = [present, ...own]
      .reduce((shapes, node) => narrow(shapes, node), [shape])
      .flatMap((each) => prover.check(each, wanted));
    return when(`when it has ${quote(trigger)}`, own.length > 0 ? gaps : strictly(gaps));
  });

const checkNames: Check = (shape, outer, prover) => {
  const wanted = child(outer, 'propertyNames');
  if (!wanted) return [];
  const closed = closedNames(shape);
  const own =
    shape.value === undefined ? atomsOf(shape).flatMap((atom) => child(atom, 'propertyNames') ?? []) : [];
  const names = madeUp(closed ? { enum: [...closed] } : { type: 'string' }, outer);
  return when("in its properties' names", prover.covers([names, ...own], wanted));
};

export function countOfProperties(shape: Shape, prover: Prover): Extent {
  const { least, most } = isObject(shape.value)
    ? { least: 0, most: Infinity }
    : extentOf(shape, 'Properties');
  return {
    least: Math.max(least, requiredOf(shape, prover).size),
    most: Math.min(most, closedNames(shape)?.length ?? Infinity),
  };
}

export const checkObject: Check = (shape, outer, prover) => {
  const required = requiredOf(shape, prover);
  const holders = withHolder(outer);
  const lacking = stringsIn(field(outer, 'required')).filter(
    (name) => !required.has(name) && !hidings(holders, name, prover).includes(true),
  );
  return [
    ...lacking.map((name) =>
      gap(shape, outer, 'required', [`now requires ${quote(name)}`, `may now lack ${quote(name)}`], {
        about: name,
      }),
    ),
    ...checkProperties(shape, outer, prover),
    ...checkExtent(shape, outer, 'Properties', countOfProperties(shape, prover), (count) =>
      plural(count, 'property', 'properties'),
    ),
    ...checkNames(shape, outer, prover),
    ...checkDependents(shape, outer, prover),
  ];
};
