import { posix } from 'node:path';
import type { Ajv, AnySchema, ErrorObject, ValidateFunction } from 'ajv';
import { messageOf, UsageError } from '../base/errors.js';
import type { Place } from '../base/findings.js';
import { LIMITS } from '../base/limits.js';
import { withinTime } from '../base/patterns.js';
import { quote } from '../base/words.js';
import { printJson } from '../value/print.js';
import { childOf, isObject, type Value } from '../value/value.js';
import loader from './ajv.cjs';
import type { Guarded } from './guard.js';

/** Ajv knows only doubles. */
const plain = (value: Value): unknown => JSON.parse(printJson(value, ''));

function draftOf(schema: Value): 4 | 6 | 7 | 2019 | 2020 {
  const named = childOf(schema, '$schema');
  const found = /draft-0([467])|(2019|2020)/.exec(typeof named === 'string' ? named : '');
  if (found) return Number(found[1] ?? found[2]) as 4;
  return /"(?:prefixItems|unevaluated\w+|dependent(?:Required|Schemas)|m..Contains)":/.test(
    printJson(schema, ''),
  )
    ? 2020
    : 7;
}

/** The draft is chosen already, and people spell its address in ways that Ajv does not know. */
function withoutDraft(schema: Value): AnySchema {
  return plain(isObject(schema) ? { ...schema, $schema: undefined as never } : schema) as AnySchema;
}

function compile(ajv: Ajv, path: string, schema: Value, readData: Guarded['readData']): ValidateFunction {
  const id = childOf(schema, '$id') ?? childOf(schema, 'id');
  const key = `file:///repository/${'-/'.repeat(32)}${encodeURIComponent(posix.basename(path))}`;
  const base = typeof id === 'string' && URL.canParse(id) ? id : key;
  ajv.addSchema(withoutDraft(schema), key);
  for (let added = 0; ; added++) {
    try {
      return ajv.getSchema(key) as ValidateFunction;
    } catch (error) {
      // The files beside a schema are read when it turns out to need them. Nothing is fetched.
      const { missingSchema: uri } = error as { missingSchema?: string };
      const [from, to] = [new URL(base), uri && URL.canParse(uri, base) ? new URL(uri, base) : undefined];
      const way =
        to?.host === from.host
          ? decodeURIComponent(posix.relative(posix.dirname(from.pathname), to.pathname))
          : undefined;
      const found =
        way && !ajv.schemas[uri ?? ''] ? readData(posix.join(posix.dirname(path), way)) : undefined;
      if (!found) throw error;
      if (added === LIMITS.schemaFiles)
        throw new Error(`it refers to more than ${LIMITS.schemaFiles} files`, { cause: error });
      ajv.addSchema(withoutDraft(found.value), uri);
    }
  }
}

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
  const validate = guarded(() =>
    compile(loader.createAjv(draftOf(found.value)), path, found.value, readData),
  );
  // An asynchronous schema answers with a promise, which would pass for valid.
  if ('$async' in validate)
    throw new UsageError('The schema has `$async`, which is not supported. Remove it.', blame.place);
  return (value) => {
    const data = plain(value);
    return guarded(() => withinTime(blame, () => (validate(data) ? [] : (validate.errors ?? []))));
  };
}
