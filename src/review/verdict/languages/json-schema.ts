// JSON Schema: a change breaks when a document that was valid no longer is.

import { keysOfBoth } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { componentName } from '../components.js';
import { asRemovalOf } from '../deprecation.js';
import { proves } from '../inclusion/gap.js';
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
  const earlier = definitionsOf(before);
  const later = definitionsOf(after);
  return keysOfBoth(earlier, later).flatMap((name) => {
    const [one, other] = [earlier.get(name), later.get(name)];
    const subject = `the definition ${quote(name)}`;
    if (one && other) {
      return compareSchemas(one, other, {
        ...where,
        component: componentName(other),
      });
    }
    if (one) {
      return [
        asRemovalOf(
          one,
          observed('definition-removed', [one], 'is gone', { subject }),
          where.now,
        ),
      ];
    }
    return [observed('definition-added', [other], 'is new', { subject })];
  });
}

/**
 * A `$dynamicRef` leads to one of the schemas with its anchor, and which one
 * depends on the way there. The prover follows only the nearest, so a change of
 * any other may or may not count.
 */
function compareDynamicAnchors(
  before: Node,
  after: Node,
  where: SchemaUse,
): Observation[] {
  const earlier = dynamicAnchorsFrom(before);
  const later = dynamicAnchorsFrom(after);
  return keysOfBoth(earlier, later).flatMap((anchor) => {
    const [ones, others] = [earlier.get(anchor), later.get(anchor)];
    if (!ones || !others || Math.max(ones.size, others.size) < 2) return [];
    const owner = `the dynamic anchor ${quote(anchor)}`;
    return keysOfBoth(ones, others).flatMap((place) => {
      const [one, other] = [ones.get(place), others.get(place)];
      if (one === before) return [];
      if (one && other) {
        return compareSchemas(one, other, { ...where, owner }).map((each) => ({
          ...each,
          sure: false,
        }));
      }
      const words = `is ${one ? 'no longer' : 'now also'} declared at ${quote(place)}`;
      return [
        observed('reference-changed', [one, other], words, { subject: owner }),
      ];
    });
  });
}

function compare(
  before: Node,
  after: Node,
  { provers, now }: Context,
): Observation[] {
  const where: SchemaUse = { side: 'schema', includes: provers.documents, now };
  // A schema that demands nothing itself is there for its definitions.
  const holdsOnlyDefinitions = [before, after].every((root) =>
    proves(provers.documents([], root)),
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
  top: 'schema',
  compare,
};
