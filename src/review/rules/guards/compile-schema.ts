import loader from './ajv.cjs';
import { posix } from 'node:path';
import type { Ajv, AnySchema, ValidateFunction } from 'ajv';
import { LIMITS } from '../../../model/limits.js';
import { printJson } from '../../../model/value/print.js';
import { childOf, isObject, type Value } from '../../../model/value/value.js';
import { resolveUri } from '../../verdict/node.js';
import type { Surroundings } from './guard.js';

// Ajv names one missing file each time that it fails to compile. After this
// many tries, the files that it is likely to need are read before it asks for
// them.
const TRIES_BEFORE_READING_AHEAD = 20;

// A schema's made-up address lies this deep, so that its references can go up.
const SCHEMA_FOLDER = `file:///repository/${'-/'.repeat(32)}`;

/** The keywords that draft 7 does not have, as they stand in JSON. */
const NEWER_KEYWORD =
  /"(?:prefixItems|unevaluated\w+|dependent(?:Required|Schemas)|m..Contains)":/;

type Draft = Parameters<typeof loader.createAjv>[0];

/** A value as `JSON.parse` gives it, since Ajv knows no numbers but doubles. */
export function plainJson(value: Value): unknown {
  return JSON.parse(printJson(value, ''));
}

/** The draft that a schema names, or else the draft that its keywords need. */
function draftOf(schema: Value): Draft {
  const address = childOf(schema, '$schema');
  if (typeof address === 'string') {
    const named = /draft-0([467])|(2019|2020)/.exec(address);
    if (named) return Number(named[1] ?? named[2]) as Draft;
  }
  return NEWER_KEYWORD.test(printJson(schema, '')) ? 2020 : 7;
}

/**
 * The draft is chosen already, and people spell its address in ways that Ajv
 * does not know.
 */
function withoutDraft(schema: Value): AnySchema {
  return plainJson(
    isObject(schema) ? { ...schema, $schema: undefined as never } : schema,
  ) as AnySchema;
}

/** The address that a schema's references start from. */
function baseOf(schema: Value, uri: string): string {
  const id = childOf(schema, '$id') ?? childOf(schema, 'id');
  return typeof id === 'string' && URL.canParse(id) ? id : uri;
}

/**
 * The files that a schema seems to refer to. Only plain paths are taken, since
 * every resolver reads them alike.
 */
function likelyFiles(schema: Value, uri: string): string[] {
  const base = baseOf(schema, uri);
  const paths = Array.from(
    printJson(schema, '').matchAll(/"\$ref":"([\w./-]+)[#"]/g),
    ([, path = '']) => path,
  );
  return paths.flatMap((path) => resolveUri(path, base) ?? []);
}

/** One schema on its way to being compiled. */
interface Compilation {
  ajv: Ajv;
  /** The schema's path, as the configuration has it. */
  path: string;
  /** The address that stands for that path. */
  base: URL;
  readData: Surroundings['readData'];
  /** The addresses of the files that Ajv will probably ask for. */
  likely: Set<string>;
  /** The ids of the files that were read before Ajv asked for them. */
  guessedIds: Set<string>;
  fileCount: number;
}

/** Reads the file at an address, unless Ajv has it or it is remote. */
function fileAt(compilation: Compilation, uri: string): Value | undefined {
  const { ajv, path, base, readData } = compilation;
  if (ajv.schemas[uri] || !URL.canParse(uri, base.href)) return undefined;
  const { host, pathname } = new URL(uri, base);
  if (host !== base.host) return undefined;

  const folder = posix.dirname(base.pathname);
  const relative = decodeURIComponent(posix.relative(folder, pathname));
  if (relative === '') return undefined;
  return readData(posix.join(posix.dirname(path), relative))?.value;
}

function addFile(compilation: Compilation, value: Value, uri: string): void {
  if (compilation.fileCount > LIMITS.schemaFiles) {
    throw new RangeError(`it refers to more than ${LIMITS.schemaFiles} files`);
  }
  compilation.fileCount++;
  compilation.ajv.addSchema(withoutDraft(value), uri);
  for (const file of likelyFiles(value, uri)) compilation.likely.add(file);
}

function readAhead(compilation: Compilation): void {
  const { ajv, likely, guessedIds } = compilation;
  // The loop also reaches the addresses that `addFile` adds on the way.
  for (const uri of likely) {
    likely.delete(uri);
    if (ajv.refs[uri]) continue;
    try {
      const value = fileAt(compilation, uri);
      if (value === undefined) continue;
      if (ajv.validateSchema(withoutDraft(value)) !== true) continue;
      addFile(compilation, value, uri);
      guessedIds.add(baseOf(value, uri));
    } catch (error) {
      // A file that is needed fails again when Ajv asks for it.
      if (error instanceof RangeError) throw error;
    }
  }
}

/**
 * Compiles the schema at `path`, with the files around it that it refers to.
 * Nothing is fetched.
 */
export function compileSchema(
  path: string,
  schema: Value,
  readData: Surroundings['readData'],
): ValidateFunction {
  const ajv = loader.createAjv(draftOf(schema));
  const address = SCHEMA_FOLDER + encodeURIComponent(posix.basename(path));
  const compilation: Compilation = {
    ajv,
    path,
    base: new URL(baseOf(schema, address)),
    readData,
    likely: new Set(),
    guessedIds: new Set(),
    fileCount: 0,
  };
  addFile(compilation, schema, address);

  for (let tries = 1; ; tries++) {
    try {
      return ajv.getSchema(address) as ValidateFunction;
    } catch (error) {
      const { missingSchema: uri } = error as { missingSchema?: string };
      if (!uri) throw error;
      const value = fileAt(compilation, uri);
      if (value === undefined) throw error;

      // A file that is needed takes its `$id` from a file that was only likely.
      const id = baseOf(value, uri);
      if (compilation.guessedIds.has(id)) {
        compilation.guessedIds.delete(id);
        ajv.removeSchema(id);
      }
      addFile(compilation, value, uri);
      if (tries >= TRIES_BEFORE_READING_AHEAD) readAhead(compilation);
    }
  }
}
