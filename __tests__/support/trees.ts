import { checkInheritance } from '../../src/review/rules/check.js';
import { cellsAt, valueOf } from '../../src/source/compose/composition.js';
import { loadProject } from '../../src/review/project.js';
import { review } from '../../src/review/review.js';
import { folderStore } from '../../src/store/folder-store.js';
import { folder, under } from './files.js';

/** A project whose tree is `files`, written under versions/. */
export function project(files, config = undefined) {
  return folder({
    ...under('versions', files),
    ...(config && { 'semverist.json': config }),
  });
}

export function load(root) {
  return loadProject(folderStore(root), { directory: '' }).composition;
}

export function valuesOf(composition) {
  const attributesAt = (at) =>
    Object.fromEntries(
      cellsAt(composition, at).map((cell) => [cell.name, valueOf(cell)]),
    );
  return Object.fromEntries(
    composition.names.map((name, at) => [name, attributesAt(at)]),
  );
}

export const composed = (files, config = undefined) =>
  valuesOf(load(project(files, config)));

export const findingsOf = (files, config = undefined) =>
  checkInheritance(load(project(files, config)));

/** The report on a tree after some edits. A null removes a file. */
export function reportOn(
  files,
  edits,
  config = undefined,
  laterConfig = config,
) {
  const later = Object.fromEntries(
    Object.entries({ ...files, ...edits }).filter(
      ([, content]) => content !== null,
    ),
  );
  const [base, head] = [project(files, config), project(later, laterConfig)];
  return review({ directory: '' }, folderStore(head), folderStore(base)).report;
}
