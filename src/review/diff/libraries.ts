// The code that gives verdicts reads documents from a library, in which a
// `$ref` is looked up by its URI. This file makes a library of one version's
// files.

import { unescape } from 'node:querystring';
import { ContentError } from '../../model/errors.js';
import { getOrCreate } from '../../model/maps.js';
import { tryDecode } from '../../model/value/decode.js';
import { parseData } from '../../model/value/parse.js';
import type { Value } from '../../model/value/value.js';
import type { OwnName } from '../../model/version/own-name.js';
import {
  cellsAt,
  type Composition,
  type Copies,
  isBroken,
  isText,
  type PresentCell,
  valueOf,
} from '../../source/compose/composition.js';
import type { Layer } from '../../source/compose/layer.js';
import { readingOf } from '../../source/copies/content.js';
import type { Content } from '../../source/declaration.js';
import { MODERN } from '../verdict/dialect.js';
import {
  languageOfEnding,
  languageOfValue,
} from '../verdict/languages/index.js';
import { isJudged } from '../verdict/languages/language.js';
import {
  type Document,
  type Library,
  type Node,
  rootOf,
} from '../verdict/node.js';
import { resolveFrom } from '../verdict/references.js';
import { followedValue } from './own-version.js';
import { diffValues } from './values.js';

// The files lie in a folder, so that `..` in a reference leaves the version.
const FOLDER = 'file:///version/';

