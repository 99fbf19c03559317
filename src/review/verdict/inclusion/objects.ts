import { toPointer } from '../../../model/value/pointer.js';
import { isObject } from '../../../model/value/value.js';
import { plural, quote } from '../../../model/words.js';
import {
  child,
  field,
  madeUp,
  mapIn,
  type Node,
  rootOf,
  stringsIn,
} from '../node.js';
import { inPlace } from './evaluated.js';
import {
  type Check,
  concerning,
  type Gap,
  gap,
  inside,
  type Prover,
  proves,
  type Shape,
  strictly,
  under,
} from './gap.js';
import { keepsOtherFields } from './kubernetes-keywords.js';
import { isMisfit } from './misfit.js';
import { atomsOf, everything, narrow } from './narrow.js';
import {
  closedNames,
  demandsOn,
  hidings,
  namedFor,
  propertyOf,
  requiredOf,
  restOf,
} from './properties.js';
import { checkExtent, type Extent, extentOf } from './sizes.js';
import { checkUnnamedProperties } from './unnamed-properties.js';

/**
 * In `allOf`, the schema that declares or requires a property need not be the
 * one that marks it.
 */
function withHolder(node: Node): Node[] {
  if (node.path.at(-2) !== 'allOf') return [node];
  return [
    node,
    child(
      rootOf(node.library, node.document, node.dialect),
      ...node.path.slice(0, -2),
    ) ?? node,
  ];
}

/**
 * Something that a schema refuses, if anything. One kind of value is enough to
 * show that, and far less work than all.
 */
function someDemandOf(schema: Node, prover: Prover): Gap[] {
  const refused = everything().find((shape) => isMisfit(shape, schema, prover));
  return refused ? prover.check(refused, schema) : prover.covers([], schema);
}

function allowsEverything(schema: Node, prover: Prover): boolean {
  return (
    !everything().some((shape) => isMisfit(shape, schema, prover)) &&
    proves(prover.covers([], schema))
  );
}

function newProperty(
  shape: Shape,
  outer: Node,
  name: string,
  prover: Prover,
): Gap {
  const declaration = child(outer, 'properties', name) as Node;
  const words: [string, string] = [
    `has the new optional property ${quote(name)}`,
    `no longer has the optional property ${quote(name)}`,
  ];
  return gap(shape, outer, ['properties', name], words, {
    demand: 'property',
    soft: allowsEverything(declaration, prover) ? 'harmless' : 'optional',
    demands: () => inside(name, someDemandOf(declaration, prover)),
    declaration,
    about: name,
    sure: true,
  });
}

function forbiddenProperty(
  shape: Shape,
  outer: Node,
  name: string,
  own: readonly Node[],
): Gap {
  const words: [string, string] = [
    `no longer has the property ${quote(name)}, and allows no others`,
    `has the new property ${quote(name)}, where it allowed no others`,
  ];
  return gap(shape, outer, ['properties', name], words, {
    demand: 'closedProperty',
    declaration: own[0],
    about: name,
  });
}

/**
 * Kubernetes fills in a default before it validates, so there a field with one
 * need not be sent.
 */
function demandedNames(outer: Node, { isKubernetes }: Prover): string[] {
  const hasDefault = (name: string): boolean =>
    field(child(outer, 'properties', name), 'default') !== undefined;
  return stringsIn(field(outer, 'required')).filter(
    (name) => !isKubernetes || !hasDefault(name),
  );
}

function isNamedIn(shape: Shape, name: string, prover: Prover): boolean {
  return atomsOf(shape).some(
    (atom) => namedFor(atom, name, prover, false).length > 0,
  );
}

/**
 * An object of an API that is split into alternatives has not lost a property
 * that one of them keeps.
 */
function isInOtherAlternative(
  { choices }: Shape,
  outer: Node,
  name: string,
  { namedAlternatives }: Prover,
): boolean {
  const place = toPointer(outer.path);
  const alternatives = choices
    .flatMap(({ branches }) => branches)
    .filter(({ path }) => toPointer(path.slice(0, -2)) === place);
  const declares = (branch: Node): boolean =>
    (inPlace(branch, true) ?? []).some((each) =>
      child(each, 'properties', name),
    );
  return namedAlternatives === true && alternatives.some(declares);
}

