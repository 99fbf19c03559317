import { posix } from 'node:path';
import type { AnySchema, ValidateFunction } from 'ajv';
import { LIMITS } from '../../../model/limits.js';
import { resolveUri } from '../../verdict/node.js';
import { printJson } from '../../../model/value/print.js';
import { childOf, isObject, type Value } from '../../../model/value/value.js';
import loader from './ajv.cjs';
import type { Guarded } from './guard.js';

// Ajv names one missing file a try. Past this many tries, files are read before
// it asks for them.
const PATIENCE = 20;

/** Ajv knows only doubles. */
export const plain = (value: Value): unknown =>
  JSON.parse(printJson(value, ''));

function draftOf(schema: Value): 4 | 6 | 7 | 2019 | 2020 {
  const named = childOf(schema, '$schema');
  const found = /draft-0([467])|(2019|2020)/.exec(
    typeof named === 'string' ? named : '',
  );
  if (found) return Number(found[1] ?? found[2]) as 4;
  return /"(?:prefixItems|unevaluated\w+|dependent(?:Required|Schemas)|m..Contains)":/.test(
    printJson(schema, ''),
  )
    ? 2020
    : 7;
}

/**
 * The draft is chosen already, and people spell its address in ways that Ajv
 * does not know.
 */
function withoutDraft(schema: Value): AnySchema {
  return plain(
    isObject(schema) ? { ...schema, $schema: undefined as never } : schema,
  ) as AnySchema;
}

function baseOf(schema: Value, uri: string): string {
  const id = childOf(schema, '$id') ?? childOf(schema, 'id');
  return typeof id === 'string' && URL.canParse(id) ? id : uri;
}

/**
 * The files that a schema seems to refer to. Only plain paths, which every
 * resolver reads alike.
 */
function likelyFiles(schema: Value, uri: string): string[] {
  const base = baseOf(schema, uri);
  const paths = Array.from(
    printJson(schema, '').matchAll(/"\$ref":"([\w./-]+)[#"]/g),
    ([, path = '']) => path,
  );
  return paths.flatMap((path) => resolveUri(path, base) ?? []);
}

/**
 * Compiles the schema at `path`, with the files around it that it refers to.
 * Nothing is fetched.
 */
export function compileSchema(
  path: string,
  schema: Value,
  readData: Guarded['readData'],
): ValidateFunction {
  const ajv = loader.createAjv(draftOf(schema));
  const key = `file:///repository/${'-/'.repeat(32)}${encodeURIComponent(posix.basename(path))}`;
  const base = new URL(baseOf(schema, key));
  const likely = new Set<string>();
  const guessedIds = new Set<string>();
  let files = 0;

  function fileAt(uri: string): Value | undefined {
    if (ajv.schemas[uri] || !URL.canParse(uri, base.href)) return undefined;
    const { host, pathname } = new URL(uri, base);
    const way =
      host === base.host &&
      decodeURIComponent(
        posix.relative(posix.dirname(base.pathname), pathname),
      );
    return way
      ? readData(posix.join(posix.dirname(path), way))?.value
      : undefined;
  }

  function add(value: Value, uri: string): void {
    if (files++ > LIMITS.schemaFiles) {
      throw new RangeError(
        `it refers to more than ${LIMITS.schemaFiles} files`,
      );
    }
    ajv.addSchema(withoutDraft(value), uri);
    for (const each of likelyFiles(value, uri)) likely.add(each);
  }

  function readAhead(): void {
    for (const uri of likely) {
      likely.delete(uri);
      try {
        const value = ajv.refs[uri] ? undefined : fileAt(uri);
        if (
          value === undefined ||
          ajv.validateSchema(withoutDraft(value)) !== true
        ) {
          continue;
        }
        add(value, uri);
        guessedIds.add(baseOf(value, uri));
      } catch (error) {
        // A file that is needed fails again when Ajv asks for it.
        if (error instanceof RangeError) throw error;
      }
    }
  }

  add(schema, key);
  for (let tries = 1; ; tries++) {
    try {
      return ajv.getSchema(key) as ValidateFunction;
    } catch (error) {
      const { missingSchema: uri } = error as { missingSchema?: string };
      const value = uri ? fileAt(uri) : undefined;
      if (!uri || value === undefined) throw error;
      // A file that is needed wins its `$id` from one that was only likely.
      if (guessedIds.delete(baseOf(value, uri))) {
        ajv.removeSchema(baseOf(value, uri));
      }
      add(value, uri);
      if (tries >= PATIENCE) readAhead();
    }
  }
}
