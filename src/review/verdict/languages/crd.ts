// Kubernetes CustomResourceDefinitions: a change breaks when a manifest, a
// client or a stored object no longer works.

import { keysOfBoth } from '../../../model/maps.js';
import { quote } from '../../../model/words.js';
import { newDeprecations, withDeprecationOf } from '../deprecation.js';
import { keepsOtherFields } from '../inclusion/kubernetes-keywords.js';
import { child, type Node, stringsIn, textField } from '../node.js';
import { compareSchemas } from '../schemas.js';
import { type Observation, observed } from '../verdict.js';
import {
  crdsIn,
  type CrdVersion,
  hasCrd,
  keepsUnknownFields,
  liesInCrd,
  nameIn,
  versionsOf,
} from './crd-definitions.js';
import type { Context, JudgedLanguage } from './language.js';

const NAME_KEYS = ['kind', 'plural', 'singular', 'listKind'];

/** The lists under `names`, and what a verdict calls an entry of each. */
const NAME_LISTS = [
  { key: 'shortNames', noun: 'short name' },
  { key: 'categories', noun: 'category' },
];

/** The lists that a version has. */
const VERSION_LISTS = [
  { key: 'subresources', noun: 'subresource' },
  { key: 'selectableFields', noun: 'selectable field' },
] as const;

/** A list whose entries clients may rely on, such as the short names. */
interface Features {
  noun: string;
  before: string[];
  after: string[];
  nodes: (Node | undefined)[];
}

/** A text in `spec`, such as the group, whose change breaks every client. */
interface Setting {
  rule: Observation['rule'];
  path: string[];
  read(crd: Node): string | undefined;
}

const SCOPE: Setting = {
  rule: 'crd-scope-changed',
  path: ['scope'],
  read: (crd) => textField(child(crd, 'spec'), 'scope') ?? 'Namespaced',
};

const GROUP: Setting = {
  rule: 'crd-name-changed',
  path: ['group'],
  read: (crd) => textField(child(crd, 'spec'), 'group'),
};

const NAMES = NAME_KEYS.map((key): Setting => ({
  rule: 'crd-name-changed',
  path: ['names', key],
  read: (crd) => nameIn(crd, key),
}));

function compareFeatures(
  { noun, before, after, nodes }: Features,
  subject: string,
): Observation[] {
  const removals = before
    .filter((name) => !after.includes(name))
    .map((about) => {
      const words = `no longer has the ${noun} ${quote(about)}`;
      return observed('crd-feature-removed', nodes, words, { subject, about });
    });
  const additions = after
    .filter((name) => !before.includes(name))
    .map((about) => {
      const words = `now has the ${noun} ${quote(about)}`;
      return observed('crd-feature-added', nodes, words, { subject, about });
    });
  return [...removals, ...additions];
}

function compareSettings(
  before: Node,
  after: Node,
  subject: string,
): Observation[] {
  return [SCOPE, GROUP, ...NAMES].flatMap((setting) => {
    const { rule, path } = setting;
    const nodes = [after, before].map((crd) => child(crd, 'spec', ...path));
    // A name that both sides leave out has changed only along with `kind`.
    if (!nodes.some(Boolean)) return [];

    const earlier = setting.read(before);
    const later = setting.read(after);
    if (earlier === undefined || later === undefined) return [];
    if (earlier === later) return [];

    const key = quote(String(path.at(-1)));
    const change = `from ${quote(earlier)} to ${quote(later)}`;
    return [observed(rule, nodes, `changes its ${key} ${change}`, { subject })];
  });
}

function compareNameLists(
  before: Node,
  after: Node,
  subject: string,
): Observation[] {
  return NAME_LISTS.flatMap(({ key, noun }) => {
    const earlier = child(before, 'spec', 'names', key);
    const later = child(after, 'spec', 'names', key);
    const features = {
      noun,
      before: stringsIn(earlier?.value),
      after: stringsIn(later?.value),
      nodes: [later, earlier],
    };
    return compareFeatures(features, subject);
  });
}

/**
 * Two changes of a schema weigh more in Kubernetes, because the server fills in
 * defaults itself, and drops a field that the schema does not name.
 */
function withKubernetesRule(observation: Observation): Observation {
  const { rule, places } = observation;
  if (rule.startsWith('schema-default-')) {
    return { ...observation, rule: 'crd-default-changed' };
  }

  const isRemoval =
    rule === 'schema-property-removed' ||
    rule === 'schema-required-property-removed';
  // The last place of a removal is the object in the new schema.
  const newObject = places.at(-1)?.node;
  const isKept = newObject && keepsOtherFields(newObject);
  if (!isRemoval || isKept) return observation;
  return { ...observation, rule: 'crd-field-removed' };
}

