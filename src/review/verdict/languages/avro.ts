// Avro: backward, the new schema must read what the old one wrote. Forward, the
// old schema must read what the new one writes.

import avsc from 'avsc/etc/browser/avsc-types.js';
import { messageOf } from '../../../model/errors.js';
import { equal } from '../../../model/value/equal.js';
import { childOf, type Value } from '../../../model/value/value.js';
import { listOf, quote } from '../../../model/words.js';
import {
  child,
  field,
  listIn,
  type Node,
  stringsIn,
  textField,
} from '../node.js';
import { quoteJson } from '../quote-values.js';
import { type Observation, observed } from '../verdict.js';
import {
  type AvroSchema,
  type AvroType,
  branchesOf,
  canRead,
  isExternal,
  logicalTypesIn,
  readAvro,
} from './avro-types.js';
import type { JudgedLanguage } from './language.js';

const { ArrayType, EnumType, FixedType, MapType, RecordType } = avsc.types;

type Rule = Observation['rule'];

/** Where two types stand, such as in a field or in the items of a field. */
interface Location {
  subject: string;
  nodes: (Node | undefined)[];
}

interface Field {
  name: string;
  type: AvroType;
  node?: Node;
}

interface Comparison {
  before: AvroSchema;
  after: AvroSchema;
  /** The pairs of named types that have been compared. A type may recur. */
  seen: Set<string>;
}

function isAvro(value: Value | undefined): boolean {
  if (Array.isArray(value)) {
    const branches = value.filter((branch) => branch !== 'null');
    return branches.length > 0 && branches.every(isAvro);
  }

  if (typeof childOf(value, 'name') !== 'string') return false;
  switch (childOf(value, 'type')) {
    case 'record':
    case 'error':
      return Array.isArray(childOf(value, 'fields'));
    case 'fixed':
      return typeof childOf(value, 'size') === 'number';
    case 'enum':
      return Array.isArray(childOf(value, 'symbols'));
    default:
      return false;
  }
}

/** A name without its namespace. */
function shortName(name = ''): string {
  return name.replace(/.*\./, '');
}

function typeInWords(type: AvroType): string {
  const names = branchesOf(type).map(
    (branch) => shortName(branch.name) || branch.typeName,
  );
  return listOf(names.map(quote), Infinity, 'or');
}

function definitionOf(type: AvroType, schema: AvroSchema): Node | undefined {
  return schema.definitions.get(type.name ?? '');
}

/** Whether the reader has the writer's name, as its own or as an alias. */
function knowsNameOf(reader: AvroType, writer: AvroType): boolean {
  const names = [reader.name, ...(reader.aliases ?? [])];
  return names.map(shortName).includes(shortName(writer.name));
}

/** Whether two branches are the same type, though it may have been edited. */
function areCounterparts(one: AvroType, other: AvroType): boolean {
  // A type may have moved to another file, or come from one.
  const isSameName = one.name !== undefined && one.name === other.name;
  if (isSameName && (isExternal(one) || isExternal(other))) return true;

  if (one.constructor !== other.constructor) return false;
  return knowsNameOf(other, one) || knowsNameOf(one, other);
}

function ruleOfTypeChange(newReadsOld: boolean, oldReadsNew: boolean): Rule {
  if (newReadsOld) {
    return oldReadsNew ? 'avro-type-swapped' : 'avro-type-widened';
  }
  return oldReadsNew ? 'avro-type-narrowed' : 'avro-type-changed';
}

function fieldsOf(record: avsc.types.RecordType, schema: AvroSchema): Field[] {
  const nodes = listIn(definitionOf(record, schema), 'fields');
  return record.fields.map(({ name, type }) => ({
    name,
    type,
    node: nodes.find((node) => textField(node, 'name') === name),
  }));
}

function aliasesOf({ node }: Field): string[] {
  return stringsIn(field(node, 'aliases'));
}

/**
 * Authors often write `default: null` to mean "no default". It counts as a
 * default only for a field that can be null.
 */
function hasDefault({ node, type }: Field): boolean {
  const value = field(node, 'default');
  if (value !== null) return value !== undefined;
  return branchesOf(type).some(({ typeName }) => typeName === 'null');
}

function logicalTypesInWords(type: Value | undefined): string {
  return listOf(logicalTypesIn(type).map(quote)) || 'none';
}

function compareLogicalTypes(
  before: Value | undefined,
  after: Value | undefined,
  { subject, nodes }: Location,
): Observation[] {
  const earlier = logicalTypesInWords(before);
  const later = logicalTypesInWords(after);
  if (earlier === later) return [];
  const words = `changes its logical type from ${earlier} to ${later}`;
  return [observed('avro-logical-type-changed', nodes, words, { subject })];
}

