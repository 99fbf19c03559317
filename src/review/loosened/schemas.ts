import { posix } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { getOrCreate } from '../../model/maps.js';
import { endingOf } from '../../model/value/parse.js';
import { listOf, quote } from '../../model/words.js';
import { isPresent } from '../../source/compose/composition.js';
import type { GuardedSide } from '../rules/guards/guard.js';
import { cellsMatching } from '../rules/guards/schema-invalid.js';
import { MODERN } from '../verdict/dialect.js';
import { judgeDocuments } from '../verdict/judge.js';
import { jsonSchema } from '../verdict/languages/json-schema.js';
import { type Document, field, type Node, rootOf } from '../verdict/node.js';

/** A made-up address, since references are resolved as URLs. */
const ORIGIN = 'schemas:///home/';
const MOST_NAMED_GLOBS = 5;

/** A schema that the configuration names, with the files that it refers to. */
function openSchema({ readData }: GuardedSide, path: string): Node | undefined {
  // `home` stands for the configuration's folder. The path may lead up from
  // there, so `home` lies deeper than the path has steps.
  const steps = path.split('/');
  const home = new URL(ORIGIN + 'up/'.repeat(steps.length + 1));

  function read(uri: string): Document | undefined {
    if (!uri.startsWith('schemas:')) return undefined;
    const pathname = decodeURIComponent(new URL(uri).pathname);
    const found = readData(posix.relative(home.pathname, pathname));
    return found && { name: found.file, uri, value: found.value };
  }
  const documents = new Map<string, Document | undefined>();
  const documentAt = (uri: string): Document | undefined =>
    getOrCreate(documents, uri, read);

  const address = new URL(steps.map(encodeURIComponent).join('/'), home);
  const document = documentAt(address.href);
  if (!document) return undefined;
  const library = { at: documentAt, identified: () => [document] };
  return rootOf(library, document, MODERN);
}

/** Whether the head's schema may take a value that the base's refuses. */
function acceptsMore(
  base: GuardedSide,
  earlierPath: string,
  head: GuardedSide,
  laterPath: string,
): boolean {
  try {
    const earlier = openSchema(base, earlierPath);
    const later = openSchema(head, laterPath);
    if (!earlier) return false;
    if (!later) return true;
    // The validator knows a keyword only in the drafts that have it.
    if (field(earlier, '$schema') !== field(later, '$schema')) return true;

    // The later schema accepts more if going back to the earlier is a break.
    const policy = { strict: true };
    const verdicts = judgeDocuments(jsonSchema, [later, earlier], policy);
    return verdicts.some(({ impact }) => impact === 'major');
  } catch (error) {
    // A schema that cannot be read guards nothing in the base, and fails the
    // run in the head.
    if (error instanceof UsageError) return false;
    throw error;
  }
}

function attributesMatching(
  { composition }: GuardedSide,
  glob: string,
): Set<string> {
  const cells = cellsMatching(composition, { text: glob }).filter(isPresent);
  return new Set(cells.map(({ name }) => name));
}

function withoutEnding(name: string): string {
  return name.slice(0, name.length - endingOf(name).length);
}

/**
 * Text is not validated, so data escapes its schema when it is replaced by a
 * text of the same name, as `rates` is by `rates.txt`.
 */
function becomesText(
  base: GuardedSide,
  head: GuardedSide,
  glob: string,
): boolean {
  const inBase = base.composition.attributes;
  const inHead = head.composition.attributes;
  const validated = [...attributesMatching(base, glob)];
  const removed = validated.filter((name) => !inHead.has(name));
  const added = [...inHead.keys()].filter((name) => !inBase.has(name));
  return added.some((name) => removed.includes(withoutEnding(name)));
}

function schemasOf({ composition }: GuardedSide): [string, string][] {
  return Object.entries(composition.config.schemas ?? {});
}

/**
 * Each attribute that the base validates must still be validated, by a schema
 * that is at least as strict.
 */
export function looserSchemas(base: GuardedSide, head: GuardedSide): string[] {
  const headSchemas = schemasOf(head).map(([glob, path]) => ({
    path,
    attributes: attributesMatching(head, glob),
  }));

  const unvalidatedGlobs = new Set<string>();
  const widenedSchemas = new Set<string>();
  for (const [glob, path] of schemasOf(base)) {
    if (becomesText(base, head, glob)) unvalidatedGlobs.add(glob);

    const asStrict = headSchemas.filter(
      (schema) => !acceptsMore(base, path, head, schema.path),
    );
    for (const name of attributesMatching(head, glob)) {
      if (asStrict.some(({ attributes }) => attributes.has(name))) continue;
      const keepsItsSchema = headSchemas.some(
        (schema) => schema.path === path && schema.attributes.has(name),
      );
      if (keepsItsSchema) widenedSchemas.add(path);
      else unvalidatedGlobs.add(glob);
    }
  }

  const loosened: string[] = [];
  if (unvalidatedGlobs.size > 0) {
    const globs = listOf([...unvalidatedGlobs].map(quote), MOST_NAMED_GLOBS);
    loosened.push(`\`schemas\` no longer has the same schema for ${globs}`);
  }
  for (const path of widenedSchemas) {
    loosened.push(`the schema ${quote(path)} now accepts what it refused`);
  }
  return loosened;
}
