// Opens a schema or an API description that a person names, with the files that
// it refers to.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ContentError, UsageError } from '../model/errors.js';
import { getOrCreate } from '../model/maps.js';
import { decode } from '../model/value/decode.js';
import { formatOf, parseData, pathLineFinder } from '../model/value/parse.js';
import { isObject, type Path, type Value } from '../model/value/value.js';
import { readEditedYaml } from '../model/value/yaml-edited.js';
import { yamlLineFinder } from '../model/value/yaml-lines.js';
import { type SplitText, splitText } from '../model/value/yaml-sections.js';
import { quote } from '../model/words.js';
import { folderInside, realPath } from '../store/disk-paths.js';
import { folderStore } from '../store/folder-store.js';
import { findRoot } from '../store/git/commits.js';
import { blamingFile } from '../store/read-file.js';
import { MODERN } from './verdict/dialect.js';
import { languageOfValue } from './verdict/languages/index.js';
import {
  type Document,
  type Library,
  type Node,
  rootOf,
} from './verdict/node.js';

const STDIN = 0;
// `fileURLToPath` throws on a host and on an escaped slash.
const LOCAL_FILE = /^file:\/\/\/(?!.*%2f)/i;

const yamlTexts = new WeakMap<Document, SplitText>();

/**
 * `earlier` is another version of the same document, whose unchanged parts need
 * not be parsed again.
 */
function readAsEdit(text: SplitText, earlier?: Document): Value | undefined {
  const earlierText = earlier && yamlTexts.get(earlier);
  if (earlierText === undefined) return undefined;
  return readEditedYaml(text, earlierText, { value: earlier?.value })?.value;
}

function documentOf(
  path: string,
  name: string,
  bytes: Buffer | Error | undefined,
  earlier?: Document,
): Document {
  return blamingFile(name, () => {
    if (!bytes || bytes instanceof Error) {
      throw bytes ?? new ContentError('The file cannot be read.');
    }
    const { text } = decode(bytes);
    const format = formatOf(path) ?? 'yaml';
    const yaml = format === 'yaml' ? splitText(text) : undefined;
    const edited = yaml && readAsEdit(yaml, earlier);
    let findLine: Document['lineOf'];
    const document = {
      name,
      uri: pathToFileURL(path).href,
      value: edited ?? parseData(text, format).value ?? null,
      lineOf(place: Path): number {
        findLine ??= yaml ? yamlLineFinder(yaml) : pathLineFinder(text, format);
        return findLine(place);
      },
    };
    if (yaml) yamlTexts.set(document, yaml);
    return document;
  });
}

function readDocument(
  path: string,
  name: string,
  earlier?: Document,
): Document | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  return documentOf(
    path,
    name,
    folderStore(dirname(path)).read([basename(path)])[0],
    earlier,
  );
}

/**
 * References are followed only within the document's repository, or without one
 * its folder.
 */
function libraryAround(document: Document, path: string): Library {
  const boundary = findRoot(dirname(path)) ?? dirname(path);
  const read = new Map<string, Document | undefined>([
    [document.uri, document],
  ]);
  function readNeighbour(uri: string): Document | undefined {
    if (!LOCAL_FILE.test(uri)) return undefined;
    const real = folderInside(boundary, fileURLToPath(uri));
    if (!real || !formatOf(real)) return undefined;
    return readDocument(real, relative(resolve(), real));
  }
  return {
    at: (uri) => getOrCreate(read, uri, readNeighbour),
    identified: () => [document],
  };
}

/**
 * A pipe, as from `<(git show …)`, lies nowhere, so its references start at the
 * working directory.
 */
function readPipe(file: string, earlier?: Document): [Document, string] {
  const path = join(realPath(resolve()), '-');
  const bytes = readFileSync(file === '/dev/stdin' ? STDIN : file);
  return [documentOf(path, file, bytes, earlier), path];
}

/** The document that a person names, and the path at which it lies. */
function readNamed(file: string, earlier?: Document): [Document, string] {
  const stats = existsSync(file) ? statSync(file) : undefined;
  if (stats?.isFIFO() || stats?.isSocket()) return readPipe(file, earlier);

  const path = realPath(resolve(file));
  const document = stats && readDocument(path, file, earlier);
  if (!document) {
    throw new UsageError(`${quote(file)} is not a file. Check the path.`);
  }
  return [document, path];
}

export function openDocument(file: string, earlier?: Document): Node {
  const [document, path] = readNamed(file, earlier);
  const { value } = document;
  if (
    !isObject(value) &&
    typeof value !== 'boolean' &&
    !languageOfValue(value)
  ) {
    throw new UsageError(
      'The file is neither a schema nor an API description. It must hold an object.',
      { file, line: 1 },
    );
  }
  return rootOf(libraryAround(document, path), document, MODERN);
}