function compareFieldNames(
  before: Field,
  after: Field,
  { subject, nodes }: Location,
): Observation[] {
  if (before.name === after.name) return [];
  const oldReadsNew =
    hasDefault(before) || aliasesOf(before).includes(after.name);
  const rule = oldReadsNew ? 'avro-renamed-safely' : 'avro-renamed';
  const words = `is the new name of ${quote(before.name)}`;
  return [observed(rule, nodes, words, { subject })];
}

function compareDefaults(
  before: Field,
  after: Field,
  { subject, nodes }: Location,
): Observation[] {
  const later = field(after.node, 'default');
  if (equal(field(before.node, 'default'), later)) return [];
  const words =
    later === undefined
      ? 'no longer has a default'
      : `now has the default ${quoteJson(later)}`;
  return [observed('avro-default-changed', nodes, words, { subject })];
}

function compareField(
  before: Field,
  after: Field,
  record: string,
  comparison: Comparison,
): Observation[] {
  const locationOf = (key: string): Location => ({
    subject: quote(`${record}.${after.name}`),
    nodes: [child(after.node, key), child(before.node, key)],
  });
  const oldType = field(before.node, 'type');
  const newType = field(after.node, 'type');
  return [
    ...compareFieldNames(before, after, locationOf('name')),
    ...compareDefaults(before, after, locationOf('default')),
    ...compareLogicalTypes(oldType, newType, locationOf('type')),
    ...compareTypes(before.type, after.type, locationOf('type'), comparison),
  ];
}

function fieldAdded(added: Field, record: string): Observation {
  const isOptional = hasDefault(added);
  const rule = isOptional ? 'avro-field-added' : 'avro-required-field-added';
  const remark = isOptional ? 'with a default' : 'without a default';
  const words = `has the new field ${quote(added.name)}, ${remark}`;
  return observed(rule, [added.node], words, { subject: quote(record) });
}

function fieldRemoved(removed: Field, record: string): Observation {
  const wasOptional = hasDefault(removed);
  const rule = wasOptional
    ? 'avro-field-removed'
    : 'avro-required-field-removed';
  const remark = wasOptional ? 'which had a default' : 'which had no default';
  const words = `no longer has the field ${quote(removed.name)}, ${remark}`;
  return observed(rule, [removed.node], words, { subject: quote(record) });
}

function compareRecords(
  before: avsc.types.RecordType,
  after: avsc.types.RecordType,
  comparison: Comparison,
): Observation[] {
  const record = shortName(after.name);
  const oldFields = fieldsOf(before, comparison.before);
  const oldByName = new Map(oldFields.map((old) => [old.name, old]));

  const removed = new Set(oldFields);
  const changes: Observation[][] = [];
  for (const later of fieldsOf(after, comparison.after)) {
    const names = [later.name, ...aliasesOf(later)];
    const earlier = names.map((name) => oldByName.get(name)).find(Boolean);
    if (earlier) {
      removed.delete(earlier);
      changes.push(compareField(earlier, later, record, comparison));
    } else {
      changes.push([fieldAdded(later, record)]);
    }
  }

  const removals = [...removed].map((old) => fieldRemoved(old, record));
  return [...changes.flat(), ...removals];
}

/** An enum with a default reads any unknown symbol as that default. */
function ruleOfSymbol(usual: Rule, reader: Node | undefined): Rule {
  const readsAny = field(reader, 'default') !== undefined;
  return readsAny ? 'avro-symbol-defaulted' : usual;
}

function compareEnums(
  before: avsc.types.EnumType,
  after: avsc.types.EnumType,
  comparison: Comparison,
): Observation[] {
  const earlier = definitionOf(before, comparison.before);
  const later = definitionOf(after, comparison.after);
  const nodes = [child(later, 'symbols'), child(earlier, 'symbols')];
  const details = { subject: quote(shortName(after.name)), listsValues: true };

  const removalRule = ruleOfSymbol('avro-symbol-removed', later);
  const removals = before.symbols
    .filter((symbol) => !after.symbols.includes(symbol))
    .map((about) =>
      observed(removalRule, nodes, 'loses', { ...details, about }),
    );

  const additionRule = ruleOfSymbol('avro-symbol-added', earlier);
  const additions = after.symbols
    .filter((symbol) => !before.symbols.includes(symbol))
    .map((about) =>
      observed(additionRule, nodes, 'gains', { ...details, about }),
    );
  return [...removals, ...additions];
}

function compareSizes(
  before: avsc.types.FixedType,
  after: avsc.types.FixedType,
  comparison: Comparison,
): Observation[] {
  if (before.size === after.size) return [];
  const nodes = [child(definitionOf(after, comparison.after), 'size')];
  const words = `changes its size from ${before.size} to ${after.size} bytes`;
  const subject = quote(shortName(after.name));
  return [observed('avro-type-changed', nodes, words, { subject })];
}

