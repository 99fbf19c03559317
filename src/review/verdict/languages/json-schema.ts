// JSON Schema: a change breaks when a document that was valid no longer is.

import { keysOfBoth } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { componentName } from '../components.js';
import { withDeprecationOf } from '../deprecation.js';
import { isProof } from '../inclusion/gap.js';
import { mapIn, type Node } from '../node.js';
import { dynamicAnchorsFrom } from '../references.js';
import { compareSchemas, type SchemaUse } from '../schemas.js';
import { type Observation, observed } from '../verdict.js';
import { isJsonSchema } from './json-schema-marks.js';
import type { Context, JudgedLanguage } from './language.js';

function definitionsOf(root: Node): Map<string, Node> {
  return new Map([...mapIn(root, 'definitions'), ...mapIn(root, '$defs')]);
}

function compareDefinitions(
  before: Node,
  after: Node,
  where: SchemaUse,
): Observation[] {
  const oldDefinitions = definitionsOf(before);
  const newDefinitions = definitionsOf(after);
  return keysOfBoth(oldDefinitions, newDefinitions).flatMap((name) => {
    const earlier = oldDefinitions.get(name);
    const later = newDefinitions.get(name);
    if (earlier && later) {
      const component = componentName(later);
      return compareSchemas(earlier, later, { ...where, component });
    }

    const subject = `the definition ${quote(name)}`;
    if (!earlier) {
      return [observed('definition-added', [later], 'is new', { subject })];
    }
    const removal = observed('definition-removed', [earlier], 'is gone', {
      subject,
    });
    return [withDeprecationOf(earlier, removal, where.now)];
  });
}

/** Compares the schemas that declare one dynamic anchor, by their places. */
function compareDeclarations(
  before: Map<string, Node>,
  after: Map<string, Node>,
  oldRoot: Node,
  where: SchemaUse,
): Observation[] {
  return keysOfBoth(before, after).flatMap((place) => {
    const earlier = before.get(place);
    const later = after.get(place);
    // The whole documents have been compared already.
    if (earlier === oldRoot) return [];
    if (earlier && later) {
      const changes = compareSchemas(earlier, later, where);
      return changes.map((change) => ({ ...change, sure: false }));
    }

    const words = earlier
      ? `is no longer declared at ${quote(place)}`
      : `is now also declared at ${quote(place)}`;
    const subject = where.owner;
    return [
      observed('reference-changed', [earlier, later], words, { subject }),
    ];
  });
}

/**
 * A `$dynamicRef` leads to one of the schemas that have its anchor, and the way
 * to the reference decides which. The prover follows only the nearest of those
 * schemas, so a change to any other may or may not matter.
 */
function compareDynamicAnchors(
  before: Node,
  after: Node,
  where: SchemaUse,
): Observation[] {
  const oldAnchors = dynamicAnchorsFrom(before);
  const newAnchors = dynamicAnchorsFrom(after);
  return keysOfBoth(oldAnchors, newAnchors).flatMap((anchor) => {
    const earlier = oldAnchors.get(anchor);
    const later = newAnchors.get(anchor);
    if (!earlier || !later) return [];
    const isAmbiguous = earlier.size > 1 || later.size > 1;
    if (!isAmbiguous) return [];

    const owner = `the dynamic anchor ${quote(anchor)}`;
    return compareDeclarations(earlier, later, before, { ...where, owner });
  });
}

function compare(
  before: Node,
  after: Node,
  { provers, now }: Context,
): Observation[] {
  const findGaps = provers.documents;
  const where: SchemaUse = { side: 'schema', findGaps, now };
  // A schema that demands nothing itself is there for its definitions.
  const holdsOnlyDefinitions = [before, after].every((root) =>
    isProof(findGaps([], root)),
  );
  return [
    ...compareSchemas(before, after, where),
    ...(holdsOnlyDefinitions ? compareDefinitions(before, after, where) : []),
    ...compareDynamicAnchors(before, after, where),
  ];
}

export const jsonSchema: JudgedLanguage = {
  name: 'JSON Schema',
  recognises: isJsonSchema,
  topPart: 'schema',
  compare,
};
