import type { Place } from '../../../model/findings.js';
import { getOrCreate, groupBy } from '../../../model/maps.js';
import { liesIn } from '../../../model/paths.js';
import { toPointer } from '../../../model/value/pointer.js';
import { bordersOf } from '../../../model/version/spans.js';
import { quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import { originOf } from '../../../source/compose/origin.js';
import { placeIn } from '../../../source/declaration.js';
import type { Change } from '../../diff/change.js';
import {
  libraryAt,
  mayRefer,
  neighbourAt,
  uriOfLayer,
} from '../../diff/libraries.js';
import { hasReferences } from '../../verdict/languages/index.js';
import { isVendorSchema } from '../../verdict/languages/json-schema-marks.js';
import { type Node, resolveUri, textField } from '../../verdict/node.js';
import { referencesFrom, type Resolution } from '../../verdict/references.js';
import {
  causeOf,
  type Guard,
  type GuardContext,
  type GuardProblem,
} from './guard.js';

type Missing = Extract<Resolution, { kind: 'missing' }>;

/** Whether a change can take away a part that a reference points to. */
function canRemoveParts(change: Change): boolean {
  if (change.kind === 'added' || change.ownVersion) return false;
  if (change.executable !== undefined) return false;
  return change.kind === 'removed' || change.diff === undefined;
}

/** The edit of this change that took the target away, if there is one. */
function removalOf(
  { difference, base }: GuardContext,
  version: string,
  { document, uri, path }: Missing,
): Change | undefined {
  const attribute =
    document?.name ??
    base?.layers.find((layer) => uriOfLayer(base, layer) === uri)?.name;
  const pointer = toPointer(path);
  return difference.changes.find(
    (change) =>
      change.attribute === attribute &&
      canRemoveParts(change) &&
      liesIn(pointer, change.path) &&
      change.versions.includes(version),
  );
}

function lackInWords({ copies }: Composition, { document }: Missing): string {
  if (document) {
    return `${quote(document.name.replace(/^\//, ''))} has nothing there`;
  }
  return copies ? 'there is no such file' : 'the version has no such file';
}

/**
 * In a schema with a remote `$id`, a relative path may name a file that exists
 * only on the web, so a missing file is usually no fault. But if the base had
 * that file, the path meant it, and the target is missing now.
 */
function lostNeighbour(
  { base }: GuardContext,
  node: Node,
): Missing | undefined {
  const address = textField(node, '$ref')?.split('#')[0];
  if (!base?.copies || !address?.startsWith('.')) return undefined;

  const uri = resolveUri(address, node.document.uri);
  if (uri === undefined || node.library.at(uri)) return undefined;
  if (!neighbourAt(base.copies, uri)) return undefined;
  return { kind: 'missing', uri, path: [] };
}

interface DanglingReference {
  /** The object that has the `$ref`. */
  node: Node;
  target: Missing;
  mild: boolean;
}

function* danglingIn(
  context: GuardContext,
  roots: readonly Node[],
): Generator<DanglingReference> {
  // Format 1 of the tree takes a schema with a vendor's own `$schema` for plain
  // data. Such a tree must go on passing, so its findings are only warnings.
  const isMild = ({ value }: Node): boolean =>
    !context.composition.copies && isVendorSchema(value);

  // A reference that both kinds of root reach is an error, so those come first.
  const seen = new Set<Node>();
  for (const mild of [false, true]) {
    const chosenRoots = roots.filter((root) => isMild(root) === mild);
    for (const [node, resolution] of referencesFrom(chosenRoots)) {
      const target =
        resolution.kind === 'unknown'
          ? lostNeighbour(context, node)
          : resolution;
      if (target?.kind !== 'missing' || seen.has(node)) continue;
      seen.add(node);
      yield { node, target, mild };
    }
  }
}

function problemOf(
  context: GuardContext,
  version: string,
  { node, target, mild }: DanglingReference,
  place: Place,
): GuardProblem {
  const { name } = node.document;
  const reference = textField(node, '$ref') ?? '';
  const removal = removalOf(context, version, target);

  let message: string;
  if (removal) {
    const line = quote(`${place.file}:${place.line}`);
    message =
      `This removes the target of ${quote(reference)}, which ${quote(name)} ` +
      `refers to at ${line}. Keep it, or change the reference too.`;
  } else {
    message =
      `${quote(name)} refers to ${quote(reference)}, but ` +
      `${lackInWords(context.composition, target)}. Correct the reference, ` +
      'or declare its target.';
  }
  return {
    message,
    ...causeOf(removal ?? place),
    versions: [],
    content: [name, toPointer(node.path), reference],
    mild,
  };
}

/** The dangling references of one version, each with where it is written. */
function* danglingAt(
  context: GuardContext,
  position: number,
  attributes?: ReadonlySet<string>,
): Generator<{ dangling: DanglingReference; place: Place }> {
  const library = libraryAt(context.composition, position);
  const roots = library
    .described(attributes)
    .filter(({ value }) => hasReferences(value));

  for (const dangling of danglingIn(context, roots)) {
    const { document, path } = dangling.node;
    const cell = library.cells.get(document.name);
    // A file beside the copies is no part of any version.
    if (!cell) continue;
    const origin = originOf(cell.stack, [...path, '$ref']);
    const place = origin
      ? placeIn(origin.layer, origin.path)
      : placeIn(cell.own.layer);
    yield { dangling, place };
  }
}

export const danglingRef: Guard = {
  id: 'dangling-ref',
  find(context) {
    const { composition, affected } = context;
    if (!mayRefer(composition)) return [];
    const affectedIn = groupBy(affected ?? [], ({ level }) => level.key);
    const problems = new Map<string, GuardProblem>();

    function problemsAt(position: number, version: string): Set<GuardProblem> {
      const attributes =
        affected && new Set(affectedIn.get(version)?.map(({ name }) => name));
      const references = danglingAt(context, position, attributes);
      const found = new Set<GuardProblem>();
      for (const { dangling, place } of references) {
        const reference = textField(dangling.node, '$ref');
        const key = `${place.file}:${place.line}:${reference}`;
        const problem = getOrCreate(problems, key, () =>
          problemOf(context, version, dangling, place),
        );
        found.add(problem);
      }
      return found;
    }

    // A version in which no cell starts or ends has the same problems as the
    // version before it.
    const borders = bordersOf(composition.present);
    let current = new Set<GuardProblem>();
    for (const [position, version] of composition.names.entries()) {
      if (affected && !affectedIn.has(version)) continue;
      if (borders.has(position)) current = problemsAt(position, version);
      for (const problem of current) problem.versions.push(version);
    }
    return problems.values();
  },
};