function compareTypeNames(
  before: AvroType,
  after: AvroType,
  comparison: Comparison,
): Observation[] {
  if (before.name === after.name) return [];
  const newReadsOld = knowsNameOf(after, before);
  const oldReadsNew = knowsNameOf(before, after);
  const rule =
    newReadsOld && !oldReadsNew
      ? 'avro-renamed'
      : ruleOfTypeChange(newReadsOld, oldReadsNew);

  const nodes = [child(definitionOf(after, comparison.after), 'name')];
  const words = `is the new name of ${quote(before.name ?? '')}`;
  return [observed(rule, nodes, words, { subject: quote(after.name ?? '') })];
}

function compareDefinitions(
  before: AvroType,
  after: AvroType,
  comparison: Comparison,
): Observation[] {
  if (before instanceof RecordType && after instanceof RecordType) {
    return compareRecords(before, after, comparison);
  }
  if (before instanceof EnumType && after instanceof EnumType) {
    return compareEnums(before, after, comparison);
  }
  if (before instanceof FixedType && after instanceof FixedType) {
    return compareSizes(before, after, comparison);
  }
  return [];
}

function compareCounterparts(
  before: AvroType,
  after: AvroType,
  { subject, nodes }: Location,
  comparison: Comparison,
): Observation[] {
  if (before instanceof ArrayType && after instanceof ArrayType) {
    const items = { subject: `an item of ${subject}`, nodes };
    return compareTypes(before.itemsType, after.itemsType, items, comparison);
  }
  if (before instanceof MapType && after instanceof MapType) {
    const values = { subject: `a value of ${subject}`, nodes };
    const oldType = before.valuesType as AvroType;
    const newType = after.valuesType as AvroType;
    return compareTypes(oldType, newType, values, comparison);
  }

  const pair = `${before.name} ${after.name}`;
  const isPrimitive = after.name === undefined;
  if (isPrimitive || comparison.seen.has(pair)) return [];
  comparison.seen.add(pair);
  return [
    ...compareTypeNames(before, after, comparison),
    ...compareDefinitions(before, after, comparison),
  ];
}

function withoutCounterpart(
  branches: AvroType[],
  others: AvroType[],
): AvroType[] {
  return branches.filter(
    (branch) => !others.some((other) => areCounterparts(branch, other)),
  );
}

function readsAll(readers: AvroType[], writers: AvroType[]): boolean {
  return writers.every((writer) =>
    readers.some((reader) => canRead(reader, writer)),
  );
}

/** Reports the branches that only one of two types has. */
function compareBranches(
  before: AvroType,
  after: AvroType,
  { subject, nodes }: Location,
): Observation[] {
  const oldBranches = branchesOf(before);
  const newBranches = branchesOf(after);
  const removed = withoutCounterpart(oldBranches, newBranches);
  const added = withoutCounterpart(newBranches, oldBranches);
  if (removed.length === 0 && added.length === 0) return [];

  const rule = ruleOfTypeChange(
    readsAll(newBranches, removed),
    readsAll(oldBranches, added),
  );
  const change = `from ${typeInWords(before)} to ${typeInWords(after)}`;
  return [observed(rule, nodes, `changes its type ${change}`, { subject })];
}

function compareTypes(
  before: AvroType,
  after: AvroType,
  location: Location,
  comparison: Comparison,
): Observation[] {
  const newBranches = branchesOf(after);
  const changesWithin = branchesOf(before).flatMap((earlier) => {
    const counterparts = newBranches.filter((branch) =>
      areCounterparts(earlier, branch),
    );
    const namesake = counterparts.find(({ name }) => name === earlier.name);
    const later = namesake ?? counterparts[0];
    if (!later || isExternal(earlier) || isExternal(later)) return [];
    return compareCounterparts(earlier, later, location, comparison);
  });
  return [...compareBranches(before, after, location), ...changesWithin];
}

function compare(oldRoot: Node, newRoot: Node): Observation[] {
  if (equal(oldRoot.value, newRoot.value)) return [];

  let before: AvroSchema;
  let after: AvroSchema;
  try {
    before = readAvro(oldRoot);
    after = readAvro(newRoot);
  } catch (error) {
    const words = `is not valid Avro on one side: ${quote(messageOf(error))}`;
    return [observed('avro-invalid', [newRoot, oldRoot], words)];
  }

  const comparison = { before, after, seen: new Set<string>() };
  const nodes = [child(newRoot, 'name'), newRoot, oldRoot];
  const location = { subject: 'the schema', nodes };
  return [
    ...compareTypes(before.type, after.type, location, comparison),
    ...compareLogicalTypes(oldRoot.value, newRoot.value, location),
  ];
}

export const avro: JudgedLanguage = {
  name: 'Avro',
  recognises: isAvro,
  endings: ['.avsc'],
  compare,
};
