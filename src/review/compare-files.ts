import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ContentError, UsageError } from '../model/errors.js';
import { entryOf } from '../model/maps.js';
import { quote } from '../model/words.js';
import { highest, type Impact } from './diff/change.js';
import { findRoot } from '../store/git/commits.js';
import { judgeDocuments } from './verdict/judge.js';
import { type Document, type Library, type Node, rootOf } from './verdict/node.js';
import { isForeign, isOpenApi, MODERN } from './verdict/recognise.js';
import { parseFile } from '../source/content.js';
import { folderInside, realPath } from '../store/disk-paths.js';
import { folderStore } from '../store/folder-store.js';
import { blaming } from '../store/read-file.js';
import { equal } from '../model/value/equal.js';
import { formatOf } from '../model/value/parse.js';
import { toPointer } from '../model/value/pointer.js';
import { isObject } from '../model/value/value.js';

export interface Compatibility {
  breaking: boolean;
  impact: Impact;
  changes: { message: string; impact: Impact; breaking: boolean; possibly: boolean; path: string }[];
}

function documentOf(path: string, name: string, bytes?: Buffer | Error): Document {
  return blaming(name, () => {
    if (!bytes || bytes instanceof Error) throw bytes ?? new ContentError('The file cannot be read.');
    return {
      name,
      uri: pathToFileURL(path).href,
      value: parseFile(bytes, formatOf(path) ?? 'yaml').value ?? null,
    };
  });
}

function readDocument(path: string, name: string): Document | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  return documentOf(path, name, folderStore(dirname(path)).read([basename(path)])[0]);
}

/** A file that a person names, with the files of its repository (or its folder) that it refers to. */
function open(file: string): Node {
  const stats = existsSync(file) ? statSync(file) : undefined;
  // A pipe, as from `<(git show …)`, lies nowhere, so its references start at the working directory.
  const piped = stats?.isFIFO() || stats?.isSocket();
  const path = piped ? join(realPath(resolve()), '-') : realPath(resolve(file));
  const document = piped
    ? documentOf(path, file, readFileSync(file === '/dev/stdin' ? 0 : file))
    : stats && readDocument(path, file);
  if (!document) throw new UsageError(`${quote(file)} is no file. Check the path.`);
  if (!isObject(document.value) && typeof document.value !== 'boolean') {
    throw new UsageError(
      'The file is neither a JSON Schema nor an OpenAPI description. It must hold an object.',
      { file, line: 1 },
    );
  }
  const fence = findRoot(dirname(path)) ?? dirname(path);
  const read = new Map<string, Document | undefined>([[document.uri, document]]);
  const neighbour = (uri: string): Document | undefined => {
    const spelled = /^file:\/\/\/(?!.*%2f)/i.test(uri) ? fileURLToPath(uri) : undefined;
    const real = spelled && folderInside(fence, spelled);
    return real && formatOf(real) ? readDocument(real, real) : undefined;
  };
  const library: Library = {
    at: (uri) => entryOf(read, uri, () => neighbour(uri)),
    identified: () => [document],
  };
  return rootOf(library, document, MODERN);
}

/** Compares two files as OpenAPI when they are that, and otherwise as JSON Schema. */
export function compareFiles(beforeFile: string, afterFile: string, strict?: boolean): Compatibility {
  const [before, after] = [open(beforeFile), open(afterFile)];
  if (isOpenApi(before.value) !== isOpenApi(after.value))
    throw new UsageError('Only one of the two files is OpenAPI. Compare two of a kind.');
  if (isForeign(before.value) && isForeign(after.value))
    throw new UsageError(
      'The files are neither JSON Schema nor OpenAPI, so they cannot be judged. As versions of a tree, `semverist diff` compares them as data.',
    );
  const changes = judgeDocuments(before, after, strict).map(({ message, impact, sure, places: [place] }) => ({
    ...{ message, impact, breaking: impact === 'major', possibly: impact === 'major' && !sure },
    path: toPointer([...(place?.path ?? []), ...(place?.keyword ?? [])]),
  }));
  const impact = highest([
    equal(before.value, after.value) ? 'none' : 'patch',
    ...changes.map((change) => change.impact),
  ]);
  return { breaking: impact === 'major', impact, changes };
}