/** Returns nothing when a version is as available as it was. */
function changeOfAvailability(
  before: CrdVersion | undefined,
  after: CrdVersion | undefined,
  subject: string,
  now: Date,
): Observation | undefined {
  const nodes = [after?.node, before?.node];
  if (before?.isServed && !after?.isServed) {
    const words = 'is no longer served';
    const removal = observed('crd-served-version-removed', nodes, words, {
      subject,
    });
    return withDeprecationOf(before.node, removal, now);
  }
  if (before && !after) {
    const words = 'is gone, though objects may still be stored in it';
    return observed('crd-stored-version-removed', nodes, words, {
      subject,
      sure: before.isStored,
    });
  }
  if (after?.isServed && !before?.isServed) {
    const words = 'is now served';
    return observed('crd-served-version-added', nodes, words, { subject });
  }
  return undefined;
}

function compareVersion(
  before: CrdVersion | undefined,
  after: CrdVersion | undefined,
  subject: string,
  { provers, now }: Context,
): Observation[] {
  const change = changeOfAvailability(before, after, subject, now);
  if (change) return [change];
  if (!before || !after) return [];

  const schemaChanges = compareSchemas(before.schema, after.schema, {
    side: 'schema',
    findGaps: provers.kubernetesResources,
    now,
    owner: subject,
  });
  const featureChanges = VERSION_LISTS.flatMap(({ key, noun }) => {
    const nodes = [child(after.node, key), child(before.node, key)];
    const features = { noun, before: before[key], after: after[key], nodes };
    return compareFeatures(features, subject);
  });
  return [
    ...schemaChanges.map(withKubernetesRule),
    ...featureChanges,
    ...newDeprecations(before.node, after.node, { subject }),
  ];
}

function comparePruning(
  before: Node,
  after: Node,
  subject: string,
): Observation[] {
  if (!keepsUnknownFields(before) || keepsUnknownFields(after)) return [];
  const nodes = [after, before].map(
    (crd) =>
      child(crd, 'spec', 'preserveUnknownFields') ?? child(crd, 'apiVersion'),
  );
  const words = 'no longer keeps the fields that its schema does not name';
  return [
    observed('schema-object-closed', nodes, words, { subject, sure: false }),
  ];
}

function compareStorage(
  before: Map<string, CrdVersion>,
  after: Map<string, CrdVersion>,
  subject: string,
): Observation[] {
  const earlier = [...before.values()].find(({ isStored }) => isStored);
  const later = [...after.values()].find(({ isStored }) => isStored);
  if (!earlier || !later || earlier.name === later.name) return [];

  const nodes = [child(later.node, 'storage')];
  const words =
    `is now stored as ${quote(later.name)}, ` +
    `and no longer as ${quote(earlier.name)}`;
  return [observed('crd-storage-changed', nodes, words, { subject })];
}

function compareCrd(
  before: Node,
  after: Node,
  name: string,
  context: Context,
): Observation[] {
  const kind = nameIn(after, 'kind') ?? name;
  const oldVersions = versionsOf(before);
  const newVersions = versionsOf(after);
  const versionChanges = keysOfBoth(oldVersions, newVersions).flatMap(
    (version) =>
      compareVersion(
        oldVersions.get(version),
        newVersions.get(version),
        quote(`${kind} ${version}`),
        context,
      ),
  );

  const subject = quote(kind);
  return [
    ...compareSettings(before, after, subject),
    ...compareNameLists(before, after, subject),
    ...versionChanges,
    ...comparePruning(before, after, subject),
    ...compareStorage(oldVersions, newVersions, subject),
  ];
}

function compare(before: Node, after: Node, context: Context): Observation[] {
  const oldCrds = crdsIn(before);
  const newCrds = crdsIn(after);
  const names = keysOfBoth(oldCrds, newCrds);

  // A file with one CRD still holds the same CRD, whatever its name has become.
  const [oldCrd] = oldCrds.values();
  const [newCrd] = newCrds.values();
  if (oldCrd && newCrd && oldCrds.size === 1 && newCrds.size === 1) {
    return compareCrd(oldCrd, newCrd, names[0] ?? '', context);
  }

  return names.flatMap((name) => {
    const earlier = oldCrds.get(name);
    const later = newCrds.get(name);
    if (earlier && later) return compareCrd(earlier, later, name, context);

    const subject = `the CRD ${quote(name)}`;
    if (later) return [observed('crd-added', [later], 'is new', { subject })];
    return [observed('crd-removed', [earlier], 'is gone', { subject })];
  });
}

export const kubernetesCrd: JudgedLanguage = {
  name: 'Kubernetes CRD',
  recognises: hasCrd,
  holds: liesInCrd,
  compare,
};
