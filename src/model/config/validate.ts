import type * as z from 'zod/mini';
import { UsageError } from '../errors.js';
import { nearestName } from '../suggest.js';
import { listOf, quote } from '../words.js';
import { printJson } from '../value/print.js';
import { type Path, type Value, valueAt } from '../value/value.js';
import { FIXED_RULES } from './rules.js';
import type { Config } from './settings.js';

type Issue = z.core.$ZodIssue;

const TYPE_WORDS: Record<string, string> = {
  array: 'a list',
  object: 'an object',
  record: 'an object',
  string: 'a string',
  boolean: '`true` or `false`',
  number: 'a number',
  int: 'a whole number',
};

/** The keys that the object at a path may have. */
function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === 'optional') return keysAt(def.innerType, path);
  if (def.type === 'union') {
    return def.options.flatMap((option) => keysAt(option, path));
  }
  if (def.type === 'array') return keysAt(def.element, path.slice(1));
  if (def.type === 'record') return keysAt(def.valueType, path.slice(1));
  if (def.type !== 'object') return [];

  const inner = path.length > 0 ? def.shape[String(path[0])] : undefined;
  return inner ? keysAt(inner, path.slice(1)) : Object.keys(def.shape);
}

/** The words that complete "… must be". */
function expectation(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_value': {
      const choices = issue.values.map((value) => quote(String(value)));
      return listOf(choices, Infinity, 'or');
    }
    case 'invalid_type':
      return TYPE_WORDS[issue.expected] ?? issue.expected;
    case 'invalid_union':
      return issue.errors
        .flatMap((errors) => errors.slice(0, 1).map(expectation))
        .join(', or ');
    case 'invalid_key':
      return `named as ${issue.issues.map(expectation).join(' and ')}`;
    case 'too_small':
      return issue.origin === 'string'
        ? 'a string that is not empty'
        : `at least ${issue.minimum}`;
    case 'too_big':
      return issue.origin === 'string'
        ? `at most ${issue.maximum} characters long`
        : `at most ${issue.maximum}`;
    default:
      return issue.message;
  }
}

/**
 * When a value fits no option of a union, finds the issue of the option that
 * was meant. That is the option which accepts the value's type, and so
 * complains about something inside the value.
 */
function innermostIssue(issue: Issue): Issue {
  if (issue.code !== 'invalid_union') return issue;
  const inner = issue.errors
    .flat()
    .find(({ path, code }) => path.length > 0 || code === 'unrecognized_keys');
  if (!inner) return issue;
  return innermostIssue({ ...inner, path: [...issue.path, ...inner.path] });
}

function unknownKeyMessage(
  schema: z.core.$ZodType,
  path: Path,
  name: string,
): string {
  if (path[0] === 'rules' && FIXED_RULES.some((rule) => rule === name)) {
    return `The rule ${quote(name)} is always an error. Remove it from \`rules\`.`;
  }
  const known = keysAt(schema, path).filter((key) => key !== '$schema');
  const dotted = [...path, name].join('.');
  const likely = nearestName(name, known) ?? '';
  return `Unknown key ${quote(dotted)}. Did you mean ${quote(likely)}?`;
}

/**
 * Checks a configuration against its schema, and words the first problem for
 * the person who wrote it.
 */
export function validate<T>(
  schema: z.ZodMiniType<T>,
  value: Value,
  placeOf: Config['placeOf'],
): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;

  const issue = innermostIssue(result.error.issues[0] as Issue);
  const path = issue.path as Path;
  if (issue.code === 'unrecognized_keys') {
    const [name = ''] = issue.keys;
    throw new UsageError(
      unknownKeyMessage(schema, path, name),
      placeOf([...path, name]),
    );
  }

  const subject = path.length > 0 ? quote(path.join('.')) : 'The configuration';
  const found = valueAt(value, path);
  const instead =
    found === undefined || issue.code === 'invalid_key'
      ? ''
      : `, not ${quote(printJson(found, ''))}`;
  throw new UsageError(
    `${subject} must be ${expectation(issue)}${instead}.`,
    placeOf(path),
  );
}
