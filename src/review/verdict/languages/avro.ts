// Avro: backward, the new schema must read what the old one wrote. Forward, the
// old one must read what the new one writes.

import avsc from 'avsc';
import { messageOf } from '../../../model/errors.js';
import { equal } from '../../../model/value/equal.js';
import { childOf, type Value } from '../../../model/value/value.js';
import { listOf, quote } from '../../../model/words.js';
import { shown } from '../inclusion/wording.js';
import {
  child,
  field,
  listIn,
  type Node,
  stringsIn,
  textField,
} from '../node.js';
import { type Observation, observed } from '../verdict.js';
import {
  type AvroSchema,
  type AvroType,
  branchesOf,
  canRead,
  isForeign,
  logicalTypesIn,
  readAvro,
} from './avro-types.js';
import type { JudgedLanguage } from './language.js';

const { ArrayType, EnumType, MapType, RecordType } = avsc.types;

/** Where two types stand. */
interface Slot {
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
  /** The pairs of named types that have been compared. */
  seen: Set<string>;
  observations: Observation[];
}

function isAvro(value: Value | undefined): boolean {
  if (Array.isArray(value)) {
    return (
      value.length > 0 &&
      value.every((each) => each === 'null' || isAvro(each)) &&
      value.some(isAvro)
    );
  }
  const type = childOf(value, 'type');
  if (typeof childOf(value, 'name') !== 'string') return false;
  if (type === 'record' || type === 'error') {
    return Array.isArray(childOf(value, 'fields'));
  }
  if (type === 'fixed') return typeof childOf(value, 'size') === 'number';
  return type === 'enum' && Array.isArray(childOf(value, 'symbols'));
}

function shortName(name = ''): string {
  return name.replace(/.*\./, '');
}

function inWords(type: AvroType): string {
  const names = branchesOf(type).map((branch) =>
    quote(shortName(branch.name) || branch.typeName),
  );
  return listOf(names, Infinity, 'or');
}

/**
 * Whether data that was written under one type's name is found under the
 * other's.
 */
function answersTo(reader: AvroType, writer: AvroType): boolean {
  return [reader.name, ...(reader.aliases ?? [])]
    .map(shortName)
    .includes(shortName(writer.name));
}

function areCounterparts(one: AvroType, other: AvroType): boolean {
  if (
    one.name !== undefined &&
    one.name === other.name &&
    (isForeign(one) || isForeign(other))
  ) {
    return true;
  }
  return (
    one.constructor === other.constructor &&
    (answersTo(other, one) || answersTo(one, other))
  );
}

function ruleFor(readsOld: boolean, oldReads: boolean): Observation['rule'] {
  if (readsOld) return oldReads ? 'avro-type-swapped' : 'avro-type-widened';
  return oldReads ? 'avro-type-narrowed' : 'avro-type-changed';
}

function fieldsOf(
  record: avsc.types.RecordType,
  { definitions }: AvroSchema,
): Field[] {
  const nodes = listIn(definitions.get(record.name ?? ''), 'fields');
  return record.fields.map(({ name, type }) => ({
    name,
    type,
    node: nodes.find((node) => textField(node, 'name') === name),
  }));
}

/**
 * `null` is a common mistake for "none", and fills only a field that can be
 * null.
 */
function hasDefault({ node, type }: Field): boolean {
  const value = field(node, 'default');
  if (value !== null) return value !== undefined;
  return branchesOf(type).some(({ typeName }) => typeName === 'null');
}

function compareLogicalTypes(
  before: Value | undefined,
  after: Value | undefined,
  { subject, nodes }: Slot,
): Observation[] {
  const [earlier, later] = [before, after].map(
    (type) => listOf(logicalTypesIn(type).map(quote)) || 'none',
  );
  if (earlier === later) return [];
  return [
    observed(
      'avro-logical-type-changed',
      nodes,
      `changes its logical type from ${earlier} to ${later}`,
      { subject },
    ),
  ];
}

