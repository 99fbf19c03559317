import { entryOf, groupBy } from '../../../model/maps.js';
import { liesIn } from '../../../model/paths.js';
import { toPointer } from '../../../model/value/pointer.js';
import { quote } from '../../../model/words.js';
import type { Composition } from '../../../source/compose/composition.js';
import { originOf } from '../../../source/compose/origin.js';
import { placeIn } from '../../../source/declaration.js';
import type { Change } from '../../diff/change.js';
import { libraryAt, mayRefer, uriOfLayer } from '../../diff/libraries.js';
import { textField } from '../../verdict/node.js';
import { referencesFrom, type Resolution } from '../../verdict/references.js';
import { causeOf, type Guard, type Guarded, type GuardProblem } from './guard.js';

type Missing = Extract<Resolution, { kind: 'missing' }>;

/** The edit of this change that took the target away, if one did. */
function removalOf(
  { difference, base }: Guarded,
  version: string,
  { document, uri, path }: Missing,
): Change | undefined {
  const name = document?.name ?? base?.layers.find((layer) => uriOfLayer(base, layer) === uri)?.name;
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
  if (document) return `${quote(document.name.replace(/^\//, ''))} has nothing there`;
  return copies ? 'there is no such file' : 'the version has no such file';
}

export const danglingRef: Guard = {
  id: 'dangling-ref',
  find(guarded) {
    const { composition, affected } = guarded;
    if (!mayRefer(composition)) return [];
    const borders = new Set(composition.present.flatMap(({ from, to }) => [from, to]));
    const problems = new Map<string, GuardProblem>();
    let current = new Set<GuardProblem>();
    const inVersion = groupBy(affected ?? [], ({ level }) => level.key);
    composition.names.forEach((version, at) => {
      if (affected && !inVersion.has(version)) return;
      if (borders.has(at)) {
        const names = affected && new Set(inVersion.get(version)?.map(({ name }) => name));
        const library = libraryAt(composition, at);
        current = new Set();
        for (const [node, target] of referencesFrom(library.described(names))) {
          // A file beside the copies is no part of any version.
          const cell = library.cells.get(node.document.name);
          if (target.kind !== 'missing' || !cell) continue;
          const origin = originOf(cell.stack, [...node.path, '$ref']);
          const written = origin ? placeIn(origin.layer, origin.path) : placeIn(cell.own.layer);
          const reference = textField(node, '$ref') ?? '';
          const make = (): GuardProblem => {
            const removal = removalOf(guarded, version, target);
            const message = removal
              ? `This removes the target of ${quote(reference)}, which ${quote(cell.name)} refers to at ${quote(`${written.file}:${written.line}`)}. Keep it, or change the reference too.`
              : `${quote(cell.name)} refers to ${quote(reference)}, but ${lackOf(composition, target)}. Correct the reference, or declare its target.`;
            return {
              message,
              ...causeOf(removal ?? written),
              versions: [],
              content: [cell.name, toPointer(node.path), reference],
            };
          };
          current.add(entryOf(problems, `${written.file}:${written.line}:${reference}`, make));
        }
      }
      for (const problem of current) problem.versions.push(version);
    });
    return problems.values();
  },
};