function uriOf(path: string): string {
  const escaped = path.replace(/[%#?\\]/g, (mark) => encodeURIComponent(mark));
  // Without `./`, the start of a name such as `a:b.json` would be a scheme.
  const looksLikeScheme = /^[^/]*:/.test(path);
  return new URL(looksLikeScheme ? `./${escaped}` : escaped, FOLDER).href;
}

/**
 * A copy's URI is made from its path in the repository. In a tree, the URI is
 * made from the path that the file has once the version is written out.
 */
export function uriOfLayer(
  { copies }: Composition,
  { file, output }: Layer,
): string {
  return uriOf((copies ? file : output).normalize());
}

/** One version's files. */
export interface VersionLibrary extends Library {
  cells: Map<string, PresentCell>;
  /** An attribute as the start of a schema or description. */
  root(name: string): Node | undefined;
  /**
   * The attributes that are in a language that is judged. Of copies, only the
   * attributes in `names` and those that could refer to them.
   */
  described(names?: ReadonlySet<string>): Node[];
}

const documents = new WeakMap<PresentCell, Document>();

function tryParseJson(text: string): Value | undefined {
  try {
    return parseData(text, 'json').value;
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function dataOf(cell: PresentCell): Value | undefined {
  if (isBroken(cell)) return undefined;
  const value = valueOf(cell);
  if (!isText(cell)) return value;
  // A tree does not merge an `.avsc` file, but its text is JSON all the same.
  const isSchema =
    isJudged(languageOfEnding(cell.own.layer.output)) &&
    typeof value === 'string';
  return isSchema ? tryParseJson(value) : undefined;
}

function documentOf(composition: Composition, cell: PresentCell): Document {
  return getOrCreate(documents, cell, () => ({
    name: cell.name,
    uri: uriOfLayer(composition, cell.own.layer),
    get value() {
      return dataOf(cell);
    },
  }));
}

/** Whether any attribute may hold a `$ref`. Copies are not read to find out. */
export function mayRefer({ layers, copies }: Composition): boolean {
  return copies !== undefined || layers.some(({ content }) => content.refers);
}

/** Whether a copy could be data, by its name alone. */
export function mayBeData({ file }: Layer): boolean {
  return readingOf(file) !== 'text';
}

/** A `$ref` whose value does not start with `#`, in JSON or YAML. */
const OUTWARD_REFERENCE = /\$ref["']?\s*:\s*["']?[^#"'\s]/;
const hasOutwardReference = new WeakMap<Content, boolean>();

/** Whether a copy could refer to another file. It is searched, not parsed. */
export function refersOutward(layer: Layer): boolean {
  if (!mayBeData(layer)) return false;
  return getOrCreate(hasOutwardReference, layer.content, ({ bytes }) => {
    const text = bytes && tryDecode(bytes)?.text;
    return text !== undefined && OUTWARD_REFERENCE.test(text);
  });
}

/**
 * A neighbour is a file of the repository that is no part of the version. Its
 * name starts with `/`, which tells it from an attribute.
 */
export function neighbourAt(copies: Copies, uri: string): Document | undefined {
  if (!uri.startsWith(FOLDER)) return undefined;
  const path = unescape(uri.slice(FOLDER.length));
  const content = copies.neighbour(path);
  if (!content) return undefined;
  const value = content.format ? content.value : undefined;
  return { name: `/${path}`, uri, value };
}

export function isNeighbour({ name }: Document): boolean {
  return name.startsWith('/');
}

function libraryOf(
  composition: Composition,
  cells: Map<string, PresentCell>,
  byName: Map<string, Document>,
): VersionLibrary {
  const { copies } = composition;
  const byUri = new Map<string, Document | undefined>(
    [...byName.values()].map((document) => [document.uri, document]),
  );

  /**
   * The documents that are worth parsing. The test is only for copies, since
   * all of a tree's documents are parsed already.
   */
  function candidates(test: (layer: Layer) => boolean): Document[] {
    if (!copies) return [...byName.values()];
    const data = [...cells].filter(([, { own }]) => mayBeData(own.layer));
    copies.preload(data.map(([, { own }]) => own.layer));
    return data
      .filter(([, { own }]) => test(own.layer))
      .map(([name]) => byName.get(name) as Document);
  }

  const library: VersionLibrary = {
    cells,
    at: (uri) =>
      getOrCreate(byUri, uri, () => copies && neighbourAt(copies, uri)),
    identified: () =>
      candidates(({ content }) => content.bytes?.includes('id') ?? false),
    root(name) {
      const document = byName.get(name);
      return document && rootOf(library, document, MODERN);
    },
    described: (names) =>
      candidates(
        (layer) => !names || names.has(layer.name) || refersOutward(layer),
      )
        .filter(({ value }) => isJudged(languageOfValue(value)))
        .map((document) => rootOf(library, document, MODERN)),
  };
  return library;
}

export function libraryAt(
  composition: Composition,
  position: number,
): VersionLibrary {
  const cells = new Map<string, PresentCell>();
  const byName = new Map<string, Document>();
  for (const cell of cellsAt(composition, position)) {
    cells.set(cell.name, cell);
    byName.set(cell.name, documentOf(composition, cell));
  }
  return libraryOf(composition, cells, byName);
}

/**
 * An earlier version as it would be under a later version's name, so that
 * judging the two finds only real changes.
 */
export function followingLibrary(
  composition: Composition,
  earlier: VersionLibrary,
  later: VersionLibrary,
  own: OwnName,
): VersionLibrary {
  function laterNameOf(oldName: string): string {
    const newName = own.replace(oldName);
    const isRenamed =
      !later.cells.has(oldName) &&
      later.cells.has(newName) &&
      !earlier.cells.has(newName);
    return isRenamed ? newName : oldName;
  }

  function follow(cell: PresentCell, name: string): Value | undefined {
    const value = dataOf(cell);
    const laterCell = later.cells.get(name);
    if (value === undefined || !laterCell) return value;

    const { arrayKeys } = composition.config;
    const deltas = diffValues(value, dataOf(laterCell), arrayKeys, own);
    const root = earlier.root(cell.name) as Node;
    const resolves = (reference: string): boolean =>
      resolveFrom(root, reference).kind === 'found';
    return followedValue(value, deltas, own, resolves);
  }

  const cells = new Map<string, PresentCell>();
  const byName = new Map<string, Document>();
  for (const cell of earlier.cells.values()) {
    const name = laterNameOf(cell.name);
    let followed: { value?: Value } | undefined;
    cells.set(name, cell);
    byName.set(name, {
      name,
      uri: uriOfLayer(composition, cell.own.layer),
      get value() {
        followed ??= { value: follow(cell, name) };
        return followed.value;
      },
    });
  }
  return libraryOf(composition, cells, byName);
}