function compareField(
  before: Field,
  after: Field,
  record: string,
  comparison: Comparison,
): void {
  const { observations } = comparison;
  const subject = quote(`${record}.${after.name}`);
  const nodesAt = (key: string): (Node | undefined)[] => [
    child(after.node, key),
    child(before.node, key),
  ];
  if (before.name !== after.name) {
    const oldReads =
      hasDefault(before) ||
      stringsIn(field(before.node, 'aliases')).includes(after.name);
    const rule = oldReads ? 'avro-renamed-safely' : 'avro-renamed';
    observations.push(
      observed(
        rule,
        nodesAt('name'),
        `is the new name of ${quote(before.name)}`,
        { subject },
      ),
    );
  }
  const laterDefault = field(after.node, 'default');
  if (!equal(field(before.node, 'default'), laterDefault)) {
    const words =
      laterDefault === undefined
        ? 'no longer has a default'
        : `now has the default ${shown(laterDefault)}`;
    observations.push(
      observed('avro-default-changed', nodesAt('default'), words, { subject }),
    );
  }
  const slot = { subject, nodes: nodesAt('type') };
  observations.push(
    ...compareLogicalTypes(
      field(before.node, 'type'),
      field(after.node, 'type'),
      slot,
    ),
  );
  compareTypes(before.type, after.type, slot, comparison);
}

function compareRecords(
  before: avsc.types.RecordType,
  after: avsc.types.RecordType,
  comparison: Comparison,
): void {
  const record = shortName(after.name);
  const subject = quote(record);
  const unmatched = new Map(
    fieldsOf(before, comparison.before).map((each) => [each.name, each]),
  );
  const earlier = new Map(unmatched);
  for (const later of fieldsOf(after, comparison.after)) {
    const names = [later.name, ...stringsIn(field(later.node, 'aliases'))];
    const match = names.map((name) => earlier.get(name)).find(Boolean);
    if (match) {
      unmatched.delete(match.name);
      compareField(match, later, record, comparison);
      continue;
    }
    const rule = hasDefault(later)
      ? 'avro-field-added'
      : 'avro-required-field-added';
    const words = `has the new field ${quote(later.name)}, ${hasDefault(later) ? 'with' : 'without'} a default`;
    comparison.observations.push(
      observed(rule, [later.node], words, { subject }),
    );
  }
  for (const gone of unmatched.values()) {
    const rule = hasDefault(gone)
      ? 'avro-field-removed'
      : 'avro-required-field-removed';
    const words = `no longer has the field ${quote(gone.name)}, which had ${hasDefault(gone) ? 'a' : 'no'} default`;
    comparison.observations.push(
      observed(rule, [gone.node], words, { subject }),
    );
  }
}

function compareEnums(
  before: avsc.types.EnumType,
  after: avsc.types.EnumType,
  comparison: Comparison,
): void {
  const earlier = comparison.before.definitions.get(before.name ?? '');
  const later = comparison.after.definitions.get(after.name ?? '');
  const nodes = [child(later, 'symbols'), child(earlier, 'symbols')];
  const subject = quote(shortName(after.name));
  function tell(
    rule: Observation['rule'],
    words: string,
    symbols: string[],
    reader: Node | undefined,
  ): void {
    const weighed =
      field(reader, 'default') === undefined ? rule : 'avro-symbol-defaulted';
    for (const about of symbols) {
      comparison.observations.push(
        observed(weighed, nodes, words, { subject, about, listsValues: true }),
      );
    }
  }
  tell(
    'avro-symbol-removed',
    'loses',
    before.symbols.filter((symbol) => !after.symbols.includes(symbol)),
    later,
  );
  tell(
    'avro-symbol-added',
    'gains',
    after.symbols.filter((symbol) => !before.symbols.includes(symbol)),
    earlier,
  );
}

