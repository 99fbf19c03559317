import type { ErrorObject } from 'ajv';
import type { Place } from '../../../model/findings.js';
import { getOrCreate } from '../../../model/maps.js';
import { liesIn } from '../../../model/paths.js';
import { matching, type Pattern } from '../../../model/patterns.js';
import { fingerprint } from '../../../model/value/equal.js';
import { endingOf } from '../../../model/value/parse.js';
import { fromPointer, toPointer } from '../../../model/value/pointer.js';
import { valueAt } from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import {
  type Cell,
  type Composition,
  isBroken,
  isPresent,
  isText,
  type PresentCell,
  valueOf,
} from '../../../source/compose/composition.js';
import { originOf } from '../../../source/compose/origin.js';
import { placeIn } from '../../../source/declaration.js';
import type { Cause } from '../../diff/change.js';
import {
  causeOf,
  type Guard,
  type GuardContext,
  type GuardProblem,
} from './guard.js';
import { type Validator, validatorOf } from './validator.js';

const MOST_EXAMINED_ERRORS = 1000;
const MOST_REPORTED_ERRORS = 20;

/**
 * For `anyOf` and `oneOf`, Ajv first lists why each alternative failed, and
 * then that none fits. Only that last error is kept.
 */
function distinctErrors(errors: ErrorObject[]): ErrorObject[] {
  const summaries = errors.filter(
    ({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf',
  );
  const isDetail = (error: ErrorObject): boolean =>
    summaries.some(
      (summary) =>
        summary !== error &&
        liesIn(error.instancePath, summary.instancePath) &&
        errors.indexOf(error) < errors.indexOf(summary),
    );
  return errors
    .slice(0, MOST_EXAMINED_ERRORS)
    .filter((error) => error.keyword !== 'if' && !isDetail(error))
    .slice(0, MOST_REPORTED_ERRORS);
}

/** Many versions have the same value, which is validated only once. */
function remembering(validate: Validator): Validator {
  const results = new Map<string, ErrorObject[]>();
  return (value) =>
    getOrCreate(results, fingerprint(value), () =>
      distinctErrors(validate(value)),
    );
}

/** The key that an error is about, where Ajv reports it on the object. */
function keyOf({ params }: ErrorObject): string | undefined {
  const key: unknown =
    params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty;
  return typeof key === 'string' ? key : undefined;
}

function pathOf(error: ErrorObject): string[] {
  const path = fromPointer(error.instancePath);
  const key = keyOf(error);
  return key === undefined ? path : [...path, key];
}

function errorInWords(error: ErrorObject): string {
  const text = `${error.instancePath || 'it'} ${error.message}`;
  const key = keyOf(error);
  // Ajv's own message names a missing property, but no other.
  if (key === undefined || error.params.missingProperty) return text;
  return `${text}: ${key}`;
}

/**
 * The edit that removed a missing value, or else where the value is written.
 */
function causeAt(
  { difference, composition }: GuardContext,
  cell: PresentCell,
  path: string[],
): Cause {
  if (valueAt(valueOf(cell), path) === undefined) {
    const pointer = toPointer(path);
    const version = composition.names[cell.from] as string;
    const removal = difference.changes.find(
      (change) =>
        change.attribute === cell.name &&
        change.path === pointer &&
        change.versions.includes(version),
    );
    if (removal) return causeOf(removal);
  }

  const origin =
    originOf(cell.stack, path) ?? originOf(cell.stack, path.slice(0, -1));
  return origin ? placeIn(origin.layer, origin.path) : placeIn(cell.own.layer);
}

/**
 * The cells whose attribute a glob matches. A copy may also be named as its
 * file is, with its ending.
 */
export function cellsMatching(
  { attributes, present, copies }: Composition,
  glob: Pattern,
): Cell[] {
  if (!copies) {
    const names = matching(glob, new Set(attributes.keys()));
    return names.flatMap((name) => attributes.get(name) ?? []);
  }

  const spellings = ({ name, own }: Cell): string[] => [
    name,
    own.layer.output,
    name + endingOf(own.layer.output),
  ];
  const matched = new Set(matching(glob, new Set(present.flatMap(spellings))));
  return present.filter((cell) =>
    spellings(cell).some((spelling) => matched.has(spelling)),
  );
}

function unmatchedGlob(glob: string, place: Place): GuardProblem {
  const message =
    `${quote(glob)} under \`schemas\` matches no attribute, so nothing is ` +
    'validated. Correct it, or remove it.';
  return { message, ...place, versions: [], content: [glob], mild: true };
}

function needsValidating({ affected }: GuardContext, cell: Cell): boolean {
  if (affected && !affected.has(cell.own.layer)) return false;
  return !isText(cell) && !isBroken(cell);
}

function problemOf(
  context: GuardContext,
  cell: PresentCell,
  schema: string,
  error: ErrorObject,
): GuardProblem {
  const path = pathOf(error);
  const value = valueAt(valueOf(cell), path) ?? null;
  const message =
    `${quote(cell.name)} fails ${quote(schema)}: ` +
    `${quote(errorInWords(error))}. Correct the value, or the schema.`;
  return {
    message,
    ...causeAt(context, cell, path),
    versions: context.composition.names.slice(cell.from, cell.to),
    content: [cell.name, toPointer(path), error.keyword, value],
  };
}

export const schemaInvalid: Guard = {
  id: 'schema-invalid',
  find(context) {
    const { composition, readData } = context;
    const { config } = composition;
    const validators = new Map<string, Validator>();
    const problems = new Map<string, GuardProblem>();

    /** A line that fails in several cells is one problem. */
    function add(problem: GuardProblem, schema: string): void {
      const { content, file, line, versions } = problem;
      const key = fingerprint([content, schema, file, line]);
      const first = getOrCreate(problems, key, () => problem);
      first.versions = [...new Set([...first.versions, ...versions])];
    }

    for (const [glob, schema] of Object.entries(config.schemas ?? {})) {
      const place = config.placeOf(['schemas', glob]);
      const validate = getOrCreate(validators, schema, () =>
        remembering(validatorOf(schema, place, readData)),
      );
      const cells = cellsMatching(composition, { text: glob, place });
      if (cells.length === 0 && place) {
        problems.set(glob, unmatchedGlob(glob, place));
      }

      for (const cell of cells) {
        if (!isPresent(cell) || !needsValidating(context, cell)) continue;
        for (const error of validate(valueOf(cell))) {
          add(problemOf(context, cell, schema, error), schema);
        }
      }
    }
    return problems.values();
  },
};
