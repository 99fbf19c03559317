import type { ErrorObject } from 'ajv';
import { messageOf, UsageError } from '../../../model/errors.js';
import type { Place } from '../../../model/findings.js';
import { withinTime } from '../../../model/patterns.js';
import { quote } from '../../../model/words.js';
import type { Value } from '../../../model/value/value.js';
import { compileSchema, plain } from './compile-schema.js';
import type { Guarded } from './guard.js';

/** Validates values against the schema in a file that the configuration names at `place`. */
export function validatorOf(
  path: string,
  place: Place | undefined,
  readData: Guarded['readData'],
): (value: Value) => ErrorObject[] {
  const found = readData(path);
  if (!found)
    throw new UsageError(
      `The schema ${quote(path)} does not exist. Correct its path under \`schemas\`.`,
      place,
    );
  const blame = { text: found.file, place: { file: found.file, line: 1 } };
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
  if ('$async' in validate)
    throw new UsageError('The schema has `$async`, which is not supported. Remove it.', blame.place);
  return (value) => {
    const data = plain(value);
    return guarded(() => withinTime(blame, () => (validate(data) ? [] : (validate.errors ?? []))));
  };
}