function compareCounterparts(
  before: AvroType,
  after: AvroType,
  slot: Slot,
  comparison: Comparison,
): void {
  if (before instanceof ArrayType && after instanceof ArrayType) {
    return compareTypes(
      before.itemsType,
      after.itemsType,
      { ...slot, subject: `an item of ${slot.subject}` },
      comparison,
    );
  }
  if (before instanceof MapType && after instanceof MapType) {
    return compareTypes(
      before.valuesType as AvroType,
      after.valuesType as AvroType,
      { ...slot, subject: `a value of ${slot.subject}` },
      comparison,
    );
  }
  const key = `${before.name} ${after.name}`;
  if (after.name === undefined || comparison.seen.has(key)) return;
  comparison.seen.add(key);
  const definition = comparison.after.definitions.get(after.name);
  const subject = quote(shortName(after.name));
  if (before.name !== after.name) {
    const isAliased = answersTo(after, before) && !answersTo(before, after);
    const rule = isAliased
      ? 'avro-renamed'
      : ruleFor(answersTo(after, before), answersTo(before, after));
    comparison.observations.push(
      observed(
        rule,
        [child(definition, 'name')],
        `is the new name of ${quote(before.name ?? '')}`,
        {
          subject: quote(after.name),
        },
      ),
    );
  }
  if (before instanceof RecordType && after instanceof RecordType) {
    compareRecords(before, after, comparison);
  }
  if (before instanceof EnumType && after instanceof EnumType) {
    compareEnums(before, after, comparison);
  }
  if (
    before instanceof avsc.types.FixedType &&
    after instanceof avsc.types.FixedType &&
    before.size !== after.size
  ) {
    const words = `changes its size from ${before.size} to ${after.size} bytes`;
    comparison.observations.push(
      observed('avro-type-changed', [child(definition, 'size')], words, {
        subject,
      }),
    );
  }
}

/** Any type counts as a union, of one branch if need be. */
function compareTypes(
  before: AvroType,
  after: AvroType,
  slot: Slot,
  comparison: Comparison,
): void {
  const [earlier, later] = [branchesOf(before), branchesOf(after)];
  const gone = earlier.filter(
    (one) => !later.some((other) => areCounterparts(one, other)),
  );
  const added = later.filter(
    (other) => !earlier.some((one) => areCounterparts(one, other)),
  );
  if (gone.length + added.length > 0) {
    const readsOld = gone.every((writer) =>
      later.some((reader) => canRead(reader, writer)),
    );
    const oldReads = added.every((writer) =>
      earlier.some((reader) => canRead(reader, writer)),
    );
    const words = `changes its type from ${inWords(before)} to ${inWords(after)}`;
    comparison.observations.push(
      observed(ruleFor(readsOld, oldReads), slot.nodes, words, {
        subject: slot.subject,
      }),
    );
  }
  for (const one of earlier) {
    const fitting = later.filter((each) => areCounterparts(one, each));
    const other = fitting.find(({ name }) => name === one.name) ?? fitting[0];
    if (other && !isForeign(one) && !isForeign(other)) {
      compareCounterparts(one, other, slot, comparison);
    }
  }
}

function compare(earlier: Node, later: Node): Observation[] {
  if (equal(earlier.value, later.value)) return [];
  let comparison: Comparison;
  try {
    comparison = {
      before: readAvro(earlier),
      after: readAvro(later),
      seen: new Set(),
      observations: [],
    };
  } catch (error) {
    return [
      observed(
        'avro-invalid',
        [later, earlier],
        `is not valid Avro on one side: ${quote(messageOf(error))}`,
      ),
    ];
  }
  const slot = {
    subject: 'the schema',
    nodes: [child(later, 'name'), later, earlier],
  };
  compareTypes(comparison.before.type, comparison.after.type, slot, comparison);
  return [
    ...comparison.observations,
    ...compareLogicalTypes(earlier.value, later.value, slot),
  ];
}

export const avro: JudgedLanguage = {
  name: 'Avro',
  recognises: isAvro,
  endings: ['.avsc'],
  compare,
};
