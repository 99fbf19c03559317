import type { ErrorObject } from 'ajv';
import { messageOf, UsageError } from '../../../model/errors.js';
import type { Place } from '../../../model/findings.js';
import { withinTime } from '../../../model/patterns.js';
import { mapScalars, type Value } from '../../../model/value/value.js';
import { listOf, quote } from '../../../model/words.js';
import { compileSchema, plain } from './compile-schema.js';
import type { Guarded } from './guard.js';

/**
 * A timeout does not tell which pattern was at work. One that repeats a repeat
 * is the likeliest.
 */
function slowPatternIn(schema: Value, file: string): string {
  const patterns: string[] = [];
  mapScalars(schema, (scalar, path) => {
    if (path.at(-1) === 'pattern' && typeof scalar === 'string') {
      patterns.push(scalar);
    }
    return scalar;
  });
  const nested = patterns.filter((pattern) =>
    /[+*?}][^()]*\)[+*{]/.test(pattern),
  );
  const suspects = nested.length > 0 ? nested : patterns;
  return suspects.length > 0
    ? `The pattern ${listOf(suspects.map(quote), 3, 'or')}`
    : `A pattern that ${quote(file)} refers to`;
}

/**
 * Validates values against the schema in a file that the configuration names at
 * `place`.
 */
export function validatorOf(
  path: string,
  place: Place | undefined,
  readData: Guarded['readData'],
): (value: Value) => ErrorObject[] {
  const found = readData(path);
  if (!found) {
    throw new UsageError(
      `The schema ${quote(path)} does not exist. Correct its path under \`schemas\`.`,
      place,
    );
  }
  const blame = { text: found.file, place: { file: found.file, line: 1 } };
  const slowest = { ...blame, name: slowPatternIn(found.value, found.file) };
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      if (error instanceof UsageError) throw error;
      throw new UsageError(
        `The schema cannot be used: ${quote(messageOf(error))}. Correct it; remote references are not fetched.`,
        blame.place,
      );
    }
  };
  const validate = guarded(() => compileSchema(path, found.value, readData));
  // An asynchronous schema answers with a promise, which would pass for valid.
  if ('$async' in validate) {
    throw new UsageError(
      'The schema has `$async`, which is not supported. Remove it.',
      blame.place,
    );
  }
  return (value) => {
    const data = plain(value);
    return guarded(() =>
      withinTime(slowest, () =>
        validate(data) ? [] : (validate.errors ?? []),
      ),
    );
  };
}