function checkProperty(
  shape: Shape,
  outer: Node,
  name: string,
  prover: Prover,
): Gap[] {
  if (hidings(withHolder(outer), name, prover).includes(true)) return [];
  const declared = child(outer, 'properties', name);
  const isRequired = demandedNames(outer, prover).includes(name);
  const inShape = hidings(shape.atoms, name, prover);
  if (inShape.includes(true)) {
    const isRevealed = declared && !isRequired && !inShape.includes(false);
    return isRevealed ? [newProperty(shape, outer, name, prover)] : [];
  }
  const demands = demandsOn(outer, name, prover, true);
  if (demands.length === 0) return [];
  const own = propertyOf(shape, name, prover, outer);
  const isNew =
    declared &&
    declared.value !== false &&
    shape.value === undefined &&
    !isNamedIn(shape, name, prover) &&
    !requiredOf(shape, prover).has(name) &&
    own.every((schema) => allowsEverything(schema, prover));
  return demands.flatMap((wanted) => {
    if (isNew && wanted === declared) {
      return isRequired || isInOtherAlternative(shape, outer, name, prover)
        ? []
        : [newProperty(shape, outer, name, prover)];
    }
    // What a closed object does not name cannot be there.
    if (own.some(({ value }) => value === false)) return [];
    const gaps = prover.covers(own, wanted);
    const isClosed =
      wanted.value === false &&
      wanted !== declared &&
      isNamedIn(shape, name, prover);
    if (isClosed && gaps.length > 0) {
      return [forbiddenProperty(shape, outer, name, own)];
    }
    // The default of a required property is never used.
    const isIdle = ({ demand, at, component }: Gap): boolean =>
      isRequired &&
      demand.startsWith('default') &&
      at.length === 0 &&
      component === undefined;
    const placed = gaps
      .filter((each) => !isIdle(each))
      .map((each) => (each.inner.length > 0 ? each : { ...each, inner: own }));
    return inside(name, placed);
  });
}

const checkProperties: Check = (shape, outer, prover) => {
  const closed = closedNames(shape);
  const hasUnnamed =
    restOf(outer, true) ?? mapIn(outer, 'patternProperties').size > 0;
  const namers = hasUnnamed
    ? [
        ...atomsOf(shape).flatMap((atom) => inPlace(atom, false) ?? [atom]),
        outer,
      ]
    : [outer];
  const names = new Set([
    ...namers.flatMap((node) => [...mapIn(node, 'properties').keys()]),
    ...(closed ?? []),
  ]);
  const gaps = [...names].flatMap((name) =>
    checkProperty(shape, outer, name, prover),
  );
  // Kubernetes drops the fields that a schema does not name, so none are left
  // to check.
  const isPruned =
    prover.isKubernetes && !atomsOf(shape).some(keepsOtherFields);
  return closed || isPruned
    ? gaps
    : [...gaps, ...checkUnnamedProperties(shape, outer, prover)];
};

/** What a node demands once an object has some property. */
function dependentsOf(node: Node): [trigger: string, demand: Node][] {
  return ['dependencies', 'dependentRequired', 'dependentSchemas']
    .flatMap((keyword) => [...mapIn(node, keyword)])
    .map(([trigger, demand]) => [
      trigger,
      Array.isArray(demand.value)
        ? madeUp({ required: demand.value }, demand)
        : demand,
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
    return under(
      { joint: 'when', words: `has ${quote(trigger)}` },
      own.length > 0 ? gaps : strictly(gaps),
    );
  });

const checkNames: Check = (shape, outer, prover) => {
  const wanted = child(outer, 'propertyNames');
  if (!wanted) return [];
  const closed = closedNames(shape);
  const own =
    shape.value === undefined
      ? atomsOf(shape).flatMap((atom) => child(atom, 'propertyNames') ?? [])
      : [];
  const names = madeUp(
    closed ? { enum: [...closed] } : { type: 'string' },
    outer,
  );
  return concerning(
    "in its properties' names",
    prover.covers([names, ...own], wanted),
  );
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

function lackingProperty(
  shape: Shape,
  outer: Node,
  name: string,
  prover: Prover,
): Gap {
  const tighter = `now requires ${quote(name)}`;
  const declaration = child(outer, 'properties', name);
  if (!declaration || isNamedIn(shape, name, prover)) {
    return gap(
      shape,
      outer,
      'required',
      [tighter, `may now lack ${quote(name)}`],
      {
        demand: 'required',
        about: name,
      },
    );
  }
  const looser = `no longer has the required property ${quote(name)}`;
  return gap(shape, outer, 'required', [tighter, looser], {
    demand: 'requiredProperty',
    about: name,
    declaration,
  });
}

export const checkObject: Check = (shape, outer, prover) => {
  const required = requiredOf(shape, prover);
  const holders = withHolder(outer);
  const lacking = demandedNames(outer, prover).filter(
    (name) =>
      !required.has(name) && !hidings(holders, name, prover).includes(true),
  );
  return [
    ...lacking.map((name) => lackingProperty(shape, outer, name, prover)),
    ...checkProperties(shape, outer, prover),
    ...checkExtent(
      shape,
      outer,
      'Properties',
      countOfProperties(shape, prover),
      (count) => plural(count, 'property', 'properties'),
    ),
    ...checkNames(shape, outer, prover),
    ...checkDependents(shape, outer, prover),
  ];
};
