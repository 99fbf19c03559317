import { posix } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { entryOf } from '../../model/maps.js';
import { endingOf } from '../../model/value/parse.js';
import { listOf, quote } from '../../model/words.js';
import {
  isPresent,
  type PresentCell,
} from '../../source/compose/composition.js';
import { cellsMatching } from '../rules/guards/schema-invalid.js';
import { MODERN } from '../verdict/dialect.js';
import { judgeDocuments } from '../verdict/judge.js';
import { jsonSchema } from '../verdict/languages/json-schema.js';
import { type Document, field, type Node, rootOf } from '../verdict/node.js';
import type { GuardedSide } from './loosened.js';

const ORIGIN = 'schemas:///home/';

/** A schema that the configuration names, with the files that it refers to. */
function openSchema({ readData }: GuardedSide, path: string): Node | undefined {
  const documents = new Map<string, Document | undefined>();
  // The configuration may name a file above its own folder, so the made-up home
  // lies deep enough for that.
  const home = ORIGIN + 'up/'.repeat(path.split('/').length + 1);
  const at = (uri: string): Document | undefined =>
    entryOf(documents, uri, () => {
      if (!uri.startsWith('schemas:')) return undefined;
      const found = readData(
        posix.relative(
          new URL(home).pathname,
          decodeURIComponent(new URL(uri).pathname),
        ),
      );
      return found && { name: found.file, uri, value: found.value };
    });
  const document = at(
    new URL(path.split('/').map(encodeURIComponent).join('/'), home).href,
  );
  return (
    document && rootOf({ at, identified: () => [document] }, document, MODERN)
  );
}

/** Whether the head's schema may take a value that the base's refuses. */
function acceptsMore(
  base: GuardedSide,
  earlierPath: string,
  head: GuardedSide,
  laterPath: string,
): boolean {
  try {
    const [earlier, later] = [
      openSchema(base, earlierPath),
      openSchema(head, laterPath),
    ];
    if (!earlier || !later) return earlier !== undefined;
    // The validator knows a keyword only in the drafts that have it.
    if (field(earlier, '$schema') !== field(later, '$schema')) return true;
    return judgeDocuments(jsonSchema, [later, earlier], { strict: true }).some(
      ({ impact }) => impact === 'major',
    );
  } catch (error) {
    // A schema that cannot be read guards nothing in the base, and fails the
    // run in the head.
    if (error instanceof UsageError) return false;
    throw error;
  }
}

function cellsOf({ composition }: GuardedSide, glob: string): PresentCell[] {
  return cellsMatching(composition, { text: glob }).filter(isPresent);
}

function validatedBy(side: GuardedSide, glob: string): string[] {
  return [...new Set(cellsOf(side, glob).map(({ name }) => name))];
}

/**
 * Text is not validated, so data that is replaced by a text of the same name
 * escapes its schema.
 */
function becomesText(
  base: GuardedSide,
  head: GuardedSide,
  glob: string,
): boolean {
  const stemOf = (name: string): string =>
    name.slice(0, name.length - endingOf(name).length);
  const gone = validatedBy(base, glob).filter(
    (name) => !head.composition.attributes.has(name),
  );
  return [...head.composition.attributes.keys()].some(
    (name) =>
      !base.composition.attributes.has(name) && gone.includes(stemOf(name)),
  );
}

/**
 * Each attribute that the base validates must still be validated, by a schema
 * that is at least as strict.
 */
export function looserSchemas(base: GuardedSide, head: GuardedSide): string[] {
  const later = Object.entries(head.composition.config.schemas ?? {}).map(
    ([glob, path]) => ({
      path,
      names: new Set(validatedBy(head, glob)),
    }),
  );
  const unvalidated: string[] = [];
  const widened = new Set<string>();
  for (const [glob, path] of Object.entries(
    base.composition.config.schemas ?? {},
  )) {
    if (becomesText(base, head, glob)) unvalidated.push(glob);
    const asStrict = later.filter(
      (entry) => !acceptsMore(base, path, head, entry.path),
    );
    for (const name of validatedBy(head, glob).filter(
      (each) => !asStrict.some(({ names }) => names.has(each)),
    )) {
      if (later.some((entry) => entry.path === path && entry.names.has(name))) {
        widened.add(path);
      } else if (!unvalidated.includes(glob)) {
        unvalidated.push(glob);
      }
    }
  }
  return [
    ...(unvalidated.length > 0
      ? [
          `\`schemas\` no longer has the same schema for ${listOf(unvalidated.map(quote), 5)}`,
        ]
      : []),
    ...[...widened].map(
      (path) => `the schema ${quote(path)} now accepts what it refused`,
    ),
  ];
}
