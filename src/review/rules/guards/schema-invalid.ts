import type { ErrorObject } from 'ajv';
import { entryOf } from '../../../model/maps.js';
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
  type Guarded,
  type GuardProblem,
} from './guard.js';
import { validatorOf } from './validator.js';

const MOST_ERRORS = 20;

/** Ajv lists why each alternative failed. That none fits is the one fault. */
function distinctErrors(errors: ErrorObject[]): ErrorObject[] {
  const lists = errors.filter(
    ({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf',
  );
  const isDetail = (error: ErrorObject): boolean =>
    lists.some(
      (list) =>
        list !== error &&
        liesIn(error.instancePath, list.instancePath) &&
        errors.indexOf(error) < errors.indexOf(list),
    );
  return errors
    .slice(0, 1000)
    .filter((error) => error.keyword !== 'if' && !isDetail(error))
    .slice(0, MOST_ERRORS);
}

/** The key that an error is about, where Ajv reports it on the object. */
function keyOf({ params }: ErrorObject): string | undefined {
  const key: unknown =
    params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty;
  return typeof key === 'string' ? key : undefined;
}

function blame(
  { difference, composition }: Guarded,
  cell: PresentCell,
  path: string[],
): Cause {
  const [pointer, version = ''] = [
    toPointer(path),
    composition.names[cell.from],
  ];
  const isAbsent = valueAt(valueOf(cell), path) === undefined;
  const removal =
    isAbsent &&
    difference.changes.find(
      (change) =>
        change.attribute === cell.name &&
        change.path === pointer &&
        change.versions.includes(version),
    );
  if (removal) return causeOf(removal);
  const origin =
    originOf(cell.stack, path) ?? originOf(cell.stack, path.slice(0, -1));
  return origin ? placeIn(origin.layer, origin.path) : placeIn(cell.own.layer);
}

/** A copy may also be named as its file is, with its ending. */
export function cellsMatching(
  { attributes, present, copies }: Composition,
  glob: Pattern,
): Cell[] {
  if (!copies) {
    return matching(glob, new Set(attributes.keys())).flatMap(
      (name) => attributes.get(name) ?? [],
    );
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

export const schemaInvalid: Guard = {
  id: 'schema-invalid',
  find(guarded) {
    const { names, config } = guarded.composition;
    const problems = new Map<string, GuardProblem>();
    const validators = new Map<
      string,
      {
        validate: ReturnType<typeof validatorOf>;
        results: Map<string, ErrorObject[]>;
      }
    >();
    for (const [glob, schema] of Object.entries(config.schemas ?? {})) {
      const place = config.placeOf(['schemas', glob]);
      const { validate, results } = entryOf(validators, schema, () => ({
        validate: validatorOf(schema, place, guarded.readData),
        results: new Map<string, ErrorObject[]>(),
      }));
      const cells = cellsMatching(guarded.composition, { text: glob, place });
      if (cells.length === 0 && place) {
        const message = `${quote(glob)} under \`schemas\` matches no attribute, so nothing is validated. Correct it, or remove it.`;
        problems.set(glob, {
          message,
          ...place,
          versions: [],
          content: [glob],
          mild: true,
        });
      }
      const wanted = cells
        .filter(isPresent)
        .filter(({ own }) => guarded.affected?.has(own.layer) ?? true);
      for (const cell of wanted.filter(
        (each) => !isText(each) && !isBroken(each),
      )) {
        const value = valueOf(cell);
        for (const error of entryOf(results, fingerprint(value), () =>
          distinctErrors(validate(value)),
        )) {
          const key = keyOf(error);
          const path = [
            ...fromPointer(error.instancePath),
            ...(key === undefined ? [] : [key]),
          ];
          const cause = blame(guarded, cell, path);
          const content = [
            cell.name,
            toPointer(path),
            error.keyword,
            valueAt(value, path) ?? null,
          ];
          const fault = `${error.instancePath || 'it'} ${error.message}${key === undefined || error.params.missingProperty ? '' : `: ${key}`}`;
          const message = `${quote(cell.name)} fails ${quote(schema)}: ${quote(fault)}. Correct the value, or the schema.`;
          const problem = entryOf(
            problems,
            fingerprint([content, schema, cause.file, cause.line]),
            () => ({
              message,
              ...cause,
              versions: [],
              content,
            }),
          );
          problem.versions = [
            ...new Set([
              ...problem.versions,
              ...names.slice(cell.from, cell.to),
            ]),
          ];
        }
      }
    }
    return problems.values();
  },
};
