// Kubernetes CustomResourceDefinitions: a change breaks when a manifest, a
// client or a stored object no longer works.

import { keysOfBoth } from '../../../model/maps.js';
import {
  childOf,
  type Path,
  type Value,
  valueAt,
} from '../../../model/value/value.js';
import { quote } from '../../../model/words.js';
import { asRemovalOf, newDeprecations } from '../deprecation.js';
import { OPENAPI_30 } from '../dialect.js';
import { keepsOtherFields } from '../inclusion/kubernetes-keywords.js';
import {
  child,
  field,
  listIn,
  madeUp,
  mapIn,
  type Node,
  stringsIn,
  textField,
} from '../node.js';
import { compareSchemas } from '../schemas.js';
import { type Observation, observed } from '../verdict.js';
import type { Context, JudgedLanguage } from './language.js';

interface CrdVersion {
  node: Node;
  isServed: boolean;
  isStored: boolean;
  schema?: Node;
  /** A `scale` is known by its paths too. */
  subresources: string[];
  selectableFields: string[];
}

const NAMES = ['kind', 'plural', 'singular', 'listKind'];

/**
 * Where a file has its several documents: at its top, or in the `items` of a
 * `List`.
 */
function listPathOf(file: Value | undefined): Path {
  const kind = childOf(file, 'kind');
  return typeof kind === 'string' && kind.endsWith('List') ? ['items'] : [];
}

function isCrd(value: Value | undefined): boolean {
  const apiVersion = childOf(value, 'apiVersion');
  const isOfKubernetes =
    typeof apiVersion === 'string' &&
    apiVersion.startsWith('apiextensions.k8s.io/');
  return (
    isOfKubernetes && childOf(value, 'kind') === 'CustomResourceDefinition'
  );
}

/** The CRDs of a file, which may have several documents, by their names. */
function crdsIn(root: Node): Map<string, Node> {
  const list = child(root, ...listPathOf(root.value));
  const documents = Array.isArray(list?.value)
    ? list.value.flatMap((_, at) => child(list, at) ?? [])
    : [root];
  const crds = documents.filter(({ value }) => isCrd(value));
  return new Map(
    crds.map((node) => [
      textField(child(node, 'metadata'), 'name') ?? '',
      node,
    ]),
  );
}

function subresourcesIn(node: Node | undefined): string[] {
  return [...mapIn(node)].map(([name, subresource]) => {
    const path = textField(subresource, 'specReplicasPath');
    return path === undefined ? name : `${name} of ${path}`;
  });
}

/**
 * `v1beta1` of the format keeps unknown fields unless it is told not to, and
 * `v1` drops them.
 */
function keepsUnknownFields(definition: Node): boolean {
  const setting = field(child(definition, 'spec'), 'preserveUnknownFields');
  if (setting !== undefined) return setting === true;
  return textField(definition, 'apiVersion')?.endsWith('/v1beta1') ?? false;
}

/**
 * `v1beta1` of the format can have one schema and one set of subresources for
 * all its versions, and one version alone.
 */
function versionsOf(spec: Node | undefined): Map<string, CrdVersion> {
  const versionOf = (
    node: Node,
    isServed: boolean,
    isStored: boolean,
  ): CrdVersion => {
    const schema =
      child(node, 'schema', 'openAPIV3Schema') ??
      child(spec, 'validation', 'openAPIV3Schema');
    return {
      node,
      isServed,
      isStored,
      schema: schema && {
        ...madeUp(schema.value, schema),
        dialect: OPENAPI_30,
      },
      subresources: subresourcesIn(
        child(node, 'subresources') ?? child(spec, 'subresources'),
      ),
      selectableFields: listIn(node, 'selectableFields').flatMap(
        (each) => textField(each, 'jsonPath') ?? [],
      ),
    };
  };
  const versions = new Map<string, CrdVersion>();
  for (const node of listIn(spec, 'versions')) {
    versions.set(
      textField(node, 'name') ?? '',
      versionOf(
        node,
        field(node, 'served') !== false,
        field(node, 'storage') === true,
      ),
    );
  }
  const only = child(spec, 'version');
  if (versions.size === 0 && typeof only?.value === 'string') {
    versions.set(only.value, versionOf(only, true, true));
  }
  return versions;
}

