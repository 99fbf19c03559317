// Reads Kubernetes CustomResourceDefinitions, in both `v1beta1` and `v1` of
// their format.

import {
  childOf,
  type Path,
  type Value,
  valueAt,
} from '../../../model/value/value.js';
import { OPENAPI_30 } from '../dialect.js';
import {
  child,
  field,
  listIn,
  madeUp,
  mapIn,
  type Node,
  textField,
} from '../node.js';

export interface CrdVersion {
  name: string;
  node: Node;
  isServed: boolean;
  isStored: boolean;
  schema?: Node;
  /** Such as `status`, or `scale of .spec.replicas`. */
  subresources: string[];
  selectableFields: string[];
}

/**
 * Where a file with several documents has them: at its top, or in the `items`
 * of a `List`.
 */
function listPathOf(file: Value | undefined): Path {
  const kind = childOf(file, 'kind');
  return typeof kind === 'string' && kind.endsWith('List') ? ['items'] : [];
}

function isCrd(value: Value | undefined): boolean {
  const apiVersion = childOf(value, 'apiVersion');
  return (
    typeof apiVersion === 'string' &&
    apiVersion.startsWith('apiextensions.k8s.io/') &&
    childOf(value, 'kind') === 'CustomResourceDefinition'
  );
}

export function hasCrd(file: Value | undefined): boolean {
  const documents = valueAt(file, listPathOf(file));
  return Array.isArray(documents) ? documents.some(isCrd) : isCrd(file);
}

/** Whether a path leads into a CRD, and not into another document beside it. */
export function liesInCrd(file: Value, path: Path): boolean {
  const documentPath = path.slice(0, listPathOf(file).length + 1);
  return isCrd(file) || isCrd(valueAt(file, documentPath));
}

/** The CRDs of a file, by their names. */
export function crdsIn(root: Node): Map<string, Node> {
  const list = child(root, ...listPathOf(root.value));
  const documents = Array.isArray(list?.value)
    ? list.value.flatMap((_, index) => child(list, index) ?? [])
    : [root];

  const crds = new Map<string, Node>();
  for (const document of documents) {
    const name = textField(child(document, 'metadata'), 'name') ?? '';
    if (isCrd(document.value)) crds.set(name, document);
  }
  return crds;
}

/** One of a CRD's `names`. The server fills in two of them from `kind`. */
export function nameIn(crd: Node, key: string): string | undefined {
  const names = child(crd, 'spec', 'names');
  const written = textField(names, key);
  if (written !== undefined) return written;

  const kind = textField(names, 'kind');
  if (key === 'singular') return kind?.toLowerCase();
  if (key === 'listKind') return kind && `${kind}List`;
  return undefined;
}

/** By default, `v1beta1` keeps unknown fields and `v1` drops them. */
export function keepsUnknownFields(crd: Node): boolean {
  const setting = field(child(crd, 'spec'), 'preserveUnknownFields');
  if (setting !== undefined) return setting === true;
  return textField(crd, 'apiVersion')?.endsWith('/v1beta1') ?? false;
}

function subresourcesIn(subresources: Node | undefined): string[] {
  return [...mapIn(subresources)].map(([name, subresource]) => {
    const path = textField(subresource, 'specReplicasPath');
    return path === undefined ? name : `${name} of ${path}`;
  });
}

/** In `v1beta1`, `spec` may have a schema and subresources for all versions. */
function readVersion(node: Node, spec: Node | undefined): CrdVersion {
  const schema =
    child(node, 'schema', 'openAPIV3Schema') ??
    child(spec, 'validation', 'openAPIV3Schema');
  const subresources =
    child(node, 'subresources') ?? child(spec, 'subresources');
  const selectableFields = listIn(node, 'selectableFields').flatMap(
    (entry) => textField(entry, 'jsonPath') ?? [],
  );
  return {
    name: textField(node, 'name') ?? '',
    node,
    isServed: field(node, 'served') !== false,
    isStored: field(node, 'storage') === true,
    schema: schema && { ...madeUp(schema.value, schema), dialect: OPENAPI_30 },
    subresources: subresourcesIn(subresources),
    selectableFields,
  };
}

/** The versions of a CRD, by their names. */
export function versionsOf(crd: Node): Map<string, CrdVersion> {
  const spec = child(crd, 'spec');
  const versions = listIn(spec, 'versions').map((node) =>
    readVersion(node, spec),
  );

  // In `v1beta1`, `version` may name the only version.
  const only = child(spec, 'version');
  if (versions.length === 0 && typeof only?.value === 'string') {
    const version = readVersion(only, spec);
    versions.push({ ...version, name: only.value, isStored: true });
  }
  return new Map(versions.map((version) => [version.name, version]));
}
