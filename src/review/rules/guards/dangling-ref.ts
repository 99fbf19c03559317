import type { Place } from '../../../model/findings.js';
import { entryOf, groupBy } from '../../../model/maps.js';
import { liesIn } from '../../../model/paths.js';
import { toPointer } from '../../../model/value/pointer.js';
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
  type Guarded,
  type GuardProblem,
} from './guard.js';

type Missing = Extract<Resolution, { kind: 'missing' }>;

/** The edit of this change that took the target away, if one did. */
function removalOf(
  { difference, base }: Guarded,
  version: string,
  { document, uri, path }: Missing,
): Change | undefined {
  const name =
    document?.name ??
    base?.layers.find((layer) => uriOfLayer(base, layer) === uri)?.name;
  const pointer = toPointer(path);
  return difference.changes.find(
    (change) =>
      change.attribute === name &&
      change.kind !== 'added' &&
      (change.kind === 'removed' || change.diff === undefined) &&
      !change.ownVersion &&
      change.executable === undefined &&
      liesIn(pointer, change.path) &&
      change.versions.includes(version),
  );
}

function lackOf({ copies }: Composition, { document }: Missing): string {
  if (document) {
    return `${quote(document.name.replace(/^\//, ''))} has nothing there`;
  }
  return copies ? 'there is no such file' : 'the version has no such file';
}

/**
 * Under a remote `$id`, a path may name a file that is only published. If the
 * base had the file, it named that one.
 */
function lostNeighbour({ base }: Guarded, node: Node): Missing | undefined {
  const address = textField(node, '$ref')?.split('#')[0] ?? '';
  const uri =
    base?.copies && address.startsWith('.')
      ? resolveUri(address, node.document.uri)
      : undefined;
  if (
    !base?.copies ||
    uri === undefined ||
    node.library.at(uri) ||
    !neighbourAt(base.copies, uri)
  ) {
    return undefined;
  }
  return { kind: 'missing', uri, path: [] };
}

interface Dangling {
  node: Node;
  target: Missing;
  mild: boolean;
}

function* danglingIn(
  guarded: Guarded,
  roots: readonly Node[],
): Generator<Dangling> {
  // Format 1 took a schema under a vendor's own `$schema` for plain data, so in
  // a tree its findings are only warnings.
  const isLater = ({ value }: Node): boolean =>
    !guarded.composition.copies && isVendorSchema(value);
  const seen = new Set<Node>();
  for (const mild of [false, true]) {
    for (const [node, resolution] of referencesFrom(
      roots.filter((root) => isLater(root) === mild),
    )) {
      const target =
        resolution.kind === 'unknown'
          ? lostNeighbour(guarded, node)
          : resolution;
      if (target?.kind !== 'missing' || seen.has(node)) continue;
      seen.add(node);
      yield { node, target, mild };
    }
  }
}

function problemOf(
  guarded: Guarded,
  version: string,
  { node, target, mild }: Dangling,
  written: Place,
): GuardProblem {
  const { name } = node.document;
  const reference = textField(node, '$ref') ?? '';
  const removal = removalOf(guarded, version, target);
  const message = removal
    ? `This removes the target of ${quote(reference)}, which ${quote(name)} refers to at ${quote(`${written.file}:${written.line}`)}. Keep it, or change the reference too.`
    : `${quote(name)} refers to ${quote(reference)}, but ${lackOf(guarded.composition, target)}. Correct the reference, or declare its target.`;
  return {
    message,
    ...causeOf(removal ?? written),
    versions: [],
    content: [name, toPointer(node.path), reference],
    mild,
  };
}

export const danglingRef: Guard = {
  id: 'dangling-ref',
  find(guarded) {
    const { composition, affected } = guarded;
    if (!mayRefer(composition)) return [];
    const borders = new Set(
      composition.present.flatMap(({ from, to }) => [from, to]),
    );
    const inVersion = groupBy(affected ?? [], ({ level }) => level.key);
    const problems = new Map<string, GuardProblem>();

    function problemsAt(position: number, version: string): Set<GuardProblem> {
      const library = libraryAt(composition, position);
      const names =
        affected && new Set(inVersion.get(version)?.map(({ name }) => name));
      const found = new Set<GuardProblem>();
      for (const dangling of danglingIn(
        guarded,
        library.described(names).filter(({ value }) => hasReferences(value)),
      )) {
        const { node } = dangling;
        const cell = library.cells.get(node.document.name);
        // A file beside the copies is no part of any version.
        if (!cell) continue;
        const origin = originOf(cell.stack, [...node.path, '$ref']);
        const written = origin
          ? placeIn(origin.layer, origin.path)
          : placeIn(cell.own.layer);
        const key = `${written.file}:${written.line}:${textField(node, '$ref')}`;
        found.add(
          entryOf(problems, key, () =>
            problemOf(guarded, version, dangling, written),
          ),
        );
      }
      return found;
    }

    let current = new Set<GuardProblem>();
    composition.names.forEach((version, at) => {
      if (affected && !inVersion.has(version)) return;
      if (borders.has(at)) current = problemsAt(at, version);
      for (const problem of current) problem.versions.push(version);
    });
    return problems.values();
  },
};