function compareFeatures(
  noun: string,
  earlier: string[],
  later: string[],
  nodes: (Node | undefined)[],
  subject: string,
): Observation[] {
  const gone = earlier.filter((name) => !later.includes(name));
  const added = later.filter((name) => !earlier.includes(name));
  return [
    ...gone.map((name) =>
      observed(
        'crd-feature-removed',
        nodes,
        `no longer has the ${noun} ${quote(name)}`,
        {
          subject,
          about: name,
        },
      ),
    ),
    ...added.map((name) =>
      observed(
        'crd-feature-added',
        nodes,
        `now has the ${noun} ${quote(name)}`,
        { subject, about: name },
      ),
    ),
  ];
}

/** The server fills in the names that are left out. */
function nameIn(spec: Node | undefined, key: string): string | undefined {
  const names = child(spec, 'names');
  const kind = textField(names, 'kind');
  const usual: Record<string, string | undefined> = {
    singular: kind?.toLowerCase(),
    listKind: kind && `${kind}List`,
  };
  return textField(names, key) ?? usual[key];
}

function compareNames(
  before: Node | undefined,
  after: Node | undefined,
  subject: string,
): Observation[] {
  const observations: Observation[] = [];
  const nodesAt = (...path: Path): (Node | undefined)[] => [
    child(after, ...path),
    child(before, ...path),
  ];
  function compareText(
    rule: Observation['rule'],
    path: Path,
    read: (spec: Node | undefined) => string | undefined,
  ): void {
    const [was, is] = [read(before), read(after)];
    if (was === undefined || is === undefined || was === is) return;
    const words = `changes its ${quote(String(path.at(-1)))} from ${quote(was)} to ${quote(is)}`;
    observations.push(observed(rule, nodesAt(...path), words, { subject }));
  }
  compareText(
    'crd-scope-changed',
    ['scope'],
    (spec) => textField(spec, 'scope') ?? 'Namespaced',
  );
  compareText('crd-name-changed', ['group'], (spec) =>
    textField(spec, 'group'),
  );
  for (const key of NAMES) {
    const isWritten = nodesAt('names', key).some(Boolean);
    if (isWritten) {
      compareText('crd-name-changed', ['names', key], (spec) =>
        nameIn(spec, key),
      );
    }
  }
  for (const [key, noun] of Object.entries({
    shortNames: 'short name',
    categories: 'category',
  })) {
    const [later, earlier] = nodesAt('names', key);
    observations.push(
      ...compareFeatures(
        noun,
        stringsIn(earlier?.value),
        stringsIn(later?.value),
        [later, earlier],
        subject,
      ),
    );
  }
  return observations;
}

/**
 * The server drops a field that its schema does not name, and fills in defaults
 * itself.
 */
function asKubernetesHasIt(observation: Observation): Observation {
  const { rule, places } = observation;
  if (rule.startsWith('schema-default-')) {
    return { ...observation, rule: 'crd-default-changed' };
  }
  const isRemoval =
    rule === 'schema-property-removed' ||
    rule === 'schema-required-property-removed';
  const laterHolder = places.at(-1)?.node;
  const isKept = laterHolder && keepsOtherFields(laterHolder);
  return isRemoval && !isKept
    ? { ...observation, rule: 'crd-field-removed' }
    : observation;
}

