import { entryOf } from '../../../model/maps.js';
import { fingerprint } from '../../../model/value/equal.js';
import {
  ExactNumber,
  isObject,
  typeOf,
  type Value,
} from '../../../model/value/value.js';
import { child, field, listIn, type Node, stringsIn } from '../node.js';
import { follow, resolve } from '../references.js';
import { type Kind, KINDS, type Shape } from './gap.js';

// Alternatives multiply. Past this many, a list of them is left out.
const MOST_SHAPES = 2000;

export function numberOf(value: Value | undefined): number | undefined {
  return value instanceof ExactNumber
    ? Number(value.text)
    : typeof value === 'number'
      ? value
      : undefined;
}

function kindOf(value: Value): Kind {
  const type = typeOf(value);
  if (type === 'number') {
    return Number.isInteger(numberOf(value)) ? 'integer' : 'fraction';
  }
  return type === 'list'
    ? 'array'
    : type === 'bytes' || type === 'tag'
      ? 'string'
      : type;
}

export function bareShape(kind: Kind, value?: Value): Shape {
  return { kind, value, atoms: [], nots: [], choices: [] };
}

/**
 * Every value there is. Null and the booleans are few enough to be known one by
 * one.
 */
export function everything(): Shape[] {
  return KINDS.flatMap((kind) => {
    if (kind === 'boolean') {
      return [bareShape(kind, true), bareShape(kind, false)];
    }
    return bareShape(kind, kind === 'null' ? null : undefined);
  });
}

export function isNullable(node: Node): boolean {
  return (
    node.dialect.nullable &&
    (field(node, 'nullable') === true || field(node, 'x-nullable') === true)
  );
}

/** Whether a node's keywords other than its reference are ignored. */
export function isBareReference(node: Node): boolean {
  return node.dialect.bareRefs && typeof field(node, '$ref') === 'string';
}

export function typesOf(node: Node): string[] | undefined {
  if (field(node, 'x-kubernetes-int-or-string') === true) {
    return ['integer', 'string'];
  }
  const type = field(node, 'type');
  return type === undefined
    ? undefined
    : typeof type === 'string'
      ? [type]
      : stringsIn(type);
}

export function allowsKind(node: Node, kind: Kind): boolean {
  const types = typesOf(node);
  if (!types) {
    return (
      kind !== 'null' ||
      !node.dialect.nullable ||
      (field(node, 'properties') ?? field(node, 'items')) === undefined
    );
  }
  if (kind === 'integer' || kind === 'fraction') {
    return (
      types.includes('number') || (kind === 'integer' && types.includes(kind))
    );
  }
  return types.includes(kind) || (kind === 'string' && types.includes('file'));
}

const listed = new WeakMap<Node, Map<string, Value> | undefined>();

/**
 * The values of a list that OpenAPI's extensions declare open, so that a reader
 * must expect others.
 */
export function openValuesOf(node: Node): Value[] | undefined {
  if (!node.dialect.name.startsWith('openapi')) return undefined;
  const extensible = field(node, 'x-extensible-enum');
  const list = field(node, 'enum');
  if (!Array.isArray(list)) {
    return Array.isArray(extensible) ? extensible : undefined;
  }
  const isOpen =
    extensible === true ||
    field(child(node, 'x-ms-enum'), 'modelAsString') === true ||
    field(node, 'x-speakeasy-unknown-values') === 'allow';
  return isOpen ? list : undefined;
}

/** The values of `enum` and `const`, by their fingerprints. */
export function valuesOf(node: Node): Map<string, Value> | undefined {
  return entryOf(listed, node, () => {
    const constant = field(node, 'const');
    const list = openValuesOf(node) ? undefined : field(node, 'enum');
    const all = Array.isArray(list)
      ? new Map(list.map((value) => [fingerprint(value), value]))
      : undefined;
    if (constant === undefined) return all;
    return new Map(
      all && !all.has(fingerprint(constant))
        ? []
        : [[fingerprint(constant), constant]],
    );
  });
}

function byValues(shape: Shape, node: Node): Shape[] {
  const values = valuesOf(node);
  if (!values) return [shape];
  if (shape.value !== undefined) {
    return values.has(fingerprint(shape.value)) ? [shape] : [];
  }
  return [...values.values()]
    .filter((value) => kindOf(value) === shape.kind)
    .map((value) => ({ ...shape, value }));
}

function byAlternatives(
  shapes: Shape[],
  branches: Node[],
  exclusive: boolean,
  exact: boolean,
): Shape[] {
  if (branches.length === 0) return shapes;
  if (shapes.length * branches.length > MOST_SHAPES) {
    return shapes.map((shape) => ({ ...shape, vague: true }));
  }
  // In OpenAPI a parent may list the children that build on it. A shape that
  // came by way of one child is no other.
  const candidatesFor = ({ atoms }: Shape): Node[] => {
    const own = exact
      ? undefined
      : branches.find((branch) => atoms.includes(follow(branch)));
    return own ? [own] : branches;
  };
  return shapes.flatMap((shape) =>
    candidatesFor(shape).flatMap((chosen) => {
      const nots = exclusive
        ? [...shape.nots, ...branches.filter((other) => other !== chosen)]
        : shape.nots;
      return narrow(
        [{ ...shape, nots, choices: [...shape.choices, { branches, chosen }] }],
        chosen,
        exact,
      );
    }),
  );
}

/**
 * The parts of some shapes that may pass a schema. With `exact`, an alternative
 * of `oneOf` fails the others.
 */
export function narrow(
  shapes: readonly Shape[],
  node: Node,
  exact = true,
): Shape[] {
  if (node.value === false) return [];
  if (!isObject(node.value)) return [...shapes];
  const done: Shape[] = [];
  let open: Shape[] = [];
  for (const shape of shapes) {
    if (shape.atoms.includes(node)) {
      done.push(shape);
    } else if (shape.kind === 'null' && isNullable(node)) {
      done.push({ ...shape, nullableBy: node });
    } else {
      open.push({ ...shape, atoms: [...shape.atoms, node] });
    }
  }
  if (open.length === 0) return done;
  const target = resolve(node);
  if (target?.kind === 'found') open = narrow(open, target.node, exact);
  if (isBareReference(node)) return [...done, ...open];
  const not = child(node, 'not');
  open = open
    .filter(({ kind }) => allowsKind(node, kind))
    .flatMap((shape) =>
      byValues(not ? { ...shape, nots: [...shape.nots, not] } : shape, node),
    );
  open = listIn(node, 'allOf').reduce(
    (each, part) => narrow(each, part, exact),
    open,
  );
  return [
    ...done,
    ...byAlternatives(
      byAlternatives(open, listIn(node, 'anyOf'), false, exact),
      listIn(node, 'oneOf'),
      exact,
      exact,
    ),
  ];
}

/** The atoms whose own keywords count. */
export function atomsOf({ atoms }: Shape): Node[] {
  return atoms.filter((atom) => !isBareReference(atom));
}

export function fieldsOf(shape: Shape, key: string): Value[] {
  return atomsOf(shape).flatMap((atom) => {
    const value = field(atom, key);
    return value === undefined ? [] : [value];
  });
}
