import { entryOf } from '../../model/maps.js';
import {
  cellsAt,
  type Composition,
  isBroken,
  isText,
  type PresentCell,
  valueOf,
} from '../../source/compose/composition.js';
import { type Document, type Library, type Node, rootOf } from '../verdict/node.js';
import { isJsonSchema, isOpenApi, MODERN } from '../verdict/recognise.js';

// A folder, so that `..` in a reference leaves the version.
const FOLDER = 'file:///version/';

export function uriOf(output: string): string {
  return new URL(
    output.replace(/[%#?\\]|^(?=[^/]*:)/g, (mark) => (mark ? encodeURIComponent(mark) : './')),
    FOLDER,
  ).href;
}

/** One version's files, as they would be written out. */
export interface VersionLibrary extends Library {
  cells: Map<string, PresentCell>;
  /** An attribute as the start of a schema or description. */
  root(name: string): Node | undefined;
  /** The attributes that are JSON Schema or OpenAPI. */
  described(): Node[];
}

const documents = new WeakMap<PresentCell, Document>();

function documentOf(cell: PresentCell): Document {
  return entryOf(documents, cell, () => ({
    name: cell.name,
    uri: uriOf(cell.own.layer.output.normalize()),
    get value() {
      return isText(cell) || isBroken(cell) ? undefined : valueOf(cell);
    },
  }));
}

export function mayRefer({ layers }: Composition): boolean {
  return layers.some(({ content }) => content.refers);
}

export function libraryAt(composition: Composition, position: number): VersionLibrary {
  const cells = new Map(cellsAt(composition, position).map((cell) => [cell.name, cell]));
  const all = [...cells.values()].map(documentOf);
  const byUri = new Map(all.map((document) => [document.uri, document]));
  const library: VersionLibrary = {
    cells,
    at: (uri) => byUri.get(uri),
    identified: () => all,
    root(name) {
      const cell = cells.get(name);
      return cell && rootOf(library, documentOf(cell), MODERN);
    },
    described: () =>
      all
        .filter(({ value }) => isOpenApi(value) || isJsonSchema(value))
        .map((document) => rootOf(library, document, MODERN)),
  };
  return library;
}