function compareVersion(
  before: CrdVersion | undefined,
  after: CrdVersion | undefined,
  subject: string,
  { provers, now }: Context,
): Observation[] {
  const nodes = [after?.node, before?.node];
  if (before?.isServed && !after?.isServed) {
    return [
      asRemovalOf(
        before.node,
        observed('crd-served-version-removed', nodes, 'is no longer served', {
          subject,
        }),
        now,
      ),
    ];
  }
  if (before && !after) {
    const words = 'is gone, though objects may still be stored in it';
    return [
      observed('crd-stored-version-removed', nodes, words, {
        subject,
        sure: before.isStored,
      }),
    ];
  }
  if (after?.isServed && !before?.isServed) {
    return [
      observed('crd-served-version-added', nodes, 'is now served', { subject }),
    ];
  }
  if (!before || !after) return [];
  const where = {
    side: 'schema',
    includes: provers.resources,
    now,
    owner: subject,
  } as const;
  const subresources = nodes.map((node) => child(node, 'subresources'));
  return [
    ...compareSchemas(before.schema, after.schema, where).map(
      asKubernetesHasIt,
    ),
    ...compareFeatures(
      'subresource',
      before.subresources,
      after.subresources,
      subresources,
      subject,
    ),
    ...compareFeatures(
      'selectable field',
      before.selectableFields,
      after.selectableFields,
      nodes.map((node) => child(node, 'selectableFields')),
      subject,
    ),
    ...newDeprecations(before.node, after.node, { subject }),
  ];
}

function compareCrd(
  before: Node,
  after: Node,
  name: string,
  context: Context,
): Observation[] {
  const [earlierSpec, laterSpec] = [
    child(before, 'spec'),
    child(after, 'spec'),
  ];
  const kind = nameIn(laterSpec, 'kind') ?? name;
  const earlier = versionsOf(earlierSpec);
  const later = versionsOf(laterSpec);
  const observations = [
    ...compareNames(earlierSpec, laterSpec, quote(kind)),
    ...keysOfBoth(earlier, later).flatMap((version) =>
      compareVersion(
        earlier.get(version),
        later.get(version),
        quote(`${kind} ${version}`),
        context,
      ),
    ),
  ];
  if (keepsUnknownFields(before) && !keepsUnknownFields(after)) {
    const nodes = [after, before].map(
      (each) =>
        child(each, 'spec', 'preserveUnknownFields') ??
        child(each, 'apiVersion'),
    );
    const words = 'no longer keeps the fields that its schema does not name';
    observations.push(
      observed('schema-object-closed', nodes, words, {
        subject: quote(kind),
        sure: false,
      }),
    );
  }
  const [was, is] = [earlier, later].map((versions) =>
    [...versions].find(([, { isStored }]) => isStored),
  );
  if (was && is && was[0] !== is[0]) {
    const words = `is now stored as ${quote(is[0])}, and no longer as ${quote(was[0])}`;
    observations.push(
      observed('crd-storage-changed', [child(is[1].node, 'storage')], words, {
        subject: quote(kind),
      }),
    );
  }
  return observations;
}

function compare(before: Node, after: Node, context: Context): Observation[] {
  const earlier = crdsIn(before);
  const later = crdsIn(after);
  const names = keysOfBoth(earlier, later);
  // A file with one CRD holds the same one, whatever its name has become.
  const [one] = earlier.values();
  const [other] = later.values();
  if (one && other && earlier.size === 1 && later.size === 1) {
    return compareCrd(one, other, names[0] ?? '', context);
  }
  return names.flatMap((name) => {
    const [was, is] = [earlier.get(name), later.get(name)];
    if (was && is) return compareCrd(was, is, name, context);
    const subject = `the CRD ${quote(name)}`;
    return [
      was
        ? observed('crd-removed', [was], 'is gone', { subject })
        : observed('crd-added', [is], 'is new', { subject }),
    ];
  });
}

export const crd: JudgedLanguage = {
  name: 'Kubernetes CRD',
  recognises(file) {
    const list = valueAt(file, listPathOf(file));
    return Array.isArray(list) ? list.some(isCrd) : isCrd(file);
  },
  holds(file, path) {
    const documentPath = path.slice(0, listPathOf(file).length + 1);
    return isCrd(file) || isCrd(valueAt(file, documentPath));
  },
  compare,
};
