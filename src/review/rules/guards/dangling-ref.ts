import { entryOf } from '../../../model/maps.js';
import { liesIn } from '../../../model/paths.js';
import { quote } from '../../../model/words.js';
import type { PresentCell } from '../../../source/compose/composition.js';
import { originOf } from '../../../source/compose/origin.js';
import type { Change } from '../../diff/change.js';
import { libraryAt, mayRefer, uriOf } from '../../diff/libraries.js';
import { textField } from '../../verdict/node.js';
import { referencesFrom, type Resolution } from '../../verdict/references.js';
import { placeIn } from '../../../source/declaration.js';
import { toPointer } from '../../../model/value/pointer.js';
import { causeOf, type Guard, type Guarded, type GuardProblem } from './guard.js';

type Missing = Extract<Resolution, { kind: 'missing' }>;

/** The edit of this change that took the target away, if one did. */
function removalOf(
  { difference, base }: Guarded,
  version: string,
  { document, uri, path }: Missing,
): Change | undefined {
  const name = document?.name ?? base?.layers.find(({ output }) => uriOf(output) === uri)?.name;
  const pointer = toPointer(path);
  return difference.changes.find(
    (change) =>
      change.attribute === name &&
      change.kind !== 'added' &&
      liesIn(pointer, change.path) &&
      change.versions.includes(version),
  );
}

export const danglingRef: Guard = {
  id: 'dangling-ref',
  find(guarded) {
    const { composition } = guarded;
    if (!mayRefer(composition)) return [];
    const borders = new Set(composition.present.flatMap(({ from, to }) => [from, to]));
    const problems = new Map<string, GuardProblem>();
    let current = new Set<GuardProblem>();
    composition.names.forEach((version, at) => {
      if (borders.has(at)) {
        const library = libraryAt(composition, at);
        current = new Set();
        for (const [node, target] of referencesFrom(library.described())) {
          if (target.kind !== 'missing') continue;
          const cell = library.cells.get(node.document.name) as PresentCell;
          const origin = originOf(cell.stack, [...node.path, '$ref']);
          const written = origin ? placeIn(origin.layer, origin.path) : placeIn(cell.own.layer);
          const reference = textField(node, '$ref') ?? '';
          const make = (): GuardProblem => {
            const removal = removalOf(guarded, version, target);
            const lack = target.document
              ? `${quote(target.document.name)} has nothing there`
              : 'the version has no such file';
            const message = removal
              ? `This removes the target of ${quote(reference)}, which ${quote(cell.name)} refers to at ${quote(`${written.file}:${written.line}`)}. Keep it, or change the reference too.`
              : `${quote(cell.name)} refers to ${quote(reference)}, but ${lack}. Correct the reference, or declare its target.`;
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
