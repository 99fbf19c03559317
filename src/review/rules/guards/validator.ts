import type { ErrorObject } from 'ajv';
import { messageOf, UsageError } from '../../../model/errors.js';
import type { Place } from '../../../model/findings.js';
import { withinTime } from '../../../model/patterns.js';
import { mapScalars, type Value } from '../../../model/value/value.js';
import { listOf, quote } from '../../../model/words.js';
import { compileSchema, plainJson } from './compile-schema.js';
import type { Surroundings } from './guard.js';

/** A group that holds a repetition and is repeated itself, such as `(a+)*`. */
const NESTED_REPETITION = /[+*?}][^()]*\)[+*{]/;
const MOST_NAMED_PATTERNS = 3;

export type Validator = (value: Value) => ErrorObject[];

/**
 * A timeout does not tell which pattern was at work, so this names the patterns
 * that are most likely to be slow.
 */
function slowPatternIn(schema: Value, file: string): string {
  const patterns: string[] = [];
  mapScalars(schema, (scalar, path) => {
    if (path.at(-1) === 'pattern' && typeof scalar === 'string') {
      patterns.push(scalar);
    }
    return scalar;
  });
  if (patterns.length === 0) return `A pattern that ${quote(file)} refers to`;

  const nested = patterns.filter((pattern) => NESTED_REPETITION.test(pattern));
  const suspects = nested.length > 0 ? nested : patterns;
  const names = listOf(suspects.map(quote), MOST_NAMED_PATTERNS, 'or');
  return `The pattern ${names}`;
}

/** Turns whatever Ajv throws into an error that points at the schema. */
function blamingSchema<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `The schema cannot be used: ${quote(messageOf(error))}. Correct it; ` +
        'remote references are not fetched.',
      place,
    );
  }
}

/**
 * Validates values against the schema in a file. The configuration names that
 * file at `configPlace`.
 */
export function validatorOf(
  path: string,
  configPlace: Place | undefined,
  readData: Surroundings['readData'],
): Validator {
  const schema = readData(path);
  if (!schema) {
    throw new UsageError(
      `The schema ${quote(path)} does not exist. Correct its path under ` +
        '`schemas`.',
      configPlace,
    );
  }

  const place = { file: schema.file, line: 1 };
  const blamedOnTimeout = {
    text: schema.file,
    place,
    name: slowPatternIn(schema.value, schema.file),
  };
  const validate = blamingSchema(place, () =>
    compileSchema(path, schema.value, readData),
  );
  // An asynchronous schema answers with a promise, which would pass for valid.
  if ('$async' in validate) {
    throw new UsageError(
      'The schema has `$async`, which is not supported. Remove it.',
      place,
    );
  }

  return (value) => {
    const data = plainJson(value);
    const errorsOfData = (): ErrorObject[] =>
      validate(data) ? [] : (validate.errors ?? []);
    return blamingSchema(place, () =>
      withinTime(blamedOnTimeout, errorsOfData),
    );
  };
}
