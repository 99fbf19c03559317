import { quote } from '../../../model/words.js';
import { equal } from '../../../model/value/equal.js';
import type { Value } from '../../../model/value/value.js';
import { proves } from '../inclusion/gap.js';
import { typesOf } from '../inclusion/narrow.js';
import { child, field, madeUp, type Node, textField } from '../node.js';
import { follow } from '../references.js';
import { type Flow, judgeSchemas, type Verdict, verdictAt } from '../verdict.js';
import type { Parameter, Payload } from './operations.js';

const bare = (type: string): string => type.replace(/\s*;.*/s, '').toLowerCase();

/** How closely a media type or range takes in another: 0 when it does not. */
function fit(range: string, type: string, bySuffix: boolean): number {
  const [wide, narrow] = [bare(range), bare(type)];
  const [wanted, given] = [range, type].map((each) =>
    each.replace(/^[^;]*|;\s*charset=[^;]*|\s/gi, '').toLowerCase(),
  );
  if (wide === narrow) return range === type ? 5 : wanted === '' || wanted === given ? 4 : 0;
  if (bySuffix && wide === narrow.replace(/\/.*\+/, '/')) return 3;
  return wide === narrow.replace(/\/.*/, '/*') ? 2 : Number(wide === '*/*');
}

/** The media type that a client of an earlier one now gets. A request's may have become wider, and a response's narrower. */
function successorOf(type: string, later: string[], { direction }: Flow): string | undefined {
  const score = (each: string): number =>
    direction === 'in' ? fit(each, type, false) : fit(type, each, true);
  return later.filter((each) => score(each) > 0).sort((one, other) => score(other) - score(one))[0];
}

export function judgeContent(before: Payload, after: Payload, flow: Flow, judge = judgeSchemas): Verdict[] {
  const later = [...after.content.keys()];
  const verb = flow.direction === 'in' ? 'takes' : 'comes as';
  const places = (type: string): (Node | undefined)[] =>
    [after, before].map(({ node }) => child(node, 'content', type) ?? node);
  const kept = new Set<string | undefined>();
  const verdicts = [...before.content].flatMap(([type, schema]) => {
    const successor = successorOf(type, later, flow);
    kept.add(successor);
    if (successor !== undefined) {
      const [was, is] = [
        child(before.node, 'content', type, 'encoding'),
        child(after.node, 'content', successor, 'encoding'),
      ];
      const encoding = equal(was?.value, is?.value)
        ? []
        : [verdictAt([is, was], 'major', `${flow.subject()} encodes its fields otherwise`, false)];
      return [...judge(schema, after.content.get(successor), flow), ...encoding];
    }
    return [
      verdictAt(
        places(type),
        'major',
        `${flow.subject()} no longer ${verb} ${type ? quote(type) : 'a plain value'}`,
      ),
    ];
  });
  const added = later.filter((type) => !kept.has(type) && type !== '');
  return [
    ...verdicts,
    ...added.map((type) =>
      verdictAt(places(type), 'minor', `${flow.subject()} now also ${verb} ${quote(type)}`),
    ),
  ];
}

/** A required part may become optional where we read it, and the other way round where others do. */
export function judgeRequired(before: Payload, after: Payload, { direction, subject }: Flow): Verdict[] {
  if (before.required === after.required) return [];
  const impact = after.required === (direction === 'in') ? 'major' : 'minor';
  return [
    verdictAt(
      [after.node, before.node],
      impact,
      `${subject()} is now ${after.required ? 'required' : 'optional'}`,
      true,
      ['required'],
    ),
  ];
}

const typeNames = (schema: Node | undefined): string[] => (schema && typesOf(follow(schema))) ?? [];
const isScalar = (schema: Node | undefined): boolean =>
  typeNames(schema).length > 0 && !typeNames(schema).some((type) => type === 'array' || type === 'object');

/** On the wire a parameter is text, so any scalar is a string, and one value is a list of one. */
const judgeOnTheWire: typeof judgeSchemas = (before, after, flow) => {
  const verdicts = judgeSchemas(before, after, flow);
  const [sent, taken] = flow.direction === 'in' ? [before, after] : [after, before];
  const retyped = typeNames(sent).some((type) => !typeNames(taken).includes(type));
  if (!sent || !taken || !isScalar(sent) || !retyped || verdicts.every(({ impact }) => impact === 'minor'))
    return verdicts;
  const takes = (value: Value, wanted: Node): boolean => proves(flow.includes([madeUp(value, sent)], wanted));
  const items = child(follow(taken), 'items');
  const asList = typeNames(taken).includes('array') && field(follow(taken), 'maxItems') !== 0;
  const single =
    asList &&
    Number(field(follow(taken), 'minItems') ?? 0) <= 1 &&
    (!items || proves(flow.includes([sent], items)) || takes({ type: 'string' }, items));
  if (!single && !takes({ type: 'string' }, taken)) return verdicts;
  return [
    verdictAt(
      [after, before],
      'minor',
      `${flow.subject()} has another type, which is spelled the same on the wire`,
    ),
  ];
};

function defaultOf({ content }: Parameter): Value | undefined {
  const [schema] = content.values();
  return schema && (field(schema, 'default') ?? field(follow(schema), 'default'));
}

export function judgeParameter(before: Parameter, after: Parameter, flow: Flow): Verdict[] {
  const [schema] = before.content.values();
  const breaks = (words: string, sure: boolean, keyword: string[] = []): Verdict =>
    verdictAt([after.node, before.node], 'major', `${flow.subject()} ${words}`, sure, keyword);
  const verdicts = [
    ...judgeRequired(before, after, flow),
    ...judgeContent(before, after, flow, judgeOnTheWire),
  ];
  // The usual styles all spell a single value alike.
  const spellsScalars = [before, after].some(({ style }) => /^(?:label|matrix)/.test(style));
  if (before.style !== after.style && (spellsScalars || !isScalar(schema)))
    verdicts.push(breaks('is now spelled in another style', true));
  if (flow.direction === 'out') return verdicts;
  for (const flag of ['allowEmptyValue', 'allowReserved']) {
    if (field(before.node, flag) === true && field(after.node, flag) !== true)
      verdicts.push(breaks(`no longer has \`${flag}\``, true, [flag]));
  }
  if (
    [before, after].every(({ node }) => field(node, 'required') !== true) &&
    !equal(defaultOf(before), defaultOf(after))
  ) {
    const keyword = textField(after.node, 'type') === undefined ? ['schema', 'default'] : ['default'];
    verdicts.push(breaks('has another default, for a client that leaves it out', false, keyword));
  }
  return verdicts;
}
