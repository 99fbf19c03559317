// The parameters of a request, and the headers of a response.

import { keysOfBoth } from '../../../model/maps.js';
import { equal } from '../../../model/value/equal.js';
import { quote } from '../../../model/words.js';
import { asRemovalOf, newDeprecations } from '../deprecation.js';
import { proves } from '../inclusion/gap.js';
import { typesOf } from '../inclusion/narrow.js';
import { shown } from '../inclusion/wording.js';
import { child, field, madeUp, type Node } from '../node.js';
import { usualWeight } from '../policy.js';
import { follow } from '../references.js';
import { compareSchemas, type SchemaUse } from '../schemas.js';
import { type Observation, observed, placesOf } from '../verdict.js';
import type { Parameter } from './operations.js';
import { compareContent, type PayloadUse } from './payloads.js';

function typeNames(schema: Node | undefined): string[] {
  return (schema && typesOf(follow(schema))) ?? [];
}

function isScalar(schema: Node | undefined): boolean {
  const types = typeNames(schema);
  return (
    types.length > 0 && !types.includes('array') && !types.includes('object')
  );
}

/**
 * On the wire a parameter is text, so any scalar is a string, and one value is
 * a list of one.
 */
function isSpelledAlike(
  sent: Node,
  taken: Node,
  { includes }: SchemaUse,
): boolean {
  const isRetyped = typeNames(sent).some(
    (type) => !typeNames(taken).includes(type),
  );
  if (!isScalar(sent) || !isRetyped) return false;
  const takesText = (wanted: Node): boolean =>
    proves(includes([madeUp({ type: 'string' }, sent)], wanted));
  const list = follow(taken);
  const items = child(list, 'items');
  const takesOneItem =
    typeNames(taken).includes('array') &&
    field(list, 'maxItems') !== 0 &&
    Number(field(list, 'minItems') ?? 0) <= 1;
  return (
    takesText(taken) ||
    (takesOneItem &&
      (!items || proves(includes([sent], items)) || takesText(items)))
  );
}

/** The holder of a parameter's own default. */
function defaultHolder({ content }: Parameter): Node | undefined {
  const [schema] = content.values();
  return schema && field(schema, 'default') === undefined
    ? follow(schema)
    : schema;
}

function compareOnTheWire(
  before: Node | undefined,
  after: Node | undefined,
  where: SchemaUse,
): Observation[] {
  const tops = [before, after].flatMap((schema) =>
    schema ? [schema, follow(schema)] : [],
  );
  // The parameter's own default is told as the parameter's.
  const isOwn = ({ places: [place] }: Observation): boolean =>
    place !== undefined &&
    tops.includes(place.node) &&
    place.keyword[0] === 'default';
  const observations = compareSchemas(before, after, where).filter(
    (each) => !isOwn(each),
  );
  const [sent, taken] =
    where.side === 'request' ? [before, after] : [after, before];
  const breaks = observations.some((each) => usualWeight(each, {}) !== 'minor');
  if (!breaks || !sent || !taken || !isSpelledAlike(sent, taken, where)) {
    return observations;
  }
  const words = 'has another type, which is spelled the same on the wire';
  return [
    observed('parameter-retyped', [after, before], words, {
      use: where.use,
      subject: where.owner,
    }),
  ];
}

function compareDefaults(
  before: Parameter,
  after: Parameter,
  about: Partial<Observation>,
): Observation[] {
  const holders = [defaultHolder(after), defaultHolder(before)];
  const [is, was] = holders.map((holder) => field(holder, 'default'));
  const isRequired = [before, after].some(
    ({ node }) => field(node, 'required') === true,
  );
  if (isRequired || equal(was, is)) return [];
  let words = `no longer has the default ${shown(was ?? null)}`;
  if (is !== undefined) {
    words =
      was === undefined
        ? `now has the default ${shown(is)}`
        : `changes its default from ${shown(was)} to ${shown(is)}`;
  }
  return [
    observed('parameter-default-changed', [], words, {
      ...about,
      places: placesOf(holders, ['default']),
    }),
  ];
}

function compareParameter(
  before: Parameter,
  after: Parameter,
  where: PayloadUse,
): Observation[] {
  const { side } = where;
  const about = { use: where.use, subject: where.owner };
  const at = (...keyword: string[]): Partial<Observation> => ({
    ...about,
    places: placesOf([after.node, before.node], keyword),
  });
  const observations = [
    ...compareContent(before, after, where, compareOnTheWire),
    ...newDeprecations(before.node, after.node, about),
  ];
  if (before.required !== after.required) {
    const state = after.required ? 'required' : 'optional';
    observations.unshift(
      observed(
        `${side}-parameter-${state}`,
        [],
        `is now ${state}`,
        at('required'),
      ),
    );
  }
  // The usual styles all spell a single value alike.
  const [schema] = before.content.values();
  const spellsScalars = [before, after].some(({ style }) =>
    /^(?:label|matrix)/.test(style),
  );
  if (before.style !== after.style && (spellsScalars || !isScalar(schema))) {
    observations.push(
      observed(
        'parameter-style-changed',
        [],
        'is now spelled in another style',
        at(),
      ),
    );
  }
  if (side === 'response') return observations;
  for (const flag of ['allowEmptyValue', 'allowReserved']) {
    if (field(before.node, flag) === true && field(after.node, flag) !== true) {
      observations.push(
        observed(
          'request-constraint-added',
          [],
          `no longer has ${quote(flag)}`,
          at(flag),
        ),
      );
    }
  }
  return [...observations, ...compareDefaults(before, after, about)];
}

function inWords({ name, place }: Parameter, key: string): string {
  if (place === '') return `the parameter ${quote(key)}`;
  return place === 'header'
    ? `the header ${quote(name)}`
    : `the ${place} parameter ${quote(name)}`;
}

function addition(
  { written, place, required }: Parameter,
  what: string,
  { side, use }: PayloadUse,
): Observation {
  // A parameter that is not at hand has no place, and may be required.
  if (!required && place !== '') {
    return observed(`${side}-parameter-added`, [written], `now has ${what}`, {
      use,
    });
  }
  const verb = side === 'request' ? 'requires' : 'has';
  // The path had its slot before, so clients sent something there.
  const sure = place !== '' && place !== 'path';
  return observed(
    `${side}-required-parameter-added`,
    [written],
    `now ${verb} ${what}`,
    { use, sure },
  );
}

export function compareParameters(
  before: Map<string, Parameter>,
  after: Map<string, Parameter>,
  where: PayloadUse,
): Observation[] {
  const { side, use, now } = where;
  return keysOfBoth(before, after).flatMap((key) => {
    const [earlier, later] = [before.get(key), after.get(key)];
    if (earlier && later) {
      return compareParameter(earlier, later, {
        ...where,
        owner: inWords(later, key),
      });
    }
    if (!earlier) {
      return later ? [addition(later, inWords(later, key), where)] : [];
    }
    const kind = earlier.required
      ? 'required-parameter-removed'
      : 'parameter-removed';
    const removal = observed(
      `${side}-${kind}`,
      [earlier.written],
      `no longer has ${inWords(earlier, key)}`,
      {
        use,
      },
    );
    return [asRemovalOf(earlier.node, removal, now)];
  });
}
