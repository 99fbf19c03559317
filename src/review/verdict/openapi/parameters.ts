// Compares the parameters of a request, or the headers of a response.

import { keysOfBoth } from '../../../model/maps.js';
import { equal } from '../../../model/value/equal.js';
import type { Value } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { newDeprecations, withDeprecationOf } from '../deprecation.js';
import { field, type Node } from '../node.js';
import { quoteJson } from '../quote-values.js';
import { follow } from '../references.js';
import { type Observation, observed, placesOf } from '../verdict.js';
import { compareContent, type PayloadUse } from './content.js';
import { compareParameterSchemas, isScalar } from './parameter-schemas.js';
import type { Parameter, Payload } from './payloads.js';

/** The flags that let a client send more. */
const PERMISSIONS = ['allowEmptyValue', 'allowReserved'];

type Comparer = (
  before: Parameter,
  after: Parameter,
  where: PayloadUse,
) => Observation[];

function schemaOf({ content }: Parameter): Node | undefined {
  const [schema] = content.values();
  return schema;
}

const compareRequired: Comparer = (before, after, { side, use, owner }) => {
  if (before.required === after.required) return [];
  const state = after.required ? 'required' : 'optional';
  return [
    observed(`${side}-parameter-${state}`, [], `is now ${state}`, {
      use,
      subject: owner,
      places: placesOf([after.node, before.node], ['required']),
    }),
  ];
};

const compareStyles: Comparer = (before, after, { use, owner: subject }) => {
  if (before.style === after.style) return [];
  // All the other styles spell a single value alike.
  const changesScalars = [before, after].some(({ style }) =>
    /^(?:label|matrix)/.test(style),
  );
  if (!changesScalars && isScalar(schemaOf(before))) return [];

  const nodes = [after.node, before.node];
  const words = 'is now spelled in another style';
  return [observed('parameter-style-changed', nodes, words, { use, subject })];
};

/** The body's schema covers all else about the fields of a form in 2.0. */
export function compareStylesOfFormFields(
  { formFields: before = [] }: Payload,
  { formFields: after = [] }: Payload,
  where: PayloadUse,
): Observation[] {
  return after.flatMap((later) => {
    const earlier = before.find(({ name }) => name === later.name);
    if (!earlier) return [];
    const owner = `the form field ${quote(later.name)}`;
    return compareStyles(earlier, later, { ...where, owner });
  });
}

const comparePermissions: Comparer = (before, after, { use, owner }) => {
  const withdrawn = PERMISSIONS.filter(
    (flag) =>
      field(before.node, flag) === true && field(after.node, flag) !== true,
  );
  return withdrawn.map((flag) =>
    observed('request-constraint-added', [], `no longer has ${quote(flag)}`, {
      use,
      subject: owner,
      places: placesOf([after.node, before.node], [flag]),
    }),
  );
};

/** A parameter's default is in its schema, or in what that schema refers to. */
function schemaWithDefault(parameter: Parameter): Node | undefined {
  const schema = schemaOf(parameter);
  if (!schema) return undefined;
  return field(schema, 'default') === undefined ? follow(schema) : schema;
}

function changeOfDefaultInWords(
  before: Value | undefined,
  after: Value | undefined,
): string {
  if (after === undefined) {
    return `no longer has the default ${quoteJson(before ?? null)}`;
  }
  if (before === undefined) return `now has the default ${quoteJson(after)}`;
  return `changes its default from ${quoteJson(before)} to ${quoteJson(after)}`;
}

const compareDefaults: Comparer = (before, after, { use, owner }) => {
  // The default of a required parameter is never used.
  const isRequired = [before, after].some(
    ({ node }) => field(node, 'required') === true,
  );
  if (isRequired) return [];

  const oldSchema = schemaWithDefault(before);
  const newSchema = schemaWithDefault(after);
  const oldDefault = field(oldSchema, 'default');
  const newDefault = field(newSchema, 'default');
  if (equal(oldDefault, newDefault)) return [];

  const words = changeOfDefaultInWords(oldDefault, newDefault);
  return [
    observed('parameter-default-changed', [], words, {
      use,
      subject: owner,
      places: placesOf([newSchema, oldSchema], ['default']),
    }),
  ];
};

const compareParameter: Comparer = (before, after, where) => {
  const { side, use, owner: subject } = where;
  const changes = [
    ...compareRequired(before, after, where),
    ...compareContent(before, after, where, compareParameterSchemas),
    ...newDeprecations(before.node, after.node, { use, subject }),
    ...compareStyles(before, after, where),
  ];
  if (side === 'response') return changes;
  return [
    ...changes,
    ...comparePermissions(before, after, where),
    ...compareDefaults(before, after, where),
  ];
};

/** The key of a parameter without a location is the text of its reference. */
function parameterInWords({ name, location }: Parameter, key: string): string {
  if (location === '') return `the parameter ${quote(key)}`;
  if (location === 'header') return `the header ${quote(name)}`;
  return `the ${location} parameter ${quote(name)}`;
}

function parameterAdded(
  parameter: Parameter,
  key: string,
  { side, use }: PayloadUse,
): Observation {
  const { entry, location, required } = parameter;
  const name = parameterInWords(parameter, key);
  // A parameter whose reference cannot be followed may be a required one.
  const isUnknown = location === '';
  if (!required && !isUnknown) {
    const words = `now has ${name}`;
    return observed(`${side}-parameter-added`, [entry], words, { use });
  }

  const words = `now ${side === 'request' ? 'requires' : 'has'} ${name}`;
  // A path had the placeholder before, so clients already sent something there.
  const sure = !isUnknown && location !== 'path';
  return observed(`${side}-required-parameter-added`, [entry], words, {
    use,
    sure,
  });
}

function parameterRemoved(
  parameter: Parameter,
  key: string,
  { side, use, now }: PayloadUse,
): Observation {
  const { node, entry, required } = parameter;
  const kind = required ? 'required-parameter-removed' : 'parameter-removed';
  const words = `no longer has ${parameterInWords(parameter, key)}`;
  const removal = observed(`${side}-${kind}`, [entry], words, { use });
  return withDeprecationOf(node, removal, now);
}

export function compareParameters(
  before: Map<string, Parameter>,
  after: Map<string, Parameter>,
  where: PayloadUse,
): Observation[] {
  return keysOfBoth(before, after).flatMap((key) => {
    const earlier = before.get(key);
    const later = after.get(key);
    if (earlier && later) {
      const owner = parameterInWords(later, key);
      return compareParameter(earlier, later, { ...where, owner });
    }
    if (earlier) return [parameterRemoved(earlier, key, where)];
    return later ? [parameterAdded(later, key, where)] : [];
  });
}
